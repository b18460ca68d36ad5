// SPDX-License-Identifier: GPL-2.0-only
/* The driver's bordered modes, for a timing that may be a frame mode. */

#include "timing/bordered.h"
#include "timing/frame.h"

/* Takes @margins off the valid @mode. Returns NULL, or why that cannot be done. */
const char *bordered_make(struct drm_display_mode *mode, struct drm_connector_tv_margins margins,
			  const struct board *board)
{
	struct drm_display_mode raster = raster_of(mode);
	struct ad723_caps caps = board_caps(board);

	if (!ad723_margins_any(&margins))
		return NULL;
	if (ad723_built_in_is_scaled(mode))
		return "a scaled mode takes its margins from ad723ctl set";
	if (!ad723_border(&caps, &margins, &raster))
		return "they leave no picture";

	*mode = is_frame_mode(mode) ? slow_frame_of(&raster) : raster;

	return NULL;
}
