/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_VIEW_H
#define AD723_TV_VIEW_H

#include "caps.h"

#define AD723_MARGIN_MAX	100	/* the range of the core's margin properties */
#define AD723_FLICKER_MAX	100
#define AD723_FLICKER_AVERAGE	50	/* from this value on, the lines are averaged */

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

bool ad723_view_place(const struct ad723_caps *caps, const struct drm_display_mode *mode,
		      const struct ad723_view *view, struct drm_display_mode *raster,
		      struct drm_connector_tv_margins *margins);

#endif
