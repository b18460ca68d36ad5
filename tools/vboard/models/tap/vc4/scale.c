// SPDX-License-Identifier: GPL-2.0-only
/*
 * The scaler's two filters. No public document describes them, so they are what
 * Linux's driver implies. One averages all that a new pixel covers. The other
 * weighs the four nearest pixels by a kernel, which has eight values to a pixel.
 * Beyond the edge of a plane, its last pixel repeats.
 */
#include <linux/sched.h>
#include <linux/slab.h>

#include "vc4.h"

#define ONE		0x10000
#define KERNEL_PIXELS	4
#define KERNEL_STEP	(ONE * KERNEL_PIXELS / VC4_KERNEL_SIZE)
/* Averaging shrinks by less than 32, and may cover a part of one more pixel. */
#define MOST_SOURCES	33

/* The source pixels that make one new pixel. The weights add up to ONE. */
struct blend {
	unsigned int count;
	s32 index[MOST_SOURCES];
	s32 weight[MOST_SOURCES];
};

static void blend_add(struct blend *blend, s32 index, s32 weight)
{
	blend->index[blend->count] = index;
	blend->weight[blend->count++] = weight;
}

static void average(struct blend *blend, s32 start, s32 end)
{
	for (s32 pixel = start / ONE; pixel * ONE < end; pixel++)
		blend_add(blend, pixel, min(end, (pixel + 1) * ONE) - max(start, pixel * ONE));
}

static s32 coefficient(const s16 *kernel, s32 index)
{
	return index >= 0 && index < VC4_KERNEL_SIZE ? kernel[index] : 0;
}

/* @centre is 0 in the middle of the first pixel. The kernel's middle is between two values. */
static void interpolate(struct blend *blend, s32 centre, const s16 *kernel)
{
	s32 first = (centre >> 16) - 1;

	for (s32 pixel = first; pixel < first + KERNEL_PIXELS; pixel++) {
		s32 place = pixel * ONE - centre + (VC4_KERNEL_SIZE + 1) * KERNEL_STEP / 2;
		s32 next = place / KERNEL_STEP, part = place % KERNEL_STEP;

		blend_add(blend, pixel, coefficient(kernel, next - 1) * (KERNEL_STEP - part) +
					coefficient(kernel, next) * part);
	}
}

static void find_blend(struct blend *blend, const struct vc4_scaling *scaling, u32 pixel)
{
	s32 place = min_t(s64, scaling->start + (s64)pixel * scaling->step, scaling->from * ONE);
	s32 total = 0;

	blend->count = 0;
	if (scaling->filter == VC4_AVERAGE)
		average(blend, place, place + scaling->step);
	else if (scaling->filter == VC4_INTERPOLATE)
		interpolate(blend, place, scaling->kernel);
	else
		blend_add(blend, pixel, ONE);

	for (int i = 0; i < blend->count; i++)
		total += blend->weight[i];
	for (int i = 0; i < blend->count; i++) {
		blend->index[i] = clamp_t(s32, blend->index[i], 0, scaling->from - 1);
		blend->weight[i] = total ? div_s64((s64)blend->weight[i] * ONE, total) : 0;
	}
}

/*
 * Scales the middle dimension of pixels[@outer][scaling->from][@inner], and frees
 * @pixels. So a row is scaled with one pixel as @inner, and a column with one row.
 */
static u8 *scale_one_way(u8 *pixels, const struct vc4_scaling *scaling, u32 outer, u32 inner)
{
	struct blend blend;
	u8 *scaled;

	if (scaling->filter == VC4_UNSCALED && scaling->from == scaling->to)
		return pixels;

	scaled = kvmalloc(array3_size(outer, scaling->to, inner), GFP_KERNEL);
	for (u32 pixel = 0; scaled && pixel < scaling->to; pixel++) {
		find_blend(&blend, scaling, pixel);

		for (u32 line = 0; line < outer; line++) {
			const u8 *from = pixels + line * scaling->from * inner;
			u8 *to = scaled + (line * scaling->to + pixel) * inner;

			for (u32 byte = 0; byte < inner; byte++) {
				s32 sum = ONE / 2;

				for (int i = 0; i < blend.count; i++)
					sum += blend.weight[i] *
					       from[blend.index[i] * inner + byte];
				to[byte] = clamp(sum >> 16, 0, 255);
			}
		}
		cond_resched();
	}

	kvfree(pixels);
	return scaled;
}

/* Takes over @pixels. Returns the scaled ones, to be freed with kvfree(), or an error pointer. */
u8 *vc4_scale(u8 *pixels, const struct vc4_scaling *across, const struct vc4_scaling *down)
{
	pixels = scale_one_way(pixels, across, down->from, VC4_PIXEL_BYTES);
	if (pixels)
		pixels = scale_one_way(pixels, down, 1, across->to * VC4_PIXEL_BYTES);
	return pixels ?: ERR_PTR(-ENOMEM);
}
