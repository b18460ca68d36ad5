/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXT_H
#define TEXT_H

#include <linux/types.h>

char *text_decode(const void *data, size_t len);

#endif
