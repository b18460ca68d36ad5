// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the timings in a text. In a list of timings every statement must be
 * one. In a configuration file, a log or a script the others are passed over,
 * unless they hold so many numbers that they look like a mistyped timing.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats/reader.h"
#include "formats/text.h"

/* One more than hdmi_cvt has. */
#define SUSPECT_NUMBERS	8
/* A text that never has this many in a row is no attempt at a list. */
#define ATTEMPT_NUMBERS	3

#define KEYWORDS	"Modeline, Mode, xrandr --newmode, dpi_timings or hdmi_timings"

static const struct word *statement_end(const struct word *word)
{
	while (word->text)
		word++;

	return word;
}

static bool is_any(const struct word *word, const char * const keywords[])
{
	for (; *keywords; keywords++)
		if (word_is(word, *keywords))
			return true;

	return false;
}

static bool holds_any(const struct word *word, const char * const keywords[])
{
	for (; word->text; word++)
		if (is_any(word, keywords))
			return true;

	return false;
}

/* A line of Xorg's log or the kernel's, or a [filter] of config.txt. */
static bool is_log(const struct word *statement)
{
	static const char * const markers[] = {
		"(II)", "(WW)", "(EE)", "(--)", "(**)", "(==)", "(++)", "kernel:", NULL
	};

	return (!statement->quoted && statement->text[0] == '[') || holds_any(statement, markers);
}

/* Whether @statement shows that the text is more than a list of timings. */
static bool marks_document(const struct word *statement)
{
	static const char * const keywords[] = {
		"Section", "EndSection", "Identifier", "Option", "HorizSync", "VertRefresh",
		"include", "initramfs", NULL
	};
	static const char * const commands[] = {
		"--addmode", "--output", "--rmmode", "cvt", "gtf", "tvservice", "fbset", NULL
	};

	return is_log(statement) || is_any(statement, keywords) || holds_any(statement, commands) ||
	       (word_is(statement + 1, "=") && !strcasestr(statement->text, "_timings"));
}

static bool has_numbers_in_a_row(const struct word *word, size_t count)
{
	size_t run = 0;

	for (; word->text && run < count; word++)
		run = word_is_number(word) ? run + 1 : 0;

	return run == count;
}

/* Prose and logs mention the keywords too, so in mid-statement a timing must follow. */
static bool is_modeline_keyword(const struct word *word, bool first)
{
	if (!word_is(word, "Modeline") && !word_is(word, "Modeline:"))
		return false;

	return first || word[1].quoted || (word[1].text && words_count_numbers(word + 2) > 1);
}

static bool is_pi_keyword(const struct word *word, bool first)
{
	static const char * const keywords[] = {
		"dpi_timings", "hdmi_timings", "hdmi_timings:0", "hdmi_timings:1", NULL
	};

	return is_any(word, keywords) &&
	       (first || word_is(word + 1, "=") || word_is_number(word + 1));
}

/* Section "DRI" has a Mode too, which is a number. */
static bool is_mode_block(const struct word *statement)
{
	return word_is(statement, "Mode") && statement[1].text &&
	       !word_is_number(statement + 1) && !word_is(statement + 1, "=") &&
	       !word_is_number(statement + 2);
}

static bool read_without_keyword(struct reader *r)
{
	const struct word *word = r->at;

	if (words_count_numbers(word) > (MODELINE_NUMBERS + PI_NUMBERS) / 2) {
		r->timing.format = FORMAT_PI;
		return read_pi_timings(r);
	}
	if (!word->quoted && !word_is_number(word) &&
	    !(word[1].text && (word_is_number(word + 1) || word_is_number(word + 2)) &&
	      !word[1].quoted && !word_is(word + 1, "=")))
		return reader_fail(r, "\"%.40s\" starts no timing: expected " KEYWORDS, word->text);

	return read_modeline(r);
}

static struct reader reader_at(const struct word *word, enum format format)
{
	return (struct reader){ .at = word, .timing = { .format = format, .line = word->line } };
}

