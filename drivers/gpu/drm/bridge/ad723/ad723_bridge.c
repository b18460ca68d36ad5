// SPDX-License-Identifier: GPL-2.0-only
/* The encoder as a DRM bridge. */

#include <linux/module.h>

#include "ad723.h"

/* A resistor ladder needs neither; this suits a video DAC in its place. */
#define AD723_BUS_FLAGS (DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE)

static int ad723_set_bus_info(struct ad723 *ad, struct drm_display_info *info)
{
	info->bus_flags = AD723_BUS_FLAGS;

	return drm_display_info_set_bus_formats(info, &ad->board.bus_format, 1);
}

/* Adds what is known of the controller to what the device tree says. */
static int ad723_attach_quirk(struct ad723 *ad)
{
	const struct ad723_quirk *quirk = ad723_quirk_find(ad->bridge.encoder);
	struct ad723_source *source = &ad->source;
	int ret;

	ad->quirk = quirk;
	source->interlace &= !quirk->no_interlace;
	if (source->frames != AD723_FRAMES_NONE && quirk->follows_raster) {
		source->frames = AD723_FRAMES_FIELD_RATE;
		source->scales = quirk->scales;
	}

	ret = quirk->attach ? quirk->attach(ad) : 0;
	if (ret)
		return ret;

	ad->bridge.interlace_allowed = source->interlace;
	ad723_board_modes_sift(ad);

	return 0;
}

static void ad723_detach(struct drm_bridge *bridge)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	ad723_power_set(ad, false, NULL);
	ad723_connector_detach(ad);
	if (ad->quirk->detach)
		ad->quirk->detach(ad);

	module_put(THIS_MODULE);
}

static int ad723_attach(AD723_ATTACH_ARGS, enum drm_bridge_attach_flags flags)
{
	struct ad723 *ad = bridge_to_ad723(bridge);
	int ret;

	ret = ad723_attach_quirk(ad);
	if (ret)
		return ret;

	/* The core calls us until the DRM device's last close, whatever is unbound. */
	__module_get(THIS_MODULE);
	ad723_lifetime_link(ad);

	if (flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR)
		return 0;

	ret = ad723_connector_create(ad) ?: ad723_set_bus_info(ad, &ad->connector.own.display_info);
	if (ret)
		ad723_detach(bridge);

	return ret;
}

static enum drm_connector_status ad723_detect(AD723_DETECT_ARGS)
{
	return ad723_hotplug_status(bridge_to_ad723(bridge));
}

/*
 * The first hook that runs after a controller has made the connector. There is no
 * hpd_disable: reports end when the connector is unregistered, and pause in sleep.
 */
static void ad723_hpd_enable(struct drm_bridge *bridge)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(bridge->dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (drm_connector_has_possible_encoder(connector, bridge->encoder))
			ad723_connector_adopt(bridge_to_ad723(bridge), connector);
	drm_connector_list_iter_end(&iter);
}

static int ad723_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	/* A controller that enables hotplug late, or never, gives no earlier chance. */
	ad723_connector_start(ad, connector);
	if (!connector->display_info.num_bus_formats)
		ad723_set_bus_info(ad, &connector->display_info);

	return ad723_modes_list(ad, connector);
}

static enum drm_mode_status ad723_mode_valid(struct drm_bridge *bridge,
					     const struct drm_display_info *info,
					     const struct drm_display_mode *mode)
{
	struct drm_display_mode raster;

	return ad723_modes_convert(bridge_to_ad723(bridge), mode, &raster) ? MODE_OK : MODE_BAD;
}

static u32 *ad723_atomic_get_input_bus_fmts(struct drm_bridge *bridge,
					    struct drm_bridge_state *bridge_state,
					    struct drm_crtc_state *crtc_state,
					    struct drm_connector_state *conn_state,
					    u32 output_fmt, unsigned int *num_input_fmts)
{
	*num_input_fmts = 1;

	return kmemdup(&bridge_to_ad723(bridge)->board.bus_format, sizeof(u32), GFP_KERNEL);
}

static int ad723_atomic_check(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			      struct drm_crtc_state *crtc_state,
			      struct drm_connector_state *conn_state)
{
	struct ad723_state *state = container_of(bridge_state, struct ad723_state, base);
	struct drm_display_mode *adjusted_mode = &crtc_state->adjusted_mode;
	struct ad723 *ad = bridge_to_ad723(bridge);
	int ret;

	bridge_state->input_bus_cfg.flags = AD723_BUS_FLAGS;

	/* In any other commit the adjusted mode stays, with the controller's own changes. */
	ret = ad723_state_check(ad, conn_state);
	if (ret || (!crtc_state->mode_changed && !crtc_state->connectors_changed))
		return ret;

	drm_mode_copy(adjusted_mode, &state->raster);
	/* As the core does for a mode from userspace */
	drm_mode_set_crtcinfo(adjusted_mode, CRTC_INTERLACE_HALVE_V);
	if (ad->quirk->adjust)
		ad->quirk->adjust(ad, adjusted_mode);

	return 0;
}

/* Deprecated, but it is the only hook that tells of a new raster before the CRTC sends it. */
static void ad723_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
			   const struct drm_display_mode *adjusted_mode)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	ad723_power_set(ad, false, ad723_current_state(ad));
}

static void ad723_atomic_pre_enable(struct drm_bridge *bridge, struct ad723_enable_arg *arg)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	if (ad->quirk->pre_enable)
		ad->quirk->pre_enable(ad);
}

static void ad723_atomic_enable(struct drm_bridge *bridge, struct ad723_enable_arg *arg)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	ad723_power_set(ad, true, ad723_current_state(ad));
}

static void ad723_atomic_disable(struct drm_bridge *bridge, struct ad723_enable_arg *arg)
{
	ad723_power_set(bridge_to_ad723(bridge), false, NULL);
}

static const struct drm_bridge_funcs ad723_bridge_funcs = {
	.attach = ad723_attach,
	.detach = ad723_detach,
	.detect = ad723_detect,
	.hpd_enable = ad723_hpd_enable,
	.get_modes = ad723_get_modes,
	.mode_valid = ad723_mode_valid,
	.atomic_get_input_bus_fmts = ad723_atomic_get_input_bus_fmts,
	.atomic_check = ad723_atomic_check,
	.mode_set = ad723_mode_set,
	.atomic_pre_enable = ad723_atomic_pre_enable,
	.atomic_enable = ad723_atomic_enable,
	.atomic_disable = ad723_atomic_disable,
	.AD723_CREATE_STATE = ad723_state_create,
	.atomic_duplicate_state = ad723_state_duplicate,
	.atomic_destroy_state = ad723_state_destroy,
	.debugfs_init = ad723_debugfs_init,
};

struct ad723 *ad723_bridge_alloc(struct device *dev)
{
	struct ad723 *ad = ad723_lifetime_alloc(dev, &ad723_bridge_funcs);

	if (IS_ERR(ad))
		return ad;

	/*
	 * Also on a board that cannot sense: without DETECT its status would
	 * be "unknown", and without HPD the core would poll it.
	 */
	ad->bridge.ops = DRM_BRIDGE_OP_DETECT | DRM_BRIDGE_OP_HPD | DRM_BRIDGE_OP_MODES;
	ad->bridge.of_node = dev->of_node;

	return ad;
}
