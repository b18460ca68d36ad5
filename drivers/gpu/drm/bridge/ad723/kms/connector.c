// SPDX-License-Identifier: GPL-2.0-only
/*
 * Our own connector, for a controller that leaves that to the bridge.
 *
 * It is not a drm_bridge_connector: a user's kernel may lack that, and as it is
 * managed, it crashes a controller that calls drm_mode_config_cleanup() itself.
 */

#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "kms_priv.h"

struct ad723_connector {
	struct drm_connector base;
	struct ad723_output *output;
};

static struct ad723_output *to_output(struct drm_connector *connector)
{
	return container_of(connector, struct ad723_connector, base)->output;
}

static enum drm_connector_status ad723_connector_detect(struct drm_connector *connector, bool force)
{
	return ad723_hotplug_status(to_output(connector)->bridge);
}

static int ad723_connector_set_property(struct drm_connector *connector,
					struct drm_connector_state *conn_state,
					struct drm_property *property, u64 val)
{
	return ad723_properties_set(to_output(connector), conn_state, property, val);
}

static int ad723_connector_get_property(struct drm_connector *connector,
					const struct drm_connector_state *conn_state,
					struct drm_property *property, u64 *val)
{
	return ad723_properties_get(to_output(connector), property, val);
}

static int ad723_connector_late_register(struct drm_connector *connector)
{
	ad723_output_register(to_output(connector), connector);

	return 0;
}

static void ad723_connector_early_unregister(struct drm_connector *connector)
{
	ad723_output_unregister(to_output(connector));
}

static void ad723_connector_debugfs_init(struct drm_connector *connector, struct dentry *root)
{
	ad723_debugfs_init(&to_output(connector)->bridge->base, root);
}

static const struct drm_connector_funcs ad723_connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.detect = ad723_connector_detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
	.atomic_set_property = ad723_connector_set_property,
	.atomic_get_property = ad723_connector_get_property,
	.late_register = ad723_connector_late_register,
	.early_unregister = ad723_connector_early_unregister,
	.debugfs_init = ad723_connector_debugfs_init,
	.destroy = drm_connector_cleanup,
};

static int ad723_connector_get_modes(struct drm_connector *connector)
{
	return ad723_output_get_modes(to_output(connector), connector);
}

static int ad723_connector_atomic_check(struct drm_connector *connector,
					struct ad723_commit *commit)
{
	return ad723_state_check(to_output(connector),
				 drm_atomic_get_new_connector_state(commit, connector));
}

static const struct drm_connector_helper_funcs ad723_connector_helper_funcs = {
	.get_modes = ad723_connector_get_modes,
	.atomic_check = ad723_connector_atomic_check,
};

/* If this fails, ad723_connector_destroy() cleans up. */
int ad723_connector_create(struct ad723_output *out)
{
	struct ad723_connector *own = kzalloc_obj(*own);
	struct drm_bridge *bridge = &out->bridge->base;
	struct drm_connector *connector;
	int ret;

	if (!own)
		return -ENOMEM;

	own->output = out;
	connector = &own->base;
	ret = drm_connector_init(bridge->dev, connector, &ad723_connector_funcs, bridge->type);
	if (ret) {
		kfree(own);
		return ret;
	}

	out->own = connector;
	drm_connector_helper_add(connector, &ad723_connector_helper_funcs);
	drm_atomic_helper_connector_reset(connector);
	connector->polled = DRM_CONNECTOR_POLL_HPD;
	connector->interlace_allowed = out->ctrl->caps.interlace;
	connector->status = ad723_hotplug_status(out->bridge);

	ret = ad723_properties_create(out);
	if (ret)
		return ret;
	ad723_properties_attach(out, connector);

	ret = ad723_output_set_bus_info(out, connector);
	if (ret)
		return ret;

	return drm_connector_attach_encoder(connector, bridge->encoder);
}

void ad723_connector_destroy(struct ad723_output *out)
{
	if (!out->own)
		return;

	/* A controller may have called the destroy hook, which clears the connector. */
	if (out->own->dev)
		drm_connector_cleanup(out->own);

	kfree(container_of(out->own, struct ad723_connector, base));
}
