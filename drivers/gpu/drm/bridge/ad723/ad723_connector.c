// SPDX-License-Identifier: GPL-2.0-only
/*
 * The connector. Some controllers make it, and for the others we make a plain
 * one. Either way we add the same hooks and properties to it.
 *
 * A drm_bridge_connector passes no property and no atomic check on to a bridge.
 * So the connector gets copies of its two tables, with our hooks in front of its
 * own. It has the originals back if it outlives the bridge.
 */

#include <drm/drm_probe_helper.h>

#include "ad723.h"

static struct ad723 *hooked_to_ad723(const struct drm_connector *connector)
{
	return container_of(connector->funcs, struct ad723, connector.funcs);
}

static int ad723_set_property(struct drm_connector *connector,
			      struct drm_connector_state *conn_state,
			      struct drm_property *property, u64 val)
{
	struct ad723 *ad = hooked_to_ad723(connector);
	const struct drm_connector_funcs *base = ad->connector.base_funcs;
	struct ad723_state *state = ad723_state_get(ad, conn_state->state);
	unsigned int *setting;

	if (IS_ERR(state))
		return PTR_ERR(state);

	setting = ad723_properties_find(ad, property, &state->settings);
	if (!setting)
		return base->atomic_set_property ?
		       base->atomic_set_property(connector, conn_state, property, val) : -EINVAL;

	*setting = val;

	return 0;
}

static int ad723_get_property(struct drm_connector *connector,
			      const struct drm_connector_state *conn_state,
			      struct drm_property *property, u64 *val)
{
	struct ad723 *ad = hooked_to_ad723(connector);
	const struct drm_connector_funcs *base = ad->connector.base_funcs;
	unsigned int *setting;

	setting = ad723_properties_find(ad, property, &ad723_current_state(ad)->settings);
	if (!setting)
		return base->atomic_get_property ?
		       base->atomic_get_property(connector, conn_state, property, val) : -EINVAL;

	*val = *setting;

	return 0;
}

static int ad723_atomic_check(struct drm_connector *connector, struct ad723_commit *commit)
{
	struct ad723 *ad = hooked_to_ad723(connector);
	const struct drm_connector_helper_funcs *base = ad->connector.base_helper_funcs;
	int ret = base->atomic_check ? base->atomic_check(connector, commit) : 0;

	return ret ?: ad723_state_check(ad, drm_atomic_get_new_connector_state(commit, connector));
}

static int ad723_late_register(struct drm_connector *connector)
{
	struct ad723 *ad = hooked_to_ad723(connector);
	const struct drm_connector_funcs *base = ad->connector.base_funcs;
	struct drm_modeset_lock *lock = &connector->dev->mode_config.connection_mutex;
	int ret = base->late_register ? base->late_register(connector) : 0;

	if (ret)
		return ret;

	if (ad->quirk->start)
		ad->quirk->start(ad);

	drm_modeset_lock(lock, NULL);
	ad723_connector_start(ad, connector);
	drm_modeset_unlock(lock);

	ad723_hotplug_start(ad, connector);

	return 0;
}

/* Not every controller disables hotplug before it frees its connector. */
static void ad723_early_unregister(struct drm_connector *connector)
{
	struct ad723 *ad = hooked_to_ad723(connector);
	const struct drm_connector_funcs *base = ad->connector.base_funcs;

	ad723_hotplug_stop(ad);
	ad723_sysfs_stop(ad);

	if (base->early_unregister)
		base->early_unregister(connector);
}

/* Returns false if the connector has them already. */
static bool ad723_add_hooks(struct ad723 *ad, struct drm_connector *connector)
{
	struct ad723_connector *conn = &ad->connector;

	if (cmpxchg(&conn->base_funcs, NULL, connector->funcs))
		return false;

	conn->funcs = *connector->funcs;
	conn->funcs.atomic_set_property = ad723_set_property;
	conn->funcs.atomic_get_property = ad723_get_property;
	conn->funcs.late_register = ad723_late_register;
	conn->funcs.early_unregister = ad723_early_unregister;

	conn->base_helper_funcs = connector->helper_private;
	conn->helper_funcs = *connector->helper_private;
	conn->helper_funcs.atomic_check = ad723_atomic_check;

	/* The connector may be in use, so each table is complete before it can be seen. */
	smp_store_release(&connector->funcs, &conn->funcs);
	/* The hook in this table finds us through the one above. */
	smp_store_release(&connector->helper_private, &conn->helper_funcs);

	return true;
}

