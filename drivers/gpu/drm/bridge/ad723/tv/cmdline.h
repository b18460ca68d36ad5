/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_CMDLINE_H
#define AD723_TV_CMDLINE_H

#include <linux/types.h>

#include "caps.h"
#include "prefer.h"

/**
 * struct ad723_mode_request - a mode as video= names it
 * @width: in pixels, or 0 if no mode is named
 * @height: in lines
 * @refresh: fields or interlaced frames a second, or 0 to leave that open
 * @interlace: the name ends in "i"
 */
struct ad723_mode_request {
	int width;
	int height;
	int refresh;
	bool interlace;
};

static inline bool ad723_request_equal(const struct ad723_mode_request *a,
				       const struct ad723_mode_request *b)
{
	return a->width == b->width && a->height == b->height && a->refresh == b->refresh &&
	       a->interlace == b->interlace;
}

bool ad723_cmdline_mode(const struct ad723_caps *caps, struct ad723_mode_request request,
			const struct ad723_candidate *list, unsigned int count,
			enum ad723_family family, struct drm_display_mode *mode);

#endif
