// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the timings in a text. Each word is offered to every form in turn.
 * What none of them takes is ignored, unless it looks like a timing.
 */

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "formats/edid.h"
#include "formats/reader.h"
#include "formats/stray.h"
#include "formats/text.h"

#define KEYWORDS	"Modeline, dpi_timings, video= or another form in ad723ctl(1)"

static const struct form {
	bool (*starts)(const struct reader *r);
	bool (*read)(struct reader *r);
} forms[] = {
	{ starts_modeline, read_keyword_modeline },
	{ starts_fb_mode, read_fb_mode },
	{ starts_mode_block, read_mode_block },
	{ starts_xrandr_mode, read_xrandr_mode },
	{ starts_kernel_mode, read_kernel_mode },
	{ starts_modetest_mode, read_modetest_mode },
	{ starts_kmsprint_mode, read_kmsprint_mode },
	{ starts_pi_timings, read_keyword_pi_timings },
	{ starts_overlay, read_overlay },
	{ starts_node, read_node },
	{ starts_video, read_video },
	{ starts_tv_norm, read_tv_norm },
	{ starts_size, read_size },
	{ starts_cvt, read_cvt },
	{ starts_pal_60, read_pal_60 },
};

/**
 * struct parser - the state of one call of parse()
 * @parsed: the result
 * @file: the text's name
 * @reader: where it has got to
 * @in_block: within braces, where an output's settings run on over several lines
 */
struct parser {
	struct parsed *parsed;
	const char *file;
	struct reader reader;
	bool in_block;
};

static void run(struct parser *p, bool (*read)(struct reader *r))
{
	struct parsed *parsed = p->parsed;
	struct reader *r = &p->reader;

	r->timing = (struct timing){ .file = p->file, .line = r->at->line };
	r->problem.cause[0] = '\0';

	if (read(r)) {
		if (is_compositor(r->timing.format) && r->output)
			append(r->timing.output, sizeof(r->timing.output), "%s", r->output);
		utf8_mend(r->timing.output);
		parsed_add_timing(parsed, &r->timing);
	} else if (r->problem.cause[0]) {
		parsed_add_problem(parsed, p->file, r->problem.line, r->problem.cause);
		r->at = statement_end(r->at);
	}
}

/* Numbers count as a timing at the start of a statement, in quotes, or as Recalbox's field. */
static bool read_without_keyword(struct reader *r)
{
	const struct word *first = r->at, *row = first;

	while (row->text && words_count_numbers(row) < MODELINE_NUMBERS - 1)
		row++;
	if (row->opens) {
		r->at = row;
	} else if (row > first && word_is(row - 1, ",") &&
		   words_count_numbers(row) > PI_NUMBERS / 2) {
		set_name(r, first, row - 1);
		r->at = row;
	}

	if (words_count_numbers(r->at) > (MODELINE_NUMBERS + PI_NUMBERS) / 2)
		return read_pi_timings(r);
	/* A name may stand before the clock, and a unit after it. */
	if (!r->at->quoted && !word_is_number(r->at) &&
	    !(row->text && row - r->at <= 2 + word_is_number(r->at + 1) && !r->at[1].quoted &&
	      !word_is(r->at + 1, "=")))
		return reader_fail(r, "\"%.40s\" starts no timing that is known, %s", first->text,
				   "but the line looks like one");
	if (word_is(r->at + 1, ","))
		return reader_fail(r,
				   "spaces must separate the numbers of a timing, not commas, ; or |");

	return read_modeline(r);
}

/* The keys of a section of weston.ini come in any order. */
static const char *section_name(const struct word *word)
{
	for (word++; (word->text || word[1].text) && !word_starts(word, "["); word++)
		if (!word[-1].text && word_is(word, "name") && word_is(word + 1, "="))
			return word[2].text;

	return NULL;
}

