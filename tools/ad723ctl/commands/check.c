// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl check: the driver's verdict on each timing. */

#include <stdio.h>

#include "commands/commands.h"
#include "formats/format.h"
#include "formats/input.h"
#include "output/json.h"
#include "output/message.h"

#define CLAMP_WARNING "picture starts inside the clamp"

static void print_text(const struct timing *timing, struct verdict verdict,
		       const struct options *opts)
{
	char size[TIMING_NAME_SIZE], text[TIMING_TEXT_SIZE];

	format_size(size, &timing->mode);
	printf("%-7s %-9s ", verdict.standard ? verdict.standard->name : "refused", size);

	if (verdict.code != AD723_TIMING_MALFORMED) {
		format_rates(text, &timing->mode, verdict.as_frame);
		printf("%s%s", text, verdict.standard ? "" : "; ");
	}
	if (!verdict.standard) {
		verdict_explain(text, &timing->mode, &opts->board);
		fputs(text, stdout);
	}
	if (verdict.in_clamp)
		printf("; warning: " CLAMP_WARNING " (until %g us), which tints it",
		       AD723_CLAMP_END_NS / 1e3);
	if (timing->file && opts->num_operands > 1)
		printf(" [%s, line %u]", timing->file, timing->line);
	else if (timing->file)
		printf(" [line %u]", timing->line);
	putchar('\n');
}

static void print_json(const struct timing *timing, struct verdict verdict,
		       const struct options *opts)
{
	char detail[TIMING_TEXT_SIZE];

	verdict_explain(detail, &timing->mode, &opts->board);
	json_open(NULL, '{');
	json_string("verdict", verdict.standard ? verdict.standard->name : "refused");
	json_string("cause", verdict.standard ? NULL : ad723_timing_cause(verdict.code));
	json_string("detail", verdict.standard ? NULL : detail);
	json_string("warning", verdict.in_clamp ? CLAMP_WARNING : NULL);
	json_string("name", timing->name[0] ? timing->name : NULL);
	json_string("file", timing->file);
	json_int("line", timing->line);
	format_json(&timing->mode, verdict.as_frame);
	json_close('}');
}

int cmd_check(struct options *opts)
{
	struct parsed parsed = {};
	int status = 0;

	if (!opts->num_operands)
		return fail(EXIT_BAD_INPUT,
			    "check needs a timing, a file, or - for standard input");
	input_read(&parsed, opts->operands, opts->num_operands);

	if (json_output) {
		json_open(NULL, '{');
		json_open("timings", '[');
	}
	for (size_t i = 0; i < parsed.num_timings; i++) {
		const struct timing *timing = &parsed.timings[i];
		struct verdict verdict = verdict_of(&timing->mode, &opts->board);

		if (json_output)
			print_json(timing, verdict, opts);
		else
			print_text(timing, verdict, opts);
		if (!verdict.standard)
			status = EXIT_REFUSED;
	}
	if (json_output)
		json_close(']');

	input_report_problems(&parsed);
	parsed_free(&parsed);

	return parsed.num_problems ? EXIT_BAD_INPUT : status;
}
