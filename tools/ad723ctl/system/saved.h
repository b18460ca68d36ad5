/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SAVED_H
#define SAVED_H

#include "system/settings.h"

#define SAVED_PATH_SIZE 160

/**
 * struct saved - a udev rules file that is being written
 * @device: the encoder
 * @connector: its connector
 * @controller: the device that has the connector's card
 * @path: the file
 * @draft: the same text under a name that udev ignores; empty if there is none
 */
struct saved {
	const char *device, *connector, *controller;
	char path[SAVED_PATH_SIZE];
	char draft[SAVED_PATH_SIZE + 8];
};

/* Those that can fail return 0 or an errno. */
int saved_draft(struct saved *saved, const struct settings *settings);
int saved_publish(struct saved *saved);
void saved_discard(struct saved *saved);
bool saved_find(char path[SAVED_PATH_SIZE], const char *device);

#endif