/* Takes on a connector that the controller made. Once that is registered, it gets no properties. */
void ad723_connector_adopt(struct ad723 *ad, struct drm_connector *connector)
{
	if (ad723_add_hooks(ad, connector) && !connector->dev->registered &&
	    ad723_properties_attach(ad, connector))
		dev_err(ad->dev, "no memory for the TV properties\n");

	if (connector->registration_state == DRM_CONNECTOR_REGISTERED)
		ad723_hotplug_start(ad, connector);
}

/* Gives the connector its first settings, once. Needs the connection_mutex. */
void ad723_connector_start(struct ad723 *ad, struct drm_connector *connector)
{
	struct ad723_settings *settings = &ad723_current_state(ad)->settings;

	if (ad->connector.started)
		return;

	ad->connector.started = true;
	ad723_add_hooks(ad, connector);
	ad723_modes_take_cmdline(ad, &connector->cmdline_mode, settings);
	ad723_sysfs_start(ad, connector);

	if (!ad723_modes_margins_fit(ad, settings)) {
		dev_warn(ad->dev, "ignoring the saved margins: they leave no picture\n");
		settings->margins = (struct drm_connector_tv_margins){};
	}
}

static struct ad723 *own_to_ad723(struct drm_connector *connector)
{
	return container_of(connector, struct ad723, connector.own);
}

static enum drm_connector_status ad723_own_detect(struct drm_connector *connector, bool force)
{
	return ad723_hotplug_status(own_to_ad723(connector));
}

static int ad723_own_get_modes(struct drm_connector *connector)
{
	return drm_bridge_get_modes(&own_to_ad723(connector)->bridge, connector);
}

static void ad723_own_debugfs_init(struct drm_connector *connector, struct dentry *root)
{
	ad723_debugfs_init(&own_to_ad723(connector)->bridge, root);
}

static const struct drm_connector_funcs ad723_own_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.detect = ad723_own_detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
	.debugfs_init = ad723_own_debugfs_init,
	.destroy = drm_connector_cleanup,
};

static const struct drm_connector_helper_funcs ad723_own_helper_funcs = {
	.get_modes = ad723_own_get_modes,
};

/*
 * Not a drm_bridge_connector: a user's kernel may lack that, and as it is
 * managed, it crashes a controller that calls drm_mode_config_cleanup() itself.
 * If this fails, ad723_connector_detach() cleans up.
 */
int ad723_connector_create(struct ad723 *ad)
{
	struct drm_connector *connector = &ad->connector.own;
	int ret;

	ret = drm_connector_init(ad->bridge.dev, connector, &ad723_own_funcs, ad->bridge.type);
	if (ret) {
		connector->dev = NULL;
		return ret;
	}

	drm_connector_helper_add(connector, &ad723_own_helper_funcs);
	drm_atomic_helper_connector_reset(connector);
	connector->polled = DRM_CONNECTOR_POLL_HPD;
	connector->interlace_allowed = ad->source.interlace;
	connector->status = ad723_hotplug_status(ad);
	ad723_add_hooks(ad, connector);

	return ad723_properties_attach(ad, connector) ?:
	       drm_connector_attach_encoder(connector, ad->bridge.encoder);
}

/* Our own connector goes with the bridge. One of the controller's may be gone already. */
void ad723_connector_detach(struct ad723 *ad)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	ad723_hotplug_stop(ad);
	ad723_sysfs_stop(ad);

	drm_connector_list_iter_begin(ad->bridge.dev, &iter);
	drm_for_each_connector_iter(connector, &iter) {
		if (connector->funcs == &ad->connector.funcs) {
			connector->helper_private = ad->connector.base_helper_funcs;
			connector->funcs = ad->connector.base_funcs;
		}
	}
	drm_connector_list_iter_end(&iter);

	if (ad->connector.own.dev)
		drm_connector_cleanup(&ad->connector.own);

	memset(&ad->connector, 0, sizeof(ad->connector));
}
