/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EDID_H
#define EDID_H

#include "formats/parsed.h"

bool is_edid(const void *data, size_t len);
void edid_parse(struct parsed *parsed, const char *file, const void *data, size_t len);

#endif
