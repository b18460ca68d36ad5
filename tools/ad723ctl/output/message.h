/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MESSAGE_H
#define MESSAGE_H

#include <stdio.h>

#include "base/util.h"

/* Exit statuses. */
#define EXIT_REFUSED	1
#define EXIT_BAD_INPUT	2

/* With --json a failure is also an object on standard output. */
extern bool json_output;

void put_escaped(FILE *stream, const char *text);
__printf(1, 2) void note(const char *fmt, ...);
__printf(2, 3) int fail(int status, const char *fmt, ...);

#endif
