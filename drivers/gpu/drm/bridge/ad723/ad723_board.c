// SPDX-License-Identifier: GPL-2.0-only
/* What the device tree says of the board, and which standards that leaves. */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/media-bus-format.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/regulator/consumer.h>
#include <linux/seq_buf.h>

#include "ad723.h"

static bool ad723_strap(struct ad723 *ad, const char *property, u32 level)
{
	of_property_read_u32(ad->dev->of_node, property, &level);

	return level;
}

static int ad723_parse_input(struct ad723 *ad)
{
	static const char * const dacs[] = {
		"dumb-vga-dac", "adi,adv7123", "ti,ths8134", "ti,ths8135", NULL
	};
	struct device_node *ep __free(device_node) =
		of_graph_get_endpoint_by_regs(ad->dev->of_node, 0, -1);
	struct device_node *source __free(device_node) = of_graph_get_remote_port_parent(ep);
	struct ad723_board *board = &ad->board;
	u32 width = 24;

	if (!ep)
		return dev_err_probe(ad->dev, -EINVAL, "port 0 has no endpoint\n");

	/* Unless the controller makes the connector, their driver makes a VGA one. */
	if (of_device_compatible_match(source, dacs))
		dev_warn(ad->dev, "the DAC %pOF may hide the TV's modes and hotplug: remove that node, and link port 0 to the controller\n",
			 source);

	of_property_read_u32(ep, "bus-width", &width);
	if (width == 16)
		board->bus_format = MEDIA_BUS_FMT_RGB565_1X16;
	else if (width == 18)
		board->bus_format = MEDIA_BUS_FMT_RGB666_1X18;
	else if (width == 24)
		board->bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	else
		return dev_err_probe(ad->dev, -EINVAL, "bus-width %u is not 16, 18 or 24\n", width);

	if (ad723_has(ad, "adi,padded-bus")) {
		if (width != 18)
			return dev_err_probe(ad->dev, -EINVAL,
					     "adi,padded-bus needs bus-width 18\n");
		board->bus_format = MEDIA_BUS_FMT_RGB666_1X24_CPADHI;
	}

	if (!ad723_has(ad, "adi,composite-sync"))
		ad->source.wiring = AD723_SYNC_SEPARATE;
	else if (ad723_strap(ad, "adi,vsync-level", 1))
		ad->source.wiring = AD723_SYNC_COMPOSITE_NEGATIVE;
	else
		ad->source.wiring = AD723_SYNC_COMPOSITE_POSITIVE;

	ad->source.interlace = !ad723_has(ad, "adi,no-interlace");
	if (ad723_has(ad, "adi,frame-modes"))
		ad->source.frames = AD723_FRAMES_FRAME_RATE;

	return 0;
}

/*
 * Notes how to ask the clock for standard @id, if it can make that. It may have
 * other users, so it is not set. A clock multiplexer rounds down, and would miss
 * an oscillator that is one hertz fast: hence the second request.
 */
static bool ad723_find_tuning(struct ad723_board *board, unsigned int id, u32 factor)
{
	const struct ad723_standard *std = &ad723_standards[id];
	u32 exact_hz = DIV_ROUND_CLOSEST(std->fsc4_hz, factor);
	u32 top_hz = (std->fsc4_hz + ad723_standard_slack_hz(std)) / factor;
	struct ad723_tuning *tuning = &board->tunings[id];

	*tuning = (struct ad723_tuning){ exact_hz, factor };
	if (ad723_standard_clock_fits(std, clk_round_rate(board->clk, exact_hz) * factor))
		return true;

	tuning->request_hz = top_hz;

	return ad723_standard_clock_fits(std, clk_round_rate(board->clk, top_hz) * factor) ||
	       ad723_standard_clock_fits(std, clk_get_rate(board->clk) * factor);
}

