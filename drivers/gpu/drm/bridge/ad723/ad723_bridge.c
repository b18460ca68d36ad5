// SPDX-License-Identifier: GPL-2.0-only
/* The encoder as a DRM bridge. */

#include <linux/cleanup.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "ad723.h"

/* A resistor ladder needs neither; this suits a video DAC in its place. */
#define AD723_BUS_FLAGS (DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE)

/* As the command line says, if that is on offer; else as the device tree does. */
const struct ad723_standard *ad723_initial_standard(struct ad723 *ad,
						    const struct drm_connector *connector)
{
	const struct drm_cmdline_mode *cmdline = &connector->cmdline_mode;

	if (!cmdline->tv_mode_specified)
		return ad->default_std;

	return ad723_standard_find(ad->offered, cmdline->tv_mode) ?: ad->default_std;
}

int ad723_set_bus_info(struct ad723 *ad, struct drm_display_info *info)
{
	info->bus_flags = AD723_BUS_FLAGS;

	return drm_display_info_set_bus_formats(info, &ad->bus_format, 1);
}

static void ad723_link(struct ad723 *ad, struct device *consumer)
{
	if (!device_link_add(consumer, ad->dev, 0))
		dev_dbg(ad->dev, "no device link from %s\n", dev_name(consumer));
}

/*
 * The controller is to unbind and suspend before us, and to resume after us.
 * So is its output, if that is a device of its own: i.MX's keeps our pointer.
 */
static void ad723_link_controller(struct ad723 *ad)
{
	struct device_node *np __free(device_node) =
		of_graph_get_remote_node(ad->dev->of_node, 0, -1);
	struct platform_device *output = np ? of_find_device_by_node(np) : NULL;

	if (output) {
		ad723_link(ad, &output->dev);
		platform_device_put(output);
	}

	ad723_link(ad, ad->bridge.dev->dev);
}

static int ad723_attach(struct drm_bridge *bridge, struct drm_encoder *encoder,
			enum drm_bridge_attach_flags flags)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	/* The core calls us until the device's last close, whatever is unbound. */
	if (!try_module_get(THIS_MODULE))
		return -ENODEV;

	if (!(flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR)) {
		int ret = ad723_connector_create(ad);

		if (ret) {
			module_put(THIS_MODULE);
			return ret;
		}
	}

	ad723_link_controller(ad);

	return 0;
}

static void ad723_detach(struct drm_bridge *bridge)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	ad723_hotplug_stop(ad);
	ad723_power_off(ad);
	module_put(THIS_MODULE);
}

/* The core prunes what the controller refuses, but only after we name a favourite. */
static bool ad723_controller_takes(struct drm_encoder *encoder,
				   const struct drm_display_mode *mode)
{
	const struct drm_encoder_helper_funcs *encoder_funcs = encoder->helper_private;
	struct drm_crtc *crtc;

	if (drm_mode_validate_driver(encoder->dev, mode) != MODE_OK)
		return false;

	if (encoder_funcs && encoder_funcs->mode_valid &&
	    encoder_funcs->mode_valid(encoder, mode) != MODE_OK)
		return false;

	drm_for_each_crtc(crtc, encoder->dev) {
		const struct drm_crtc_helper_funcs *funcs = crtc->helper_private;

		if (drm_encoder_crtc_ok(encoder, crtc) &&
		    (!funcs || !funcs->mode_valid || funcs->mode_valid(crtc, mode) == MODE_OK))
			return true;
	}

	return false;
}

/* Both families at all times: Xorg does not probe again after a property change. */
int ad723_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct ad723 *ad = bridge_to_ad723(bridge);
	enum ad723_family favourite = ad723_initial_standard(ad, connector)->family;
	bool preferred = false;
	int count = 0;

	/* A drm_bridge_connector gives no earlier chance. */
	if (!connector->display_info.num_bus_formats)
		ad723_set_bus_info(ad, &connector->display_info);

	for (unsigned int i = 0; i < AD723_NUM_MODES; i++) {
		enum ad723_family family = ad723_timing_family(&ad723_modes[i]);
		struct drm_display_mode *mode;

		if (!ad723_standard_pick(ad->offered, DRM_MODE_TV_MODE_MAX, family))
			continue;

		if (ad723_modes[i].flags & DRM_MODE_FLAG_INTERLACE && !connector->interlace_allowed)
			continue;

		mode = drm_mode_duplicate(connector->dev, &ad723_modes[i]);
		if (!mode)
			break;

		mode->flags |= ad723_timing_sync_flags(ad->wiring);
		drm_mode_set_name(mode);

		if (!preferred && family == favourite &&
		    ad723_controller_takes(bridge->encoder, mode)) {
			mode->type |= DRM_MODE_TYPE_PREFERRED;
			preferred = true;
		}

		drm_mode_probed_add(connector, mode);
		count++;
	}

	return count;
}

