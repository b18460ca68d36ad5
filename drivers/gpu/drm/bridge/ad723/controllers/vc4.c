// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DPI output of a Raspberry Pi 0 to 4. Its pixel valve and scaler follow the
 * adjusted mode, and can interlace. But its encoder refuses interlaced modes, up
 * to the patch "drm/vc4: dpi: Allow interlaced modes where the bridges do".
 */

#include <linux/clk.h>

#include "vc4.h"

static enum drm_mode_status ad723_vc4_mode_valid(struct drm_encoder *encoder,
						 const struct drm_display_mode *mode)
{
	const struct ad723_vc4 *vc4 = container_of(encoder->helper_private,
						   struct ad723_vc4, funcs);
	struct drm_display_mode progressive = *mode;

	progressive.flags &= ~DRM_MODE_FLAG_INTERLACE;

	return vc4->base_funcs->mode_valid(encoder, &progressive);
}

static bool ad723_vc4_refuses_interlace(const struct ad723_controller *ctrl)
{
	struct drm_encoder *encoder = ctrl->encoder;
	const struct drm_encoder_helper_funcs *funcs = encoder->helper_private;

	/* A patched vc4 asks the bridges, and ours already says what the board allows. */
	return funcs->mode_valid && funcs->mode_valid(encoder, &ad723_modes[0]) != MODE_OK;
}

static void ad723_vc4_detach(const struct ad723_controller *ctrl)
{
	struct ad723_vc4 *vc4 = ctrl->data;

	drm_encoder_helper_add(ctrl->encoder, vc4->base_funcs);
	clk_put(vc4->clk);
	kvfree(vc4);
}

static int ad723_vc4_attach(struct ad723_controller *ctrl)
{
	struct ad723_vc4 *vc4 = kvzalloc(sizeof(*vc4), GFP_KERNEL);
	struct drm_encoder *encoder = ctrl->encoder;
	int ret;

	if (!vc4)
		return -ENOMEM;

	ctrl->data = vc4;
	vc4->base_funcs = encoder->helper_private;

	ret = ad723_vc4_ask_clock(ctrl);
	if (ret) {
		ad723_vc4_detach(ctrl);
		return ret;
	}

	if (!ad723_vc4_refuses_interlace(ctrl))
		return 0;

	/* Only adi,frame-modes says that the board is meant to interlace. */
	if (ctrl->caps.frames == AD723_FRAMES_NONE) {
		ctrl->caps.interlace = false;
		return 0;
	}

	vc4->funcs = *vc4->base_funcs;
	vc4->funcs.mode_valid = ad723_vc4_mode_valid;
	drm_encoder_helper_add(encoder, &vc4->funcs);

	return 0;
}

/*
 * The encoder's enable hook, which runs next, takes the pixel clock and the sync
 * from the legacy crtc->mode. With the rate of a frame mode, the TV would get
 * 31 kHz. Every commit resets that field, so no earlier hook will do.
 */
static void ad723_vc4_pre_enable(const struct ad723_controller *ctrl,
				 const struct drm_display_mode *raster)
{
	struct drm_crtc *crtc = ctrl->encoder->crtc;

	drm_mode_copy(&crtc->mode, raster);

	/* It is too late to refuse the commit. vc4 switches off a sync that has no polarity. */
	if (!ad723_vc4_clock_still_fits(ctrl, &crtc->mode))
		crtc->mode.flags &= ~AD723_SYNC_FLAGS;
}

const struct ad723_quirk ad723_vc4_quirk = {
	.name = "vc4",
	.follows_raster = true,
	.attach = ad723_vc4_attach,
	.detach = ad723_vc4_detach,
	.start = ad723_vc4_vblank_start,
	.adjust = ad723_vc4_vblank_adjust,
	.pre_enable = ad723_vc4_pre_enable,
};
