/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FRAME_H
#define FRAME_H

#include "timing/timing.h"

bool is_frame_mode(const struct drm_display_mode *mode);
struct drm_display_mode raster_of(const struct drm_display_mode *mode);
struct drm_display_mode frame_of(const struct drm_display_mode *mode);
enum ad723_family raster_family(const struct drm_display_mode *mode);

#endif
