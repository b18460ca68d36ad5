// SPDX-License-Identifier: GPL-2.0-only
/* Characters from UTF-8, and to it. */

#include <string.h>

#include "base/utf8.h"

/* The length of the UTF-8 character at @bytes, or 0 if there is none. */
size_t utf8_get(const unsigned char *bytes, size_t len, u32 *code)
{
	static const u32 lowest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t need = bytes[0] >= 0xf0 ? 4 : bytes[0] >= 0xe0 ? 3 : 2;

	*code = bytes[0];
	if (bytes[0] < 0x80)
		return 1;
	if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || need > len)
		return 0;

	*code &= 0x7f >> need;
	for (size_t i = 1; i < need; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*code = *code << 6 | (bytes[i] & 0x3f);
	}
	if (*code < lowest[need] || *code > 0x10ffff || (*code >= 0xd800 && *code <= 0xdfff))
		return 0;

	return need;
}

/* Returns the end of what it wrote. */
char *utf8_put(char *out, u32 code)
{
	int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	*out++ = more ? (0xff80 >> more & 0xff) | code >> 6 * more : code;
	while (more--)
		*out++ = 0x80 | (code >> 6 * more & 0x3f);

	return out;
}

/* Removes what is left of each character that a limit on length has cut. */
void utf8_mend(char *text)
{
	size_t left = strlen(text);
	char *out = text;

	while (left) {
		u32 code;
		size_t len = utf8_get((unsigned char *)text, left, &code);

		memmove(out, text, len);
		out += len;
		text += len ?: 1;
		left -= len ?: 1;
	}
	*out = '\0';
}
