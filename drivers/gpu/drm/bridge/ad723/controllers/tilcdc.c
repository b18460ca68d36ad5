// SPDX-License-Identifier: GPL-2.0-only
/*
 * From Linux 7.2 on at the latest, tilcdc inverts HSYNC for every bridge, though
 * only a TDA998x needs that. It does so in its CRTC's fixup, which runs after
 * our check. So the CRTC gets a fixup that keeps the polarity. That changes
 * nothing on a kernel with "drm/tilcdc: Invert HSYNC only for the TDA998x".
 */

#include <dt-bindings/gpio/gpio.h>

#include <drm/drm_modeset_helper_vtables.h>

#include "quirks.h"

#define AD723_HSYNC_FLAGS (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC)

struct ad723_tilcdc {
	struct drm_crtc_helper_funcs funcs;
	const struct drm_crtc_helper_funcs *base_funcs;
	struct drm_crtc *crtc;
};

static bool ad723_tilcdc_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
				    struct drm_display_mode *adjusted_mode)
{
	const struct ad723_tilcdc *tilcdc = container_of(crtc->helper_private,
							 struct ad723_tilcdc, funcs);
	u32 hsync = adjusted_mode->flags & AD723_HSYNC_FLAGS;
	bool ok = tilcdc->base_funcs->mode_fixup(crtc, mode, adjusted_mode);

	adjusted_mode->flags = (adjusted_mode->flags & ~AD723_HSYNC_FLAGS) | hsync;

	return ok;
}

static bool ad723_active_low(const struct ad723_controller *ctrl, const char *gpios)
{
	struct of_phandle_args args;

	if (of_parse_phandle_with_args(ctrl->dev->of_node, gpios, "#gpio-cells", 0, &args))
		return false;

	of_node_put(args.np);

	return args.args_count > 1 && args.args[args.args_count - 1] & GPIO_ACTIVE_LOW;
}

static int ad723_tilcdc_attach(struct ad723_controller *ctrl)
{
	struct drm_crtc *crtc = drm_crtc_from_index(ctrl->encoder->dev, 0);
	struct ad723_tilcdc *tilcdc;

	/* A board with an inverter on HSYNC counts on tilcdc's inversion. */
	if (!crtc || !crtc->helper_private->mode_fixup ||
	    (ad723_active_low(ctrl, "hsync-gpios") && !ad723_active_low(ctrl, "vsync-gpios")))
		return 0;

	tilcdc = kzalloc_obj(*tilcdc);
	if (!tilcdc)
		return -ENOMEM;

	tilcdc->crtc = crtc;
	tilcdc->base_funcs = crtc->helper_private;
	tilcdc->funcs = *crtc->helper_private;
	tilcdc->funcs.mode_fixup = ad723_tilcdc_mode_fixup;
	drm_crtc_helper_add(crtc, &tilcdc->funcs);
	ctrl->data = tilcdc;

	return 0;
}

/* tilcdc makes its CRTC before the encoder, and frees it later. */
static void ad723_tilcdc_detach(const struct ad723_controller *ctrl)
{
	struct ad723_tilcdc *tilcdc = ctrl->data;

	if (tilcdc)
		drm_crtc_helper_add(tilcdc->crtc, tilcdc->base_funcs);

	kfree(tilcdc);
}

const struct ad723_quirk ad723_tilcdc_quirk = {
	.name = "tilcdc",
	.attach = ad723_tilcdc_attach,
	.detach = ad723_tilcdc_detach,
};
