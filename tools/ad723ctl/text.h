/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXT_H
#define TEXT_H

#include <linux/types.h>

size_t text_utf8_char(const unsigned char *bytes, size_t len, u32 *code);
char *text_decode(const void *data, size_t len);

#endif
