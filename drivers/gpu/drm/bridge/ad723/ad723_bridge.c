// SPDX-License-Identifier: GPL-2.0-only
/* The encoder as a DRM bridge. */

#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_print.h>

#include "ad723.h"

/* A resistor ladder needs neither; this suits a video DAC in its place. */
#define AD723_BUS_FLAGS (DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE)

/*
 * The CRTC starts before any enable hook and stops after every disable hook.
 * A state with an active CRTC outlives both, so it holds the claim on the pins.
 */
struct ad723_bridge_state {
	struct drm_bridge_state base;
	bool claims_pins;
};

static struct ad723_bridge_state *to_ad723_state(struct drm_bridge_state *state)
{
	return container_of(state, struct ad723_bridge_state, base);
}

static int ad723_set_bus_info(struct ad723 *ad, struct drm_display_info *info)
{
	info->bus_flags = AD723_BUS_FLAGS;

	return drm_display_info_set_bus_formats(info, &ad->board.bus_format, 1);
}

static int ad723_attach(struct drm_bridge *bridge, struct drm_encoder *encoder,
			enum drm_bridge_attach_flags flags)
{
	struct ad723 *ad = bridge_to_ad723(bridge);
	struct drm_connector *connector;
	int ret;

	/* The controller's sync must stop before our supplies go. */
	ret = drm_bridge_link_device(bridge, ad->dev);
	if (ret)
		return ret;

	/* A chain cannot fork, so with two sockets it ends here. */
	if (bridge->type != DRM_MODE_CONNECTOR_TV)
		ret = drm_bridge_attach(encoder, ad->board.socket, bridge,
					DRM_BRIDGE_ATTACH_NO_CONNECTOR);
	if (ret || flags & DRM_BRIDGE_ATTACH_NO_CONNECTOR)
		return ret;

	connector = drm_bridge_connector_init(bridge->dev, encoder);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	return ad723_set_bus_info(ad, &connector->display_info);
}

static void ad723_detach(struct drm_bridge *bridge)
{
	ad723_power_off(bridge_to_ad723(bridge));
}

/* Never "unknown", which compositors take for unplugged. Does not wait. */
static enum drm_connector_status ad723_detect(struct drm_bridge *bridge,
					      struct drm_connector *connector)
{
	return READ_ONCE(bridge_to_ad723(bridge)->sense.present) ? connector_status_connected :
								   connector_status_disconnected;
}

/* The cable may have changed while nobody listened. */
static void ad723_hpd_enable(struct drm_bridge *bridge)
{
	enable_and_queue_work(system_freezable_wq, &bridge_to_ad723(bridge)->sense.hpd_work);
}

/* Must not wait: the work may be waiting for the lock that our caller holds. */
static void ad723_hpd_disable(struct drm_bridge *bridge)
{
	disable_work(&bridge_to_ad723(bridge)->sense.hpd_work);
}

static int ad723_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct ad723 *ad = bridge_to_ad723(bridge);

	/* A connector of the controller's making gives no earlier chance. */
	if (!connector->display_info.num_bus_formats)
		ad723_set_bus_info(ad, &connector->display_info);

	return ad723_modes_list(ad, connector);
}

static enum drm_mode_status ad723_mode_valid(struct drm_bridge *bridge,
					     const struct drm_display_info *info,
					     const struct drm_display_mode *mode)
{
	const char *cause = ad723_modes_refusal(bridge_to_ad723(bridge), mode);
	struct ad723_rates rates = ad723_timing_rates(mode);

	if (!cause)
		return MODE_OK;

	drm_dbg_kms(bridge->dev,
		    "refused %s: %s (line %u Hz, field %u mHz, sync %u ns, blank %u ns)\n",
		    mode->name, cause, rates.line_hz, rates.field_millihz, rates.sync_ns,
		    rates.blank_ns);

	return MODE_BAD;
}

static unsigned int ad723_tv_supported_modes(struct drm_bridge *bridge)
{
	unsigned int i, modes = 0;

	for_each_set_bit(i, &bridge_to_ad723(bridge)->board.offered, AD723_NUM_STANDARDS)
		modes |= BIT(ad723_standards[i].tv_mode);

	return modes;
}

static enum drm_connector_tv_mode ad723_tv_default_mode(struct drm_bridge *bridge,
							struct drm_connector *connector)
{
	return ad723_modes_standard(bridge_to_ad723(bridge), connector)->tv_mode;
}

static const struct ad723_standard *ad723_standard_for(struct drm_bridge *bridge,
						       enum drm_connector_tv_mode tv_mode,
						       const struct drm_display_mode *mode)
{
	struct ad723_board *board = &bridge_to_ad723(bridge)->board;

	/* The core may ask about a mode before it has refused it. */
	return ad723_standard_pick(board->offered, tv_mode, ad723_timing_family(mode)) ?:
	       board->default_std;
}

