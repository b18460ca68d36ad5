// SPDX-License-Identifier: GPL-2.0-only
/* Splits text into statements of words, by rules that suit sh and most configuration files. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/util.h"
#include "formats/words.h"

/* Beyond every field's range, and a million times it still fits in 64 bits. */
#define DECIMAL_CAP	10000000000000ULL

/* Each look ahead is bounded, so that no text takes long. */
#define MAX_QUOTED	1024
#define MAX_RUN		32

/* A mode's name holds fewer numbers than this, and a timing more. */
#define PACKED_NUMBERS	6

#define DIGITS		"0123456789"
#define LETTERS		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define WORD_ENDS	"\n \"#=;&|>`\\,{}" CLOSING_QUOTE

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

static bool follows(const struct words *words, const char *text)
{
	return words->count && word_is(&words->list[words->count - 1], text);
}

/* The end of a word that starts with a quote, or of a device tree's <cells>; or NULL. */
static char *closing_mark(const struct words *words, char *at)
{
	if (*at == '<' && (follows(words, "=") || follows(words, ","))) {
		at += 1 + strcspn(at + 1, "<>;");
		return *at == '>' ? at : NULL;
	}
	if (*at != '"' && *at != '\'')
		return NULL;

	for (size_t i = 1; i < MAX_QUOTED && at[i] && at[i] != '\n'; i++)
		if (at[i] == *at && (*at == '\'' || at[i - 1] != '\\'))
			return at + i;

	return NULL;
}

/* Whether the text up to @end has a connector's name and then a size, as for a compositor. */
static bool sets_size(const char *at, const char *end)
{
	bool connector = false;

	for (at++; at + 2 < end; at++) {
		connector |= isalpha((unsigned char)at[0]) && at[1] == '-' &&
			     strchr(DIGITS, at[2]) && strchr(" ,\\", at[3]);
		if (connector && strchr(DIGITS, at[0]) && at[1] == 'x' && strchr(DIGITS, at[2]))
			return true;
	}

	return false;
}

/* Whether quotes hold a timing or a command that has one, not a name. */
static bool is_packed(const struct words *words, const char *open, const char *close)
{
	static const char * const signs[] = {
		"video=", "tv_mode=", "dtoverlay=", "dtparam=", "-newmode ",
		"dpi_timings", "hdmi_timings", "hdmi_cvt",
	};
	const char *next = close + 1 + strspn(close + 1, " ");
	size_t numbers = 0;

	/* Whatever it holds, a name comes after "mode" or before a clock. */
	if (follows(words, "mode") || (strspn(next, DIGITS) && next[1] != '>'))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(signs); i++)
		if (memmem(open, close - open, signs[i], strlen(signs[i])))
			return true;
	for (const char *at = open; at < close; at++)
		numbers += (at == open || *at == ' ' || *at == ',') && strchr(DIGITS, at[1]);

	return numbers >= PACKED_NUMBERS || sets_size(open, close);
}

/* Lays such text open. The closing quote is read as a comma, which ends any timing. */
static void unpack(char *open, char *close)
{
	bool inside = false;

	for (char *at = open; at < close; at++) {
		if (at[0] == '\\' && at[1] == '"') {
			memcpy(at++, inside ? "\" " : " \"", 2);
			inside = !inside;
		}
	}
	*open = ' ';
	*close = *CLOSING_QUOTE;
}

/* A comma is part of a word only as the decimal mark of a number that is not in a list. */
static size_t plain_length(const char *at, bool in_list)
{
	size_t len = strspn(at, DIGITS);

	if (strchr("=,{}" CLOSING_QUOTE, *at))
		return 1;
	if (len && !in_list && at[len] == ',' && strspn(at + len + 1, DIGITS)) {
		len += 1 + strspn(at + len + 1, DIGITS);
		len += strspn(at + len, LETTERS);
		if (strchr(WORD_ENDS, at[len]) && (at[len] != ',' || !strspn(at + len + 1, DIGITS)))
			return len;
	}

	for (len = 1; !strchr(WORD_ENDS, at[len]); len++)
		if (at[len] == '\'' && strchr("([", at[len - 1]))
			break;

	return len;
}

static char *add_word(struct words *words, struct word word, char *at, char *close, char **store)
{
	size_t len = close ? (size_t)(close - at - 1) :
			     plain_length(at, word.joined && follows(words, ","));

	word.quoted = close;
	word.cells = close && *close == '>';
	word.source = at;
	word.text = memcpy(*store, *at == *CLOSING_QUOTE ? "," : at + word.quoted, len);
	*store += len + 1;
	add(words, word);

	return at + len + 2 * word.quoted;
}

/* modetest numbers its modes as #0, a device tree has #size-cells, and sh has $# and ${#. */
static bool starts_comment(const char *at, bool joined)
{
	size_t index = strspn(at + 1, DIGITS);
	char line[160] = "";

	if (joined && (at[-1] == '$' || (at[-1] == '{' && at[1] != ' ')))
		return false;
	if (index && at[1 + index] == ' ') {
		memcpy(line, at, strnlen(at, sizeof(line) - 1));
		*strchrnul(line, '\n') = '\0';
		return !strstr(line, " flags:");
	}

	return strncmp(at + 1 + strspn(at + 1, LETTERS), "-cells =", strlen("-cells ="));
}

