// SPDX-License-Identifier: GPL-2.0-only
/* Measurements on the picture that reaches the first chip's pins. They look only at green. */

#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>

#include "kmstest.h"

#define FRAME	"/sys/kernel/debug/vboard-crtc/chip0/frame"
#define LIT	128

struct frame {
	int width, height;
	uint8_t *rgb;
};

static struct frame frame_read(void)
{
	struct frame frame = { tv_number("hactive"), tv_number("vactive"), NULL };
	FILE *file = fopen(FRAME, "r");

	frame.rgb = malloc(3 * frame.width * frame.height);
	if (!file || !frame.rgb || fread(frame.rgb, 3 * frame.width * frame.height, 1, file) != 1)
		err(1, FRAME);
	fclose(file);

	return frame;
}

static int level(const struct frame *frame, int x, int y)
{
	return frame->rgb[3 * (y * frame->width + x) + 1];
}

/* Prints X Y WIDTH HEIGHT of the box around all that is at least half bright, or "none". */
int frame_box(void)
{
	struct frame frame = frame_read();
	int left = frame.width, right = -1, top = frame.height, bottom = -1;

	for (int y = 0; y < frame.height; y++) {
		for (int x = 0; x < frame.width; x++) {
			if (level(&frame, x, y) < LIT)
				continue;

			left = MIN(left, x);
			right = MAX(right, x);
			top = MIN(top, y);
			bottom = y;
		}
	}

	if (bottom < 0)
		puts("none");
	else
		printf("%d %d %d %d\n", left, top, right + 1 - left, bottom + 1 - top);

	return 0;
}

/* Prints the lowest and the highest level down the middle half of the middle column. */
int frame_levels(void)
{
	struct frame frame = frame_read();
	int lowest = UINT8_MAX, highest = 0;

	for (int y = frame.height / 4; y < frame.height * 3 / 4; y++) {
		lowest = MIN(lowest, level(&frame, frame.width / 2, y));
		highest = MAX(highest, level(&frame, frame.width / 2, y));
	}
	printf("%d %d\n", lowest, highest);

	return 0;
}
