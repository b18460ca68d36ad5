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

/* The levels that a pin can take */
#define AD723_LOW	BIT(0)
#define AD723_HIGH	BIT(1)
#define AD723_EITHER	(AD723_LOW | AD723_HIGH)

static bool ad723_has(struct ad723 *ad, const char *property)
{
	return of_property_present(ad->dev->of_node, property);
}

static int ad723_check_chip(struct ad723 *ad)
{
	static const char * const ad723_only[] = {
		"sa-gpios", "adi,sa-level", "term-gpios", "ddc-i2c-bus",
		"tvdet-gpios", "hsync-gpios", "vsync-gpios",
	};

	if (ad->chip->has_sa_term_tvdet)
		return 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_only); i++)
		if (ad723_has(ad, ad723_only[i]))
			return dev_err_probe(ad->dev, -EINVAL, "%s is only for the AD723\n",
					     ad723_only[i]);

	return 0;
}

/* The levels of a pin that is wired, strapped or neither, or a negative error. */
static int ad723_parse_pin(struct ad723 *ad, const char *gpios, const char *strap, int neither)
{
	u32 level;

	if (!ad723_has(ad, strap))
		return ad723_has(ad, gpios) ? AD723_EITHER : neither;

	if (ad723_has(ad, gpios))
		return dev_err_probe(ad->dev, -EINVAL, "%s and %s exclude each other\n",
				     gpios, strap);

	if (of_property_read_u32(ad->dev->of_node, strap, &level) || level > 1)
		return dev_err_probe(ad->dev, -EINVAL, "%s must be <0> or <1>\n", strap);

	return BIT(level);
}

static int ad723_parse_input(struct ad723 *ad)
{
	struct device_node *ep __free(device_node) =
		of_graph_get_endpoint_by_regs(ad->dev->of_node, 0, -1);
	u32 width = 24;
	int vsync;

	if (!ep)
		return dev_err_probe(ad->dev, -EINVAL, "port 0 has no endpoint\n");

	of_property_read_u32(ep, "bus-width", &width);
	switch (width) {
	case 16:
		ad->bus_format = MEDIA_BUS_FMT_RGB565_1X16;
		break;
	case 18:
		ad->bus_format = MEDIA_BUS_FMT_RGB666_1X18;
		break;
	case 24:
		ad->bus_format = MEDIA_BUS_FMT_RGB888_1X24;
		break;
	default:
		return dev_err_probe(ad->dev, -EINVAL, "bus-width %u is not 16, 18 or 24\n", width);
	}

	ad->bridge.interlace_allowed = !ad723_has(ad, "adi,no-interlace");

	if (!ad723_has(ad, "adi,composite-sync")) {
		if (ad723_has(ad, "adi,vsync-level"))
			return dev_err_probe(ad->dev, -EINVAL,
					     "adi,vsync-level needs adi,composite-sync\n");

		ad->wiring = AD723_SYNC_SEPARATE;
		return 0;
	}

	if (ad723_has(ad, "vsync-gpios"))
		return dev_err_probe(ad->dev, -EINVAL,
				     "vsync-gpios and adi,composite-sync exclude each other\n");

	vsync = ad723_parse_pin(ad, "vsync-gpios", "adi,vsync-level", AD723_HIGH);
	if (vsync < 0)
		return vsync;

	ad->wiring = vsync == AD723_HIGH ? AD723_SYNC_COMPOSITE_NEGATIVE :
					   AD723_SYNC_COMPOSITE_POSITIVE;

	return 0;
}

/*
 * The connector's node is read here and its display-connector bridge is not
 * attached: that one cannot sense a TV, nor go without a drm_bridge_connector.
 */
static int ad723_parse_output(struct ad723 *ad, u32 *sdtv)
{
	struct device_node *np __free(device_node) =
		of_graph_get_remote_node(ad->dev->of_node, 1, -1);

	if (np && of_device_is_compatible(np, "composite-video-connector"))
		ad->bridge.type = DRM_MODE_CONNECTOR_Composite;
	else if (np && of_device_is_compatible(np, "svideo-connector"))
		ad->bridge.type = DRM_MODE_CONNECTOR_SVIDEO;
	else
		return dev_err_probe(ad->dev, -EINVAL,
				     "port 1 leads to no composite or S-Video connector\n");

	if (of_property_read_u32(np, "sdtv-standards", sdtv))
		*sdtv = U32_MAX;

	return 0;
}