static enum drm_connector_tv_mode ad723_tv_resolve_mode(struct drm_bridge *bridge,
							enum drm_connector_tv_mode tv_mode,
							const struct drm_display_mode *mode)
{
	return ad723_standard_for(bridge, tv_mode, mode)->tv_mode;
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
	struct ad723_bridge_state *state = to_ad723_state(bridge_state);
	struct ad723 *ad = bridge_to_ad723(bridge);

	ad723_timing_complete_sync(&crtc_state->adjusted_mode, ad->board.wiring);
	bridge_state->input_bus_cfg.flags = AD723_BUS_FLAGS;

	if (crtc_state->active && !state->claims_pins) {
		ad723_check_claim_pins(ad);
		state->claims_pins = true;
	}

	return 0;
}

/* Sets nothing. It is the only hook that tells of a new raster before the CRTC sends it. */
static void ad723_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
			   const struct drm_display_mode *adjusted_mode)
{
	ad723_power_expect(bridge_to_ad723(bridge), ad723_timing_family(adjusted_mode));
}

static void ad723_atomic_enable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	struct drm_connector_state *conn_state;
	const struct drm_display_mode *mode;
	struct drm_connector *connector;

	connector = drm_atomic_get_new_connector_for_encoder(state, bridge->encoder);
	conn_state = drm_atomic_get_new_connector_state(state, connector);
	mode = &drm_atomic_get_new_crtc_state(state, conn_state->crtc)->adjusted_mode;

	ad723_power_on(bridge_to_ad723(bridge),
		       ad723_standard_for(bridge, conn_state->tv.mode, mode),
		       ad723_timing_rates(mode).field_millihz);
}

static void ad723_atomic_disable(struct drm_bridge *bridge, struct drm_atomic_commit *state)
{
	ad723_power_off(bridge_to_ad723(bridge));
}

static struct drm_bridge_state *ad723_atomic_create_state(struct drm_bridge *bridge)
{
	struct ad723_bridge_state *state = kzalloc_obj(*state);

	if (!state)
		return ERR_PTR(-ENOMEM);

	__drm_atomic_helper_bridge_state_init(&state->base, bridge);

	return &state->base;
}

static struct drm_bridge_state *ad723_atomic_duplicate_state(struct drm_bridge *bridge)
{
	struct ad723_bridge_state *state = kzalloc_obj(*state);

	if (!state)
		return NULL;

	__drm_atomic_helper_bridge_duplicate_state(bridge, &state->base);

	return &state->base;
}

static void ad723_atomic_destroy_state(struct drm_bridge *bridge, struct drm_bridge_state *state)
{
	if (to_ad723_state(state)->claims_pins)
		ad723_check_release_pins(bridge_to_ad723(bridge));

	kfree(to_ad723_state(state));
}

static const struct drm_bridge_funcs ad723_bridge_funcs = {
	.attach = ad723_attach,
	.detach = ad723_detach,
	.detect = ad723_detect,
	.hpd_enable = ad723_hpd_enable,
	.hpd_disable = ad723_hpd_disable,
	.get_modes = ad723_get_modes,
	.mode_valid = ad723_mode_valid,
	.tv_supported_modes = ad723_tv_supported_modes,
	.tv_default_mode = ad723_tv_default_mode,
	.tv_resolve_mode = ad723_tv_resolve_mode,
	.atomic_get_input_bus_fmts = ad723_atomic_get_input_bus_fmts,
	.atomic_check = ad723_atomic_check,
	.mode_set = ad723_mode_set,
	.atomic_enable = ad723_atomic_enable,
	.atomic_disable = ad723_atomic_disable,
	.atomic_create_state = ad723_atomic_create_state,
	.atomic_duplicate_state = ad723_atomic_duplicate_state,
	.atomic_destroy_state = ad723_atomic_destroy_state,
	.debugfs_init = ad723_debugfs_init,
};

struct ad723 *ad723_bridge_alloc(struct device *dev)
{
	struct ad723 *ad = devm_drm_bridge_alloc(dev, struct ad723, bridge, &ad723_bridge_funcs);

	if (IS_ERR(ad))
		return ad;

	/*
	 * Also on a board that cannot sense: without DETECT its status would
	 * be "unknown", and without HPD the core would poll it.
	 */
	ad->bridge.ops = DRM_BRIDGE_OP_DETECT | DRM_BRIDGE_OP_HPD | DRM_BRIDGE_OP_MODES |
			 DRM_BRIDGE_OP_TV;
	ad->bridge.interlace_allowed = true;
	ad->bridge.of_node = dev->of_node;

	return ad;
}
