// SPDX-License-Identifier: GPL-2.0-only
/* Strings and memory. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/util.h"

void (*out_of_memory)(void) = abort;

/* Adds to the string in @buf as much as fits. */
void append(char *buf, size_t size, const char *fmt, ...)
{
	size_t used = strlen(buf);
	va_list args;

	va_start(args, fmt);
	vsnprintf(buf + used, size - used, fmt, args);
	va_end(args);
}

/* What follows the last slash. The C libraries disagree about basename(). */
const char *path_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

static void *allocated(void *memory)
{
	if (!memory)
		out_of_memory();

	return memory;
}

void *xcalloc(size_t count, size_t size)
{
	return allocated(calloc(count, size));
}

char *xstrdup(const char *text)
{
	return allocated(strdup(text));
}

/* Makes room for one more in an array of @count elements that only grow() has sized. */
void *grow(void *array, size_t count, size_t size)
{
	if (count & (count - 1))
		return array;

	return allocated(reallocarray(array, count ? 2 * count : 1, size));
}
