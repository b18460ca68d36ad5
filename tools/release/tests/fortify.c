// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's libdrm is built for glibc, and calls these checked variants of libc's
 * functions. musl has none, so the tests link this file in with the library.
 */

#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The body of a function that passes its arguments after "format" to @function. */
#define FORWARD(function, ...) ({			\
	va_list args;					\
	int length;					\
							\
	va_start(args, format);				\
	length = function(__VA_ARGS__, format, args);	\
	va_end(args);					\
	length;						\
})

int __asprintf_chk(char **text, int flag, const char *format, ...)
{
	return FORWARD(vasprintf, text);
}

int __fprintf_chk(FILE *file, int flag, const char *format, ...)
{
	return FORWARD(vfprintf, file);
}

int __printf_chk(int flag, const char *format, ...)
{
	return FORWARD(vfprintf, stdout);
}

int __snprintf_chk(char *text, size_t size, int flag, size_t room, const char *format, ...)
{
	return FORWARD(vsnprintf, text, size);
}

int __sprintf_chk(char *text, int flag, size_t room, const char *format, ...)
{
	return FORWARD(vsprintf, text);
}

int __vasprintf_chk(char **text, int flag, const char *format, va_list args)
{
	return vasprintf(text, format, args);
}

int __vfprintf_chk(FILE *file, int flag, const char *format, va_list args)
{
	return vfprintf(file, format, args);
}

char *__realpath_chk(const char *path, char *resolved, size_t room)
{
	return realpath(path, resolved);
}

char *__strcat_chk(char *text, const char *more, size_t room)
{
	return strcat(text, more);
}
