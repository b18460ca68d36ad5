// SPDX-License-Identifier: GPL-2.0-only
/* Between an interlaced raster and the frame mode that describes it as progressive. */

#include "ad723_convert.h"
#include "timing/frame.h"

/* Only at a TV's line rate: 1080p at 30 Hz is refused either way, and nobody means it as one. */
bool is_frame_mode(const struct drm_display_mode *mode)
{
	return ad723_convert_is_slow_frame(mode) &&
	       ad723_timing_check(mode, AD723_SYNC_SEPARATE) != AD723_TIMING_LINE_RATE;
}

/* What the chip gets from a board that has frame modes. */
struct drm_display_mode raster_of(const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = *mode;

	if (is_frame_mode(mode))
		raster.flags |= DRM_MODE_FLAG_INTERLACE;

	return raster;
}

/* @mode itself, if it has no frame mode. */
struct drm_display_mode frame_of(const struct drm_display_mode *mode)
{
	struct drm_display_mode frame = *mode;

	frame.flags &= ~DRM_MODE_FLAG_INTERLACE;

	return is_frame_mode(&frame) ? frame : *mode;
}

enum ad723_family raster_family(const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = raster_of(mode);

	return ad723_timing_family(&raster);
}
