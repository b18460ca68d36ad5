// SPDX-License-Identifier: GPL-2.0-only
/* Recognises the display controller, by the name of its DRM driver. */

#include <drm/drm_drv.h>

#include "quirks.h"

/* These need no hooks. */
static const struct ad723_quirk ad723_plain_quirks[] = {
	/* The IPU takes its pixel clock and all of its timing from the adjusted mode. */
	{ .name = "imx", .driver = "imx-drm", .follows_raster = true },
	/* Each of these is needless once its driver refuses interlace, as our patches make some. */
	{ .name = "hlcdc", .driver = "atmel-hlcdc", .no_interlace = true },
	{ .name = "lcdif", .driver = "imx-lcdif", .no_interlace = true },
	{ .name = "ltdc", .driver = "stm", .no_interlace = true },
	{ .name = "mxsfb", .driver = "mxsfb-drm", .no_interlace = true },
	{ .name = "pl111", .driver = "pl111", .no_interlace = true },
	{ .name = "sun4i", .driver = "sun4i-drm", .no_interlace = true },
};

const struct ad723_quirk *ad723_quirk_find(struct drm_encoder *encoder)
{
	static const struct ad723_quirk none = { .name = "other" };
	const char *driver = encoder->dev->driver->name;

	if (!strcmp(driver, ad723_vc4_quirk.driver) &&
	    encoder->encoder_type == DRM_MODE_ENCODER_DPI)
		return &ad723_vc4_quirk;
	if (!strcmp(driver, ad723_tilcdc_quirk.driver))
		return &ad723_tilcdc_quirk;

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_plain_quirks); i++)
		if (!strcmp(driver, ad723_plain_quirks[i].driver))
			return &ad723_plain_quirks[i];

	return &none;
}
