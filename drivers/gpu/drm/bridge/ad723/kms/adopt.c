// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes on a connector that the controller has made. The rest of this folder then
 * treats it as our own, but only this file changes another driver's hooks.
 *
 * A drm_bridge_connector passes no property and no atomic check on to a bridge.
 * So the connector gets copies of its two tables, with our hooks in front of its
 * own. It has the originals back if it outlives the bridge.
 */

#include <drm/drm_device.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "kms_priv.h"

struct ad723_adoption {
	struct ad723_output *output;
	struct drm_encoder_funcs encoder_funcs;
	struct drm_connector_funcs funcs;
	struct drm_connector_helper_funcs helper_funcs;
	const struct drm_encoder_funcs *base_encoder_funcs;
	const struct drm_connector_funcs *base_funcs;	/* under the connection_mutex */
	const struct drm_connector_helper_funcs *base_helper_funcs;
};

static struct ad723_adoption *to_adoption(const struct drm_connector *connector)
{
	return container_of(connector->funcs, struct ad723_adoption, funcs);
}

static int ad723_adopted_set_property(struct drm_connector *connector,
				      struct drm_connector_state *conn_state,
				      struct drm_property *property, u64 val)
{
	struct ad723_adoption *adoption = to_adoption(connector);
	const struct drm_connector_funcs *base = adoption->base_funcs;
	int ret = ad723_properties_set(adoption->output, conn_state, property, val);

	if (ret == -EINVAL && base->atomic_set_property)
		return base->atomic_set_property(connector, conn_state, property, val);

	return ret;
}

static int ad723_adopted_get_property(struct drm_connector *connector,
				      const struct drm_connector_state *conn_state,
				      struct drm_property *property, u64 *val)
{
	struct ad723_adoption *adoption = to_adoption(connector);
	const struct drm_connector_funcs *base = adoption->base_funcs;
	int ret = ad723_properties_get(adoption->output, property, val);

	if (ret == -EINVAL && base->atomic_get_property)
		return base->atomic_get_property(connector, conn_state, property, val);

	return ret;
}

static int ad723_adopted_atomic_check(struct drm_connector *connector, struct ad723_commit *commit)
{
	struct ad723_adoption *adoption = container_of(connector->helper_private,
						       struct ad723_adoption, helper_funcs);
	const struct drm_connector_helper_funcs *base = adoption->base_helper_funcs;
	int ret = base->atomic_check ? base->atomic_check(connector, commit) : 0;

	if (ret)
		return ret;

	return ad723_state_check(adoption->output,
				 drm_atomic_get_new_connector_state(commit, connector));
}

static int ad723_adopted_late_register(struct drm_connector *connector)
{
	struct ad723_adoption *adoption = to_adoption(connector);
	const struct drm_connector_funcs *base = adoption->base_funcs;
	int ret = base->late_register ? base->late_register(connector) : 0;

	if (!ret)
		ad723_output_register(adoption->output, connector);

	return ret;
}

static void ad723_adopted_early_unregister(struct drm_connector *connector)
{
	struct ad723_adoption *adoption = to_adoption(connector);

	ad723_output_unregister(adoption->output);

	if (adoption->base_funcs->early_unregister)
		adoption->base_funcs->early_unregister(connector);
}

/* Adds our hooks to @connector, unless one has them already. Needs the connection_mutex. */
void ad723_adopt(struct ad723_output *out, struct drm_connector *connector)
{
	struct ad723_adoption *adoption = out->adoption;

	if (!adoption || adoption->base_funcs)
		return;

	adoption->base_funcs = connector->funcs;
	adoption->funcs = *connector->funcs;
	adoption->funcs.atomic_set_property = ad723_adopted_set_property;
	adoption->funcs.atomic_get_property = ad723_adopted_get_property;
	adoption->funcs.late_register = ad723_adopted_late_register;
	adoption->funcs.early_unregister = ad723_adopted_early_unregister;

	adoption->base_helper_funcs = connector->helper_private;
	adoption->helper_funcs = *connector->helper_private;
	adoption->helper_funcs.atomic_check = ad723_adopted_atomic_check;

	/* Some hooks are called without a lock, so a table is complete before it can be seen. */
	smp_store_release(&connector->funcs, &adoption->funcs);
	/* The same goes for the helpers. */
	smp_store_release(&connector->helper_private, &adoption->helper_funcs);

	/* It is too late to give a registered connector properties, but not to report to it. */
	if (connector->registration_state == DRM_CONNECTOR_REGISTERED)
		ad723_hotplug_start(out->bridge, connector);
	else
		ad723_properties_attach(out, connector);
}

/* The core registers encoders when all connectors exist, and before it registers those. */
static int ad723_encoder_late_register(struct drm_encoder *encoder)
{
	struct ad723_adoption *adoption = container_of(encoder->funcs, struct ad723_adoption,
						       encoder_funcs);
	struct drm_modeset_lock *lock = &encoder->dev->mode_config.connection_mutex;
	const struct drm_encoder_funcs *base = adoption->base_encoder_funcs;
	struct ad723_output *out = adoption->output;
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	encoder->funcs = base;

	drm_modeset_lock(lock, NULL);
	drm_connector_list_iter_begin(encoder->dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (connector->connector_type == out->bridge->base.type &&
		    drm_connector_has_possible_encoder(connector, encoder))
			ad723_adopt(out, connector);
	drm_connector_list_iter_end(&iter);
	drm_modeset_unlock(lock);

	return base && base->late_register ? base->late_register(encoder) : 0;
}

/*
 * The controller makes its connector after the attach, and no hook of a bridge is
 * sure to run between that and the registration. So the encoder lends us one of its
 * own until then. If this fails, ad723_adopt_undo() cleans up.
 */
int ad723_adopt_prepare(struct ad723_output *out)
{
	struct ad723_adoption *adoption = kzalloc_obj(*adoption);
	struct drm_encoder *encoder = out->bridge->base.encoder;

	if (!adoption)
		return -ENOMEM;

	adoption->output = out;
	out->adoption = adoption;

	/* A registered device takes no new properties. Its first probe adopts the connector. */
	if (encoder->dev->registered)
		return 0;

	adoption->base_encoder_funcs = encoder->funcs;
	if (encoder->funcs)
		adoption->encoder_funcs = *encoder->funcs;
	adoption->encoder_funcs.late_register = ad723_encoder_late_register;
	encoder->funcs = &adoption->encoder_funcs;

	return ad723_properties_create(out);
}

/* The controller may have freed its connector already, so look for it in the list. */
void ad723_adopt_undo(struct ad723_output *out)
{
	struct drm_encoder *encoder = out->bridge->base.encoder;
	struct ad723_adoption *adoption = out->adoption;
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	if (!adoption)
		return;

	if (encoder->funcs == &adoption->encoder_funcs)
		encoder->funcs = adoption->base_encoder_funcs;

	drm_connector_list_iter_begin(encoder->dev, &iter);
	drm_for_each_connector_iter(connector, &iter) {
		if (connector->funcs == &adoption->funcs) {
			connector->helper_private = adoption->base_helper_funcs;
			connector->funcs = adoption->base_funcs;
		}
	}
	drm_connector_list_iter_end(&iter);

	kfree(adoption);
}
