// SPDX-License-Identifier: GPL-2.0-only
/* The measurements that the television's stages share. */

#include <math.h>

#include "tv_stages.h"
#include "util.h"

static int compare(const void *a, const void *b)
{
	float x = *(const float *)a, y = *(const float *)b;

	return (x > y) - (x < y);
}

/* Sorts @values. The median of nothing is 0. */
float tv_median(float *values, int count)
{
	qsort(values, count, sizeof(*values), compare);

	return count ? values[count / 2] : 0;
}

static float wire_at(const struct tv *tv, const int16_t *wire, long n)
{
	return wire[clamp(n, 0, tv->in->count - 1)];
}

/* Close to a Hann window, over @x from 0 to 1. Its soft ends keep the burst out of a mean. */
static float window(float x)
{
	float arch = x * (1 - x);

	return arch * arch;
}

float tv_gate_mean(const struct tv *tv, const int16_t *wire, double start, double length)
{
	long first = ceil(start);
	float step = 1 / length, x = (first - start) * step, sum = 0, weight = 0;

	for (long n = first; x < 1; n++, x += step) {
		sum += window(x) * wire_at(tv, wire, n);
		weight += window(x);
	}

	return sum / weight;
}

/* A + jB for a tone A sin + B cos of @hz, with time counted from the first sample. */
float complex tv_gate_tone(const struct tv *tv, const int16_t *wire, double start, double length,
			   double hz)
{
	long first = ceil(start);
	float step = 1 / length, x = (first - start) * step, weight = 0;
	float mean = tv_gate_mean(tv, wire, start, length);
	double turns = hz / tv->in->rate_hz;
	float complex advance = cexpf(-2 * M_PI * I * turns);
	float complex oscillator = I * cexpf(-2 * M_PI * I * fmod(first * turns, 1));
	float complex sum = 0;

	for (long n = first; x < 1; n++, x += step) {
		sum += window(x) * (wire_at(tv, wire, n) - mean) * oscillator;
		weight += window(x);
		oscillator *= advance;
	}

	return 2 * sum / weight;
}
