// SPDX-License-Identifier: GPL-2.0-only
/* A connector with TV properties, which drm_bridge_connector lacks. */

#include <linux/module.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>
#include <drm/drm_probe_helper.h>

#include "compat.h"

#define AD723_MARGIN_MAX 100	/* the range of the core's properties */

/*
 * Freed by the DRM device, after it has detached the bridge. The properties
 * are the connector's own: the device's "TV mode" has one list for all of its
 * connectors, and that may be another encoder's.
 */
struct ad723_connector {
	struct drm_connector base;
	struct ad723 *ad;
	struct drm_property *tv_mode;
	struct drm_property *flicker;
};

static struct ad723_connector *to_ad723_connector(struct drm_connector *connector)
{
	return container_of(connector, struct ad723_connector, base);
}

static struct ad723 *connector_to_ad723(struct drm_connector *connector)
{
	return to_ad723_connector(connector)->ad;
}

static int ad723_connector_get_modes(struct drm_connector *connector)
{
	return drm_bridge_get_modes(&connector_to_ad723(connector)->bridge, connector);
}

static int ad723_connector_atomic_check(struct drm_connector *connector,
					struct drm_atomic_commit *state)
{
	struct drm_connector_state *old = drm_atomic_get_old_connector_state(state, connector);
	struct drm_connector_state *new = drm_atomic_get_new_connector_state(state, connector);
	const struct drm_connector_tv_margins *margins = &new->tv.margins;
	struct drm_bridge *bridge = &connector_to_ad723(connector)->bridge;
	struct drm_crtc_state *crtc_state;

	if (!new->crtc)
		return 0;

	crtc_state = drm_atomic_get_crtc_state(state, new->crtc);
	if (IS_ERR(crtc_state))
		return PTR_ERR(crtc_state);

	if (margins->left + margins->right >= crtc_state->mode.hdisplay ||
	    margins->top + margins->bottom >= crtc_state->mode.vdisplay) {
		drm_dbg_kms(connector->dev, "refused %s: the margins leave no picture\n",
			    crtc_state->mode.name);
		return -EINVAL;
	}

	if (ad723_frame_resolve_tv_mode(bridge, old->tv.mode, &crtc_state->mode) !=
	    ad723_frame_resolve_tv_mode(bridge, new->tv.mode, &crtc_state->mode))
		crtc_state->mode_changed = true;

	/* The hints are for the controller's planes, and need no modeset. */
	if (memcmp(&old->tv.margins, margins, sizeof(*margins)) ||
	    old->tv.flicker_reduction != new->tv.flicker_reduction)
		return drm_atomic_add_affected_planes(state, new->crtc);

	return 0;
}

static const struct drm_connector_helper_funcs ad723_connector_helper_funcs = {
	.get_modes = ad723_connector_get_modes,
	.atomic_check = ad723_connector_atomic_check,
};

/* As the command line says, if that is on offer; else as the driver does. */
static enum drm_connector_tv_mode ad723_initial_tv_mode(struct ad723 *ad,
							struct drm_connector *connector)
{
	const struct drm_cmdline_mode *cmdline = &connector->cmdline_mode;

	if (cmdline->tv_mode_specified && ad723_standard_find(ad->board.offered, cmdline->tv_mode))
		return cmdline->tv_mode;

	return to_compat(&ad->bridge)->hooks->tv_default_mode(&ad->bridge, connector);
}

static void ad723_connector_reset(struct drm_connector *connector)
{
	drm_atomic_helper_connector_reset(connector);
	if (!connector->state)
		return;

	drm_atomic_helper_connector_tv_margins_reset(connector);
	connector->state->tv.mode = ad723_initial_tv_mode(connector_to_ad723(connector), connector);
}

static enum drm_connector_status ad723_connector_detect(struct drm_connector *connector,
							bool force)
{
	return ad723_hotplug_status(connector_to_ad723(connector), connector);
}

static int ad723_connector_set_property(struct drm_connector *connector,
					struct drm_connector_state *state,
					struct drm_property *property, u64 val)
{
	struct ad723_connector *conn = to_ad723_connector(connector);

	if (property == conn->tv_mode)
		state->tv.mode = val;
	else if (property == conn->flicker)
		state->tv.flicker_reduction = val;
	else
		return -EINVAL;

	return 0;
}

static int ad723_connector_get_property(struct drm_connector *connector,
					const struct drm_connector_state *state,
					struct drm_property *property, u64 *val)
{
	struct ad723_connector *conn = to_ad723_connector(connector);

	if (property == conn->tv_mode)
		*val = state->tv.mode;
	else if (property == conn->flicker)
		*val = state->tv.flicker_reduction;
	else
		return -EINVAL;

	return 0;
}

static int ad723_connector_late_register(struct drm_connector *connector)
{
	ad723_hotplug_start(connector_to_ad723(connector), connector);

	return 0;
}

