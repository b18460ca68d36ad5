/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NEAREST_H
#define NEAREST_H

#include "timing/verdict.h"

/* A slower clock has too few pixels to a line, and a faster one too many for a mode. */
#define CLOCK_MIN_KHZ	2000
#define CLOCK_MAX_KHZ	1000000

/**
 * struct wish - what to come near to
 * @mode: a timing; or only hdisplay, vdisplay and the interlace flag
 * @millihz: the rate that came with such a size, or 0
 * @progressive: lose lines rather than interlace
 * @format: the result must be one that this can write down exactly
 * @clock_hz: the only pixel clock that there is, or 0
 * @divisible: any whole fraction of @clock_hz will do too
 */
struct wish {
	struct drm_display_mode mode;
	u32 millihz;
	bool progressive;
	enum format format;
	u32 clock_hz;
	bool divisible;
};

/**
 * struct ability - what a format can say
 * @csync: composite sync
 * @interlace: an interlaced timing as such
 * @frames: a frame mode, as it reaches the ad723 driver
 */
struct ability {
	bool csync, interlace, frames;
};

extern const struct ability abilities[NUM_FORMATS];

struct drm_display_mode meant_raster(const struct drm_display_mode *mode,
				     const struct board *board);
struct drm_display_mode nearest_timing(const struct wish *wish, const struct board *board);

#endif
