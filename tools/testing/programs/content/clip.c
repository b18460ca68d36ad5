// SPDX-License-Identifier: GPL-2.0-only
/* clip: writes an interlaced 4:3 clip of a white disc, with a DVD's pixels, as YUV4MPEG2. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "disc.h"

#define WIDTH		720
#define HEIGHT_MAX	576
#define BLACK		16
#define WHITE		235
#define NO_COLOUR	128

int main(int argc, char **argv)
{
	static unsigned char frame[WIDTH * HEIGHT_MAX * 3 / 2];
	int height = argc == 3 ? atoi(argv[1]) : 0;
	int frames = argc == 3 ? atoi(argv[2]) : 0;
	size_t luma_size = WIDTH * height;

	if ((height != 480 && height != 576) || frames < 1)
		errx(2, "usage: clip 480|576 FRAMES >FILE.y4m");

	memset(frame, BLACK, luma_size);
	memset(frame + luma_size, NO_COLOUR, luma_size / 2);
	for (int row = 0; row < height; row++) {
		struct span span = disc_span(row, WIDTH, height);

		memset(frame + row * WIDTH + span.left, WHITE, span.width);
	}

	/* Without this, GStreamer takes so much black for a text file. */
	frame[0] = 0;

	printf("YUV4MPEG2 W%d H%d %s It C420mpeg2\n", WIDTH, height,
	       height == 480 ? "F30000:1001 A8:9" : "F25:1 A16:15");
	while (frames--) {
		puts("FRAME");
		fwrite(frame, luma_size * 3 / 2, 1, stdout);
	}
	if (fflush(stdout) || ferror(stdout))
		err(1, "cannot write the clip");

	return 0;
}
