// SPDX-License-Identifier: GPL-2.0-only
/* Margins for a controller that cannot scale: a smaller picture between longer porches. */

#include "border.h"

/* The margins of an interlaced mode, for one of its fields. */
struct drm_connector_tv_margins ad723_margins_of_field(struct drm_connector_tv_margins margins)
{
	margins.top = (margins.top + 1) / 2;
	margins.bottom = (margins.bottom + 1) / 2;

	return margins;
}

/**
 * ad723_border() - turn a raster into its bordered mode
 * @caps: the board and its controller
 * @margins: in pixels and lines of @raster
 * @raster: loses the margins, and keeps its clock and its totals
 *
 * A margin may grow a little: the width is rounded down to one that the
 * controller takes, and both fields of an interlaced raster lose the same lines.
 *
 * Return: false, with @raster unchanged, if the margins leave no picture.
 */
bool ad723_border(const struct ad723_caps *caps, const struct drm_connector_tv_margins *margins,
		  struct drm_display_mode *raster)
{
	int left = margins->left, top = margins->top, bottom = margins->bottom;
	int width = raster->hdisplay - left - (int)margins->right;
	int spare = caps->width_align && width > 0 ? width % caps->width_align : 0;

	if (raster->flags & DRM_MODE_FLAG_INTERLACE) {
		top += top % 2;
		bottom += bottom % 2;
	}
	if (width <= spare || raster->vdisplay <= top + bottom)
		return false;

	left += spare / 2;
	raster->hdisplay = width - spare;
	raster->hsync_start -= left;
	raster->hsync_end -= left;
	raster->vdisplay -= top + bottom;
	raster->vsync_start -= top;
	raster->vsync_end -= top;

	return true;
}
