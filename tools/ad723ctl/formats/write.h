/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WRITE_H
#define WRITE_H

#include "timing/timing.h"

extern const char * const format_names[NUM_FORMATS];

bool is_connector_name(const char *name);
void write_timing(char buf[TIMING_TEXT_SIZE], const struct timing *timing);

#endif
