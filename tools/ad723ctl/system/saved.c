// SPDX-License-Identifier: GPL-2.0-only
/* Settings that last over a reboot: a udev rules file for each encoder. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system/file.h"
#include "system/saved.h"

#define RULES_FOLDER	"/etc/udev/rules.d"
#define RULES_FILE	RULES_FOLDER "/90-ad723-%s.rules"

/*
 * The mode waits for the framebuffer. Were it set earlier, the size of that
 * would depend on a race with the display controller's probe.
 */
static void print_rules(FILE *file, const struct saved *saved, const struct settings *settings,
			const char *program)
{
	const char *mode = settings->values[SETTING_MODE];

	fputs("# Written by \"ad723ctl set --save\". \"ad723ctl set --forget\" removes it.\n",
	      file);
	fprintf(file,
		"ACTION==\"add|bind\", SUBSYSTEM==\"platform\", DRIVER==\"ad723\", KERNEL==\"%s\"",
		saved->device);
	for (size_t id = 0; id < SETTING_MODE; id++)
		fprintf(file, ", \\\n\tATTR{%s}=\"%s\"", setting_files[id], settings->values[id]);
	fputc('\n', file);

	if (!mode[0])
		return;
	fprintf(file, "ACTION==\"add\", SUBSYSTEM==\"graphics\", KERNELS==\"%s\", \\\n\t",
		saved->controller);
	fprintf(file, "RUN+=\"'%s' set --connector %s --console --mode %s\"\n", program,
		saved->connector, mode);
}

/* Writes the whole text to the disk, where it has no effect until saved_publish(). */
int saved_draft(struct saved *saved, const struct settings *settings)
{
	char program[PATH_MAX];
	FILE *file;
	int fd, err;

	snprintf(saved->path, sizeof(saved->path), RULES_FILE, saved->device);
	if (!realpath("/proc/self/exe", program) || (mkdir(RULES_FOLDER, 0755) && errno != EEXIST))
		return errno;

	snprintf(saved->draft, sizeof(saved->draft), "%s.XXXXXX", saved->path);
	fd = mkostemp(saved->draft, O_CLOEXEC);
	if (fd < 0) {
		saved->draft[0] = '\0';
		return errno;
	}
	file = fdopen(fd, "w");
	if (!file) {
		err = errno;
		close(fd);
		return err;
	}

	print_rules(file, saved, settings, program);
	err = fflush(file) || fchmod(fd, 0644) || fsync(fd) ? errno : 0;

	return fclose(file) && !err ? errno : err;
}

int saved_publish(struct saved *saved)
{
	int folder;

	if (rename(saved->draft, saved->path))
		return errno;
	saved->draft[0] = '\0';

	/* Many boards are turned off by pulling the plug. */
	folder = open(RULES_FOLDER, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}

	return 0;
}

/* Removes a draft that was not published. */
void saved_discard(struct saved *saved)
{
	if (saved->draft[0])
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
