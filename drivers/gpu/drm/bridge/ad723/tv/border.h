/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_BORDER_H
#define AD723_TV_BORDER_H

#include "caps.h"

static inline bool ad723_margins_any(const struct drm_connector_tv_margins *margins)
{
	return margins->left || margins->right || margins->top || margins->bottom;
}

struct drm_connector_tv_margins ad723_margins_of_field(struct drm_connector_tv_margins margins);
bool ad723_border(const struct ad723_caps *caps, const struct drm_connector_tv_margins *margins,
		  struct drm_display_mode *raster);

#endif
