// SPDX-License-Identifier: GPL-2.0-only
/* ad723ctl check: the driver's verdict on each timing. */

#include <stdio.h>
#include <stdlib.h>

#include "base/util.h"
#include "commands/commands.h"
#include "formats/format.h"
#include "formats/input.h"
#include "formats/outcome.h"
#include "kms/local.h"
#include "output/json.h"
#include "output/message.h"
#include "timing/frame.h"
#include "timing/rate.h"
#include "timing/size.h"

#define CLAMP_WARNING "picture starts inside the clamp"

/**
 * struct answer - what is said of one timing
 * @mode: the timing; for a size, the one that the driver makes, if it can
 * @verdict: on that
 * @cause: the word for a refusal, or NULL
 * @detail: the rule that was broken
 * @warning: any but that about the clamp
 * @listed: the driver lists such a mode
 * @bordered: the margins have made @mode smaller than the size
 */
struct answer {
	struct drm_display_mode mode;
	struct verdict verdict;
	const char *cause;
	char detail[TIMING_TEXT_SIZE];
	char warning[TIMING_TEXT_SIZE];
	bool listed, bordered;
};

static void add_warning(struct answer *answer, const char *text)
{
	if (text[0])
		append(answer->warning, sizeof(answer->warning), "%s%s",
		       answer->warning[0] ? "; " : "", text);
}

static void judge_size(struct answer *answer, const struct timing *size, const struct board *board)
{
	struct ad723_caps source = board_caps(board);
	struct drm_display_mode made;
	struct outcome outcome = {};

	answer->cause = size_make_mode(&made, size, board);
	if (answer->cause) {
		answer->verdict.code = AD723_TIMING_MALFORMED;
		size_explain(answer->detail, size, board);
		return;
	}

	if (size->source == SOURCE_DRIVER)
		outcome = outcome_of(size, board);
	add_warning(answer, outcome.one_field);
	add_warning(answer, outcome.no_picture);
	if (outcome.one_field[0] || outcome.bordered)
		made = outcome.mode;

	answer->bordered = outcome.bordered;
	answer->listed = ad723_convert_is_listed(&source, &made);
	answer->verdict = verdict_of(&made, board);
	answer->mode = board_listed_mode(board, &made);
	answer->verdict.converted = is_converted(&answer->mode);
}

/* The rate of a size is only a hint to the driver. Within 0.5 Hz it is met. */
static bool misses_rate(const struct timing *timing, const struct verdict *verdict)
{
	return timing->millihz && verdict->standard &&
	       abs((int)(rate_of_fields(timing->millihz) - verdict->real.field_millihz)) >= 500;
}

static void judge(struct answer *answer, const struct timing *timing, struct board board)
{
	const struct verdict *verdict = &answer->verdict;
	char text[TIMING_TEXT_SIZE];

	*answer = (struct answer){ .mode = timing->mode };
	board.standard = board.standard ?: timing->standard;
	if (timing->source == SOURCE_TEXT)
		answer->verdict = verdict_of(&answer->mode, &board);
	else
		judge_size(answer, timing, &board);

	if (!answer->cause && !verdict->standard) {
		answer->cause = verdict_cause(verdict->code);
		verdict_explain(answer->detail, &answer->mode, &board);
	}

	add_warning(answer, timing->warning);
	if (verdict->standard && board.controller.garbles_interlace &&
	    (is_interlaced(&answer->mode) || verdict->converted))
		add_warning(answer, GARBLED_WARNING);
	if (misses_rate(timing, verdict))
		add_warning(answer, "the driver gives a size a standard field rate; fit keeps yours");
	if (verdict->off_clock) {
		snprintf(text, sizeof(text),
			 "the display controller makes %.3f MHz, so the TV gets %.3f kHz and %.2f Hz",
			 verdict->pixel_hz / 1e6, verdict->real.line_hz / 1e3,
			 verdict->real.field_millihz / 1e3);
		add_warning(answer, text);
	}
}

