// SPDX-License-Identifier: GPL-2.0-only
/* What the device tree says of the board, and which standards that leaves. */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/pinctrl/consumer.h>
#include <linux/regulator/consumer.h>

#include "ad723.h"

static bool ad723_has(struct ad723 *ad, const char *property)
{
	return of_property_present(ad->dev->of_node, property);
}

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

	if (!ad723_has(ad, "adi,composite-sync"))
		board->wiring = AD723_SYNC_SEPARATE;
	else if (ad723_strap(ad, "adi,vsync-level", 1))
		board->wiring = AD723_SYNC_COMPOSITE_NEGATIVE;
	else
		board->wiring = AD723_SYNC_COMPOSITE_POSITIVE;

	return 0;
}

/* What the clock offers for @std. It may have other users, so it is only asked. */
static long ad723_clock_offer(struct clk *clk, const struct ad723_standard *std)
{
	unsigned long now_hz = clk_get_rate(clk);
	long hz = clk_round_rate(clk, std->fsc4_hz);

	return ad723_standard_clock_fits(std, now_hz) || hz <= 0 ? now_hz : hz;
}

static int ad723_find_standards(struct ad723 *ad)
{
	struct ad723_board *board = &ad->board;
	bool pal_clock = ad723_standard_clock_fits(&ad723_standards[AD723_PAL],
						   clk_get_rate(board->clk));
	bool stnd = ad723_strap(ad, "adi,stnd-level", !pal_clock);
	bool sa = ad723_strap(ad, "adi,sa-level", 0);
	const struct ad723_standard *std;
	u32 sdtv = U32_MAX;

	of_property_read_u32(board->socket->of_node, "sdtv-standards", &sdtv);

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		std = &ad723_standards[i];
		if (!(sdtv & std->sdtv) ||
		    (std->stnd != stnd && !ad723_has(ad, "stnd-gpios")) ||
		    (std->sa != sa && !ad723_has(ad, "sa-gpios")))
			continue;

		board->wired |= BIT(i);
		if (ad723_standard_clock_fits(std, ad723_clock_offer(board->clk, std)))
			board->offered |= BIT(i);
	}

	if (!board->wired)
		return dev_err_probe(ad->dev, -EINVAL,
				     "STND, SA and sdtv-standards leave no standard\n");

	std = &ad723_standards[__ffs(board->offered ?: board->wired)];
	if (!board->offered)
		return dev_err_probe(ad->dev, -EINVAL,
				     "the 4FSC clock fits no standard: it gives %ld Hz, %s needs %u Hz\n",
				     ad723_clock_offer(board->clk, std), std->name, std->fsc4_hz);

	board->default_std = std;

	return 0;
}

static void ad723_put_ddc(void *ddc)
{
	i2c_put_adapter(ddc);
}

/* Takes the bus that @np names, if there is one and TERM can follow it. */
int ad723_board_get_ddc(struct ad723 *ad, struct device_node *np)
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

static void ad723_put_socket(void *socket)
{
	drm_bridge_put(socket);
}

/* Touches no hardware. */
int ad723_board_parse(struct ad723 *ad)
{
	struct device_node *np = ad->dev->of_node;
	struct device_node *monitor __free(device_node) = of_graph_get_remote_node(np, 2, -1);
	struct ad723_board *board = &ad->board;
	int ret;

	ret = ad723_parse_input(ad);
	if (ret)
		return ret;

	board->socket = of_drm_get_bridge_by_endpoint(np, 1, -1);
	ret = PTR_ERR_OR_ZERO(board->socket) ?:
	      devm_add_action_or_reset(ad->dev, ad723_put_socket, board->socket);
	if (ret || (board->socket->type != DRM_MODE_CONNECTOR_Composite &&
		    board->socket->type != DRM_MODE_CONNECTOR_SVIDEO))
		return dev_err_probe(ad->dev, ret ?: -EINVAL,
				     "port 1 leads to no composite or S-Video connector\n");

	board->clk = devm_clk_get(ad->dev, NULL);
	if (IS_ERR(board->clk))
		return dev_err_probe(ad->dev, PTR_ERR(board->clk), "no 4FSC clock\n");

	ad723_modes_read(ad);

	return ad723_find_standards(ad) ?: ad723_board_get_ddc(ad, monitor);
}

/* Sensing takes the power-down check, or an output that went dark would stay so. */
static int ad723_get_sync_pins(struct ad723 *ad)
{
	struct ad723_board *board = &ad->board;
	const char *missing = NULL;

	if (!board->ce)
		missing = "enable-gpios";
	else if (!ad723_has(ad, "hsync-gpios"))
		missing = "hsync-gpios";
	else if (!ad723_has(ad, "vsync-gpios") && board->wiring == AD723_SYNC_SEPARATE)
		missing = "vsync-gpios";
	else if (of_property_match_string(ad->dev->of_node, "pinctrl-names", "default") < 0 ||
		 of_property_match_string(ad->dev->of_node, "pinctrl-names", "gpio") < 0)
		missing = "pinctrl states \"default\" and \"gpio\"";

	if (missing) {
		dev_warn(ad->dev, "cannot sense a TV without %s: always connected\n", missing);
		return 0;
	}

	board->pinctrl = devm_pinctrl_get(ad->dev);
	if (IS_ERR(board->pinctrl))
		return dev_err_probe(ad->dev, PTR_ERR(board->pinctrl), "cannot get pinctrl\n");

	board->pins_default = pinctrl_lookup_state(board->pinctrl, PINCTRL_STATE_DEFAULT);
	board->pins_gpio = pinctrl_lookup_state(board->pinctrl, "gpio");
	if (IS_ERR(board->pins_default) || IS_ERR(board->pins_gpio))
		return dev_err_probe(ad->dev, -EINVAL, "cannot find the pinctrl states\n");

	return 0;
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

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		const struct ad723_standard *std = &ad723_standards[i];

		if (board->wired & ~board->offered & BIT(i))
			dev_info(ad->dev, "no %s: it needs %u Hz, the 4FSC clock gives %ld Hz\n",
				 std->name, std->fsc4_hz, ad723_clock_offer(board->clk, std));
	}

	return board->tvdet ? ad723_get_sync_pins(ad) : 0;
}
