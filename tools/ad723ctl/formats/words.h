/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef WORDS_H
#define WORDS_H

#include <linux/types.h>

/* Takes the place of the quote that ends text which was laid open. Decoded text has none. */
#define CLOSING_QUOTE "\001"

/**
 * struct word - a word of the input
 * @text: without its quotes; NULL in the word that ends a statement
 * @source: where it starts in the text
 * @line: counted from 1
 * @quoted: it stood in quotes
 * @cells: those were a device tree's < and >
 * @opens: it is the first in quotes that were laid open, as they hold a timing
 * @in_quotes: it is any word in such quotes
 * @joined: no space parts it from the word before
 */
struct word {
	const char *text;
	const char *source;
	unsigned int line;
	bool quoted;
	bool cells;
	bool opens;
	bool in_quotes;
	bool joined;
};

/* Statements, none empty, each with its end word. One more end word closes the list. */
struct words {
	struct word *list;
	size_t count;
	char *store;
};

void words_split(struct words *words, char *text);
void words_free(struct words *words);

bool word_is(const struct word *word, const char *keyword);
bool word_is_any(const struct word *word, const char * const keywords[]);
bool word_starts(const struct word *word, const char *prefix);
const struct word *statement_end(const struct word *word);
bool word_is_figure(const struct word *word);
bool word_is_number(const struct word *word);
size_t words_count_numbers(const struct word *word);
const char *decimal_prefix(const char *text, u64 *millionths);

#endif
