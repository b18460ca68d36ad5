/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_H
#define PATTERN_H

#include <linux/types.h>

/* XRGB8888, or with @bgr XBGR8888. @stride is in pixels. */
struct canvas {
	u32 *pixels;
	u32 width, height, stride;
	bool bgr;
};

struct pattern {
	const char *name;
	void (*draw)(const struct canvas *canvas);
};

const struct pattern *pattern_by_name(const char *name);

#endif
