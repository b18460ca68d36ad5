/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOOT_FILES_H
#define BOOT_FILES_H

#include <linux/types.h>

#define BOOT_PATH_SIZE 256

/* Whether the [filters] above a line let it apply to this Pi. */
enum applies { APPLIES_NOT, APPLIES_MAYBE, APPLIES };

/* A line that is not empty, without its comment. */
struct boot_line {
	char path[BOOT_PATH_SIZE];
	unsigned int number;
	enum applies applies;
	char *text;
};

struct boot_file {
	struct boot_line *lines;
	size_t count;
};

const char *boot_folder(void);
bool boot_config_read(struct boot_file *config);
const struct boot_line *boot_config_find(const struct boot_file *config, const char *key);
bool boot_cmdline_read(struct boot_file *cmdline, const struct boot_file *config);
void boot_file_free(struct boot_file *file);

#endif