/* What stands before root's #: root@pi:~, [root@pi ~], pi:/boot, sh-5.2, or BusyBox's / or ~. */
static bool is_prompt(const char *at, const char *end)
{
	static const char * const starts[] = { "root@", "[root@", "sh-", "bash-", "/ #", "~ #" };
	const char *host_end;

	/* A chroot or a virtual environment puts its name first. */
	if (*at == '(' && memchr(at, ')', end - at)) {
		at = strchr(at, ')') + 1;
		at += strspn(at, " ");
	}
	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (!strncmp(at, starts[i], strlen(starts[i])))
			return true;
	host_end = at + strspn(at, LETTERS DIGITS "-");

	return host_end[0] == ':' && (host_end[1] == '~' || host_end[1] == '/') &&
	       host_end + strcspn(host_end, " #") + 1 >= end;
}

/* Past root's prompt, whose # starts no comment, or past an ini file's comment. */
static char *skip_line_start(char *at)
{
	char *end;

	at += strspn(at, " ");
	if (*at == ';')
		return strchrnul(at, '\n');
	end = at + strcspn(at, "#$\n");

	return *end == '#' && is_prompt(at, end) ? end + 1 : at;
}

/* Between two numbers, ; and | part the columns of a table, as a comma does. */
static bool parts_columns(const struct words *words, const char *at)
{
	u64 value;

	if (!strchr(";|", *at) || !words->count || !word_is_figure(&words->list[words->count - 1]))
		return false;
	at = decimal_prefix(at + 1 + strspn(at + 1, " \""), &value);
	if (!at)
		return false;

	return strchr(";|\n", at[strspn(at, " \"")]);
}

/* Writes over @text. */
void words_split(struct words *words, char *text)
{
	char *store = xcalloc(strlen(text) + 1, 2);
	char *at = skip_line_start(text), *last_comment_end = NULL, *quotes_end = text;
	struct word next = { .line = 1 };

	for (char *end = text; (end = strstr(end, "*/")); end++)
		last_comment_end = end;

	*words = (struct words){ .store = store };
	while (*at) {
		char *from = at, *close = closing_mark(words, at);
		bool is_word = false;

		if (parts_columns(words, at)) {
			add(words, (struct word){ .text = ",", .source = at, .line = next.line });
			at++;
		} else if (strchr("\n;&|", *at)) {
			end_statement(words);
			at = *at == '\n' ? skip_line_start(at + 1) : at + 1;
		} else if (*at == '#' ? starts_comment(at, next.joined) : !strncmp(at, "//", 2)) {
			at = strchrnul(at, '\n');
		} else if (!strncmp(at, "/*", 2) && last_comment_end && last_comment_end > at + 1 &&
			   !(next.joined && strchr("\"'}", at[-1]))) {
			/* After a quoted folder or a variable, it is a shell's pattern. */
			at = (strstr(at + 2, "*/") ?: at) + 2;
		} else if (*at == '\\' && at[1 + strspn(at + 1, " ")] == '\n') {
			at = strchr(at, '\n') + 1;
		} else if (next.joined && at[0] == '>' && at[1] == ' ') {
			/* The end of a prompt or an arrow. */
			end_statement(words);
			at++;
		} else if (in_statement(words) && (*at == '>' || (*at == '2' && at[1] == '>'))) {
			/* A redirection; at the start of a line, '>' quotes a mail. */
			at += strspn(at, "2>& ");
			at += strcspn(at, "\n ;&|");
		} else if (strchr(" `>", *at)) {
			at++;
		} else if (close && *at != '<' && is_packed(words, at, close)) {
			unpack(at, close);
			next.opens = true;
			quotes_end = close > quotes_end ? close : quotes_end;
		} else {
			next.in_quotes = at < quotes_end;
			at = add_word(words, next, at, close, &store);
			next.opens = false;
			is_word = true;
		}
		next.joined = is_word;
		for (; from < at; from++)
			next.line += *from == '\n';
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

/* @keywords ends with NULL. */
bool word_is_any(const struct word *word, const char * const keywords[])
{
	for (; *keywords; keywords++)
		if (word_is(word, *keywords))
			return true;

	return false;
}

/* Quoted or not. */
bool word_starts(const struct word *word, const char *prefix)
{
	return word->text && !strncasecmp(word->text, prefix, strlen(prefix));
}

const struct word *statement_end(const struct word *word)
{
	while (word->text)
		word++;

	return word;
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

/* A number, quoted or not. */
bool word_is_figure(const struct word *word)
{
	const char *rest;
	u64 value;

	if (!word->text || word->cells)
		return false;
	rest = decimal_prefix(word->text, &value);

	return rest && !*rest;
}

bool word_is_number(const struct word *word)
{
	return !word->quoted && word_is_figure(word);
}

/* How many numbers stand in a row from @word on, up to more than any timing has. */
size_t words_count_numbers(const struct word *word)
{
	size_t count = 0;

	while (count < MAX_RUN && word_is_number(word + count))
		count++;

	return count;
}
