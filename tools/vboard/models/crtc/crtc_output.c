// SPDX-License-Identifier: GPL-2.0-only
/* The plane, CRTC and encoder of one port, and the order of a commit. */
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/moduleparam.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_bridge.h>
#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_vblank.h>

#include "../vboard_wires.h"
#include "crtc.h"

static unsigned int vboard_linger_ms;
module_param_named(linger_ms, vboard_linger_ms, uint, 0644);
MODULE_PARM_DESC(linger_ms, "Run the sync for this long before and after the bridges (default: 0)");

struct vboard_crtc_state {
	struct drm_crtc_state base;
	struct vboard_settings settings;
};

static struct vboard_crtc_state *to_vboard_state(struct drm_crtc_state *state)
{
	return container_of(state, struct vboard_crtc_state, base);
}

static int vboard_plane_check(struct drm_plane *plane, struct vboard_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);
	struct drm_crtc_state *crtc_state = NULL;

	if (state->fb && !IS_ALIGNED(state->fb->pitches[0] | state->fb->offsets[0], sizeof(u32)))
		return -EINVAL;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	return drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, true);
}

static void vboard_plane_update(struct drm_plane *plane, struct vboard_commit *commit)
{
	struct vboard_output *out = container_of(plane, struct vboard_output, plane);
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, plane);

	guard(mutex)(&out->lock);
	out->scanout.fb = state->visible ? state->fb : NULL;
	out->scanout.src = state->src;
}

static const struct drm_plane_helper_funcs vboard_plane_helper_funcs = {
	.atomic_check = vboard_plane_check,
	.atomic_update = vboard_plane_update,
};

static const struct drm_plane_funcs vboard_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	.reset = drm_atomic_helper_plane_reset,
	.atomic_duplicate_state = drm_atomic_helper_plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
};

static int vboard_crtc_check(struct drm_crtc *crtc, struct vboard_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct vboard_settings *settings = &to_vboard_state(state)->settings;
	struct drm_connector_state *conn_state;
	struct drm_connector *connector;
	int i;

	if (!state->enable)
		return 0;

	/* Here, as in vc4: Raspberry Pi's kernel checks an encoder only in a modeset. */
	for_each_new_connector_in_state(commit, connector, conn_state, i) {
		if (conn_state->crtc == crtc) {
			settings->margins = conn_state->tv.margins;
			settings->flicker_percent = conn_state->tv.flicker_reduction;
		}
	}

	/* An ioctl that was under way at the unbind must not light the output again. */
	if (drm_dev_is_unplugged(crtc->dev) && drm_atomic_crtc_needs_modeset(state))
		return -ENODEV;

	/*
	 * An interlaced mode arrives with its crtc_* lines halved, and the
	 * vblank code halves them once more. Give it those of a whole frame.
	 */
	drm_mode_set_crtcinfo(&state->adjusted_mode, 0);
	return 0;
}

static void vboard_send_sync(struct vboard_output *out, const struct drm_display_mode *mode)
{
	struct vboard_sync sync = {
		.pixel_hz = mode->clock * 1000U,
		.hactive = mode->hdisplay,
		.hfront = mode->hsync_start - mode->hdisplay,
		.hsync = mode->hsync_end - mode->hsync_start,
		.hback = mode->htotal - mode->hsync_end,
		.vactive = mode->vdisplay,
		.vfront = mode->vsync_start - mode->vdisplay,
		.vsync = mode->vsync_end - mode->vsync_start,
		.vback = mode->vtotal - mode->vsync_end,
		.interlaced = mode->flags & DRM_MODE_FLAG_INTERLACE,
		.hsync_positive = mode->flags & DRM_MODE_FLAG_PHSYNC,
		.vsync_positive = mode->flags & DRM_MODE_FLAG_PVSYNC,
		.composite = mode->flags & DRM_MODE_FLAG_CSYNC,
	};

	if (sync.composite && (mode->flags & (DRM_MODE_FLAG_PCSYNC | DRM_MODE_FLAG_NCSYNC)))
		sync.hsync_positive = mode->flags & DRM_MODE_FLAG_PCSYNC;

	vboard_chip_set_sync(out->chip, &sync);
}

