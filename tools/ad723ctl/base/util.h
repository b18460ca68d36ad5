/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UTIL_H
#define UTIL_H

#include <linux/types.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* The short spelling, or checkpatch asks that __printf() be defined as itself. */
#define __printf(fmt, first)	__attribute((format(printf, fmt, first)))

/* What xcalloc() and grow() do instead of failing. It must not return. */
extern void (*out_of_memory)(void);

__printf(3, 4) void append(char *buf, size_t size, const char *fmt, ...);
const char *path_name(const char *path);
void *xcalloc(size_t count, size_t size);
char *xstrdup(const char *text);
void *grow(void *array, size_t count, size_t size);

static inline u64 div_nearest(u64 dividend, u64 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

#endif
