// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's small files and links. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "system/file.h"

static int read_path(char *buf, size_t size, const char *path_fmt, va_list args)
{
	char path[PATH_MAX];
	int fd, len;

	vsnprintf(path, sizeof(path), path_fmt, args);

	buf[0] = '\0';
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -errno;
	len = read(fd, buf, size - 1);
	if (len < 0)
		len = -errno;
	else
		buf[len] = '\0';
	close(fd);

	return len;
}

/* Ends the bytes with a NUL. Returns how many were read, or a negative errno. */
int file_read(char *buf, size_t size, const char *path_fmt, ...)
{
	va_list args;
	int len;

	va_start(args, path_fmt);
	len = read_path(buf, size, path_fmt, args);
	va_end(args);

	return len;
}

/* Gives the first line, without its end. Returns whether the file could be read. */
bool file_read_line(char *buf, size_t size, const char *path_fmt, ...)
{
	va_list args;
	int len;

	va_start(args, path_fmt);
	len = read_path(buf, size, path_fmt, args);
	va_end(args);
	buf[strcspn(buf, "\n")] = '\0';

	return len >= 0;
}

/* Tries each choice of each {a,b} in turn, as musl has no GLOB_BRACE. Braces cannot nest. */
static void glob_choices(glob_t *paths, const char *pattern)
{
	const char *start = strchr(pattern, '{'), *end = start ? strchr(start, '}') : NULL;

	if (!end) {
		glob(pattern, paths->gl_pathc ? GLOB_APPEND : 0, NULL, paths);
		return;
	}

	for (const char *choice = start + 1; choice <= end; choice += strcspn(choice, ",}") + 1) {
		char one[PATH_MAX] = "";

		append(one, sizeof(one), "%.*s%.*s%s", (int)(start - pattern), pattern,
		       (int)strcspn(choice, ",}"), choice, end + 1);
		glob_choices(paths, one);
	}
}

/* The caller frees @paths with globfree(). Returns how many there are. */
size_t file_glob(glob_t *paths, const char *pattern_fmt, ...)
{
	char pattern[PATH_MAX];
	va_list args;

	va_start(args, pattern_fmt);
	vsnprintf(pattern, sizeof(pattern), pattern_fmt, args);
	va_end(args);

	*paths = (glob_t){};
	glob_choices(paths, pattern);

	return paths->gl_pathc;
}

/* Gives the last part of a link's target. */
bool file_link_name(char *buf, size_t size, const char *path_fmt, ...)
{
	char path[PATH_MAX], target[PATH_MAX] = "";
	va_list args;

	va_start(args, path_fmt);
	vsnprintf(path, sizeof(path), path_fmt, args);
	va_end(args);

	buf[0] = '\0';
	if (readlink(path, target, sizeof(target) - 1) < 0)
		return false;
	append(buf, size, "%s", path_name(target));

	return true;
}
