// SPDX-License-Identifier: GPL-2.0-only
/* Between an interlaced raster and the progressive modes that stand for it, on any board. */

#include "timing/frame.h"

/*
 * What the chip gets for @mode, if the driver takes that mode at all. So any mode
 * at twice a TV's line rate counts as a frame mode here; verdict_of() is stricter.
 */
struct drm_display_mode raster_of(const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = ad723_convert_raster_of_frame(mode);
	enum ad723_timing_status code = ad723_timing_check(&raster, AD723_SYNC_SEPARATE);

	if (code == AD723_TIMING_MALFORMED || code == AD723_TIMING_LINE_RATE ||
	    code == AD723_TIMING_FIELD_RATE)
		return *mode;

	return raster;
}

/* A frame mode or a scaled mode, under the same condition. */
bool is_converted(const struct drm_display_mode *mode)
{
	return raster_of(mode).flags != mode->flags;
}

bool is_frame_mode(const struct drm_display_mode *mode)
{
	return is_converted(mode) && !ad723_built_in_is_scaled(mode);
}

/* A frame mode at 25 or 30 Hz, which needs no listing. 1080p at 30 Hz is none. */
bool is_slow_frame(const struct drm_display_mode *mode)
{
	return ad723_convert_is_slow_frame(mode) && is_converted(mode);
}

/* @raster itself, if it has no such frame mode. */
struct drm_display_mode slow_frame_of(const struct drm_display_mode *raster)
{
	struct drm_display_mode frame = *raster;

	frame.flags &= ~DRM_MODE_FLAG_INTERLACE;

	return is_slow_frame(&frame) ? frame : *raster;
}

/* The place of @mode's raster among all that the driver has for some board, best first; or -1. */
int built_in_index(const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = is_frame_mode(mode) ? raster_of(mode) : *mode;

	return ad723_built_in_rank(&raster);
}
