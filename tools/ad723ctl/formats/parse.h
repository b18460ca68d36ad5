/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PARSE_H
#define PARSE_H

#include "timing/timing.h"

#define MAX_PROBLEMS 10

/* Something that could not be read. @line is 0 if it concerns the whole of @file. */
struct problem {
	const char *file;
	unsigned int line;
	char cause[256];
};

/* What has been read so far. Starts zeroed. Only the first MAX_PROBLEMS problems are kept. */
struct parsed {
	struct timing *timings;
	size_t num_timings;
	struct problem problems[MAX_PROBLEMS];
	size_t num_problems;
};

void parse(struct parsed *parsed, const char *file, const void *data, size_t len);
void parsed_add_problem(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause);
bool is_size(const char *text);
void parsed_free(struct parsed *parsed);

#endif
