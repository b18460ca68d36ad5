// SPDX-License-Identifier: GPL-2.0-only
/* Settings that last over a reboot: a udev rules file for each encoder. */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system/file.h"
#include "system/saved.h"

#define RULES_FOLDER	"/etc/udev/rules.d"
#define RULES_FILE	RULES_FOLDER "/90-ad723-%s.rules"
#define DRAFT_SUFFIX	".draft"
#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Release 0.2 gave each draft six random characters. A user's ".backup" has six too. */
static bool is_draft(const char *suffix)
{
	return !strcmp(suffix, DRAFT_SUFFIX) ||
	       (strlen(suffix) == strlen(".XXXXXX") && !strpbrk(suffix + 1, ".-_~") &&
		strpbrk(suffix + 2, CAPITALS) && suffix[1 + strspn(suffix + 1, CAPITALS)]);
}

/* Removes what a save that was killed has left, for @device or with NULL for any encoder. */
void saved_remove_drafts(const char *device)
{
	glob_t files;

	file_glob(&files, RULES_FILE ".*", device ?: "*");
	for (size_t i = 0; i < files.gl_pathc; i++)
		if (is_draft(strrchr(files.gl_pathv[i], '.')))
			unlink(files.gl_pathv[i]);
	globfree(&files);
}

/*
 * Writes the whole text to the disk, where it has no effect until saved_publish().
 * Where the file system allows, the draft has no name, and so ends with the process.
 */
int saved_draft(struct saved *saved, const struct rule *rule)
{
	int fd;

	snprintf(saved->path, sizeof(saved->path), RULES_FILE, rule->device);
	snprintf(saved->draft, sizeof(saved->draft), "%s" DRAFT_SUFFIX, saved->path);
	if (mkdir(RULES_FOLDER, 0755) && errno != EEXIST)
		return errno;
	saved_remove_drafts(rule->device);

	fd = open(RULES_FOLDER, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0644);
	saved->nameless = fd >= 0;
	if (fd < 0)
		fd = open(saved->draft, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0644);
	if (fd < 0)
		return errno;
	saved->file = fdopen(fd, "w");
	if (!saved->file)
		out_of_memory();

	rule_print(saved->file, rule);

	return fflush(saved->file) || fchmod(fd, 0644) || fsync(fd) ? errno : 0;
}

int saved_publish(struct saved *saved)
{
	char link[32];
	int folder;

	snprintf(link, sizeof(link), "/proc/self/fd/%d", fileno(saved->file));
	if (saved->nameless && linkat(AT_FDCWD, link, AT_FDCWD, saved->draft, AT_SYMLINK_FOLLOW))
		return errno;
	if (rename(saved->draft, saved->path))
		return errno;

	/* Many boards are turned off by pulling the plug. */
	folder = open(RULES_FOLDER, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}

	return 0;
}

/* Also removes a draft that was not published. */
void saved_close(struct saved *saved)
{
	if (!saved->file)
		return;

	fclose(saved->file);
	unlink(saved->draft);
}

/* Gives the file of @device, or with NULL that of any encoder, if there is one. */
bool saved_find(char path[SAVED_PATH_SIZE], const char *device)
{
	glob_t files;
	bool found = file_glob(&files, RULES_FILE, device ?: "*");

	snprintf(path, SAVED_PATH_SIZE, "%s", found ? files.gl_pathv[0] : "");
	globfree(&files);

	return found;
}
