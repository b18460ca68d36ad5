/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_CAPS_H
#define AD723_TV_CAPS_H

#include <linux/types.h>

#include "timing.h"

/* A frame mode is an interlaced raster, listed as one progressive frame. */
enum ad723_frames {
	AD723_FRAMES_NONE,
	AD723_FRAMES_FRAME_RATE,	/* with the raster's clock: 720x480 at 29.97 Hz */
	AD723_FRAMES_FIELD_RATE,	/* with twice that clock: 720x480 at 59.94 Hz */
};

/* What the connector's margins do */
enum ad723_margins {
	AD723_MARGINS_HINT,		/* they are passed on, to a controller that is not known */
	AD723_MARGINS_SCALED,		/* the controller scales its planes into them */
	AD723_MARGINS_BORDERED,		/* they make a bordered mode */
};

/**
 * struct ad723_caps - what one board, with its display controller, can send
 * @wiring: how the sync reaches the chip
 * @standards: those that the board can make
 * @interlace: the raster may be interlaced
 * @counts_porches: an interlaced VSYNC is timed from data enable, as by a Raspberry Pi 5
 * @garbles_interlace: an interlaced raster is legal, but its fields get the wrong lines
 * @odd_lines: the controller adds a line to an interlaced raster that has an even number
 * @frames: whether there are frame modes, and of which kind
 * @lists_interlaced: the interlaced modes are listed beside their frame modes
 * @scales: the controller scales into the margins, and averages lines when it halves them
 * @margins: what margins do
 * @width_align: the controller takes only widths that are a multiple of this, or 0
 * @max_porch: it takes only horizontal porches of 1 to this many pixels, unless this is 0
 * @min_khz: the slowest pixel clock that the controller takes, or 0
 * @clock_permille: how far the real pixel clock may be from what @round_hz says
 * @round_hz: the rate that the controller's pixel clock makes of a request, or
 *	NULL if that is not known
 * @clock: the first argument of @round_hz
 * @custom: rasters that have frame modes beside the built-in ones
 * @num_custom: the length of @custom
 */
struct ad723_caps {
	enum ad723_sync_wiring wiring;
	unsigned long standards;
	bool interlace;
	bool counts_porches;
	bool garbles_interlace;
	bool odd_lines;
	enum ad723_frames frames;
	bool lists_interlaced;
	bool scales;
	enum ad723_margins margins;
	u32 width_align;
	u32 max_porch;
	u32 min_khz;
	u32 clock_permille;
	u32 (*round_hz)(const void *clock, u32 hz);
	const void *clock;
	const struct drm_display_mode *custom;
	unsigned int num_custom;
};

/* The pixel clock that the controller really makes when it is asked for @hz. */
static inline u32 ad723_caps_pixel_hz(const struct ad723_caps *caps, u32 hz)
{
	return caps->round_hz ? caps->round_hz(caps->clock, hz) : hz;
}

#endif
