// SPDX-License-Identifier: GPL-2.0-only
/*
 * The connector's TV properties. They have the usual names and values, but are
 * not the core's: its "TV mode" has one list for the whole device, which may be
 * another encoder's, and its margins read back what a scaler is given.
 */

#include <drm/drm_property.h>
#include <drm/drm_sysfs.h>

#include "kms_priv.h"

#define AD723_BORDER_MAX	128	/* as in the other drivers that have underscan */
#define AD723_SETTING(member)	offsetof(struct ad723_settings, member)

static struct drm_property *ad723_create_tv_mode(struct drm_device *drm, const char *name,
						 unsigned long standards)
{
	struct drm_prop_enum_list list[DRM_MODE_TV_MODE_MAX];
	int count = 0;

	for (int i = 0; i < DRM_MODE_TV_MODE_MAX; i++)
		if (ad723_standard_find(standards, i))
			list[count++] = (struct drm_prop_enum_list){ i, ad723_standard_tv_name(i) };

	return drm_property_create_enum(drm, 0, name, list, count);
}

/* GNOME and KDE look for these names and values. Every TV overscans, so "auto" is "on". */
static const struct drm_prop_enum_list ad723_underscan_list[] = {
	{ 0, "off" }, { 1, "on" }, { 2, "auto" },
};

/* One with no @max is an enum. */
static const struct {
	const char *name;
	size_t offset;
	unsigned int max;
} ad723_properties[AD723_NUM_PROPERTIES] = {
	[AD723_PROP_TV_MODE] = { "TV mode", AD723_SETTING(tv_mode) },
	[AD723_PROP_FLICKER] = { "flicker reduction", AD723_SETTING(flicker), AD723_FLICKER_MAX },
	[AD723_PROP_LEFT] = { "left margin", AD723_SETTING(margins.left), AD723_MARGIN_MAX },
	[AD723_PROP_RIGHT] = { "right margin", AD723_SETTING(margins.right), AD723_MARGIN_MAX },
	[AD723_PROP_TOP] = { "top margin", AD723_SETTING(margins.top), AD723_MARGIN_MAX },
	[AD723_PROP_BOTTOM] = { "bottom margin", AD723_SETTING(margins.bottom), AD723_MARGIN_MAX },
	[AD723_PROP_UNDERSCAN] = { "underscan", AD723_SETTING(underscan) },
	[AD723_PROP_HBORDER] = { "underscan hborder", AD723_SETTING(hborder), AD723_BORDER_MAX },
	[AD723_PROP_VBORDER] = { "underscan vborder", AD723_SETTING(vborder), AD723_BORDER_MAX },
};

static struct drm_property *ad723_create(struct ad723_output *out, enum ad723_property id)
{
	struct drm_device *drm = out->bridge->base.dev;
	const char *name = ad723_properties[id].name;

	if (id == AD723_PROP_TV_MODE)
		return ad723_create_tv_mode(drm, name, out->ctrl->caps.standards);
	if (id == AD723_PROP_UNDERSCAN)
		return drm_property_create_enum(drm, 0, name, ad723_underscan_list,
						ARRAY_SIZE(ad723_underscan_list));

	return drm_property_create_range(drm, 0, name, 0, ad723_properties[id].max);
}

/* The device must not be registered yet. It frees the properties. */
int ad723_properties_create(struct ad723_output *out)
{
	bool scales = out->ctrl->caps.margins == AD723_MARGINS_SCALED;

	for (unsigned int i = 0; i < (scales ? AD723_NUM_PROPERTIES : AD723_PROP_UNDERSCAN); i++) {
		out->properties[i] = ad723_create(out, i);
		if (!out->properties[i])
			return -ENOMEM;
	}

	return 0;
}

/* Attaches the properties that were created. Their values come from the atomic state. */
void ad723_properties_attach(struct ad723_output *out, struct drm_connector *connector)
{
	for (unsigned int i = 0; i < AD723_NUM_PROPERTIES && out->properties[i]; i++)
		drm_object_attach_property(&connector->base, out->properties[i], 0);
}

static unsigned int *ad723_value(struct ad723_settings *settings, enum ad723_property id)
{
	return (void *)settings + ad723_properties[id].offset;
}

/* The member of @settings that holds the value of @property, or NULL if that is not ours. */
static unsigned int *ad723_setting(struct ad723_output *out, const struct drm_property *property,
				   struct ad723_settings *settings)
{
	for (unsigned int i = 0; i < AD723_NUM_PROPERTIES; i++)
		if (property == out->properties[i])
			return ad723_value(settings, i);

	return NULL;
}

/* Tells the master of each property that someone else has changed. */
void ad723_properties_notify(struct ad723_output *out, struct ad723_settings old,
			     struct ad723_settings new)
{
	for (unsigned int i = 0; i < AD723_NUM_PROPERTIES && out->properties[i]; i++)
		if (*ad723_value(&old, i) != *ad723_value(&new, i))
			drm_sysfs_connector_property_event(out->connector, out->properties[i]);
}

/* Returns -EINVAL only for a property that is not ours. */
int ad723_properties_set(struct ad723_output *out, struct drm_connector_state *conn_state,
			 struct drm_property *property, u64 val)
{
	struct ad723_state *state = ad723_state_get(out->bridge, conn_state->state);
	unsigned int *setting;

	if (IS_ERR(state))
		return PTR_ERR(state);

	setting = ad723_setting(out, property, &state->settings);
	if (!setting)
		return -EINVAL;

	*setting = val;
	state->flicker_written |= setting == &state->settings.flicker;

	return 0;
}

/* Returns -EINVAL for a property that is not ours. */
int ad723_properties_get(struct ad723_output *out, struct drm_property *property, u64 *val)
{
	unsigned int *setting = ad723_setting(out, property,
					      &ad723_current_state(out->bridge)->settings);

	if (!setting)
		return -EINVAL;

	*val = *setting;

	return 0;
}
