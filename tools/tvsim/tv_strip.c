// SPDX-License-Identifier: GPL-2.0-only
/* The sync stripper: from samples at any level and offset to a list of pulses. */

#include <math.h>

#include "tv_stages.h"
#include "util.h"

/* Four cycles of 3.58 MHz and five of 4.43 MHz: a mean over it holds no chroma. */
#define SMOOTH_US	1.12
#define MIN_PULSE_US	1.5
#define PORCH_DELAY_US	1.5
#define MIN_SWING	8

/* The signal as a moving mean over @length samples. */
struct smoothed {
	int16_t *level;
	long count;
	int length;
};

static struct smoothed smooth(const struct tv *tv)
{
	struct smoothed out = { .length = lround(SMOOTH_US * tv->us) };
	const int16_t *video = tv->in->video;
	int share = (1 << 15) / out.length, sum = 0;

	out.count = clamp(tv->in->count - out.length + 1, 0, tv->in->count);
	out.level = zalloc(out.count, sizeof(*out.level));

	for (long n = 0; n < tv->in->count; n++) {
		long first = n - out.length + 1;

		sum += video[n];
		if (first >= 0) {
			out.level[first] = sum * share >> 15;
			sum -= video[first];
		}
	}

	return out;
}

/* The narrowest sync is at its tip for 3 % of the time, so the first percentile lies on it. */
static void find_extremes(struct tv *tv, const struct smoothed *signal)
{
	int *histogram = zalloc(UINT16_MAX + 1, sizeof(*histogram));
	long below = 0, outliers = signal->count / 100;

	for (long n = 0; n < signal->count; n++)
		histogram[signal->level[n] - INT16_MIN]++;

	for (int level = INT16_MIN; level <= INT16_MAX; level++) {
		if (below <= outliers)
			tv->tip = level;
		if (below < signal->count - outliers)
			tv->peak = level;
		below += histogram[level - INT16_MIN];
	}
	free(histogram);
}

/* When the signal last fell through @threshold, given that it is below at @n. */
static double fall_time(const struct smoothed *signal, long n, int threshold)
{
	const int16_t *level = signal->level;

	while (n > 0 && level[n - 1] < threshold)
		n--;
	if (!n)
		return 0;

	return n - (double)(threshold - level[n]) / (level[n - 1] - level[n]) +
	       (signal->length - 1) / 2.0;
}

/* A comparator with hysteresis, set @height above the sync tip. */
static void slice(struct tv *tv, const struct smoothed *signal, float height)
{
	int threshold = tv->tip + height, enter = tv->tip + 0.7f * height;

	tv->num_pulses = 0;
	for (long n = 0; n < signal->count; n++) {
		struct tv_pulse *pulse = &tv->pulses[tv->num_pulses];

		if (signal->level[n] >= enter)
			continue;

		pulse->start = fall_time(signal, n, threshold);
		while (n < signal->count && signal->level[n] < threshold)
			n++;
		pulse->width = n + signal->length / 2.0 - 1 - pulse->start;
		if (pulse->width >= MIN_PULSE_US * tv->us)
			tv->num_pulses++;
	}
}

static float find_porch(const struct tv *tv, const struct smoothed *signal)
{
	float *levels = zalloc(tv->num_pulses, sizeof(*levels));
	float porch;

	for (int i = 0; i < tv->num_pulses; i++) {
		long n = tv->pulses[i].start + tv->pulses[i].width + PORCH_DELAY_US * tv->us;

		levels[i] = signal->level[clamp(n - signal->length / 2, 0, signal->count - 1)];
	}
	porch = tv_median(levels, tv->num_pulses);
	free(levels);

	return porch;
}

bool tv_strip_sync(struct tv *tv)
{
	struct smoothed signal = smooth(tv);
	float swing;

	find_extremes(tv, &signal);
	swing = tv->peak - tv->tip;
	if (swing < MIN_SWING) {
		free(signal.level);
		return tv_fault(tv, "the input is flat");
	}

	tv->pulses = zalloc(tv->in->count / tv->us + 2, sizeof(*tv->pulses));

	/* A sixth of the swing is within sync for any picture. That finds the porch. */
	slice(tv, &signal, swing / 6);
	if (tv->num_pulses)
		slice(tv, &signal, fmaxf(find_porch(tv, &signal) - tv->tip, swing / 10) / 2);
	free(signal.level);

	return true;
}
