// SPDX-License-Identifier: GPL-2.0-only
/* Plays a capture into the chip as a display controller would. */

#include <math.h>
#include <stdbool.h>

#include "chip.h"
#include "scan.h"
#include "util.h"

/* Played before and after the frame, so that both its vertical syncs are whole. */
#define SPARE_LINES	8

/* Positions within a line are in pixels, with this many bits of fraction. */
#define FRACTION_BITS	16

/* The line of the frame, counted from vertical sync, that is played @played lines in. */
static int frame_line(const struct capture *capture, int played)
{
	int vtotal = capture_vtotal(capture);

	return (played + SPARE_LINES * (vtotal - 1)) % vtotal;
}

/* The picture's row that @line carries; out of range during blanking. */
static int picture_row(const struct capture *capture, int line)
{
	int vtotal = capture_vtotal(capture);
	int top = capture->vsync + capture->vback;

	if (!capture->interlaced)
		return line - top;

	/* An even total leaves out the half line, but the fields still share the rows. */
	return sync_half_lines(capture, line, !(vtotal % 2) && 2 * line >= vtotal) - top + 1;
}

static void scan_sync(struct scan *scan, const struct capture *capture, enum sync_shape shape,
		      int lines, double pixel_cycles)
{
	int htotal = capture_htotal(capture), changes[SYNC_CHANGES];
	bool high = true;

	sync_changes(capture, changes);
	scan->pulses = zalloc(lines * ARRAY_SIZE(changes), sizeof(*scan->pulses));
	scan->num_pulses = 0;

	for (int played = 0; played < lines; played++) {
		int line = frame_line(capture, played);

		for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
			double now = ((double)played * htotal + changes[i] / 2.0) * pixel_cycles;

			if (sync_level(capture, shape, line, changes[i]) == high)
				continue;

			high = !high;
			if (high)
				scan->pulses[scan->num_pulses - 1].rise = now;
			else
				scan->pulses[scan->num_pulses++] =
					(struct scan_pulse){ now, scan->cycles };
		}
	}
}

/*
 * Gives each cycle the mean of the pixels that it covers, as the difference of
 * a running integral. The integral may wrap; the differences do not.
 */
static void scan_row(struct scan *scan, const uint8_t *rgb, int width, double start,
		     double pixel_cycles)
{
	long step = lround((1 << FRACTION_BITS) / pixel_cycles);
	long position = lround((floor(start) - start) * step);
	long end = (long)width << FRACTION_BITS;
	float mv = CHIP_FULL_SCALE_MV / 255.0f / step;
	uint32_t whole[3] = {}, previous[3] = {};
	int x = 0;

	for (long n = start; n < scan->cycles && position < end; n++) {
		float level[3], y;
		uint32_t fraction;

		position = clamp(position + step, 0, end);
		fraction = position & ((1 << FRACTION_BITS) - 1);
		for (; x < position >> FRACTION_BITS; x++)
			for (int c = 0; c < 3; c++)
				whole[c] += rgb[3 * x + c] << FRACTION_BITS;

		for (int c = 0; c < 3; c++) {
			uint32_t integral = whole[c] + (fraction ? rgb[3 * x + c] * fraction : 0);

			level[c] = (integral - previous[c]) * mv;
			previous[c] = integral;
		}

		y = 0.299f * level[0] + 0.587f * level[1] + 0.114f * level[2];
		scan->y[n] = y;
		scan->u[n] = 0.493f * (level[2] - y);
		scan->v[n] = 0.877f * (level[0] - y);
	}
}

/* The picture comes out @picture_delay cycles late; the pulses keep the time of the pins. */
void scan_frame(struct scan *scan, const struct capture *capture, enum sync_shape shape,
		double picture_delay)
{
	double pixel_cycles = (double)capture->fsc4_hz / capture->pixel_hz;
	double line_cycles = capture_htotal(capture) * pixel_cycles;
	double left = (capture->hsync + capture->hback) * pixel_cycles + picture_delay;
	int lines = capture_vtotal(capture) + 2 * SPARE_LINES;

	scan->cycles = ceil(lines * line_cycles);
	scan->y = zalloc(scan->cycles, sizeof(float));
	scan->u = zalloc(scan->cycles, sizeof(float));
	scan->v = zalloc(scan->cycles, sizeof(float));

	scan_sync(scan, capture, shape, lines, pixel_cycles);

	for (int played = 0; played < lines; played++) {
		int row = picture_row(capture, frame_line(capture, played));

		if (row >= 0 && row < capture->vactive)
			scan_row(scan, capture->rgb + 3 * row * capture->hactive, capture->hactive,
				 played * line_cycles + left, pixel_cycles);
	}
}

void scan_free(struct scan *scan)
{
	free(scan->y);
	free(scan->u);
	free(scan->v);
	free(scan->pulses);
}
