// SPDX-License-Identifier: GPL-2.0-only
/* The rate that comes with a size, and a raster at just that rate, such as an arcade game's. */

#include <stdlib.h>

#include "base/util.h"
#include "timing/rate.h"

/* Between the line rates of the two families. */
#define LINE_USUAL_HZ	15700

/* Rounding the pixel clock to 1 kHz moves the line rate by less than this. */
#define LINE_SLACK_HZ	10
#define LINE_LOWEST_HZ	(AD723_LINE_MIN_HZ + LINE_SLACK_HZ)
#define LINE_HIGHEST_HZ	(AD723_LINE_MAX_HZ - LINE_SLACK_HZ)

/* In lines of a field, as 525-line television has them. */
#define BLANK_LINES	19
#define FRONT_LINES	2
#define SYNC_LINES	3

/* Many programs give an interlaced mode's frame rate. */
bool rate_is_frames(u32 millihz)
{
	u32 doubled = 2000 * div_nearest(millihz, 1000);

	return doubled >= AD723_FIELD_MIN_MILLIHZ && doubled <= AD723_FIELD_MAX_MILLIHZ;
}

/* 0 if a TV has no such rate, of fields or of frames. */
u32 rate_of_fields(u32 millihz)
{
	if (rate_is_frames(millihz))
		return 2 * millihz;
	if (millihz < AD723_FIELD_MIN_MILLIHZ || millihz > AD723_FIELD_MAX_MILLIHZ)
		return 0;

	return millihz;
}

/* 50 and 60 Hz, and their halves, are names for the standard rasters. */
bool rate_is_nominal(u32 millihz)
{
	return rate_of_fields(millihz) == 50000 || rate_of_fields(millihz) == 60000;
}

/* Whether a raster at @field_millihz has the rate that was written as @millihz. */
bool rate_is_met(u32 millihz, u32 field_millihz)
{
	u32 wanted = rate_of_fields(millihz);

	if (rate_is_nominal(millihz))
		return abs((int)(field_millihz - wanted)) < 500;

	return div_nearest(field_millihz, 10) == div_nearest(wanted, 10);
}

/* An interlaced frame has an odd number of lines. */
static u32 fewest_lines(u32 height, bool interlaced)
{
	return interlaced ? (height + 2 * BLANK_LINES) | 1 : height + BLANK_LINES;
}

static u32 line_hz(u32 field_millihz, u32 lines, bool interlaced)
{
	return div_nearest((u64)field_millihz * lines, interlaced ? 2000 : 1000);
}

bool rate_holds(u32 field_millihz, u32 height, bool interlaced)
{
	return line_hz(field_millihz, fewest_lines(height, interlaced), interlaced) <=
	       LINE_HIGHEST_HZ;
}

/*
 * Gives the size and the flags in @mode a raster with the picture in its middle.
 * A field has @more_lines than at the usual line rate; false if it cannot. If
 * the rate does not hold the height, the raster has the nearest rate that does.
 */
bool rate_make(struct drm_display_mode *mode, u32 field_millihz, int more_lines)
{
	bool interlaced = is_interlaced(mode);
	u32 fields = 1 + interlaced, fewest = fewest_lines(mode->vdisplay, interlaced);
	u32 lines = div_nearest(LINE_USUAL_HZ * 1000ULL * fields, field_millihz) | interlaced;
	struct drm_display_mode line = { .htotal = 1000 };

	lines = (lines > fewest ? lines : fewest) + more_lines * (int)fields;
	line.clock = line_hz(field_millihz, lines, interlaced);
	if (lines < fewest || line.clock < LINE_LOWEST_HZ ||
	    (line.clock > LINE_HIGHEST_HZ && lines > fewest))
		return false;
	if (line.clock > LINE_HIGHEST_HZ)
		line.clock = LINE_HIGHEST_HZ;

	mode->vtotal = lines;
	mode->vsync_start = mode->vdisplay + fields * (FRONT_LINES + (lines - fewest) / fields / 2);
	mode->vsync_end = mode->vsync_start + fields * SYNC_LINES;
	ad723_timing_make_line(mode, &line);

	return true;
}
