// SPDX-License-Identifier: GPL-2.0-only
/* Messages and memory. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "json.h"
#include "util.h"

bool json_output;

void note(const char *fmt, ...)
{
	va_list args;

	fflush(stdout);
	fputs("ad723ctl: ", stderr);
	va_start(args, fmt);
	vfprintf(stderr, fmt, args);
	va_end(args);
	fputc('\n', stderr);
}

/* Says why the command cannot go on, and returns @status. */
int fail(int status, const char *fmt, ...)
{
	char message[1024];
	va_list args;

	va_start(args, fmt);
	vsnprintf(message, sizeof(message), fmt, args);
	va_end(args);

	note("%s", message);
	if (json_output) {
		json_open(NULL, '{');
		json_string("error", message);
		json_close('}');
	}

	return status;
}

/* Adds to the string in @buf as much as fits. */
void append(char *buf, size_t size, const char *fmt, ...)
{
	size_t used = strlen(buf);
	va_list args;

	va_start(args, fmt);
	vsnprintf(buf + used, size - used, fmt, args);
	va_end(args);
}

static void *allocated(void *memory)
{
	if (!memory)
		exit(fail(EXIT_BAD_INPUT, "out of memory"));

	return memory;
}

void *xcalloc(size_t count, size_t size)
{
	return allocated(calloc(count, size));
}

/* Makes room for one more in an array of @count elements that only grow() has sized. */
void *grow(void *array, size_t count, size_t size)
{
	if (count & (count - 1))
		return array;

	return allocated(reallocarray(array, count ? 2 * count : 1, size));
}
