/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FRAME_H
#define FRAME_H

#include "timing/board.h"

struct drm_display_mode raster_of(const struct drm_display_mode *mode);
bool is_converted(const struct drm_display_mode *mode);
bool is_frame_mode(const struct drm_display_mode *mode);
bool is_slow_frame(const struct drm_display_mode *mode);
struct drm_display_mode slow_frame_of(const struct drm_display_mode *raster);
int built_in_index(const struct drm_display_mode *mode);

#endif
