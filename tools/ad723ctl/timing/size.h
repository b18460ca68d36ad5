/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SIZE_H
#define SIZE_H

#include "timing/verdict.h"

bool size_is_interlaced(const struct timing *size);
const char *size_make_mode(struct drm_display_mode *mode, const struct timing *size,
			   const struct board *board);
void size_explain(char buf[TIMING_TEXT_SIZE], const struct timing *size, const struct board *board);

#endif