static enum drm_mode_status ad723_mode_valid(struct drm_bridge *bridge,
					     const struct drm_display_info *info,
					     const struct drm_display_mode *mode)
{
	struct ad723 *ad = bridge_to_ad723(bridge);
	enum ad723_verdict verdict = ad723_timing_check(mode, ad->wiring);
	struct ad723_rates rates = ad723_timing_rates(mode);
	const char *cause;

	if (verdict != AD723_TIMING_OK)
		cause = ad723_timing_cause(verdict);
	else if (mode->flags & DRM_MODE_FLAG_INTERLACE && !bridge->interlace_allowed)
		cause = "the controller cannot interlace";
	else if (!ad723_standard_pick(ad->offered, DRM_MODE_TV_MODE_MAX, ad723_timing_family(mode)))
		cause = "no standard at this field rate";
	else
		return MODE_OK;

	drm_dbg_kms(bridge->dev,
		    "refused %s: %s (line %u Hz, field %u mHz, sync %u ns, blank %u ns)\n",
		    mode->name, cause, rates.line_hz, rates.field_millihz, rates.sync_ns,
		    rates.blank_ns);

	return MODE_BAD;
}

static u32 *ad723_atomic_get_input_bus_fmts(struct drm_bridge *bridge,
					    struct drm_bridge_state *bridge_state,
					    struct drm_crtc_state *crtc_state,
					    struct drm_connector_state *conn_state,
					    u32 output_fmt, unsigned int *num_input_fmts)
{
	struct ad723 *ad = bridge_to_ad723(bridge);
	u32 *formats = kmemdup(&ad->bus_format, sizeof(*formats), GFP_KERNEL);

	*num_input_fmts = 1;

	return formats;
}

static int ad723_atomic_check(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			      struct drm_crtc_state *crtc_state,
			      struct drm_connector_state *conn_state)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	/* Spell out what a user's own mode leaves open. */
	if (ad->wiring != AD723_SYNC_SEPARATE || !(crtc_state->mode.flags & AD723_SYNC_FLAGS))
		crtc_state->adjusted_mode.flags |= ad723_timing_sync_flags(ad->wiring);

	bridge_state->input_bus_cfg.flags = AD723_BUS_FLAGS;

	return 0;
}

static void ad723_atomic_enable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	struct ad723 *ad = bridge_to_ad723(bridge);
	struct drm_connector_state *conn_state;
	const struct drm_display_mode *mode;
	enum drm_connector_tv_mode tv_mode;
	struct drm_connector *connector;

	connector = drm_atomic_get_new_connector_for_encoder(state, bridge->encoder);
	conn_state = drm_atomic_get_new_connector_state(state, connector);
	mode = &drm_atomic_get_new_crtc_state(state, conn_state->crtc)->mode;

	/* A drm_bridge_connector has no "TV mode" property. */
	if (ad723_connector_is_ours(connector))
		tv_mode = conn_state->tv.mode;
	else
		tv_mode = ad723_initial_standard(ad, connector)->tv_mode;

	ad723_power_on(ad, ad723_standard_pick(ad->offered, tv_mode, ad723_timing_family(mode)),
		       ad723_timing_rates(mode).field_millihz);
}

static void ad723_atomic_disable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	ad723_power_off(bridge_to_ad723(bridge));
}

static enum drm_connector_status ad723_detect(struct drm_bridge *bridge,
					      struct drm_connector *connector)
{
	return ad723_hotplug_status(bridge_to_ad723(bridge), NULL);
}

static void ad723_hpd_enable(struct drm_bridge *bridge)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(bridge->dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (drm_connector_has_possible_encoder(connector, bridge->encoder))
			ad723_hotplug_start(bridge_to_ad723(bridge), connector);
	drm_connector_list_iter_end(&iter);
}

static void ad723_hpd_disable(struct drm_bridge *bridge)
{
	ad723_hotplug_stop(bridge_to_ad723(bridge));
}

const struct drm_bridge_funcs ad723_bridge_funcs = {
	.attach = ad723_attach,
	.detach = ad723_detach,
	.get_modes = ad723_get_modes,
	.mode_valid = ad723_mode_valid,
	.atomic_get_input_bus_fmts = ad723_atomic_get_input_bus_fmts,
	.atomic_check = ad723_atomic_check,
	.atomic_enable = ad723_atomic_enable,
	.atomic_disable = ad723_atomic_disable,
	.atomic_create_state = drm_atomic_helper_bridge_create_state,
	.atomic_duplicate_state = drm_atomic_helper_bridge_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_bridge_destroy_state,
	.detect = ad723_detect,
	.hpd_enable = ad723_hpd_enable,
	.hpd_disable = ad723_hpd_disable,
	.debugfs_init = ad723_debugfs_init,
};
