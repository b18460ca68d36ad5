// SPDX-License-Identifier: GPL-2.0-only
/* Between an interlaced raster and the progressive modes that stand for it, on any board. */

#include "timing/frame.h"

#define CRYSTAL_HZ 19200000

static u32 only_crystal(const struct ad723_source *source, u32 hz)
{
	(void)source;
	(void)hz;

	return CRYSTAL_HZ;
}

/*
 * What the chip gets for @mode, if the driver takes that mode at all. So any mode
 * at twice a TV's line rate counts as a frame mode here; verdict_of() is stricter.
 */
struct drm_display_mode raster_of(const struct drm_display_mode *mode)
{
	struct drm_display_mode listed = *mode, raster;
	struct ad723_source source = {
		.frames = AD723_FRAMES_FIELD_RATE, .scales = true, .own = &listed, .num_own = 1,
	};
	enum ad723_verdict code;

	listed.clock /= 2;
	listed.flags |= DRM_MODE_FLAG_INTERLACE;
	code = ad723_convert(&source, mode, &raster);
	if (code == AD723_TIMING_MALFORMED || code == AD723_TIMING_LINE_RATE ||
	    code == AD723_TIMING_FIELD_RATE)
		return *mode;
	raster.flags = mode->flags | (raster.flags & DRM_MODE_FLAG_INTERLACE);

	return raster;
}

/* A frame mode or a scaled mode, under the same condition. */
bool is_converted(const struct drm_display_mode *mode)
{
	return raster_of(mode).flags != mode->flags;
}

bool is_frame_mode(const struct drm_display_mode *mode)
{
	return is_converted(mode) && !ad723_convert_is_scaled(mode);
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
	static const struct ad723_source fullest = { .scales = true, .round_hz = only_crystal };
	struct drm_display_mode raster = is_frame_mode(mode) ? raster_of(mode) : *mode;
	const struct drm_display_mode *other;

	for (int i = 0; (other = ad723_convert_built_in(&fullest, i)); i++)
		if (other->clock == raster.clock && other->htotal == raster.htotal &&
		    other->hdisplay == raster.hdisplay && other->vdisplay == raster.vdisplay &&
		    other->hsync_start == raster.hsync_start && other->vtotal == raster.vtotal &&
		    other->hsync_end == raster.hsync_end && other->vsync_end == raster.vsync_end &&
		    other->vsync_start == raster.vsync_start &&
		    is_interlaced(other) == is_interlaced(&raster))
			return i;

	return -1;
}
