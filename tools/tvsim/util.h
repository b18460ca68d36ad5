/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_UTIL_H
#define TVSIM_UTIL_H

#include <err.h>
#include <stdlib.h>

#define EXIT_NO_PICTURE	1
#define EXIT_BAD_INPUT	2

#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))

#define die(...)	errx(EXIT_BAD_INPUT, __VA_ARGS__)
#define die_errno(...)	err(EXIT_BAD_INPUT, __VA_ARGS__)

static inline void *zalloc(size_t count, size_t size)
{
	void *memory = calloc(count ? count : 1, size);

	if (!memory)
		die("out of memory");

	return memory;
}

static inline long clamp(long value, long low, long high)
{
	return value < low ? low : value > high ? high : value;
}

#endif
