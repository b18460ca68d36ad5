/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TIMING_H
#define TIMING_H

#include "ad723_timing.h"

#define TIMING_NAME_SIZE	64
#define TIMING_TEXT_SIZE	256

enum format {
	FORMAT_XORG,
	FORMAT_XRANDR,
	FORMAT_PI,
	NUM_FORMATS
};

/**
 * struct timing - a timing that was read
 * @mode: as the kernel would hold it
 * @name: empty if it had none
 * @format: how it was written
 * @file: where it stood; NULL for the command line
 * @line: on which line it began
 */
struct timing {
	struct drm_display_mode mode;
	char name[TIMING_NAME_SIZE];
	enum format format;
	const char *file;
	unsigned int line;
};

static inline bool is_interlaced(const struct drm_display_mode *mode)
{
	return mode->flags & DRM_MODE_FLAG_INTERLACE;
}

#endif
