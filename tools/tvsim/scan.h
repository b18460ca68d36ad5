/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_SCAN_H
#define TVSIM_SCAN_H

#include "capture.h"
#include "sync.h"

/* A stretch for which the chip's composite sync is low, in cycles of 4FSC. */
struct scan_pulse {
	double fall;
	double rise;
};

/* The chip's inputs over time: after the matrices, in mV, one value a cycle of 4FSC. */
struct scan {
	long cycles;
	float *y, *u, *v;
	int num_pulses;
	struct scan_pulse *pulses;
};

void scan_frame(struct scan *scan, const struct capture *capture, enum sync_shape shape,
		double picture_delay);
void scan_free(struct scan *scan);

#endif
