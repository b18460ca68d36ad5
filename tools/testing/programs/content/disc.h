/* SPDX-License-Identifier: GPL-2.0-only */
/* The picture that the game, the clips and the SDL program all show. */
#ifndef DISC_H
#define DISC_H

#include <math.h>

struct span {
	int left, width;
};

/*
 * The part of a row that is inside a disc in the middle of the picture. The disc
 * is half as high as the picture, and round if the picture is shown at 4:3.
 */
static inline struct span disc_span(int row, int width, int height)
{
	double y = (row + 0.5) / height - 0.5;
	int half = lround(sqrt(fmax(0.25 * 0.25 - y * y, 0)) * width * 3 / 4);

	return (struct span){ width / 2 - half, 2 * half };
}

#endif
