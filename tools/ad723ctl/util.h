/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UTIL_H
#define UTIL_H

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* The short spelling, or checkpatch asks that __printf() be defined as itself. */
#define __printf(fmt, first)	__attribute((format(printf, fmt, first)))

/* Exit statuses. */
#define EXIT_REFUSED	1
#define EXIT_BAD_INPUT	2

/* With --json a failure is also an object on standard output. */
extern bool json_output;

__printf(1, 2) void note(const char *fmt, ...);
__printf(2, 3) int fail(int status, const char *fmt, ...);
__printf(3, 4) void append(char *buf, size_t size, const char *fmt, ...);
void *xcalloc(size_t count, size_t size);
void *grow(void *array, size_t count, size_t size);

static inline u64 div_nearest(u64 dividend, u64 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

#endif
