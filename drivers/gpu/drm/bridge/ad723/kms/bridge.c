// SPDX-License-Identifier: GPL-2.0-only
/* The encoder as a DRM bridge. */

#include <linux/module.h>

#include "kms_priv.h"

static void ad723_detach(struct drm_bridge *bridge)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);
	struct ad723_output *out = ad->output;

	ad723_chip_disable(ad->chip);
	ad723_output_unregister(out);
	ad723_adopt_undo(out);
	ad723_connector_destroy(out);
	ad723_output_destroy(out);
	ad->output = NULL;

	module_put(THIS_MODULE);
}

static int ad723_attach(AD723_ATTACH_ARGS, enum drm_bridge_attach_flags flags)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);
	struct ad723_output *out = ad723_output_create(ad);
	int ret;

	if (IS_ERR(out))
		return PTR_ERR(out);

	ad->output = out;
	/* The core calls us until the DRM device's last close, whatever is unbound. */
	__module_get(THIS_MODULE);
	ad723_lifetime_link(ad);

	if (flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR)
		ret = ad723_adopt_prepare(out);
	else
		ret = ad723_connector_create(out);
	if (ret)
		ad723_detach(bridge);

	return ret;
}

static enum drm_connector_status ad723_detect(AD723_DETECT_ARGS)
{
	return ad723_hotplug_status(to_ad723_bridge(bridge));
}

static int ad723_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct ad723_output *out = to_ad723_bridge(bridge)->output;

	/* This is the first that we see of a connector which is made after the registration. */
	ad723_adopt(out, connector);

	return ad723_output_get_modes(out, connector);
}

static enum drm_mode_status ad723_mode_valid(struct drm_bridge *bridge,
					     const struct drm_display_info *info,
					     const struct drm_display_mode *mode)
{
	struct ad723_output *out = to_ad723_bridge(bridge)->output;
	struct drm_display_mode raster;

	return ad723_modes_convert(out, mode, &raster) ? MODE_OK : MODE_BAD;
}

static u32 *ad723_atomic_get_input_bus_fmts(struct drm_bridge *bridge,
					    struct drm_bridge_state *bridge_state,
					    struct drm_crtc_state *crtc_state,
					    struct drm_connector_state *conn_state,
					    u32 output_fmt, unsigned int *num_input_fmts)
{
	*num_input_fmts = 1;

	return kmemdup(&to_ad723_bridge(bridge)->board->bus_format, sizeof(u32), GFP_KERNEL);
}

static int ad723_bridge_atomic_check(struct drm_bridge *bridge,
				     struct drm_bridge_state *bridge_state,
				     struct drm_crtc_state *crtc_state,
				     struct drm_connector_state *conn_state)
{
	struct ad723_state *state = container_of(bridge_state, struct ad723_state, base);
	struct drm_display_mode *adjusted_mode = &crtc_state->adjusted_mode;
	struct ad723_bridge *ad = to_ad723_bridge(bridge);
	int ret;

	bridge_state->input_bus_cfg.flags = AD723_BUS_FLAGS;

	ret = ad723_state_check(ad->output, conn_state);
	if (ret)
		return ret;

	/* Without a modeset, the adjusted mode stays as the controller has left it. */
	if (!crtc_state->mode_changed && !crtc_state->connectors_changed)
		return 0;

	drm_mode_copy(adjusted_mode, &state->raster);
	/* As the core does for a mode from userspace */
	drm_mode_set_crtcinfo(adjusted_mode, CRTC_INTERLACE_HALVE_V);
	ad723_controller_adjust(ad->output->ctrl, adjusted_mode);

	return 0;
}

/* Deprecated, but it is the only hook that tells of a new raster before the CRTC sends it. */
static void ad723_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
			   const struct drm_display_mode *adjusted_mode)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);
	const struct ad723_state *state = ad723_current_state(ad);

	ad723_chip_set_signal(ad->chip, state->std, state->field_millihz);
}

static void ad723_atomic_pre_enable(struct drm_bridge *bridge, struct ad723_enable_arg *arg)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);
	int ret = ad723_controller_pre_enable(ad->output->ctrl, &ad723_current_state(ad)->raster);

	WRITE_ONCE(ad->output->raster_error, ret);
}

static void ad723_atomic_enable(struct drm_bridge *bridge, struct ad723_enable_arg *arg)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);
	const struct ad723_state *state = ad723_current_state(ad);

	if (ad->output->raster_error)
		return;

	/* The core skips mode_set if only the connectors or DPMS have changed. */
	ad723_chip_set_signal(ad->chip, state->std, state->field_millihz);
	ad723_chip_enable(ad->chip);
}

static void ad723_atomic_disable(struct drm_bridge *bridge, struct ad723_enable_arg *arg)
{
	struct ad723_bridge *ad = to_ad723_bridge(bridge);

	ad723_chip_disable(ad->chip);
	WRITE_ONCE(ad->output->raster_error, 0);
}

static const struct drm_bridge_funcs ad723_bridge_funcs = {
	.attach = ad723_attach,
	.detach = ad723_detach,
	.detect = ad723_detect,
	.get_modes = ad723_get_modes,
	.mode_valid = ad723_mode_valid,
	.atomic_get_input_bus_fmts = ad723_atomic_get_input_bus_fmts,
	.atomic_check = ad723_bridge_atomic_check,
	.mode_set = ad723_mode_set,
	.atomic_pre_enable = ad723_atomic_pre_enable,
	.atomic_enable = ad723_atomic_enable,
	.atomic_disable = ad723_atomic_disable,
	.AD723_CREATE_STATE = ad723_state_create,
	.atomic_duplicate_state = ad723_state_duplicate,
	.atomic_destroy_state = ad723_state_destroy,
	.debugfs_init = ad723_debugfs_init,
};

/* Makes the bridge, which can take ad723_bridge_tv_changed() from now on. */
struct ad723_bridge *devm_ad723_bridge_create(struct device *dev, const struct ad723_board *board)
{
	struct ad723_bridge *ad = ad723_lifetime_alloc(dev, &ad723_bridge_funcs);
	int ret;

	if (IS_ERR(ad))
		return ad;

	ad->board = ad723_board_dup(board);
	if (!ad->board)
		return ERR_PTR(-ENOMEM);

	/*
	 * Also on a board that cannot sense: without DETECT its status would
	 * be "unknown", and without HPD the core would poll it.
	 */
	ad->base.ops = DRM_BRIDGE_OP_DETECT | DRM_BRIDGE_OP_HPD | DRM_BRIDGE_OP_MODES;
	ad->base.of_node = dev->of_node;
	ad723_settings_init(ad);

	ret = ad723_hotplug_init(ad);

	return ret ? ERR_PTR(ret) : ad;
}

/* Offers the bridge, with @chip behind it, to the display controllers. */
int devm_ad723_bridge_add(struct ad723_bridge *ad, struct ad723_chip *chip)
{
	ad723_hotplug_watch(ad, chip);
	ad723_lifetime_reprobe(ad);

	return devm_drm_bridge_add(ad->dev, &ad->base);
}

struct ad723_chip *ad723_bridge_chip(struct ad723_bridge *ad)
{
	return ad->chip;
}
