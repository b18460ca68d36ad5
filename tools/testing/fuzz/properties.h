/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PROPERTIES_H
#define PROPERTIES_H

#include <stdint.h>

#include "timing/nearest.h"

/* How much was tried, so that a run can show that it reached each part. */
struct tally {
	unsigned long timings, problems, fits, untouched, resized, frames, clocked, moved;
	unsigned long formats[NUM_FORMATS];
};

extern struct tally tally;

/* Each aborts if a property does not hold. */
void test_fit(const struct wish *wish, const struct board *board, const struct timing *like);
void test_fit_on_board(const struct wish *wish, struct board board);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
