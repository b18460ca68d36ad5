// SPDX-License-Identifier: GPL-2.0-only
/*
 * The connector's TV properties. They have the usual names and values, but are
 * not the core's: its "TV mode" has one list for the whole device, which may be
 * another encoder's, and its margins read back what a scaler is given.
 */

#include <drm/drm_property.h>

#include "kms_priv.h"

static struct drm_property *ad723_create_tv_mode(struct drm_device *drm, unsigned long standards)
{
	struct drm_prop_enum_list list[DRM_MODE_TV_MODE_MAX];
	int count = 0;

	for (int i = 0; i < DRM_MODE_TV_MODE_MAX; i++)
		if (ad723_standard_find(standards, i))
			list[count++] = (struct drm_prop_enum_list){ i, ad723_standard_tv_name(i) };

	return drm_property_create_enum(drm, 0, "TV mode", list, count);
}

/* The device must not be registered yet. It frees the properties. */
int ad723_properties_create(struct ad723_output *out)
{
	static const char * const margins[AD723_NUM_MARGINS] = {
		"left margin", "right margin", "top margin", "bottom margin"
	};
	struct ad723_properties *props = &out->properties;
	struct drm_device *drm = out->bridge->base.dev;

	props->tv_mode = ad723_create_tv_mode(drm, out->ctrl->caps.standards);
	props->flicker = drm_property_create_range(drm, 0, "flicker reduction", 0,
						   AD723_FLICKER_MAX);
	if (!props->tv_mode || !props->flicker)
		return -ENOMEM;

	for (unsigned int i = 0; i < AD723_NUM_MARGINS; i++) {
		props->margins[i] = drm_property_create_range(drm, 0, margins[i], 0,
							      AD723_MARGIN_MAX);
		if (!props->margins[i])
			return -ENOMEM;
	}

	return 0;
}

/* Attaches the properties, if they were created. Their values come from the atomic state. */
void ad723_properties_attach(struct ad723_output *out, struct drm_connector *connector)
{
	struct ad723_properties *props = &out->properties;

	if (!props->tv_mode)
		return;

	drm_object_attach_property(&connector->base, props->tv_mode, 0);
	drm_object_attach_property(&connector->base, props->flicker, 0);
	for (unsigned int i = 0; i < AD723_NUM_MARGINS; i++)
		drm_object_attach_property(&connector->base, props->margins[i], 0);
}

/* The member of @settings that holds the value of @property, or NULL if that is not ours. */
static unsigned int *ad723_setting(const struct ad723_properties *props,
				   const struct drm_property *property,
				   struct ad723_settings *settings)
{
	struct drm_connector_tv_margins *margins = &settings->margins;
	unsigned int *sides[] = {
		&margins->left, &margins->right, &margins->top, &margins->bottom
	};

	if (property == props->tv_mode)
		return &settings->tv_mode;
	if (property == props->flicker)
		return &settings->flicker;

	for (unsigned int i = 0; i < AD723_NUM_MARGINS; i++)
		if (property == props->margins[i])
			return sides[i];

	return NULL;
}

/* Returns -EINVAL only for a property that is not ours. */
int ad723_properties_set(struct ad723_output *out, struct drm_connector_state *conn_state,
			 struct drm_property *property, u64 val)
{
	struct ad723_state *state = ad723_state_get(out->bridge, conn_state->state);
	unsigned int *setting;

	if (IS_ERR(state))
		return PTR_ERR(state);

	setting = ad723_setting(&out->properties, property, &state->settings);
	if (!setting)
		return -EINVAL;

	*setting = val;

	return 0;
}

/* Returns -EINVAL for a property that is not ours. */
int ad723_properties_get(struct ad723_output *out, struct drm_property *property, u64 *val)
{
	unsigned int *setting = ad723_setting(&out->properties, property,
					      &ad723_current_state(out->bridge)->settings);

	if (!setting)
		return -EINVAL;

	*val = *setting;

	return 0;
}
