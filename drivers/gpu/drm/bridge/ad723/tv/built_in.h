/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_BUILT_IN_H
#define AD723_TV_BUILT_IN_H

#include "caps.h"

const struct drm_display_mode *ad723_built_in(const struct ad723_caps *caps, unsigned int index);
bool ad723_built_in_is_scaled(const struct drm_display_mode *mode);
bool ad723_built_in_is_doubled(const struct drm_display_mode *mode);
int ad723_built_in_rank(const struct drm_display_mode *mode);

#endif
