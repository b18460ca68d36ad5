// SPDX-License-Identifier: GPL-2.0-only
/* The facts about display controllers, which are recognised by the name of their DRM driver. */

#include <linux/of.h>

#include <drm/drm_crtc.h>
#include <drm/drm_drv.h>

#include "quirks.h"

#define COMPATIBLE(...) ((const char * const []){ __VA_ARGS__, NULL })

/* The first entry that fits is taken. Only one that says so scales into the margins. */
static const struct ad723_controller_info ad723_controllers[] = {
	/* The RZ/G2E and the R-Car E3 and D3, unlike the other R-Cars below */
	{ .name = "rcar-du", .driver = "rcar-du", .no_interlace = true,
	  .compatible = COMPATIBLE("renesas,du-r8a774c0", "renesas,du-r8a77990",
				   "renesas,du-r8a77995") },

	/* These can interlace. */
	{ .name = "imx", .driver = "imx-drm", .follows_raster = true, .width_align = 8 },
	/* Its switch for interlace follows the mode that was asked for, not the adjusted one. */
	{ .name = "rcar-du", .driver = "rcar-du", .no_frame_modes = true },
	/* It takes all of its timing from the mode that was asked for. */
	{ .name = "rp1", .driver = "drm-rp1-dpi", .no_frame_modes = true, .odd_lines = true },
	{ .name = "vc4", .driver = "vc4", .encoder_type = DRM_MODE_ENCODER_DPI,
	  .odd_lines = true, .lists_interlaced = true, .scales = true },
	{ .name = "vop2", .driver = "rockchip",
	  .compatible = COMPATIBLE("rockchip,rk3566-vop", "rockchip,rk3568-vop") },

	/* These cannot on their RGB pins, though most of their drivers accept such a mode. */
	{ .name = "hlcdc", .driver = "atmel-hlcdc", .no_interlace = true },
	{ .name = "ingenic", .driver = "ingenic-drm", .no_interlace = true, .no_tv_type = true,
	  .clock = "lcd_pclk" },
	{ .name = "lcdif", .driver = "imx-lcdif", .no_interlace = true, .clock = "pix" },
	{ .name = "ltdc", .driver = "stm", .no_interlace = true, .clock = "lcd" },
	{ .name = "mxsfb", .driver = "mxsfb-drm", .no_interlace = true, .clock = "pix" },
	{ .name = "omap", .driver = "omapdrm", .no_interlace = true, .own_console = true },
	{ .name = "pl111", .driver = "pl111", .no_interlace = true, .width_align = 16,
	  .max_porch = 256 },
	{ .name = "rzg2l-du", .driver = "rzg2l-du", .no_interlace = true, .min_khz = 20875,
	  .compatible = COMPATIBLE("renesas,r9a07g043u-du", "renesas,r9a07g044-du") },
	{ .name = "rzg2l-du", .driver = "rzg2l-du", .no_interlace = true },
	/* Its driver makes a pixel clock of its own, and refuses a mode that is further off. */
	{ .name = "sun4i", .driver = "sun4i-drm", .no_interlace = true, .clock_permille = 5 },
	{ .name = "tidss", .driver = "tidss", .no_interlace = true, .width_align = 2,
	  .clock = "vp2" },
	{ .name = "tilcdc", .driver = "tilcdc", .no_interlace = true, .width_align = 16,
	  .clock = "fck", .clock_divider = 2 },
	{ .name = "vop", .driver = "rockchip", .no_interlace = true, .clock = "dclk_vop" },
};

/*
 * The node of the hardware that feeds @encoder, which the caller must put. Where a
 * driver is made of components, the DRM device's own node is only a list of them.
 */
struct device_node *ad723_controller_node(struct drm_encoder *encoder)
{
	struct device_node *node;
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, encoder->dev) {
		if (!crtc->port || !drm_encoder_crtc_ok(encoder, crtc))
			continue;

		node = of_get_parent(crtc->port);

		return of_node_name_eq(node, "ports") ? of_get_next_parent(node) : node;
	}

	return of_node_get(encoder->dev->dev->of_node);
}

static bool ad723_controller_is(struct drm_encoder *encoder,
				const struct ad723_controller_info *info)
{
	struct device_node *node;
	bool compatible;

	if (strcmp(encoder->dev->driver->name, info->driver))
		return false;
	if (info->encoder_type && info->encoder_type != encoder->encoder_type)
		return false;
	if (!info->compatible)
		return true;

	node = ad723_controller_node(encoder);
	compatible = node && of_device_compatible_match(node, info->compatible);
	of_node_put(node);

	return compatible;
}

/* Never NULL: of a controller that is not in the table, nothing is assumed. */
const struct ad723_controller_info *ad723_controller_find(struct drm_encoder *encoder)
{
	static const struct ad723_controller_info other = { .name = "other" };

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_controllers); i++)
		if (ad723_controller_is(encoder, &ad723_controllers[i]))
			return &ad723_controllers[i];

	return &other;
}
