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
unsigned long driver_state_number(const struct driver_state *state, const char *key);
void driver_explain_off(char *buf, size_t size, const struct driver_state *state);
const char *debugfs_force(const struct connector *connector);
int debugfs_master(const struct connector *connector);

/* A busy machine spoils many checks, and that does no harm while some get through. */
static inline bool too_many_discards(unsigned long checks, unsigned long discards)
{
	return checks - discards < (checks + 9) / 10;
}

#endif