/* A modeline does not show whose it is, nor for which output; the words before it do. */
static void follow_context(struct parser *p)
{
	static const char * const hyprland[] = { "monitor", "monitorv2", "hl.monitor(", NULL };
	struct reader *r = &p->reader;
	const struct word *word = r->at, *value = word + 1 + word_is(word + 1, "=");
	bool is_output = word_is(word, "output") &&
			 (word == r->statement || word->opens || p->in_block ||
			  reader_follows(r, "swaymsg") || reader_follows(r, "--"));

	if (word_is(word, "{") || word_is(word, "}")) {
		p->in_block = word_is(word, "{") && r->compositor;
		r->node = word_is(word, "{") && word > r->statement ? word - 1 : NULL;
	} else if (word_is(word, "[output]")) {
		r->output = section_name(word);
	} else if (word_is(word, "name") && word == r->statement) {
		r->output = value->text;
	} else if (is_output || word_is_any(word, hyprland)) {
		if (!p->in_block)
			r->compositor = is_output ? FORMAT_SWAY : FORMAT_HYPRLAND;
		r->output = word_is(value, ",") || word_is(value, "{") ? NULL : value->text;
	}
}

static const struct form *find_form(const struct reader *r)
{
	/* A node may have any name. */
	if (word_is(r->at + 1, "{"))
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(forms); i++)
		if (forms[i].starts(r))
			return &forms[i];

	return NULL;
}

/* The words from @first up to the reader's place, which no form has taken. */
static void parse_rest(struct parser *p, const struct word *first)
{
	struct reader *r = &p->reader;
	const struct word *end = r->at;

	while (first < end && word_is(first, ","))
		first++;
	while (first < end && looks_like_timing(r, first, end)) {
		r->at = first;
		run(p, read_without_keyword);
		first = r->at;
	}
	if (r->at < end)
		r->at = end;
}

/* Stops at the end word of the last statement that it used. */
static void parse_statement(struct parser *p)
{
	struct reader *r = &p->reader;
	const struct word *rest = r->at;

	r->statement = r->at;
	if (!p->in_block)
		r->compositor = FORMAT_XORG;

	while (r->at->text) {
		const struct form *form = find_form(r);
		const struct word *start = r->at;

		if (!form) {
			follow_context(p);
			r->at++;
			continue;
		}

		parse_rest(p, rest);
		if (r->at == start)
			run(p, form->read);
		rest = r->at;
		for (const struct word *word = start; word < rest; word++)
			if (!word->text)
				r->statement = rest;
	}
	parse_rest(p, rest);
	r->at = statement_end(r->at);
}

/* One message for a text of another kind, with the word that it starts with. */
static void report_no_timing(struct parsed *parsed, const char *file, const struct word *first)
{
	char cause[sizeof(parsed->problems->cause)] = "holds no timing (" KEYWORDS ")";

	if (first->text)
		append(cause, sizeof(cause), "; line %u starts with \"%.40s\"", first->line,
		       first->text);
	parsed_add_problem(parsed, file, 0, cause);
}

/* Adds the timings of one text or EDID to @parsed, or at least one problem. */
void parse(struct parsed *parsed, const char *file, const void *data, size_t len)
{
	size_t before = parsed->num_timings + parsed->num_problems;
	struct parser p = { .parsed = parsed, .file = file };
	struct reader *r = &p.reader;
	struct words words;
	char *text;

	if (is_edid(data, len)) {
		edid_parse(parsed, file, data, len);
		return;
	}

	text = text_decode(data, len);
	if (!text) {
		parsed_add_problem(parsed, file, 0, "is not text: it holds a NUL character");
		return;
	}

	strays_warn(parsed, file, text);
	words_split(&words, text);
	r->script = !strncmp(text, "#!", 2);
	r->overlay_end = words.list;
	r->alone = words.list->text && !statement_end(words.list)[1].text;
	for (r->at = words.list; r->at->text; r->at++)
		parse_statement(&p);

	if (parsed->num_timings + parsed->num_problems == before)
		report_no_timing(parsed, file, words.list);
	words_free(&words);
	free(text);
}
