// SPDX-License-Identifier: GPL-2.0-only
/*
 * The connector's TV properties. They have the usual names and values, but are
 * not the core's: its "TV mode" has one list for the whole device, which may be
 * another encoder's, and its margins read back what a scaler is given.
 */

#include <drm/drm_property.h>

#include "ad723.h"

static struct drm_property *ad723_create_tv_mode(struct ad723 *ad, struct drm_device *drm)
{
	struct drm_prop_enum_list list[DRM_MODE_TV_MODE_MAX];
	int count = 0;

	for (int i = 0; i < DRM_MODE_TV_MODE_MAX; i++)
		if (ad723_standard_find(ad->source.offered, i))
			list[count++] = (struct drm_prop_enum_list){ i, ad723_standard_tv_name(i) };

	return drm_property_create_enum(drm, 0, "TV mode", list, count);
}

static int ad723_attach_property(struct drm_connector *connector, struct drm_property *property)
{
	if (!property)
		return -ENOMEM;

	/* The value comes from the atomic state. */
	drm_object_attach_property(&connector->base, property, 0);

	return 0;
}

/* The device must not be registered yet. */
int ad723_properties_attach(struct ad723 *ad, struct drm_connector *connector)
{
	static const char * const margins[AD723_NUM_MARGINS] = {
		"left margin", "right margin", "top margin", "bottom margin"
	};
	struct ad723_properties *props = &ad->properties;
	struct drm_device *drm = connector->dev;
	int ret;

	props->tv_mode = ad723_create_tv_mode(ad, drm);
	props->flicker = drm_property_create_range(drm, 0, "flicker reduction", 0,
						   AD723_FLICKER_MAX);
	ret = ad723_attach_property(connector, props->tv_mode) ?:
	      ad723_attach_property(connector, props->flicker);

	for (unsigned int i = 0; i < AD723_NUM_MARGINS && !ret; i++) {
		props->margins[i] = drm_property_create_range(drm, 0, margins[i], 0,
							      AD723_MARGIN_MAX);
		ret = ad723_attach_property(connector, props->margins[i]);
	}

	return ret;
}

/* The member of @settings that holds the value of @property, or NULL if that is not ours. */
unsigned int *ad723_properties_find(struct ad723 *ad, const struct drm_property *property,
				    struct ad723_settings *settings)
{
	struct drm_connector_tv_margins *margins = &settings->margins;
	unsigned int *sides[] = {
		&margins->left, &margins->right, &margins->top, &margins->bottom
	};

	if (property == ad->properties.tv_mode)
		return &settings->tv_mode;
	if (property == ad->properties.flicker)
		return &settings->flicker;

	for (unsigned int i = 0; i < AD723_NUM_MARGINS; i++)
		if (property == ad->properties.margins[i])
			return sides[i];

	return NULL;
}
