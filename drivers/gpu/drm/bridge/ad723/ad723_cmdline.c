// SPDX-License-Identifier: GPL-2.0-only
/* The timing for a mode that video= names. No state, no hardware. */

#include "ad723_cmdline.h"

/* How far the rate of @mode is from that of @wish, or a negative number if it is another mode. */
static int ad723_distance(const struct ad723_wish *wish, const struct drm_display_mode *mode,
			  enum ad723_family family)
{
	int millihz = ad723_timing_rates(mode).field_millihz;
	int hz = (millihz + 500) / 1000;

	if (mode->hdisplay != wish->width || mode->vdisplay != wish->height ||
	    (wish->interlace && !(mode->flags & DRM_MODE_FLAG_INTERLACE)))
		return -1;

	/* Only the scaled modes come at both rates. */
	if (!wish->refresh)
		return ad723_convert_is_scaled(mode) && ad723_timing_family(mode) != family;

	if (!ad723_family_allows(ad723_family_nearest(wish->refresh * 1000), millihz))
		return -1;

	return hz > wish->refresh ? hz - wish->refresh : wish->refresh - hz;
}

/* Makes a new timing for @wish, in @family if both are possible. */
static bool ad723_make(const struct ad723_source *source, const struct ad723_wish *wish,
		       enum ad723_family family, struct drm_display_mode *mode)
{
	/* The caller falls back to one field if the controller cannot interlace. */
	struct ad723_source interlacing = *source;
	struct drm_display_mode raster;

	interlacing.interlace = true;
	interlacing.round_hz = NULL;

	/* At 60 Hz, such a height would have to be interlaced. */
	if (!wish->interlace && wish->height > AD723_TV_LINES_60 &&
	    wish->height <= AD723_TV_LINES_50)
		family = AD723_625_50;

	for (unsigned int i = 0; i < 2; i++) {
		if (ad723_timing_make(mode, wish->width, wish->height, family, wish->interlace) &&
		    ad723_distance(wish, mode, family) >= 0 &&
		    ad723_convert(&interlacing, mode, &raster) == AD723_TIMING_OK &&
		    ad723_convert_find_clock(source, mode))
			return true;

		family = family == AD723_525_60 ? AD723_625_50 : AD723_525_60;
	}

	return false;
}

/*
 * Sets @mode to the one that @wish names: the first of @list that is nearest in
 * rate, or else a new one. @family decides if @wish has no rate. A new mode may
 * be interlaced although the controller cannot interlace. Returns false if no
 * timing of this board has room for the picture.
 */
bool ad723_cmdline_mode(const struct ad723_source *source, struct ad723_wish wish,
			const struct ad723_candidate *list, unsigned int count,
			enum ad723_family family, struct drm_display_mode *mode)
{
	int best = -1;

	/* Many programs show the frame rate of an interlaced mode. */
	if (wish.refresh > 0 && wish.refresh <= AD723_FIELD_MAX_MILLIHZ / 2000) {
		wish.refresh *= 2;
		wish.interlace = true;
	}
	if (wish.refresh && (wish.refresh < AD723_FIELD_MIN_MILLIHZ / 1000 ||
			     wish.refresh > AD723_FIELD_MAX_MILLIHZ / 1000))
		return false;

	for (unsigned int i = 0; i < count; i++) {
		int distance = ad723_distance(&wish, &list[i].mode, family);

		if (distance >= 0 && (best < 0 || distance < best)) {
			*mode = list[i].mode;
			best = distance;
		}
	}

	return best >= 0 || ad723_make(source, &wish, family, mode);
}