static void record(struct parsed *parsed, const char *file, struct reader *r, bool ok)
{
	if (!ok) {
		parsed_add_problem(parsed, file, r->problem.line, r->problem.cause);
		return;
	}

	r->timing.file = file;
	parsed->timings = grow(parsed->timings, parsed->num_timings, sizeof(r->timing));
	parsed->timings[parsed->num_timings++] = r->timing;
}

/* Returns the end word of the last statement that it used. */
static const struct word *parse_statement(struct parsed *parsed, const char *file,
					  const struct word *statement, bool in_document)
{
	const struct word *word = statement;
	bool found = false;
	struct reader r;

	if (is_mode_block(statement)) {
		r = reader_at(statement + 1, FORMAT_XORG);
		record(parsed, file, &r, read_mode_block(&r));
		return statement_end(r.at);
	}

	while (word->text) {
		bool first = word == statement, ok;

		if (word_is(word, "--newmode") || word_is(word, "-newmode")) {
			/* What cvt prints is often pasted with its keyword. */
			r = reader_at(word + 1 + word_is(word + 1, "Modeline"), FORMAT_XRANDR);
			ok = read_modeline(&r);
		} else if (is_modeline_keyword(word, first)) {
			r = reader_at(word + 1, FORMAT_XORG);
			ok = read_modeline(&r);
		} else if (is_pi_keyword(word, first)) {
			r = reader_at(word + 1, FORMAT_PI);
			ok = read_pi_timings(&r);
		} else {
			word++;
			continue;
		}
		record(parsed, file, &r, ok);
		word = ok ? r.at : statement_end(r.at);
		found = true;
	}

	if (found || (in_document &&
		      (is_log(statement) || !has_numbers_in_a_row(statement, SUSPECT_NUMBERS))))
		return word;

	r = reader_at(statement, FORMAT_XORG);
	record(parsed, file, &r, read_without_keyword(&r));

	return statement_end(r.at);
}

/* One message for a text of another kind, with the word that it starts with if that helps. */
static void report_no_timing(struct parsed *parsed, const char *file, const struct word *first)
{
	char cause[sizeof(parsed->problems->cause)] = "holds no timing (" KEYWORDS ")";

	if (first && first->text)
		append(cause, sizeof(cause), "; line %u starts with \"%.40s\"", first->line,
		       first->text);
	parsed_add_problem(parsed, file, 0, cause);
}

/* Adds the timings of one text to @parsed, or at least one problem. */
void parse(struct parsed *parsed, const char *file, const void *data, size_t len)
{
	size_t before = parsed->num_timings + parsed->num_problems;
	char *text = text_decode(data, len);
	const struct word *word;
	struct words words;
	bool in_document, attempted = false;

	if (!text) {
		parsed_add_problem(parsed, file, 0, "is not text: it holds a NUL character");
		return;
	}

	words_split(&words, text);
	in_document = !strncmp(text, "#!", 2);
	for (word = words.list; word->text; word = statement_end(word) + 1) {
		in_document |= marks_document(word);
		attempted |= has_numbers_in_a_row(word, ATTEMPT_NUMBERS);
	}

	for (word = words.list; word->text; word++)
		word = parse_statement(parsed, file, word, in_document || !attempted);

	if (parsed->num_timings + parsed->num_problems == before)
		report_no_timing(parsed, file, in_document ? NULL : words.list);
	words_free(&words);
	free(text);
}

void parsed_add_problem(struct parsed *parsed, const char *file, unsigned int line,
			const char *cause)
{
	if (parsed->num_problems < MAX_PROBLEMS) {
		struct problem *problem = &parsed->problems[parsed->num_problems];

		problem->file = file;
		problem->line = line;
		snprintf(problem->cause, sizeof(problem->cause), "%s", cause);
	}
	parsed->num_problems++;
}

void parsed_free(struct parsed *parsed)
{
	free(parsed->timings);
}
