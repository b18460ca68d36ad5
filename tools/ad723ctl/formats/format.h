/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FORMAT_H
#define FORMAT_H

#include "timing/timing.h"

void format_size(char buf[TIMING_NAME_SIZE], const struct drm_display_mode *mode);
void format_flags(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode, bool xrandr);
void format_conversion(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode);
void format_rates(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode, bool converted);
void format_json(const struct drm_display_mode *mode, bool converted);

#endif