/* The standards that the pins and the connector allow, or a negative error. */
static int ad723_wired_standards(struct ad723 *ad, u32 sdtv)
{
	bool pal_clock = ad723_standard_clock_fits(&ad723_standards[AD723_PAL],
						   clk_get_rate(ad->clk));
	int stnd, sa, wired = 0;

	stnd = ad723_parse_pin(ad, "stnd-gpios", "adi,stnd-level",
			       pal_clock ? AD723_LOW : AD723_HIGH);
	if (stnd < 0)
		return stnd;

	sa = ad723_parse_pin(ad, "sa-gpios", "adi,sa-level", AD723_LOW);
	if (sa < 0)
		return sa;

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		const struct ad723_standard *std = &ad723_standards[i];

		if (stnd & BIT(std->stnd) && sa & BIT(std->sa) && sdtv & std->sdtv)
			wired |= BIT(i);
	}

	if (!wired)
		return dev_err_probe(ad->dev, -EINVAL,
				     "STND, SA and sdtv-standards leave no standard\n");

	return wired;
}

/* What the clock gives when asked for @std. Its promise alone is not enough. */
static unsigned long ad723_try_clock(struct ad723 *ad, const struct ad723_standard *std)
{
	unsigned long before_hz = clk_get_rate(ad->clk);
	long hz = clk_round_rate(ad->clk, std->fsc4_hz);

	if (ad723_standard_clock_fits(std, before_hz) || hz <= 0)
		return before_hz;

	if (ad723_standard_clock_fits(std, hz)) {
		clk_set_rate(ad->clk, std->fsc4_hz);
		hz = clk_get_rate(ad->clk);
		clk_set_rate(ad->clk, before_hz);
	}

	return hz;
}

static int ad723_parse_default(struct ad723 *ad)
{
	const char *name = ad723_standards[__ffs(ad->offered)].name;
	unsigned int i;

	of_property_read_string(ad->dev->of_node, "adi,default-standard", &name);

	for_each_set_bit(i, &ad->offered, AD723_NUM_STANDARDS) {
		if (!strcasecmp(name, ad723_standards[i].name)) {
			ad->default_std = &ad723_standards[i];
			return 0;
		}
	}

	return dev_err_probe(ad->dev, -EINVAL, "adi,default-standard \"%s\" is not on offer\n",
			     name);
}

static int ad723_find_standards(struct ad723 *ad, unsigned long wired,
				unsigned long hz[AD723_NUM_STANDARDS])
{
	unsigned int i;

	for_each_set_bit(i, &wired, AD723_NUM_STANDARDS) {
		hz[i] = ad723_try_clock(ad, &ad723_standards[i]);
		if (ad723_standard_clock_fits(&ad723_standards[i], hz[i]))
			ad->offered |= BIT(i);
	}

	if (!ad->offered) {
		i = __ffs(wired);
		return dev_err_probe(ad->dev, -EINVAL,
				     "the 4FSC clock fits no standard: it gives %lu Hz, %s needs %u Hz\n",
				     hz[i], ad723_standards[i].name, ad723_standards[i].fsc4_hz);
	}

	return ad723_parse_default(ad);
}

static void ad723_put_ddc(void *ddc)
{
	i2c_put_adapter(ddc);
}

static int ad723_get_ddc(struct ad723 *ad)
{
	struct device_node *np __free(device_node) =
		of_parse_phandle(ad->dev->of_node, "ddc-i2c-bus", 0);

	if (!np)
		return 0;

	if (!ad723_has(ad, "term-gpios") || !of_device_is_available(np))
		return dev_err_probe(ad->dev, -EINVAL,
				     "ddc-i2c-bus needs term-gpios and an enabled bus\n");

	ad->ddc = of_get_i2c_adapter_by_node(np);
	if (!ad->ddc)
		return dev_err_probe(ad->dev, -EPROBE_DEFER, "no ddc-i2c-bus\n");

	return devm_add_action_or_reset(ad->dev, ad723_put_ddc, ad->ddc);
}

