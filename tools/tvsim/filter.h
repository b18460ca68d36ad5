/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_FILTER_H
#define TVSIM_FILTER_H

#include <stdbool.h>

#define FILTER_MAX_REACH 6

/* A symmetric FIR filter. Frequencies here are in cycles a sample. */
struct filter {
	int reach;
	float taps[FILTER_MAX_REACH + 1];
};

struct filter filter_bessel(float cutoff, float unity, int reach, bool averaged);
void filter_run(const struct filter *filter, float *signal, long count);
void filter_notch(float centre, float q, float *signal, long count);

#endif
