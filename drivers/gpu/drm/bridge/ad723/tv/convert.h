/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_CONVERT_H
#define AD723_TV_CONVERT_H

#include "caps.h"

enum ad723_timing_status ad723_convert(const struct ad723_caps *caps,
				       const struct drm_display_mode *mode,
				       struct drm_display_mode *raster);
enum ad723_timing_status ad723_convert_validate(const struct ad723_caps *caps,
						const struct drm_display_mode *raster);
struct ad723_rates ad723_convert_rates(const struct ad723_caps *caps,
				       const struct drm_display_mode *raster);
bool ad723_convert_find_clock(const struct ad723_caps *caps, struct drm_display_mode *raster);

bool ad723_convert_is_listed(const struct ad723_caps *caps, const struct drm_display_mode *raster);
bool ad723_convert_is_slow_frame(const struct drm_display_mode *mode);
void ad723_convert_make_interlaced(const struct ad723_caps *caps, struct drm_display_mode *mode);
void ad723_convert_make_frame(enum ad723_frames frames, struct drm_display_mode *mode);
struct drm_display_mode ad723_convert_raster_of_frame(const struct drm_display_mode *mode);

#endif
