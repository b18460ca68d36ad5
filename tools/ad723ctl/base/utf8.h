/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UTF8_H
#define UTF8_H

#include <linux/types.h>

size_t utf8_get(const unsigned char *bytes, size_t len, u32 *code);
char *utf8_put(char *out, u32 code);
void utf8_mend(char *text);

static inline bool is_control(u32 code)
{
	return code < ' ' || (code >= 0x7f && code <= 0x9f);
}

#endif
