// SPDX-License-Identifier: GPL-2.0-only
/* Properties by name, and modes in libdrm's form and the driver's. */

#include <stdio.h>
#include <string.h>

#include "base/util.h"
#include "formats/format.h"
#include "kms/kms.h"
#include "timing/rate.h"

struct property property_get(int fd, u32 object, const char *name)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(fd, object, DRM_MODE_OBJECT_ANY);
	struct property property = {};

	for (u32 i = 0; all && i < all->count_props && !property.info; i++) {
		property.info = drmModeGetProperty(fd, all->props[i]);
		property.value = all->prop_values[i];
		if (property.info && strcmp(property.info->name, name))
			property_put(&property);
	}
	drmModeFreeObjectProperties(all);

	return property;
}

void property_put(struct property *property)
{
	drmModeFreeProperty(property->info);
	*property = (struct property){};
}

/* If there is no such property, returns false and gives 0. */
bool property_read(int fd, u32 object, const char *name, u64 *value)
{
	struct property property = property_get(fd, object, name);
	bool found = property.info;

	*value = found ? property.value : 0;
	property_put(&property);

	return found;
}

const char *property_enum_name(const struct property *property)
{
	for (int i = 0; property->info && i < property->info->count_enums; i++)
		if (property->info->enums[i].value == property->value)
			return property->info->enums[i].name;

	return NULL;
}

struct drm_display_mode mode_from_kms(const drmModeModeInfo *info)
{
	return (struct drm_display_mode){
		.clock = info->clock, .flags = info->flags, .type = info->type,
		.hdisplay = info->hdisplay, .hsync_start = info->hsync_start,
		.hsync_end = info->hsync_end, .htotal = info->htotal, .hskew = info->hskew,
		.vdisplay = info->vdisplay, .vsync_start = info->vsync_start,
		.vsync_end = info->vsync_end, .vtotal = info->vtotal, .vscan = info->vscan,
	};
}

drmModeModeInfo mode_to_kms(const struct drm_display_mode *mode)
{
	drmModeModeInfo info = {
		.clock = mode->clock, .flags = mode->flags, .type = mode->type,
		.hdisplay = mode->hdisplay, .hsync_start = mode->hsync_start,
		.hsync_end = mode->hsync_end, .htotal = mode->htotal, .hskew = mode->hskew,
		.vdisplay = mode->vdisplay, .vsync_start = mode->vsync_start,
		.vsync_end = mode->vsync_end, .vtotal = mode->vtotal, .vscan = mode->vscan,
	};
	char name[TIMING_NAME_SIZE];

	format_size(name, mode);
	snprintf(info.name, sizeof(info.name), "%.31s", name);
	info.vrefresh = div_nearest(ad723_timing_rates(mode).field_millihz, 1000);

	return info;
}

/* Whether both are 50 Hz or both 60 Hz, as a field rate or as a frame rate. */
static bool has_rate(const drmModeModeInfo *mode, u32 millihz)
{
	u32 wanted = rate_of_fields(millihz), listed = rate_of_fields(mode->vrefresh * 1000);

	return !millihz || (wanted && ad723_family_nearest(wanted) == ad723_family_nearest(listed));
}

/*
 * The first listed mode that has the width, height and rate of @size, or NULL.
 * A frame mode has no interlace flag, so @interlaced is only a preference.
 */
const drmModeModeInfo *mode_of_size(const drmModeConnector *info, const struct timing *size,
				    bool interlaced)
{
	const drmModeModeInfo *other = NULL;

	for (int i = 0; i < info->count_modes; i++) {
		const drmModeModeInfo *mode = &info->modes[i];

		if (mode->hdisplay != size->mode.hdisplay ||
		    mode->vdisplay != size->mode.vdisplay || !has_rate(mode, size->millihz))
			continue;
		if (!!(mode->flags & DRM_MODE_FLAG_INTERLACE) == interlaced)
			return mode;
		other = other ?: mode;
	}

	return other;
}
