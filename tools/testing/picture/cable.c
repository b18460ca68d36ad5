// SPDX-License-Identifier: GPL-2.0-only
/* Measures and spoils sample files. */

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "picture.h"
#include "samples.h"

#define MAX_SAMPLES	16e6
#define NOISE_TERMS	3

/* Longer than any trough of chroma, then between the standard widths of sync pulses. */
#define MIN_PULSE_US	1.5
#define MIN_LINE_US	3.5
#define MIN_BROAD_US	12

int run_scope(char **args)
{
	double rate_hz = number(args[1]), sum = 0, squares = 0, mean;
	long first = lround(number(args[3]) * rate_hz / 1e9);
	long end = lround(number(args[4]) * rate_hz / 1e9);
	bool chroma = !strcmp(args[2], "c"), svideo = chroma || !strcmp(args[2], "y");
	struct samples samples;

	if (!svideo && strcmp(args[2], "composite"))
		die("unknown wire '%s'", args[2]);

	samples_load(&samples, args[0], MAX_SAMPLES, 1, svideo);
	if (first < 0 || first >= end || end > samples.count)
		die("%s has no samples from %s to %s ns", args[0], args[3], args[4]);

	for (long n = first; n < end; n++) {
		double mv = (chroma ? samples.chroma : samples.video)[n] / (double)SAMPLES_PER_MV;

		sum += mv;
		squares += mv * mv;
	}
	mean = sum / (end - first);
	printf("%ld %ld\n", lround(mean),
	       lround(sqrt(8 * fmax(squares / (end - first) - mean * mean, 0))));
	samples_free(&samples);

	return EXIT_SUCCESS;
}

int run_pulses(char **args)
{
	int low = INT16_MAX, high = INT16_MIN;
	double step_us = 1e6 / number(args[1]), us = 0;
	struct samples samples;

	samples_load(&samples, args[0], MAX_SAMPLES, 1, false);
	for (long n = 0; n < samples.count; n++) {
		low = fmin(low, samples.video[n]);
		high = fmax(high, samples.video[n]);
	}

	for (long n = 0; n < samples.count; n++) {
		if (samples.video[n] < low + (high - low) / 8) {
			us += step_us;
			continue;
		}
		if (us >= MIN_PULSE_US)
			putchar(us < MIN_LINE_US ? 'e' : us < MIN_BROAD_US ? 'h' : 'B');
		us = 0;
	}
	putchar('\n');
	samples_free(&samples);

	return EXIT_SUCCESS;
}

int run_spoil(char **args)
{
	double gain = number(args[2]), offset = number(args[3]), noise = number(args[4]);
	struct samples samples;

	samples_load(&samples, args[0], MAX_SAMPLES, 1, false);
	srand48(1);

	for (long n = 0; n < samples.count; n++) {
		double value = samples.video[n] * gain + offset;

		/* Each term has a variance of a third. */
		for (int i = 0; i < NOISE_TERMS; i++)
			value += noise * (2 * drand48() - 1);
		samples.video[n] = clamp(lround(value), INT16_MIN, INT16_MAX);
	}
	samples_save(&samples, args[1]);
	samples_free(&samples);

	return EXIT_SUCCESS;
}
