/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_CAPTURE_H
#define TVSIM_CAPTURE_H

#include <stdint.h>

enum capture_chip { CHIP_AD722, CHIP_AD723, CHIP_AD724, CHIP_AD725 };
enum capture_output { OUTPUT_NONE, OUTPUT_COMPOSITE, OUTPUT_SVIDEO };

/* One frame on the chip's pins. The members are the keys of the file's header. */
struct capture {
	int chip, output, output_on;
	int ce, stnd, sa;
	int fsc4_hz, pixel_hz;
	int hactive, hfront, hsync, hback;
	int vactive, vfront, vsync, vback;
	int interlaced, hsync_positive, vsync_positive;
	uint8_t *rgb;
};

static inline int capture_htotal(const struct capture *capture)
{
	return capture->hactive + capture->hfront + capture->hsync + capture->hback;
}

static inline int capture_vtotal(const struct capture *capture)
{
	return capture->vactive + capture->vfront + capture->vsync + capture->vback;
}

void capture_load(struct capture *capture, const char *path);

#endif