static int ad723_get_gpios(struct ad723 *ad)
{
	const struct {
		const char *name;
		struct gpio_desc **desc;
		enum gpiod_flags flags;
	} pins[] = {
		{ "enable", &ad->ce, GPIOD_OUT_LOW },
		{ "stnd", &ad->stnd, GPIOD_OUT_LOW },
		{ "sa", &ad->sa, GPIOD_OUT_LOW },
		{ "term", &ad->term, GPIOD_OUT_LOW },
		{ "tvdet", &ad->tvdet, GPIOD_IN },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(pins); i++) {
		*pins[i].desc = devm_gpiod_get_optional(ad->dev, pins[i].name, pins[i].flags);
		if (IS_ERR(*pins[i].desc))
			return dev_err_probe(ad->dev, PTR_ERR(*pins[i].desc),
					     "cannot get %s-gpios\n", pins[i].name);
	}

	return 0;
}

/* Sensing takes the power-down check, or an output that went dark would stay so. */
static int ad723_get_sync_pins(struct ad723 *ad)
{
	const char *missing = NULL;

	if (!ad->tvdet)
		return 0;

	if (!ad->ce)
		missing = "enable-gpios";
	else if (!ad723_has(ad, "hsync-gpios"))
		missing = "hsync-gpios";
	else if (!ad723_has(ad, "vsync-gpios") && ad->wiring == AD723_SYNC_SEPARATE)
		missing = "vsync-gpios";
	else if (of_property_match_string(ad->dev->of_node, "pinctrl-names", "default") < 0 ||
		 of_property_match_string(ad->dev->of_node, "pinctrl-names", "gpio") < 0)
		missing = "pinctrl states \"default\" and \"gpio\"";

	if (missing) {
		dev_warn(ad->dev, "cannot sense a TV without %s: always connected\n", missing);
		return 0;
	}

	ad->pinctrl = devm_pinctrl_get(ad->dev);
	if (IS_ERR(ad->pinctrl))
		return dev_err_probe(ad->dev, PTR_ERR(ad->pinctrl), "cannot get pinctrl\n");

	ad->pins_default = pinctrl_lookup_state(ad->pinctrl, PINCTRL_STATE_DEFAULT);
	ad->pins_gpio = pinctrl_lookup_state(ad->pinctrl, "gpio");
	if (IS_ERR(ad->pins_default) || IS_ERR(ad->pins_gpio))
		return dev_err_probe(ad->dev, -EINVAL, "cannot find the pinctrl states\n");

	ad->can_sense = true;

	return 0;
}

int ad723_board_init(struct ad723 *ad)
{
	unsigned long hz[AD723_NUM_STANDARDS];
	int wired, ret;
	u32 sdtv = 0;

	ret = ad723_check_chip(ad);
	if (ret)
		return ret;

	ret = ad723_parse_input(ad);
	if (ret)
		return ret;

	ret = ad723_parse_output(ad, &sdtv);
	if (ret)
		return ret;

	ad->clk = devm_clk_get(ad->dev, NULL);
	if (IS_ERR(ad->clk))
		return dev_err_probe(ad->dev, PTR_ERR(ad->clk), "no 4FSC clock\n");

	wired = ad723_wired_standards(ad, sdtv);
	if (wired < 0)
		return wired;

	ret = ad723_find_standards(ad, wired, hz);
	if (ret)
		return ret;

	ret = ad723_get_ddc(ad);
	if (ret)
		return ret;

	/*
	 * No input may exceed the supply, and the controller drives sync
	 * whatever we do. So these come before the pins, and stay on.
	 */
	ret = devm_regulator_bulk_get_enable(ad->dev, AD723_NUM_SUPPLIES, ad->chip->supplies);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot enable the supplies\n");

	ret = ad723_get_gpios(ad);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		if (wired & ~ad->offered & BIT(i))
			dev_info(ad->dev, "no %s: it needs %u Hz, the 4FSC clock gives %lu Hz\n",
				 ad723_standards[i].name, ad723_standards[i].fsc4_hz, hz[i]);

	return ad723_get_sync_pins(ad);
}
