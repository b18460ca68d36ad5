/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_SYNC_H
#define TVSIM_SYNC_H

#include <stdbool.h>

#include "capture.h"

/* How the two syncs are combined. Separate ones are SYNC_XOR, by the chip's own gate. */
enum sync_shape {
	SYNC_XOR,
	SYNC_OR,		/* no line pulses within vertical sync */
	SYNC_SERRATED,		/* a broad pulse a line, or two if interlaced */
	SYNC_BROADCAST,		/* two a line, with as many equalising pulses on either side */
};

#define SYNC_CHANGES	7

int sync_half_lines(const struct capture *capture, int line, int half);
void sync_changes(const struct capture *capture, int changes[SYNC_CHANGES]);
bool sync_level(const struct capture *capture, enum sync_shape shape, int line, int x);

#endif
