/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEBUGFS_H
#define DEBUGFS_H

#include "kms/connector.h"

/* TVDET means nothing for this long after the chip wakes: 100 ms and 65 fields, and a margin. */
#define TVDET_SETTLE_MS 1500

/* The key=value lines of the driver's debugfs file. */
struct driver_state {
	struct {
		char key[32];
		char value[96];
	} lines[64];
	size_t count;
};

int driver_state_read(struct driver_state *state, const struct connector *connector);
const char *driver_state_get(const struct driver_state *state, const char *key);
bool driver_state_is(const struct driver_state *state, const char *key, const char *value);
bool driver_state_is_noisy(const struct driver_state *state);
long driver_state_number(const struct driver_state *state, const char *key);
const struct ad723_standard *driver_state_standard(const struct driver_state *state);
bool driver_state_raster(const struct driver_state *state, struct drm_display_mode *raster);
const char *debugfs_force(const struct connector *connector);
int debugfs_master(const struct connector *connector);

#endif
