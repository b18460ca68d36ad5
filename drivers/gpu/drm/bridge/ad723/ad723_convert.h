/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_CONVERT_H
#define AD723_CONVERT_H

#include <linux/types.h>

#include "ad723_timing.h"

#define AD723_MARGIN_MAX	100	/* the range of the core's margin properties */
#define AD723_FLICKER_MAX	100
#define AD723_FLICKER_AVERAGE	50	/* from this value on, the lines are averaged */

/* A frame mode is an interlaced raster, listed as one progressive frame. */
enum ad723_frames {
	AD723_FRAMES_NONE,
	AD723_FRAMES_FRAME_RATE,	/* with the raster's clock: 720x480 at 29.97 Hz */
	AD723_FRAMES_FIELD_RATE,	/* with twice that clock: 720x480 at 59.94 Hz */
};

/**
 * struct ad723_source - what one board, with its display controller, can send
 * @wiring: how the sync reaches the chip
 * @offered: the standards that the board can make
 * @interlace: the raster may be interlaced
 * @odd_lines: the controller adds a line to an interlaced raster that has an even number
 * @frames: whether there are frame modes, and of which kind
 * @scales: the controller scales into the margins, and averages lines when it halves them
 * @own: rasters that are listed beside the built-in ones
 * @num_own: the length of @own
 * @round_hz: the rate that the controller's pixel clock makes of a request, or
 *	NULL if that is not known
 */
struct ad723_source {
	enum ad723_sync_wiring wiring;
	unsigned long offered;
	bool interlace;
	bool odd_lines;
	enum ad723_frames frames;
	bool scales;
	const struct drm_display_mode *own;
	unsigned int num_own;
	u32 (*round_hz)(const struct ad723_source *source, u32 hz);
};

/**
 * struct ad723_view - how the user wants the picture placed
 * @margins: in pixels and lines of the interlaced or progressive raster
 * @widescreen: the TV is 16:9, not 4:3
 * @average: send both fields alike, where the mode and the controller allow it
 */
struct ad723_view {
	struct drm_connector_tv_margins margins;
	bool widescreen;
	bool average;
};

const struct drm_display_mode *ad723_convert_built_in(const struct ad723_source *source,
						      unsigned int index);
bool ad723_convert_is_listed(const struct ad723_source *source,
			     const struct drm_display_mode *raster);
bool ad723_convert_is_scaled(const struct drm_display_mode *mode);
bool ad723_convert_is_slow_frame(const struct drm_display_mode *mode);
void ad723_convert_unfold(const struct ad723_source *source, struct drm_display_mode *mode);
void ad723_convert_make_frame(const struct ad723_source *source, struct drm_display_mode *mode);
u32 ad723_convert_pixel_hz(const struct ad723_source *source, u32 hz);
struct ad723_rates ad723_convert_rates(const struct ad723_source *source,
				       const struct drm_display_mode *raster);
enum ad723_verdict ad723_convert(const struct ad723_source *source,
				 const struct drm_display_mode *mode,
				 struct drm_display_mode *raster);
bool ad723_convert_view(const struct ad723_source *source, const struct drm_display_mode *mode,
			const struct ad723_view *view, struct drm_display_mode *raster,
			struct drm_connector_tv_margins *margins);
bool ad723_convert_find_clock(const struct ad723_source *source, struct drm_display_mode *raster);

#endif