static void ad723_connector_early_unregister(struct drm_connector *connector)
{
	ad723_hotplug_stop(connector_to_ad723(connector));
}

static void ad723_connector_debugfs_init(struct drm_connector *connector, struct dentry *root)
{
	ad723_debugfs_init(&connector_to_ad723(connector)->bridge, root);
}

static void ad723_connector_destroy(struct drm_connector *connector)
{
	drm_connector_cleanup(connector);
	kfree(to_ad723_connector(connector));
	module_put(THIS_MODULE);
}

static const struct drm_connector_funcs ad723_connector_funcs = {
	.reset = ad723_connector_reset,
	.detect = ad723_connector_detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
	.atomic_set_property = ad723_connector_set_property,
	.atomic_get_property = ad723_connector_get_property,
	.late_register = ad723_connector_late_register,
	.early_unregister = ad723_connector_early_unregister,
	.debugfs_init = ad723_connector_debugfs_init,
	.destroy = ad723_connector_destroy,
};

/* A connector of the controller's making has no "TV mode" to set @state's. */
void ad723_connector_fill_state(struct ad723 *ad, struct drm_connector_state *state)
{
	if (state->connector->funcs != &ad723_connector_funcs && !AD723_OP_TV)
		state->tv.mode = ad723_initial_tv_mode(ad, state->connector);
}

static int ad723_connector_add_properties(struct ad723_connector *conn)
{
	struct drm_prop_enum_list list[DRM_MODE_TV_MODE_MAX];
	struct drm_connector *connector = &conn->base;
	struct drm_device *drm = connector->dev;
	unsigned long offered = conn->ad->board.offered;
	int count = 0;

	for (int i = 0; i < DRM_MODE_TV_MODE_MAX; i++) {
		const struct ad723_standard *std = ad723_standard_find(offered, i);

		/* PAL-60 goes by the name of PAL. */
		if (std == &ad723_standards[AD723_PAL_60])
			std = &ad723_standards[AD723_PAL];
		if (std)
			list[count++] = (struct drm_prop_enum_list){ i, std->name };
	}

	conn->tv_mode = drm_property_create_enum(drm, 0, "TV mode", list, count);
	conn->flicker = drm_property_create_range(drm, 0, "flicker reduction", 0, 100);
	if (!conn->tv_mode || !conn->flicker || drm_mode_create_tv_margin_properties(drm))
		return -ENOMEM;

	drm_object_attach_property(&connector->base, conn->tv_mode,
				   ad723_initial_tv_mode(conn->ad, connector));
	drm_object_attach_property(&connector->base, conn->flicker, 0);
	drm_connector_attach_tv_margin_properties(connector);

	return 0;
}

/* The core takes any margin from the command line, even one that no commit can have. */
static void ad723_connector_check_cmdline(struct ad723 *ad, struct drm_cmdline_mode *cmdline)
{
	struct drm_connector_tv_margins *margins = &cmdline->tv_margins;

	if (max(max(margins->left, margins->right),
		max(margins->top, margins->bottom)) > AD723_MARGIN_MAX) {
		dev_warn(ad->dev, "ignoring the margins in video=: the most is %u\n",
			 AD723_MARGIN_MAX);
		*margins = (struct drm_connector_tv_margins){};
	}
}

/* Called as the driver attaches, when its bridge is the last of @encoder's. */
struct drm_connector *ad723_connector_create(struct drm_device *drm, struct drm_encoder *encoder)
{
	struct drm_bridge *bridge = list_last_entry(&encoder->bridge_chain, struct drm_bridge,
						    chain_node);
	struct ad723 *ad = bridge_to_ad723(bridge);
	struct drm_connector *connector;
	struct ad723_connector *conn;
	int ret;

	conn = kzalloc_obj(*conn);
	if (!conn)
		return ERR_PTR(-ENOMEM);

	conn->ad = ad;
	connector = &conn->base;

	ret = drm_connector_init(drm, connector, &ad723_connector_funcs, bridge->type);
	if (ret) {
		kfree(conn);
		return ERR_PTR(ret);
	}

	__module_get(THIS_MODULE);
	drm_connector_helper_add(connector, &ad723_connector_helper_funcs);
	ad723_connector_check_cmdline(ad, &connector->cmdline_mode);
	ad723_connector_reset(connector);
	connector->polled = DRM_CONNECTOR_POLL_HPD;
	connector->interlace_allowed = bridge->interlace_allowed;
	connector->status = ad723_hotplug_status(ad, connector);

	ret = ad723_connector_add_properties(conn) ?:
	      drm_connector_attach_encoder(connector, encoder);
	if (ret) {
		drm_connector_put(connector);
		return ERR_PTR(ret);
	}

	return connector;
}
