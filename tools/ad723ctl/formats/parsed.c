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

static void keep(struct problem list[MAX_PROBLEMS], size_t index, const char *file,
		 unsigned int line, const char *cause)
{
	if (index >= MAX_PROBLEMS)
		return;

	list[index].file = file;
	list[index].line = line;
	snprintf(list[index].cause, sizeof(list[index].cause), "%s", cause);
	utf8_mend(list[index].cause);
}

void parsed_add_problem(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause)
{
	keep(parsed->problems, parsed->num_problems++, file, line, cause);
}

void parsed_add_warning(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause)
{
	keep(parsed->warnings, parsed->num_warnings++, file, line, cause);
}

void parsed_free(struct parsed *parsed)
{
	free(parsed->timings);
}
