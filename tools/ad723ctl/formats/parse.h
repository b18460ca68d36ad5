/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PARSE_H
#define PARSE_H

#include "formats/parsed.h"

void parse(struct parsed *parsed, const char *file, const void *data, size_t len);
bool is_size(const char *text);

#endif
