// SPDX-License-Identifier: GPL-2.0-only
/* Tells a timing that is mistyped, or of an unknown form, from other text. */

#include <string.h>

#include "formats/reader.h"

/* Counting stops here, or a long line of timings would take long. */
#define ENOUGH		64

#define FB_NUMBERS	7

/**
 * struct census - the numbers that stand beside another
 * @numbers: how many
 * @sizes: those that could be a width, a height or a position
 * @rising: the longest row of sizes in which each is above the last, as in a modeline
 * @others: the other words, without flags and commas
 * @telltale: some word belongs to timings alone
 * @range: they are what a monitor can take, as switchres writes it
 */
struct census {
	size_t numbers, sizes, rising, others;
	bool telltale, range;
};

/* Leading zeros mark a dump of memory. */
static bool is_figure(const struct word *word)
{
	return word_is_figure(word) && !(word->text[0] == '0' && word->text[1] >= '0');
}

/* A figure's name with its value, as in an ini file, C, JSON or YAML. */
static bool is_named_figure(const struct word *word)
{
	static const char * const names[] = {
		"hactive", "vactive", "hfp", "vfp", "hbp", "vbp", "hfront", "htotal", ".htotal",
		"h_front_porch",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		size_t len = strlen(names[i]);

		if (word_starts(word, names[i]) && !word->text[len + (word->text[len] == ':')])
			return word_is_number(word + 1 +
					      (word_is(word + 1, "=") || word_is(word + 1, ":")));
	}

	return false;
}

/* That, or fbset's timings. */
static bool is_telltale(const struct word *word)
{
	if (word_is(word, "-t") || word_is(word, "--timings") || word_is(word, "timings"))
		return words_count_numbers(word + 1) >= FB_NUMBERS;

	return is_named_figure(word);
}

static struct census take_census(const struct word *first, const struct word *end)
{
	struct census census = {};
	bool after_number = false;
	size_t rising = 0;
	u64 last = 0;

	for (const struct word *word = first; word < end && census.numbers < ENOUGH; word++) {
		u64 value = 0;

		if (word_is(word, ","))
			continue;
		if (is_figure(word) &&
		    (after_number || is_figure(word + 1 + word_is(word + 1, ",")))) {
			census.numbers++;
			if (!strpbrk(word->text, ".,") && strlen(word->text) >= 3)
				decimal_prefix(word->text, &value);
		} else {
			census.others += !strcasestr(word->text, "sync");
		}

		census.telltale |= is_telltale(word);
		census.range |= word_starts(word, "crt_range") || word_is(word, "range");
		after_number = is_figure(word);
		census.sizes += value != 0;
		rising = value > last ? rising + 1 : value != 0;
		if (rising > census.rising)
			census.rising = rising;
		last = value;
	}

	return census;
}

/* A line of Xorg's log or the kernel's, where rows of numbers are common. */
static bool is_log(const struct word *word)
{
	static const char * const markers[] = {
		"(II)", "(WW)", "(EE)", "(--)", "(**)", "(==)", "(++)", "kernel:", NULL
	};

	if (word_starts(word, "["))
		return true;
	for (size_t i = 0; i < 8 && word[i].text; i++)
		if (word_is_any(word + i, markers))
			return true;

	return false;
}

/* Of the words from @first up to @end, which are part of the reader's statement. */
bool looks_like_timing(const struct reader *r, const struct word *first, const struct word *end)
{
	struct census census = take_census(first, end);

	if (census.range || census.telltale)
		return census.telltale;
	if (is_log(r->statement))
		return census.numbers >= PI_NUMBERS ? census.sizes >= 3 :
		       census.numbers >= 8 && census.rising >= 4;
	if (r->alone && first == r->statement && !end->text && census.numbers >= 3)
		return true;
	if (census.numbers >= 8)
		return census.sizes >= 2;

	return census.sizes >= (census.others <= 2 ? 4 : 6);
}
