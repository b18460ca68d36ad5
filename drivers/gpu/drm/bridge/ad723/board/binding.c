// SPDX-License-Identifier: GPL-2.0-only
/* The binding's rules, checked at probe: nobody runs dt-schema on an overlay of their own. */

#include <linux/of.h>

#include "board_priv.h"

int ad723_binding_validate(struct device *dev, const struct ad723_variant *variant)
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
	struct device_node *np = dev->of_node;
	u32 level;

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_only); i++)
		if (ad723_has(dev, ad723_only[i]) && !of_device_is_compatible(np, "adi,ad723"))
			return dev_err_probe(dev, -EINVAL, "%s is only for the AD723\n",
					     ad723_only[i]);

	for (unsigned int i = 0; i < ARRAY_SIZE(ad724_only); i++)
		if (ad723_has(dev, ad724_only[i]) && !variant->has_select)
			return dev_err_probe(dev, -EINVAL,
					     "%s is only for the AD722 and AD724\n", ad724_only[i]);

	for (unsigned int i = 0; i < ARRAY_SIZE(rivals); i++)
		if (ad723_has(dev, rivals[i][0]) && ad723_has(dev, rivals[i][1]))
			return dev_err_probe(dev, -EINVAL, "%s and %s exclude each other\n",
					     rivals[i][0], rivals[i][1]);

	for (unsigned int i = 0; i < ARRAY_SIZE(straps); i++)
		if (ad723_has(dev, straps[i]) &&
		    (of_property_read_u32(np, straps[i], &level) || level > 1))
			return dev_err_probe(dev, -EINVAL, "%s must be <0> or <1>\n",
					     straps[i]);

	for (unsigned int i = 0; i < ARRAY_SIZE(needs); i++)
		if (ad723_has(dev, needs[i][0]) && !ad723_has(dev, needs[i][1]))
			return dev_err_probe(dev, -EINVAL, "%s needs %s\n",
					     needs[i][0], needs[i][1]);

	return 0;
}
