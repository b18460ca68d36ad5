// SPDX-License-Identifier: GPL-2.0-only
/* From bytes, as editors and web pages leave them, to plain UTF-8 with \n and spaces. */

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "base/util.h"
#include "formats/text.h"

#define REPLACEMENT	0xfffd
#define DROPPED		0
#define ESC		0x1b

struct encoding {
	size_t unit_bytes;
	bool big_endian;
};

/* What word processors, web pages and other systems put in the place of ASCII. */
static const struct {
	u32 first, last, plain;
} lookalikes[] = {
	{ '\t', '\t', ' ' }, { '\v', '\f', ' ' }, { 0x00a0, 0x00a0, ' ' },
	{ 0x2000, 0x200a, ' ' }, { 0x202f, 0x202f, ' ' }, { 0x3000, 0x3000, ' ' },
	{ '\n', '\r', '\n' }, { 0x0085, 0x0085, '\n' }, { 0x2028, 0x2029, '\n' },
	{ 0x2010, 0x2015, '-' }, { 0x2212, 0x2212, '-' },
	{ 0x2018, 0x201b, '\'' }, { 0x201c, 0x201f, '"' }, { 0x2033, 0x2033, '"' },
	/* DOS's end of file, the soft hyphen, zero-width marks, byte-order marks */
	{ 0x001a, 0x001a, DROPPED }, { 0x00ad, 0x00ad, DROPPED }, { 0x200b, 0x200f, DROPPED },
	{ 0x202a, 0x202e, DROPPED }, { 0x2060, 0x2069, DROPPED }, { 0xfeff, 0xfeff, DROPPED },
	/* Control characters must not reach a terminal through a message. */
	{ 0x0001, 0x001f, REPLACEMENT }, { 0x007f, 0x009f, REPLACEMENT },
	{ 0xd800, 0xdfff, REPLACEMENT }, { 0x110000, 0xffffffff, REPLACEMENT },
};

static u32 plain(u32 code)
{
	if (code >= ' ' && code <= '~')
		return code;
	for (size_t i = 0; i < ARRAY_SIZE(lookalikes); i++)
		if (code >= lookalikes[i].first && code <= lookalikes[i].last)
			return lookalikes[i].plain;

	return code;
}

/* A byte that is not UTF-8 is taken for Windows-1252. Only its punctuation matters. */
static u32 from_windows(unsigned char byte)
{
	static const u32 from_0x91[] = { '\'', '\'', '"', '"', 0x2022, '-', '-' };

	if (byte >= 0x91 && byte <= 0x97)
		return from_0x91[byte - 0x91];

	return byte < 0xa0 ? REPLACEMENT : byte;
}

static u32 get_unit(const unsigned char *bytes, struct encoding enc)
{
	u32 unit = 0;

	for (size_t i = 0; i < enc.unit_bytes; i++)
		unit = unit << 8 | bytes[enc.big_endian ? i : enc.unit_bytes - 1 - i];

	return unit;
}

/* Wide text starts with a byte-order mark or, lacking one, with a widened ASCII character. */
static struct encoding detect(const unsigned char *bytes, size_t len)
{
	static const struct encoding wide[] = {
		{ 4, false }, { 4, true }, { 2, false }, { 2, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wide); i++) {
		u32 first = len >= wide[i].unit_bytes ? get_unit(bytes, wide[i]) : 0;

		if (first == 0xfeff || (first >= '\t' && first <= '~'))
			return wide[i];
	}

	return (struct encoding){ .unit_bytes = 1 };
}

static size_t get_char(const unsigned char *bytes, size_t len, struct encoding enc, u32 *code)
{
	if (enc.unit_bytes == 1) {
		size_t used = utf8_get(bytes, len, code);

		if (!used)
			*code = from_windows(*bytes);
		return used ?: 1;
	}

	*code = get_unit(bytes, enc);
	if (enc.unit_bytes == 2 && len >= 4 && *code >> 10 == 0xd800 >> 10) {
		u32 low = get_unit(bytes + 2, enc);

		if (low >> 10 == 0xdc00 >> 10) {
			*code = 0x10000 + ((*code & 0x3ff) << 10 | (low & 0x3ff));
			return 4;
		}
	}

	return enc.unit_bytes;
}

/* Whether the text from @escape, which stands for ESC, up to its m is a terminal's colour code. */
static bool is_colour(const char *escape)
{
	const char *rest = escape + strlen("\ufffd");

	return rest[0] == '[' && rest[1 + strspn(rest + 1, "0123456789;")] == 'm';
}

/* Returns a string to free, or NULL if @data is not text. */
char *text_decode(const void *data, size_t len)
{
	const unsigned char *bytes = data;
	struct encoding enc = detect(bytes, len);
	char *text = xcalloc(len + 1, 3);
	char *out = text;
	char *escape = NULL;
	u32 last = 0;

	for (size_t at = 0; len - at >= enc.unit_bytes;) {
		u32 code;

		at += get_char(bytes + at, len - at, enc, &code);
		if (!code) {
			free(text);
			return NULL;
		}
		if (code == ESC)
			escape = out;
		if (plain(code) != DROPPED && !(last == '\r' && code == '\n'))
			out = utf8_put(out, plain(code));
		if (escape && code == 'm') {
			out = is_colour(escape) ? escape : out;
			escape = NULL;
		}
		last = code;
	}
	*out = '\0';

	return text;
}