static int ad723_find_standards(struct ad723 *ad, u32 sdtv)
{
	struct ad723_board *board = &ad->board;
	unsigned long hz = clk_get_rate(board->clk);
	bool fsc_clock = board->chip->has_select && in_range(hz, 3000000, 2000000);
	bool pal_clock = ad723_standard_clock_fits(&ad723_standards[AD723_PAL],
						   fsc_clock ? 4 * hz : hz);
	bool any_stnd = ad723_has(ad, "stnd-gpios") || ad723_has(ad, "adi,stnd-selects-clock");
	u32 factor = ad723_strap(ad, "adi,select-level", !fsc_clock) ? 1 : 4;
	bool stnd = ad723_strap(ad, "adi,stnd-level", !pal_clock);
	bool sa = ad723_strap(ad, "adi,sa-level", 0);
	const struct ad723_standard *wired = NULL;

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		const struct ad723_standard *std = &ad723_standards[i];

		if (!(sdtv & std->sdtv) || (std->stnd != stnd && !any_stnd) ||
		    (std->sa != sa && !ad723_has(ad, "sa-gpios")))
			continue;

		wired = wired ?: std;
		if (ad723_has(ad, "select-gpios") ?
		    ad723_find_tuning(board, i, 1) || ad723_find_tuning(board, i, 4) :
		    ad723_find_tuning(board, i, factor))
			ad->source.offered |= BIT(i);
	}

	if (!wired)
		return dev_err_probe(ad->dev, -EINVAL,
				     "STND, SA and sdtv-standards leave no standard\n");
	if (!ad->source.offered)
		return dev_err_probe(ad->dev, -EINVAL,
				     "the %s clock fits no standard: it gives %lu Hz, %s needs %u Hz\n",
				     factor == 1 ? "4FSC" : "FSC", hz, wired->name,
				     DIV_ROUND_CLOSEST(wired->fsc4_hz, factor));

	return 0;
}

static int ad723_find_default(struct ad723 *ad)
{
	const char *name = NULL;
	unsigned int i;

	of_property_read_string(ad->dev->of_node, "adi,default-standard", &name);

	for_each_set_bit(i, &ad->source.offered, AD723_NUM_STANDARDS) {
		if (!name || !strcasecmp(name, ad723_standards[i].name)) {
			ad->board.default_std = &ad723_standards[i];
			return 0;
		}
	}

	return dev_err_probe(ad->dev, -EINVAL,
			     "adi,default-standard \"%s\" is not a standard of this board\n", name);
}

/* Whether the clock of @np comes only from oscillators that nothing can stop. */
static bool ad723_clock_is_fixed(struct device_node *np)
{
	struct of_phandle_iterator it;
	bool fixed = true;
	int ret;

	of_for_each_phandle(&it, ret, np, "clocks", "#clock-cells", 0) {
		if (of_device_is_compatible(it.node, "gpio-mux-clock") ||
		    of_device_is_compatible(it.node, "fixed-factor-clock"))
			fixed &= ad723_clock_is_fixed(it.node);
		else
			fixed &= !!of_device_is_compatible(it.node, "fixed-clock");
	}

	return fixed;
}

static void ad723_log_standards(struct ad723 *ad)
{
	DECLARE_SEQ_BUF(names, 64);
	unsigned int i;

	for_each_set_bit(i, &ad->source.offered, AD723_NUM_STANDARDS)
		seq_buf_printf(&names, " %s", ad723_standards[i].name);

	if (ad->source.offered != GENMASK(AD723_NUM_STANDARDS - 1, 0))
		dev_info(ad->dev, "offers%s (the clock is at %lu Hz)\n", seq_buf_str(&names),
			 clk_get_rate(ad->board.clk));
}

static void ad723_put_ddc(void *ddc)
{
	i2c_put_adapter(ddc);
}

/* Takes the bus that @np names, if there is one and TERM can follow it. */
static int ad723_get_ddc(struct ad723 *ad, struct device_node *np)
{
	struct device_node *bus __free(device_node) = of_parse_phandle(np, "ddc-i2c-bus", 0);

	if (!bus || !ad723_has(ad, "term-gpios"))
		return 0;

	if (!of_device_is_available(bus))
		return dev_err_probe(ad->dev, -EINVAL, "ddc-i2c-bus is not enabled\n");

	ad->board.ddc = of_get_i2c_adapter_by_node(bus);
	if (!ad->board.ddc)
		return dev_err_probe(ad->dev, -EPROBE_DEFER, "no ddc-i2c-bus\n");

	return devm_add_action_or_reset(ad->dev, ad723_put_ddc, ad->board.ddc);
}

/*
 * Narrows @sdtv to what every socket allows. The chip feeds both kinds at once
 * and cannot tell them apart, so together they are one connector of type TV.
 */
