// SPDX-License-Identifier: GPL-2.0-only
/* The timings and the problems that have been found so far. */

#include <stdio.h>
#include <stdlib.h>

#include "base/utf8.h"
#include "base/util.h"
#include "formats/parsed.h"

void parsed_add_timing(struct parsed *parsed, const struct timing *timing)
{
	parsed->timings = grow(parsed->timings, parsed->num_timings, sizeof(*timing));
	parsed->timings[parsed->num_timings++] = *timing;
}

void parsed_add_problem(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause)
{
	if (parsed->num_problems < MAX_PROBLEMS) {
		struct problem *problem = &parsed->problems[parsed->num_problems];

		problem->file = file;
		problem->line = line;
		snprintf(problem->cause, sizeof(problem->cause), "%s", cause);
		utf8_mend(problem->cause);
	}
	parsed->num_problems++;
}

void parsed_free(struct parsed *parsed)
{
	free(parsed->timings);
}
