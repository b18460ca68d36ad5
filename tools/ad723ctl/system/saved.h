/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SAVED_H
#define SAVED_H

#include "system/rule.h"

#define SAVED_PATH_SIZE 160

/**
 * struct saved - a udev rules file that is being written, under settings_lock()
 * @path: the file
 * @draft: a name for its text that udev ignores
 * @file: that text, or NULL
 * @nameless: @file is not linked to @draft yet
 */
struct saved {
	char path[SAVED_PATH_SIZE];
	char draft[SAVED_PATH_SIZE + 8];
	FILE *file;
	bool nameless;
};

/* Those that can fail return 0 or an errno. */
int saved_draft(struct saved *saved, const struct rule *rule);
int saved_publish(struct saved *saved);
void saved_close(struct saved *saved);
void saved_remove_drafts(const char *device);
bool saved_find(char path[SAVED_PATH_SIZE], const char *device);

#endif
