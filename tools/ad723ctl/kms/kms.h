/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef KMS_H
#define KMS_H

#include <xf86drmMode.h>

#include "timing/timing.h"

/* @info is NULL if the object has no such property. */
struct property {
	drmModePropertyRes *info;
	u64 value;
};

struct property property_get(int fd, u32 object, const char *name);
void property_put(struct property *property);
bool property_read(int fd, u32 object, const char *name, u64 *value);
const char *property_enum_name(const struct property *property);

struct drm_display_mode mode_from_kms(const drmModeModeInfo *info);
drmModeModeInfo mode_to_kms(const struct drm_display_mode *mode);
const drmModeModeInfo *mode_of_size(const drmModeConnector *info, const struct timing *size,
				    bool interlaced);

#endif
