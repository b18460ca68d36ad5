// SPDX-License-Identifier: GPL-2.0-only
/* The encoder's filters. */

#include <math.h>
#include <string.h>

#include "filter.h"
#include "util.h"

#define DESIGN_POINTS	64
#define BLOCK		1024

/* The gain of a four-pole Bessel low-pass at @ratio times its -3 dB frequency. */
static float bessel_gain(float ratio)
{
	float w = 2.1139f * ratio, w2 = w * w;

	return 105 / hypotf(w2 * w2 - 45 * w2 + 105, w * (105 - 10 * w2));
}

/*
 * A Bessel filter delays all its passband alike, so a symmetric filter of the
 * same gain stands for it and the delay is accounted for apart. The gain is 1
 * at @unity. If the samples are @averaged over their period, the loss from
 * that is made good.
 */
struct filter filter_bessel(float cutoff, float unity, int reach, bool averaged)
{
	struct filter filter = { .reach = reach };
	float gain = 0;

	for (int i = 0; i < DESIGN_POINTS; i++) {
		float frequency = (i + 0.5f) / (2 * DESIGN_POINTS);
		float angle = M_PI * frequency;
		float wanted = bessel_gain(frequency / cutoff);

		if (averaged)
			wanted *= angle / sinf(angle);
		for (int k = 0; k <= reach; k++)
			filter.taps[k] += wanted * cosf(2 * angle * k);
	}

	for (int k = -reach; k <= reach; k++)
		gain += filter.taps[abs(k)] * cosf(2 * M_PI * unity * k);
	for (int k = 0; k <= reach; k++)
		filter.taps[k] /= gain;

	return filter;
}

/* In place. The signal is zero beyond its ends. */
void filter_run(const struct filter *filter, float *signal, long count)
{
	float window[FILTER_MAX_REACH + BLOCK + FILTER_MAX_REACH] = {};
	float *in = window + FILTER_MAX_REACH;

	for (long done = 0; done < count; done += BLOCK) {
		int known = clamp(count - done, 0, BLOCK + FILTER_MAX_REACH);
		int length = clamp(known, 0, BLOCK);
		float *out = signal + done;

		memcpy(window, window + BLOCK, FILTER_MAX_REACH * sizeof(*in));
		memcpy(in, out, known * sizeof(*in));
		memset(in + known, 0, (BLOCK + FILTER_MAX_REACH - known) * sizeof(*in));

		for (int i = 0; i < length; i++)
			out[i] = filter->taps[0] * in[i];
		for (int k = 1; k <= filter->reach; k++) {
			float tap = filter->taps[k];

			for (int i = 0; i < length; i++)
				out[i] += tap * (in[i - k] + in[i + k]);
		}
	}
}

/* A resistor into a series LC, by the bilinear transform. In place. */
void filter_notch(float centre, float q, float *signal, long count)
{
	float damping = sinf(2 * M_PI * centre) / (2 * q);
	float gain = 1 / (1 + damping);
	float turn = -2 * cosf(2 * M_PI * centre) * gain;
	float decay = (1 - damping) * gain;
	float z1 = 0, z2 = 0;

	for (long i = 0; i < count; i++) {
		/* The nanovolt keeps the ringing from decaying into slow denormals. */
		float in = signal[i] + 0.000001f, out = gain * in + z1;

		z1 = turn * (in - out) + z2;
		z2 = gain * in - decay * out;
		signal[i] = out;
	}
}
