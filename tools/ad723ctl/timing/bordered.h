/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BORDERED_H
#define BORDERED_H

#include "timing/board.h"

const char *bordered_make(struct drm_display_mode *mode, struct drm_connector_tv_margins margins,
			  const struct board *board);

#endif
