/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef STRAY_H
#define STRAY_H

#include "formats/parsed.h"

enum stray_kind { STRAY_STANDARD, STRAY_ASPECT, STRAY_MARGIN, STRAY_VIDEO };

/**
 * struct stray - a setting in a Raspberry Pi's boot files that does not reach this output
 * @kind: what it is meant to set
 * @setting: as KEY=VALUE
 * @number: its value, if that is a number
 * @standard: the one that sdtv_mode names, or NULL
 * @why: follows @setting in a sentence
 * @cure: whole sentences
 */
struct stray {
	enum stray_kind kind;
	char setting[160];
	long number;
	const struct ad723_standard *standard;
	const char *why;
	char cure[256];
};

#define SDTV_ASPECT_WIDE 3

char *boot_next_line(char **rest, unsigned int *number);
const char *boot_value(const char *line, const char *key);

bool stray_in_config(struct stray *stray, const char *line, const char *connector);
bool stray_in_cmdline(struct stray *stray, const char *line);
void strays_warn(struct parsed *parsed, const char *file, const char *text);

#endif
