// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sync that reaches the chip. A line starts with HSYNC, and VSYNC changes
 * with it or, in the second field, half a line later. Lines count from vertical
 * sync, and positions within one are in half pixels.
 */

#include "sync.h"
#include "util.h"

/* How far into its field that @half of @line is. */
int sync_half_lines(const struct capture *capture, int line, int half)
{
	int half_lines = 2 * line + half;

	return capture->interlaced ? half_lines % capture_vtotal(capture) : half_lines;
}

static int compare(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

/* Every position in a line at which some shape has an edge, in order. */
void sync_changes(const struct capture *capture, int changes[SYNC_CHANGES])
{
	int middle = capture_htotal(capture), width = 2 * capture->hsync;
	int edges[SYNC_CHANGES] = { 0, width / 2, width, middle - width,
				    middle, middle + width / 2, 2 * middle - width };

	for (int i = 0; i < SYNC_CHANGES; i++)
		changes[i] = clamp(edges[i], 0, 2 * middle - 1);
	qsort(changes, SYNC_CHANGES, sizeof(*changes), compare);
}

static bool sync_active(const struct capture *capture, enum sync_shape shape, int line, int x)
{
	int middle = capture_htotal(capture), width = 2 * capture->hsync;
	int scale = capture->interlaced ? 1 : 2, vsync_end = scale * capture->vsync;
	int now = sync_half_lines(capture, line, x >= middle);
	bool hsync = x < width, vsync = now < vsync_end;

	if (shape == SYNC_XOR)
		return hsync != vsync;
	if (shape == SYNC_OR)
		return hsync || vsync;

	if (vsync && shape == SYNC_SERRATED && !capture->interlaced)
		return x < 2 * middle - width;
	if (vsync)
		return x % middle < middle - width;
	if (shape == SYNC_BROADCAST &&
	    (now < 2 * vsync_end || now >= scale * capture_vtotal(capture) - vsync_end))
		return x % middle < width / 2;

	return hsync;
}

/* The output of the chip's XNOR gate, which pins that idle unlike turn over. */
bool sync_level(const struct capture *capture, enum sync_shape shape, int line, int x)
{
	return sync_active(capture, shape, line, x) !=
	       (capture->hsync_positive == capture->vsync_positive);
}
