// SPDX-License-Identifier: GPL-2.0-only
/* The mode that the driver makes of a bare size, as it does for video=. */

#include <stdio.h>

#include "tv/tv.h"
#include "timing/rate.h"
#include "timing/size.h"

#define MAX_BUILT_IN 64

bool size_is_interlaced(const struct timing *size)
{
	return is_interlaced(&size->mode) || rate_is_frames(size->millihz);
}

static bool ask_driver(struct drm_display_mode *mode, const struct timing *size,
		       const struct ad723_caps *caps, enum ad723_family family)
{
	struct ad723_candidate list[MAX_BUILT_IN];
	const struct drm_display_mode *built_in;
	struct ad723_mode_request request = {
		.width = size->mode.hdisplay,
		.height = size->mode.vdisplay,
		.refresh = rate_of_fields(size->millihz) / 1000,
		.interlace = size_is_interlaced(size),
	};
	struct drm_display_mode raster;
	unsigned int count = 0;

	for (int i = 0; i < MAX_BUILT_IN && (built_in = ad723_built_in(caps, i)); i++)
		if (ad723_convert(caps, built_in, &raster) == AD723_TIMING_OK)
			list[count++] = (struct ad723_candidate){ .mode = *built_in };

	return ad723_cmdline_mode(caps, request, list, count, family, mode) &&
	       !(size->progressive && is_interlaced(mode));
}

/* AD723_TIMING_MALFORMED stands for a size that no raster holds. */
static enum ad723_timing_status make(struct drm_display_mode *mode, const struct timing *size,
				     const struct board *board)
{
	enum ad723_family family = board->standard ? board->standard->family : AD723_525_60;
	struct ad723_caps caps = board_caps(board);

	if (size->millihz && !rate_of_fields(size->millihz))
		return AD723_TIMING_FIELD_RATE;
	if (ask_driver(mode, size, &caps, family))
		return AD723_TIMING_OK;

	caps.round_hz = NULL;
	if (ask_driver(mode, size, &caps, family))
		return AD723_TIMING_PIXEL_CLOCK;

	caps.standards = ~0UL;

	return ask_driver(mode, size, &caps, family) ? AD723_TIMING_STANDARD :
							 AD723_TIMING_MALFORMED;
}

/* Gives a raster or a scaled mode. Returns NULL, or the word for the cause of a refusal. */
const char *size_make_mode(struct drm_display_mode *mode, const struct timing *size,
			   const struct board *board)
{
	struct drm_display_mode made;
	enum ad723_timing_status code = make(&made, size, board);

	if (code != AD723_TIMING_OK)
		return code == AD723_TIMING_MALFORMED ? "size" : verdict_cause(code);

	ad723_timing_complete_sync(&made, board->wiring);
	*mode = made;

	return NULL;
}

/* After size_make_mode() has refused. */
void size_explain(char buf[TIMING_TEXT_SIZE], const struct timing *size, const struct board *board)
{
	u32 fields = size->progressive ? 1 : 2;
	struct drm_display_mode made;

	switch (make(&made, size, board)) {
	case AD723_TIMING_FIELD_RATE:
		snprintf(buf, TIMING_TEXT_SIZE, "field rate must be %g to %g Hz, not %g",
			 AD723_FIELD_MIN_MILLIHZ / 1e3, AD723_FIELD_MAX_MILLIHZ / 1e3,
			 size->millihz / 1e3);
		break;
	case AD723_TIMING_MALFORMED:
		snprintf(buf, TIMING_TEXT_SIZE,
			 "size must be at most %u lines at 60 Hz or %u at 50 Hz, and %u wide",
			 fields * AD723_TV_LINES_60, fields * AD723_TV_LINES_50, AD723_WIDTH_MAX);
		break;
	default:
		verdict_explain(buf, &made, board);
	}
}
