/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RATE_H
#define RATE_H

#include "timing/timing.h"

u32 rate_of_fields(u32 millihz);
bool rate_is_frames(u32 millihz);
bool rate_is_nominal(u32 millihz);
bool rate_is_met(u32 millihz, u32 field_millihz);
bool rate_holds(u32 field_millihz, u32 height, bool interlaced);
bool rate_make(struct drm_display_mode *mode, u32 field_millihz, int more_lines);

#endif
