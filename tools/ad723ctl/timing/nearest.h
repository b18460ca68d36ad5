/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef NEAREST_H
#define NEAREST_H

#include "timing/verdict.h"

/**
 * struct wish - what to come near to
 * @mode: a timing; or only hdisplay, vdisplay and the interlace flag
 * @progressive: lose lines rather than interlace
 * @format: the result must be one that this can write down exactly
 */
struct wish {
	struct drm_display_mode mode;
	bool progressive;
	enum format format;
};

struct drm_display_mode nearest_timing(const struct wish *wish, const struct board *board);

#endif
