// SPDX-License-Identifier: GPL-2.0-only
/*
 * vc4 has no vblank counter, so the core divides the time since the last vblank
 * by the length of a field. Up to the patch "drm/vblank: Do not halve the
 * duration of a field twice", it gets half of that length, and counts by two.
 *
 * Each commit works the length out anew from crtc_clock of the adjusted mode,
 * which vc4 itself does not read. So we halve that. The core also divides the
 * scanout position by crtc_clock, for its timestamps, so a hook scales the
 * position to match.
 */

#include <linux/math64.h>

#include <drm/drm_managed.h>
#include <drm/drm_vblank.h>

#include "vc4.h"

struct ad723_vc4_crtc {
	struct drm_crtc_helper_funcs funcs;
	const struct drm_crtc_helper_funcs *base_funcs;
	struct drm_crtc *crtc;
};

static bool ad723_vc4_scanout_position(struct drm_crtc *crtc, bool in_vblank_irq, int *vpos,
				       int *hpos, ktime_t *stime, ktime_t *etime,
				       const struct drm_display_mode *mode)
{
	const struct ad723_vc4_crtc *hook = container_of(crtc->helper_private,
							 struct ad723_vc4_crtc, funcs);
	s64 pixels;

	if (!hook->base_funcs->get_scanout_position(crtc, in_vblank_irq, vpos, hpos, stime, etime,
						    mode))
		return false;

	if (mode->crtc_clock < mode->clock) {
		pixels = (s64)(*vpos * mode->crtc_htotal + *hpos) * mode->crtc_clock;
		*vpos = div_s64_rem(div_s64(pixels, mode->clock), mode->crtc_htotal, hpos);
	}

	return true;
}

/* Tries the core on 576i, whose fields last 20 ms. Enabling the CRTC overwrites the result. */
static bool ad723_vc4_halves_twice(struct drm_crtc *crtc)
{
	struct drm_display_mode mode = ad723_modes[AD723_625_50];
	bool twice = false;

	drm_mode_set_crtcinfo(&mode, CRTC_INTERLACE_HALVE_V);

	drm_modeset_lock(&crtc->mutex, NULL);
	if (!crtc->state->enable) {
		drm_calc_timestamping_constants(crtc, &mode);
		twice = drm_crtc_vblank_crtc(crtc)->framedur_ns < 15 * NSEC_PER_MSEC;
	}
	drm_modeset_unlock(&crtc->mutex);

	return twice;
}

/* vc4 frees its CRTCs before it detaches the bridge, so this cannot wait for the detach. */
static void ad723_vc4_restore_crtc(struct drm_device *drm, void *data)
{
	struct ad723_vc4_crtc *hook = data;

	drm_crtc_helper_add(hook->crtc, hook->base_funcs);
}

void ad723_vc4_vblank_start(const struct ad723_controller *ctrl)
{
	u32 crtcs = ctrl->encoder->possible_crtcs;
	struct ad723_vc4 *vc4 = ctrl->data;
	struct drm_device *drm = ctrl->encoder->dev;
	struct ad723_vc4_crtc *hook;
	struct drm_crtc *crtc;

	/* One pixel valve feeds the DPI output. */
	if (hweight32(crtcs) != 1)
		return;

	crtc = drm_crtc_from_index(drm, __ffs(crtcs));
	if (!ctrl->caps.interlace || !crtc->helper_private->get_scanout_position ||
	    !ad723_vc4_halves_twice(crtc))
		return;

	hook = drmm_kzalloc(drm, sizeof(*hook), GFP_KERNEL);
	if (!hook || drmm_add_action(drm, ad723_vc4_restore_crtc, hook))
		return;

	hook->crtc = crtc;
	hook->base_funcs = crtc->helper_private;
	hook->funcs = *crtc->helper_private;
	hook->funcs.get_scanout_position = ad723_vc4_scanout_position;
	/* The device is registered, so the table is complete before it can be seen. */
	smp_store_release(&crtc->helper_private, &hook->funcs);
	WRITE_ONCE(vc4->halved_twice, true);
}

void ad723_vc4_vblank_adjust(const struct ad723_controller *ctrl,
			     struct drm_display_mode *adjusted_mode)
{
	struct ad723_vc4 *vc4 = ctrl->data;

	/* Not quite half: crtc_vtotal has lost the half line of a field. */
	if (READ_ONCE(vc4->halved_twice) && adjusted_mode->flags & DRM_MODE_FLAG_INTERLACE)
		adjusted_mode->crtc_clock = mult_frac(adjusted_mode->clock,
						      adjusted_mode->crtc_vtotal,
						      adjusted_mode->vtotal);
}
