/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A frame mode is an interlaced raster described as one progressive frame,
 * such as 720x480 at 29.97 Hz. ad723ctl compiles this too.
 */
#ifndef AD723_FRAME_MODE_H
#define AD723_FRAME_MODE_H

#include "../ad723_timing.h"

static inline bool ad723_is_frame_mode(const struct drm_display_mode *mode)
{
	u32 millihz = ad723_timing_rates(mode).field_millihz;

	return !(mode->flags & (DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN)) &&
	       mode->vscan <= 1 &&
	       millihz >= AD723_FIELD_MIN_MILLIHZ / 2 && millihz <= AD723_FIELD_MAX_MILLIHZ / 2;
}

#endif
