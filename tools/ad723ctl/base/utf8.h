/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UTF8_H
#define UTF8_H

#include <linux/types.h>

size_t utf8_get(const unsigned char *bytes, size_t len, u32 *code);
char *utf8_put(char *out, u32 code);

#endif
