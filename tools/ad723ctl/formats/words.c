// SPDX-License-Identifier: GPL-2.0-only
/* Splits text into statements of words, by rules that suit xorg.conf, config.txt and sh. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/util.h"
#include "formats/words.h"

/* Beyond every field's range, and a million times it still fits in 64 bits. */
#define DECIMAL_CAP 10000000000000ULL

static void add(struct words *words, struct word word)
{
	words->list = grow(words->list, words->count, sizeof(word));
	words->list[words->count++] = word;
}

static bool in_statement(const struct words *words)
{
	return words->count && words->list[words->count - 1].text;
}

static void end_statement(struct words *words)
{
	if (in_statement(words))
		add(words, (struct word){ .line = words->list[words->count - 1].line });
}

/* The closing quote of a word that starts with one, or NULL. */
static const char *closing_quote(const char *at)
{
	const char *end;

	if (*at != '"' && *at != '\'')
		return NULL;
	end = at + 1 + strcspn(at + 1, *at == '"' ? "\"\n" : "'\n");

	return *end == *at ? end : NULL;
}

static const char *add_word(struct words *words, struct word word, const char *at, char **store)
{
	const char *close = closing_quote(at);
	size_t len = 1;

	if (close)
		len = close - ++at;
	else if (*at != '=')
		len += strcspn(at + 1, "\n \"#=;&|>`\\");

	word.text = memcpy(*store, at, len);
	word.quoted = close;
	*store += len + 1;
	add(words, word);

	return at + len + word.quoted;
}

void words_split(struct words *words, const char *text)
{
	char *store = xcalloc(strlen(text) + 1, 2);
	struct word next = { .line = 1 };
	const char *at = text;

	*words = (struct words){ .store = store };
	while (*at) {
		bool is_word = false;

		if (strchr("\n;&|", *at)) {
			end_statement(words);
			next.line += *at++ == '\n';
		} else if (*at == '#') {
			at += strcspn(at, "\n");
		} else if (*at == '\\' && at[1 + strspn(at + 1, " ")] == '\n') {
			at = strchr(at, '\n') + 1;
			next.line++;
		} else if (in_statement(words) && (*at == '>' || (*at == '2' && at[1] == '>'))) {
			/* A redirection; at the start of a line, '>' quotes a mail. */
			at += strspn(at, "2>& ");
			at += strcspn(at, "\n ;&|");
		} else if (strchr(" `>", *at)) {
			at++;
		} else {
			at = add_word(words, next, at, &store);
			is_word = true;
		}
		next.joined = is_word;
	}
	end_statement(words);
	add(words, (struct word){ .line = next.line });
}

void words_free(struct words *words)
{
	free(words->list);
	free(words->store);
}

bool word_is(const struct word *word, const char *keyword)
{
	return word->text && !word->quoted && !strcasecmp(word->text, keyword);
}

/*
 * Reads the number that @text starts with, and returns what follows it, or NULL
 * if there is none. The decimal mark is a point or a comma, whatever the locale.
 */
const char *decimal_prefix(const char *text, u64 *millionths)
{
	u64 whole = 0, fraction = 0, weight = 1000000;

	if (!isdigit((unsigned char)*text))
		return NULL;

	for (; isdigit((unsigned char)*text); text++) {
		whole = whole * 10 + (*text - '0');
		if (whole > DECIMAL_CAP)
			whole = DECIMAL_CAP;
	}
	if ((*text == '.' || *text == ',') && isdigit((unsigned char)text[1])) {
		for (text++; isdigit((unsigned char)*text); text++) {
			weight /= 10;
			fraction += weight * (*text - '0');
		}
	}
	*millionths = whole * 1000000 + fraction;

	return text;
}

bool word_is_number(const struct word *word)
{
	const char *rest;
	u64 value;

	if (!word->text || word->quoted)
		return false;
	rest = decimal_prefix(word->text, &value);

	return rest && !*rest;
}

/* How many numbers stand in a row from @word on. */
size_t words_count_numbers(const struct word *word)
{
	size_t count = 0;

	while (word_is_number(word + count))
		count++;

	return count;
}
