/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_IMAGE_H
#define TVSIM_IMAGE_H

#include <stdint.h>

struct image {
	int width;
	int height;
	uint8_t *rgb;
};

void image_save(const struct image *image, const char *path);

#endif
