// SPDX-License-Identifier: GPL-2.0-only
/* The timing for a mode that video= names. */

#include "built_in.h"
#include "cmdline.h"
#include "convert.h"

/* How far the rate of @mode is from that of @request; negative if it is another mode. */
static int ad723_distance(const struct ad723_mode_request *request,
			  const struct drm_display_mode *mode, enum ad723_family family)
{
	int millihz = ad723_timing_rates(mode).field_millihz;
	int hz = (millihz + 500) / 1000;

	if (mode->hdisplay != request->width || mode->vdisplay != request->height ||
	    (request->interlace && !(mode->flags & DRM_MODE_FLAG_INTERLACE)))
		return -1;

	/* Only the scaled modes come at both rates. */
	if (!request->refresh)
		return ad723_built_in_is_scaled(mode) && ad723_timing_family(mode) != family;

	if (!ad723_family_allows(ad723_family_nearest(request->refresh * 1000), millihz))
		return -1;

	return hz > request->refresh ? hz - request->refresh : request->refresh - hz;
}

/* Makes a new timing for @request, in @family if both are possible. */
static bool ad723_make(const struct ad723_caps *caps, const struct ad723_mode_request *request,
		       enum ad723_family family, struct drm_display_mode *mode)
{
	/* The caller falls back to one field if the controller cannot interlace. */
	struct ad723_caps interlacing = *caps;
	struct drm_display_mode raster;

	interlacing.interlace = true;
	interlacing.round_hz = NULL;

	/* At 60 Hz, such a height would have to be interlaced. */
	if (!request->interlace && request->height > AD723_TV_LINES_60 &&
	    request->height <= AD723_TV_LINES_50)
		family = AD723_625_50;

	for (unsigned int i = 0; i < 2; i++) {
		if (ad723_timing_make(mode, request->width, request->height, family,
				      request->interlace) &&
		    ad723_distance(request, mode, family) >= 0 &&
		    ad723_convert(&interlacing, mode, &raster) == AD723_TIMING_OK &&
		    ad723_convert_find_clock(caps, mode))
			return true;

		family = family == AD723_525_60 ? AD723_625_50 : AD723_525_60;
	}

	return false;
}

/*
 * Sets @mode to the one that @request names: the first of @list that is nearest in
 * rate, or else a new one. @family decides if @request has no rate. A new mode may
 * be interlaced although the controller cannot interlace. Returns false if no
 * timing of this board has room for the picture.
 */
bool ad723_cmdline_mode(const struct ad723_caps *caps, struct ad723_mode_request request,
			const struct ad723_candidate *list, unsigned int count,
			enum ad723_family family, struct drm_display_mode *mode)
{
	int best = -1;

	/* Many programs show the frame rate of an interlaced mode. */
	if (request.refresh > 0 && request.refresh <= AD723_FIELD_MAX_MILLIHZ / 2000) {
		request.refresh *= 2;
		request.interlace = true;
	}
	if (request.refresh && (request.refresh < AD723_FIELD_MIN_MILLIHZ / 1000 ||
				request.refresh > AD723_FIELD_MAX_MILLIHZ / 1000))
		return false;

	for (unsigned int i = 0; i < count; i++) {
		int distance = ad723_distance(&request, &list[i].mode, family);

		if (distance >= 0 && (best < 0 || distance < best)) {
			*mode = list[i].mode;
			best = distance;
		}
	}

	return best >= 0 || ad723_make(caps, &request, family, mode);
}