static int ad723_get_sockets(struct ad723 *ad, u32 *sdtv)
{
	struct device_node *np = ad->dev->of_node, *ep __free(device_node) = NULL;
	struct of_endpoint link;

	for_each_endpoint_of_node(np, ep) {
		struct device_node *remote __free(device_node) =
			of_graph_get_remote_port_parent(ep);
		u32 allowed = U32_MAX;
		int type;

		if (of_graph_parse_endpoint(ep, &link) || link.port != 1 ||
		    !of_device_is_available(remote))
			continue;

		if (of_device_is_compatible(remote, "composite-video-connector"))
			type = DRM_MODE_CONNECTOR_Composite;
		else if (of_device_is_compatible(remote, "svideo-connector"))
			type = DRM_MODE_CONNECTOR_SVIDEO;
		else
			return -EINVAL;

		if (ad->bridge.type && ad->bridge.type != type)
			type = DRM_MODE_CONNECTOR_TV;
		ad->bridge.type = type;

		of_property_read_u32(remote, "sdtv-standards", &allowed);
		*sdtv &= allowed;
	}

	return ad->bridge.type ? 0 : -EINVAL;
}

/* Touches no hardware. */
int ad723_board_parse(struct ad723 *ad)
{
	struct device_node *np = ad->dev->of_node;
	struct device_node *monitor __free(device_node) = of_graph_get_remote_node(np, 2, -1);
	struct ad723_board *board = &ad->board;
	u32 sdtv = U32_MAX;
	int ret;

	ret = ad723_parse_input(ad);
	if (ret)
		return ret;

	ret = ad723_get_sockets(ad, &sdtv);
	if (ret)
		return dev_err_probe(ad->dev, ret,
				     "port 1 leads to no composite or S-Video connector\n");

	board->clk = devm_clk_get(ad->dev, NULL);
	if (IS_ERR(board->clk))
		return dev_err_probe(ad->dev, PTR_ERR(board->clk), "no 4FSC clock\n");

	board->mux = devm_mux_state_get_optional(ad->dev, NULL);
	if (IS_ERR(board->mux))
		return dev_err_probe(ad->dev, PTR_ERR(board->mux), "cannot get mux-states\n");
	if (!board->mux && ad723_has(ad, "mux-states"))
		return dev_err_probe(ad->dev, -EOPNOTSUPP,
				     "mux-states needs a kernel with CONFIG_MULTIPLEXER\n");

	board->clock_is_fixed = ad723_clock_is_fixed(np);
	board->widescreen = ad723_has(ad, "adi,widescreen");

	return ad723_find_standards(ad, sdtv) ?: ad723_find_default(ad) ?:
	       ad723_get_ddc(ad, monitor) ?: ad723_get_ddc(ad, np);
}

/* Sensing needs the load check too: without it, an output that is off could never see a TV. */
static bool ad723_lends_sync_pins(struct ad723 *ad)
{
	const char *missing = NULL;

	if (!ad->board.ce)
		missing = "enable-gpios";
	else if (!ad723_has(ad, "hsync-gpios"))
		missing = "hsync-gpios";
	else if (!ad723_has(ad, "vsync-gpios") && ad->source.wiring == AD723_SYNC_SEPARATE)
		missing = "vsync-gpios";
	else if (of_property_match_string(ad->dev->of_node, "pinctrl-names", "default") < 0 ||
		 of_property_match_string(ad->dev->of_node, "pinctrl-names", "gpio") < 0)
		missing = "pinctrl states \"default\" and \"gpio\"";

	if (missing)
		dev_warn(ad->dev, "cannot sense a TV without %s: always connected\n", missing);

	return !missing;
}

int ad723_board_claim(struct ad723 *ad)
{
	struct ad723_board *board = &ad->board;
	const struct {
		const char *name;
		struct gpio_desc **desc;
		enum gpiod_flags flags;
	} pins[] = {
		{ "enable", &board->ce, GPIOD_OUT_LOW },
		{ "stnd", &board->stnd, GPIOD_OUT_LOW },
		{ "sa", &board->sa, GPIOD_OUT_LOW },
		{ "select", &board->select, GPIOD_OUT_LOW },
		{ "term", &board->term, GPIOD_OUT_LOW },
		{ "tvdet", &board->tvdet, GPIOD_IN },
	};
	int ret;

	/*
	 * No input may exceed the supply, and the controller drives sync
	 * whatever we do. So these come before the pins, and stay on.
	 */
	ret = devm_regulator_bulk_get_enable(ad->dev, AD723_NUM_SUPPLIES, board->chip->supplies);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot enable the supplies\n");

	for (unsigned int i = 0; i < ARRAY_SIZE(pins); i++) {
		*pins[i].desc = devm_gpiod_get_optional(ad->dev, pins[i].name, pins[i].flags);
		if (IS_ERR(*pins[i].desc))
			return dev_err_probe(ad->dev, PTR_ERR(*pins[i].desc),
					     "cannot get %s-gpios\n", pins[i].name);
	}

	ad723_log_standards(ad);
	board->lends_sync_pins = board->tvdet && ad723_lends_sync_pins(ad);

	return 0;
}
