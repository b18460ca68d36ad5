// SPDX-License-Identifier: GPL-2.0-only
/*
 * The properties that Linux would not take, and the checks that it leaves to
 * dt-schema, which nobody runs on an overlay of their own.
 */

#include <linux/of.h>

#include <dt-bindings/gpio/gpio.h>

#include "compat.h"

static bool ad723_dt_has(struct ad723 *ad, const char *property)
{
	return of_property_present(ad->dev->of_node, property);
}

static int ad723_dt_check(struct ad723 *ad)
{
	static const char * const ad723_only[] = {
		"sa-gpios", "adi,sa-level", "term-gpios", "ddc-i2c-bus",
		"tvdet-gpios", "hsync-gpios", "vsync-gpios",
	};
	static const char * const ad724_only[] = { "select-gpios", "adi,select-level" };
	static const char * const rivals[][2] = {
		{ "stnd-gpios", "adi,stnd-level" },
		{ "stnd-gpios", "adi,stnd-selects-clock" },
		{ "adi,stnd-level", "adi,stnd-selects-clock" },
		{ "select-gpios", "adi,select-level" },
		{ "sa-gpios", "adi,sa-level" },
		{ "vsync-gpios", "adi,composite-sync" },
		{ "adi,frame-modes", "adi,no-interlace" },
	};
	static const char * const needs[][2] = {
		{ "adi,vsync-level", "adi,composite-sync" },
		{ "ddc-i2c-bus", "term-gpios" },
	};
	static const char * const straps[] = {
		"adi,stnd-level", "adi,sa-level", "adi,select-level", "adi,vsync-level",
	};
	struct device_node *np = ad->dev->of_node;
	u32 level;

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_only); i++)
		if (ad723_dt_has(ad, ad723_only[i]) && !of_device_is_compatible(np, "adi,ad723"))
			return dev_err_probe(ad->dev, -EINVAL, "%s is only for the AD723\n",
					     ad723_only[i]);

	for (unsigned int i = 0; i < ARRAY_SIZE(ad724_only); i++)
		if (ad723_dt_has(ad, ad724_only[i]) && !ad->board.chip->has_select)
			return dev_err_probe(ad->dev, -EINVAL,
					     "%s is only for the AD722 and AD724\n", ad724_only[i]);

	for (unsigned int i = 0; i < ARRAY_SIZE(rivals); i++)
		if (ad723_dt_has(ad, rivals[i][0]) && ad723_dt_has(ad, rivals[i][1]))
			return dev_err_probe(ad->dev, -EINVAL, "%s and %s exclude each other\n",
					     rivals[i][0], rivals[i][1]);

	for (unsigned int i = 0; i < ARRAY_SIZE(straps); i++)
		if (ad723_dt_has(ad, straps[i]) &&
		    (of_property_read_u32(np, straps[i], &level) || level > 1))
			return dev_err_probe(ad->dev, -EINVAL, "%s must be <0> or <1>\n",
					     straps[i]);

	for (unsigned int i = 0; i < ARRAY_SIZE(needs); i++)
		if (ad723_dt_has(ad, needs[i][0]) && !ad723_dt_has(ad, needs[i][1]))
			return dev_err_probe(ad->dev, -EINVAL, "%s needs %s\n",
					     needs[i][0], needs[i][1]);

	return 0;
}

static int ad723_dt_default_standard(struct ad723 *ad)
{
	const char *name;
	unsigned int i;

	if (of_property_read_string(ad->dev->of_node, "adi,default-standard", &name))
		return 0;

	for_each_set_bit(i, &ad->board.offered, AD723_NUM_STANDARDS) {
		if (!strcasecmp(name, ad723_standards[i].name)) {
			ad->board.default_std = &ad723_standards[i];
			return 0;
		}
	}

	return dev_err_probe(ad->dev, -EINVAL, "adi,default-standard \"%s\" is not on offer\n",
			     name);
}

static bool ad723_dt_active_low(struct ad723 *ad, const char *gpios)
{
	struct of_phandle_args args;

	if (of_parse_phandle_with_args(ad->dev->of_node, gpios, "#gpio-cells", 0, &args))
		return false;

	of_node_put(args.np);

	return args.args_count > 1 && args.args[args.args_count - 1] & GPIO_ACTIVE_LOW;
}

/* Probe calls this in place of ad723_board_parse(). */
int ad723_dt_parse(struct ad723 *ad)
{
	struct ad723_compat *compat = to_compat(&ad->bridge);
	int ret;

	ret = ad723_dt_check(ad) ?: ad723_board_parse(ad) ?: ad723_dt_default_standard(ad);
	if (ret)
		return ret;

	ad->board.socket->type = ad->bridge.type;
	ad->bridge.interlace_allowed = !ad723_dt_has(ad, "adi,no-interlace");
	compat->frame_modes = ad723_dt_has(ad, "adi,frame-modes");
	compat->hsync_inverter = ad723_dt_active_low(ad, "hsync-gpios") &&
				 !ad723_dt_active_low(ad, "vsync-gpios");

	for (unsigned int i = 0; i < ad->board.num_modes; i++)
		ad723_frame_unfold(&ad->bridge, &ad->board.modes[i]);

	return ad723_board_get_ddc(ad, ad->dev->of_node);
}
