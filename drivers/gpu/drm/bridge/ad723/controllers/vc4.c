// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DPI output of a Raspberry Pi 0 to 4. Its pixel valve and scaler follow the
 * adjusted mode, and can interlace. But its encoder refuses interlaced modes, up
 * to the patch "drm/vc4: dpi: Allow interlaced modes where the bridges do".
 */

#include <linux/clk.h>
#include <linux/io.h>
#include <linux/of_address.h>

#include <drm/drm_atomic_uapi.h>
#include <drm/drm_drv.h>
#include <drm/drm_print.h>

#include "vc4.h"

/* In the first register of the DPI block */
#define DPI_ENABLE		BIT(0)
#define DPI_DE_DISABLE		BIT(1)
#define DPI_VSYNC_DISABLE	BIT(2)
#define DPI_HSYNC_DISABLE	BIT(3)
#define DPI_DE_MODE		BIT(16)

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

/*
 * A mode cannot switch off the pin that carries composite sync: vc4 would put
 * data enable there. So for a muted raster we start the output in its place. The
 * clock must run, or commits would wait in vain for a vblank. vc4's disable stops it.
 */
static void ad723_vc4_enable(struct drm_encoder *encoder, struct ad723_commit *commit)
{
	const struct ad723_vc4 *vc4 = container_of(encoder->helper_private,
						   struct ad723_vc4, funcs);
	int idx;

	if (!vc4->muted) {
		if (vc4->base_funcs->atomic_enable)
			vc4->base_funcs->atomic_enable(encoder, commit);
		else
			vc4->base_funcs->enable(encoder);
		return;
	}

	if (!drm_dev_enter(encoder->dev, &idx))
		return;

	writel(DPI_ENABLE | DPI_DE_DISABLE | DPI_VSYNC_DISABLE | DPI_HSYNC_DISABLE | DPI_DE_MODE,
	       vc4->dpi_control);
	if (clk_prepare_enable(vc4->clk))
		drm_err(encoder->dev, "cannot start the pixel clock\n");

	drm_dev_exit(idx);
}

static int ad723_vc4_get_resources(struct ad723_controller *ctrl)
{
	struct device_node *dpi = of_find_compatible_node(NULL, NULL, "brcm,bcm2835-dpi");
	struct ad723_vc4 *vc4 = ctrl->data;
	int ret;

	ret = ad723_vc4_clock_attach(ctrl, dpi);
	if (!ret)
		vc4->dpi_control = of_iomap(dpi, 0);
	of_node_put(dpi);

	return ret || vc4->dpi_control ? ret : -ENOMEM;
}

static void ad723_vc4_detach(const struct ad723_controller *ctrl)
{
	struct ad723_vc4 *vc4 = ctrl->data;

	drm_encoder_helper_add(ctrl->encoder, vc4->base_funcs);
	if (vc4->dpi_control)
		iounmap(vc4->dpi_control);
	clk_put(vc4->clk);
	kfree(vc4);
}

static int ad723_vc4_attach(struct ad723_controller *ctrl)
{
	struct ad723_vc4 *vc4 = kzalloc_obj(*vc4);
	struct drm_encoder *encoder = ctrl->encoder;
	int ret;

	if (!vc4)
		return -ENOMEM;

	ctrl->data = vc4;
	vc4->base_funcs = encoder->helper_private;

	ret = ad723_vc4_get_resources(ctrl);
	if (ret) {
		ad723_vc4_detach(ctrl);
		return ret;
	}

	vc4->funcs = *vc4->base_funcs;
	vc4->funcs.atomic_enable = ad723_vc4_enable;

	if (ad723_vc4_refuses_interlace(ctrl)) {
		/* Only adi,frame-modes says that the board is meant to interlace. */
		if (ctrl->caps.frames == AD723_FRAMES_NONE)
			ctrl->caps.interlace = false;
		else
			vc4->funcs.mode_valid = ad723_vc4_mode_valid;
	}

	drm_encoder_helper_add(encoder, &vc4->funcs);

	return 0;
}

/*
 * The encoder's enable hook, which runs next, takes the pixel clock and the sync
 * from the legacy crtc->mode, up to the patch "drm/vc4: dpi: Take the clock and
 * the sync from the adjusted mode". Every commit resets that field, so no earlier
 * hook will do. If vc4 ever reads another, the pinned clock still keeps the rate
 * of a frame mode, and so 31 kHz, away from the TV.
 */
static int ad723_vc4_pre_enable(const struct ad723_controller *ctrl,
				const struct drm_display_mode *raster)
{
	struct drm_crtc *crtc = ctrl->encoder->crtc;
	struct ad723_vc4 *vc4 = ctrl->data;
	int ret;

	drm_mode_copy(&crtc->mode, raster);

	ret = ad723_vc4_clock_pin(ctrl, raster);
	vc4->muted = ret;

	return ret;
}

/*
 * vc4 fits each plane into the CRTC's last margins even when the CRTC has no mode
 * left, and so refuses to turn it off while a cursor or an overlay is on it. They
 * go off with the CRTC, as they must on most controllers.
 */
static int ad723_vc4_leave(struct drm_connector_state *conn_state)
{
	struct drm_connector_state *old = conn_state->connector->state;
	struct drm_crtc_state *crtc_state;
	struct drm_plane_state *state;
	struct drm_plane *plane;
	int ret;

	if (!old->crtc || !ad723_margins_any(&old->tv.margins))
		return 0;

	crtc_state = drm_atomic_get_new_crtc_state(conn_state->state, old->crtc);
	if (crtc_state->enable)
		return 0;

	drm_for_each_plane_mask(plane, old->crtc->dev, crtc_state->plane_mask) {
		state = drm_atomic_get_plane_state(conn_state->state, plane);
		if (IS_ERR(state))
			return PTR_ERR(state);

		ret = drm_atomic_set_crtc_for_plane(state, NULL);
		if (ret)
			return ret;
		drm_atomic_set_fb_for_plane(state, NULL);
	}

	return 0;
}

const struct ad723_quirk ad723_vc4_quirk = {
	.name = "vc4",
	.follows_raster = true,
	.attach = ad723_vc4_attach,
	.detach = ad723_vc4_detach,
	.start = ad723_vc4_vblank_start,
	.leave = ad723_vc4_leave,
	.adjust = ad723_vc4_vblank_adjust,
	.pre_enable = ad723_vc4_pre_enable,
	.clock_parent = ad723_vc4_clock_parent,
};