/* Why the timing that goes with a size cannot be known here, or NULL. */
static const char *unknowable(const struct timing *timing, const struct answer *answer)
{
	if (timing->source == SOURCE_CVT)
		return "this leaves the timing to the CVT formula, for monitors; fit gives a TV's";
	if (timing->source == SOURCE_LIST && !answer->listed)
		return "this names a listed mode, and the driver has none like this; try fit";

	return NULL;
}

static void print_text(const struct timing *timing, const struct answer *answer, bool name_file)
{
	char size[TIMING_NAME_SIZE], text[TIMING_TEXT_SIZE];
	struct verdict verdict = answer->verdict;

	format_size(size, &answer->mode);
	printf("%-7s %-9s ", verdict.standard ? verdict.standard->name : "refused", size);

	if (verdict.code != AD723_TIMING_MALFORMED) {
		format_rates(text, &answer->mode, verdict.converted);
		printf("%s%s", text, verdict.standard ? "" : "; ");
	}
	fputs(answer->detail, stdout);
	if (answer->bordered)
		printf("; the margins make the bordered mode %s", size);
	if (verdict.in_clamp)
		printf("; warning: " CLAMP_WARNING " (until %g us), which tints it",
		       AD723_CLAMP_END_NS / 1e3);
	if (answer->warning[0])
		printf("; warning: %s", answer->warning);
	if (timing->file && (name_file || timing->line)) {
		fputs(" [", stdout);
		if (name_file)
			put_escaped(stdout, timing->file);
		if (timing->line)
			printf("%sline %u", name_file ? ", " : "", timing->line);
		putchar(']');
	}
	putchar('\n');
}

static void print_json(const struct timing *timing, const struct answer *answer)
{
	struct verdict verdict = answer->verdict;
	char warning[2 * TIMING_TEXT_SIZE];

	snprintf(warning, sizeof(warning), "%s%s%s", verdict.in_clamp ? CLAMP_WARNING : "",
		 verdict.in_clamp && answer->warning[0] ? "; " : "", answer->warning);

	json_open(NULL, '{');
	json_string("verdict", verdict.standard ? verdict.standard->name : "refused");
	json_string("cause", answer->cause);
	json_string("detail", answer->cause ? answer->detail : NULL);
	json_string("warning", warning[0] ? warning : NULL);
	json_bool("bordered", answer->bordered);
	json_string("name", timing->name[0] ? timing->name : NULL);
	json_string("file", timing->file);
	if (timing->line)
		json_int("line", timing->line);
	else
		json_null("line");
	if (verdict.pixel_hz)
		json_int("pixel_hz", verdict.pixel_hz);
	else
		json_null("pixel_hz");
	format_json(&answer->mode, verdict.converted);
	json_close('}');
}

int cmd_check(struct options *opts)
{
	struct parsed parsed = {};
	bool pal_60;
	int status = 0;

	if (!opts->num_operands)
		return fail(EXIT_BAD_INPUT,
			    "check needs a timing, a file, or - for standard input");
	if (options_take_standard(opts))
		return EXIT_BAD_INPUT;
	local_board(&opts->board, NULL);
	pal_60 = is_pal_60(opts->board.standard);
	input_read(&parsed, opts->operands, opts->num_operands);

	input_open_report();
	for (size_t i = 0; i < parsed.num_timings; i++) {
		const struct timing *timing = &parsed.timings[i];
		struct answer answer;

		judge(&answer, timing, opts->board);
		if (unknowable(timing, &answer)) {
			parsed_add_problem(&parsed, timing->file, timing->line,
					   unknowable(timing, &answer));
			continue;
		}

		if (json_output)
			print_json(timing, &answer);
		else
			print_text(timing, &answer, opts->num_operands > 1);
		if (answer.cause)
			status = EXIT_REFUSED;
		pal_60 |= is_pal_60(answer.verdict.standard);
	}
	if (pal_60)
		note(PAL_60_ADVICE);

	return input_close_report(&parsed) ?: status;
}
