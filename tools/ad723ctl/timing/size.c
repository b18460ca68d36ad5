// SPDX-License-Identifier: GPL-2.0-only
/* The mode that the driver makes of a bare size, as it does for video=. */

#include <stdio.h>

#include "timing/frame.h"
#include "timing/rate.h"
#include "timing/size.h"

/* False if a TV has no such rate, of fields or of frames. */
bool family_of_rate(u32 millihz, enum ad723_family *family)
{
	u32 field_millihz = rate_of_fields(millihz);

	if (!field_millihz)
		return false;
	*family = field_millihz < AD723_FIELD_60_MILLIHZ ? AD723_625_50 : AD723_525_60;

	return true;
}

bool size_is_interlaced(const struct timing *size)
{
	return is_interlaced(&size->mode) || rate_is_frames(size->millihz);
}

bool is_listed(const struct drm_display_mode *mode)
{
	for (size_t i = 0; i < AD723_NUM_MODES; i++)
		if (ad723_modes[i].hdisplay == mode->hdisplay &&
		    ad723_modes[i].vdisplay == mode->vdisplay &&
		    ad723_modes[i].vtotal == mode->vtotal)
			return true;

	return false;
}

/* Without a rate: that of a listed mode of the size, or that which suits the height. */
static enum ad723_family family_of_size(const struct timing *size, const struct board *board)
{
	u32 width = size->mode.hdisplay, height = size->mode.vdisplay;
	bool interlace = size_is_interlaced(size);
	struct drm_display_mode made;

	if (ad723_timing_make(&made, width, height, AD723_525_60, interlace) && is_listed(&made))
		return AD723_525_60;
	if (ad723_timing_make(&made, width, height, AD723_625_50, interlace) && is_listed(&made))
		return AD723_625_50;
	if (height > 2 * AD723_TV_LINES_60 ||
	    (height > AD723_TV_LINES_60 && height <= AD723_TV_LINES_50 && !interlace))
		return AD723_625_50;

	return board->standard ? board->standard->family : AD723_525_60;
}

/* Returns NULL, or what no TV timing has: "size" or "field rate". */
const char *size_make_mode(struct drm_display_mode *mode, const struct timing *size,
			   const struct board *board)
{
	u32 width = size->mode.hdisplay, height = size->mode.vdisplay;
	enum ad723_family family = family_of_size(size, board);
	struct drm_display_mode made;

	if (size->millihz && !family_of_rate(size->millihz, &family))
		return ad723_timing_cause(AD723_TIMING_FIELD_RATE);
	if (!ad723_timing_make(&made, width, height, family, size_is_interlaced(size)) ||
	    (size->progressive && is_interlaced(&made)))
		return "size";

	ad723_timing_complete_sync(&made, board->wiring);
	*mode = board->frame_modes ? frame_of(&made) : made;

	return NULL;
}

/* After size_make_mode() has refused. */
void size_explain(char buf[TIMING_TEXT_SIZE], const struct timing *size)
{
	u32 fields = size->progressive ? 1 : 2;
	enum ad723_family family;

	if (size->millihz && !family_of_rate(size->millihz, &family))
		snprintf(buf, TIMING_TEXT_SIZE, "field rate must be %g to %g Hz, not %g",
			 AD723_FIELD_MIN_MILLIHZ / 1e3, AD723_FIELD_MAX_MILLIHZ / 1e3,
			 size->millihz / 1e3);
	else
		snprintf(buf, TIMING_TEXT_SIZE,
			 "size must be at most %u lines at 60 Hz or %u at 50 Hz, and %u wide",
			 fields * AD723_TV_LINES_60, fields * AD723_TV_LINES_50, AD723_WIDTH_MAX);
}
