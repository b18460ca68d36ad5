/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEBUGFS_H
#define DEBUGFS_H

#include "kms/connector.h"

/* The key=value lines of the driver's debugfs file. */
struct driver_state {
	struct {
		char key[32];
		char value[96];
	} lines[32];
	size_t count;
};

int driver_state_read(struct driver_state *state, const struct connector *connector);
const char *driver_state_get(const struct driver_state *state, const char *key);
void debugfs_name_master(char *buf, size_t size, const struct connector *connector);

#endif
