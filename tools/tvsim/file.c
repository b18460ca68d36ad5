// SPDX-License-Identifier: GPL-2.0-only
/* Input files, and output files that appear whole or not at all. */

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "util.h"

FILE *file_open(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;

	if (!file)
		die_errno("%s", path);

	return file;
}

static bool write_and_close(FILE *file, const void *data, size_t size)
{
	bool written = fwrite(data, 1, size, file) == size;

	return !fclose(file) && written;
}

void file_save(const char *path, const void *data, size_t size)
{
	char draft[PATH_MAX + 32];
	struct stat status;
	FILE *file;

	/* Renaming would replace a device, a pipe or a link instead of writing to it. */
	if (!lstat(path, &status) && !S_ISREG(status.st_mode)) {
		file = fopen(path, "wb");
		if (!file || !write_and_close(file, data, size))
			die_errno("%s", path);
		return;
	}

	snprintf(draft, sizeof(draft), "%s.%d~", path, getpid());
	file = fopen(draft, "wbx");
	if (!file)
		die_errno("%s", path);

	if (!write_and_close(file, data, size) || rename(draft, path)) {
		int cause = errno;

		unlink(draft);
		die("%s: %s", path, strerror(cause));
	}
}
