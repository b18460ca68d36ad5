/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PARSED_H
#define PARSED_H

#include "timing/timing.h"

#define MAX_PROBLEMS 10

/* Something that could not be read. @line is 0 if it concerns the whole of @file. */
struct problem {
	const char *file;
	unsigned int line;
	char cause[384];
};

/*
 * What has been read so far. Starts zeroed. A warning is about a line that holds no timing.
 * Only the first MAX_PROBLEMS problems are kept, and as many warnings.
 */
struct parsed {
	struct timing *timings;
	size_t num_timings;
	struct problem problems[MAX_PROBLEMS];
	size_t num_problems;
	struct problem warnings[MAX_PROBLEMS];
	size_t num_warnings;
};

void parsed_add_timing(struct parsed *parsed, const struct timing *timing);
void parsed_add_problem(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause);
void parsed_add_warning(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause);
void parsed_free(struct parsed *parsed);

#endif
