/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_CMDLINE_H
#define AD723_CMDLINE_H

#include <linux/types.h>

#include "ad723_convert.h"
#include "ad723_prefer.h"

/**
 * struct ad723_wish - a mode as video= names it
 * @width: in pixels, or 0 if no mode is named
 * @height: in lines
 * @refresh: fields or interlaced frames a second, or 0 to leave that open
 * @interlace: the name ends in "i"
 */
struct ad723_wish {
	int width;
	int height;
	int refresh;
	bool interlace;
};

bool ad723_cmdline_mode(const struct ad723_source *source, struct ad723_wish wish,
			const struct ad723_candidate *list, unsigned int count,
			enum ad723_family family, struct drm_display_mode *mode);

#endif