static void vboard_crtc_enable(struct drm_crtc *crtc, struct vboard_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct vboard_output *out = crtc_to_output(crtc);

	vboard_send_sync(out, &state->adjusted_mode);
	vboard_raster_start(out);
	if (vboard_linger_ms)
		msleep(vboard_linger_ms);

	guard(mutex)(&out->lock);
	out->scanout.active = true;
	out->scanout.width = state->adjusted_mode.hdisplay;
	out->scanout.height = state->adjusted_mode.vdisplay;
	out->scanout.modesets++;
	out->bridges_called = ktime_get();
}

static void vboard_crtc_disable(struct drm_crtc *crtc, struct vboard_commit *commit)
{
	struct vboard_output *out = crtc_to_output(crtc);
	ktime_t bridges_done = ktime_get();

	if (vboard_linger_ms)
		msleep(vboard_linger_ms);
	vboard_raster_stop(out);
	vboard_chip_set_sync(out->chip, NULL);

	guard(mutex)(&out->lock);
	out->scanout.active = false;
	out->scanout.bridge_disable_ns = ktime_to_ns(ktime_sub(bridges_done, out->bridges_called));
}

static void vboard_crtc_flush(struct drm_crtc *crtc, struct vboard_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	struct vboard_output *out = crtc_to_output(crtc);

	scoped_guard(mutex, &out->lock) {
		out->scanout.settings = to_vboard_state(state)->settings;
		out->scanout.commits++;
	}

	if (!state->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (state->active && !drm_crtc_vblank_get(crtc))
		drm_crtc_arm_vblank_event(crtc, state->event);
	else
		drm_crtc_send_vblank_event(crtc, state->event);
	state->event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

static const struct drm_crtc_helper_funcs vboard_crtc_helper_funcs = {
	.atomic_check = vboard_crtc_check,
	.atomic_enable = vboard_crtc_enable,
	.atomic_disable = vboard_crtc_disable,
	.atomic_flush = vboard_crtc_flush,
};

static void vboard_crtc_destroy_state(struct drm_crtc *crtc, struct drm_crtc_state *state)
{
	__drm_atomic_helper_crtc_destroy_state(state);
	kfree(to_vboard_state(state));
}

static void vboard_crtc_reset(struct drm_crtc *crtc)
{
	struct vboard_crtc_state *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (crtc->state)
		vboard_crtc_destroy_state(crtc, crtc->state);

	__drm_atomic_helper_crtc_reset(crtc, state ? &state->base : NULL);
}

static struct drm_crtc_state *vboard_crtc_duplicate_state(struct drm_crtc *crtc)
{
	struct vboard_crtc_state *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (!state)
		return NULL;

	__drm_atomic_helper_crtc_duplicate_state(crtc, &state->base);
	state->settings = to_vboard_state(crtc->state)->settings;
	return &state->base;
}

static const struct drm_crtc_funcs vboard_crtc_funcs = {
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.destroy = drm_crtc_cleanup,
	.reset = vboard_crtc_reset,
	.atomic_duplicate_state = vboard_crtc_duplicate_state,
	.atomic_destroy_state = vboard_crtc_destroy_state,
	.enable_vblank = vboard_enable_vblank,
	.disable_vblank = vboard_disable_vblank,
	.get_vblank_timestamp = vboard_get_vblank_timestamp,
};

static enum drm_mode_status vboard_encoder_mode_valid(struct drm_encoder *encoder,
						      const struct drm_display_mode *mode)
{
	struct vboard_output *out = container_of(encoder, struct vboard_output, encoder);

	if (out->no_interlace && (mode->flags & DRM_MODE_FLAG_INTERLACE))
		return MODE_NO_INTERLACE;

	return MODE_OK;
}

/* Runs once the bridges have agreed on a format. */
static int vboard_encoder_check(struct drm_encoder *encoder, struct drm_crtc_state *crtc_state,
				struct drm_connector_state *conn_state)
{
	struct vboard_output *out = container_of(encoder, struct vboard_output, encoder);
	struct vboard_settings *settings = &to_vboard_state(crtc_state)->settings;
	const struct drm_display_info *info = &conn_state->connector->display_info;
	struct drm_bridge_state *bridge_state;

	settings->info_bus_format = info->num_bus_formats ? info->bus_formats[0] : 0;

	bridge_state = drm_atomic_get_new_bridge_state(crtc_state->state, out->bridge);
	if (bridge_state)
		settings->bus_format = bridge_state->input_bus_cfg.format;

	return 0;
}

static const struct drm_encoder_helper_funcs vboard_encoder_helper_funcs = {
	.mode_valid = vboard_encoder_mode_valid,
	.atomic_check = vboard_encoder_check,
};

/*
 * The helpers disable the bridges before the CRTC and enable them after it, so
 * their time lies between a CRTC hook and one end of the helper's call. Outputs
 * that change in the same commit are charged with each other's bridges.
 */
void vboard_commit_tail(struct vboard_commit *commit)
{
	struct drm_device *drm = commit->dev;
	struct drm_crtc_state *state;
	struct drm_crtc *crtc;
	ktime_t bridges_done;
	int i;

	for_each_new_crtc_in_state(commit, crtc, state, i)
		crtc_to_output(crtc)->bridges_called = ktime_get();

	drm_atomic_helper_commit_modeset_disables(drm, commit);
	drm_atomic_helper_commit_modeset_enables(drm, commit);
	bridges_done = ktime_get();

	for_each_new_crtc_in_state(commit, crtc, state, i) {
		struct vboard_output *out = crtc_to_output(crtc);

		if (!state->active || !drm_atomic_crtc_needs_modeset(state))
			continue;

		guard(mutex)(&out->lock);
		out->scanout.bridge_enable_ns =
			ktime_to_ns(ktime_sub(bridges_done, out->bridges_called));
	}

	/* Planes go last, so that a modeset's event carries a vblank of the new raster. */
	drm_atomic_helper_commit_planes(drm, commit, 0);
	drm_atomic_helper_commit_hw_done(commit);
	drm_atomic_helper_wait_for_flip_done(drm, commit);
	drm_atomic_helper_cleanup_planes(drm, commit);
}

/* The mode configuration's own clean-up destroys what this sets up. */
int vboard_output_init(struct drm_device *drm, struct vboard_output *out)
{
	static const u32 formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_ARGB8888 };
	int ret;

	ret = drmm_mutex_init(drm, &out->lock);
	if (ret)
		return ret;

	vboard_raster_init(out);

	ret = drm_universal_plane_init(drm, &out->plane, 0, &vboard_plane_funcs, formats,
				       ARRAY_SIZE(formats), NULL, DRM_PLANE_TYPE_PRIMARY, NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(&out->plane, &vboard_plane_helper_funcs);

	/* Over black, a premultiplied pixel needs no blending. */
	ret = drm_plane_create_blend_mode_property(&out->plane, BIT(DRM_MODE_BLEND_PREMULTI));
	if (ret)
		return ret;

	ret = drm_crtc_init_with_planes(drm, &out->crtc, &out->plane, NULL, &vboard_crtc_funcs,
					NULL);
	if (ret)
		return ret;
	drm_crtc_helper_add(&out->crtc, &vboard_crtc_helper_funcs);

	ret = drmm_encoder_init(drm, &out->encoder, NULL, DRM_MODE_ENCODER_DPI, NULL);
	if (ret)
		return ret;
	drm_encoder_helper_add(&out->encoder, &vboard_encoder_helper_funcs);
	out->encoder.possible_crtcs = drm_crtc_mask(&out->crtc);

	return 0;
}
