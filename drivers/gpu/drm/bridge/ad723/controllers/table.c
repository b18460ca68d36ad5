// SPDX-License-Identifier: GPL-2.0-only
/* The facts about display controllers, which are recognised by the name of their DRM driver. */

#include <drm/drm_drv.h>

#include "quirks.h"

static const struct ad723_controller_info ad723_controllers[] = {
	/* These can interlace. */
	{ .name = "imx", .driver = "imx-drm", .follows_raster = true },
	{ .name = "vc4", .driver = "vc4", .encoder_type = DRM_MODE_ENCODER_DPI,
	  .odd_lines = true, .lists_interlaced = true, .scales = true },
	/* These cannot, but their drivers accept an interlaced mode. */
	{ .name = "hlcdc", .driver = "atmel-hlcdc", .no_interlace = true },
	{ .name = "lcdif", .driver = "imx-lcdif", .no_interlace = true },
	{ .name = "ltdc", .driver = "stm", .no_interlace = true },
	{ .name = "mxsfb", .driver = "mxsfb-drm", .no_interlace = true },
	{ .name = "pl111", .driver = "pl111", .no_interlace = true },
	{ .name = "sun4i", .driver = "sun4i-drm", .no_interlace = true },
	{ .name = "tilcdc", .driver = "tilcdc", .no_interlace = true },
};

/* Never NULL: of a controller that is not in the table, nothing is assumed. */
const struct ad723_controller_info *ad723_controller_find(struct drm_encoder *encoder)
{
	static const struct ad723_controller_info other = { .name = "other" };

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_controllers); i++) {
		const struct ad723_controller_info *info = &ad723_controllers[i];

		if (!strcmp(encoder->dev->driver->name, info->driver) &&
		    (!info->encoder_type || info->encoder_type == encoder->encoder_type))
			return info;
	}

	return &other;
}
