/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DEBUGFS_H
#define DEBUGFS_H

#include "kms/connector.h"

#define DRI_DEBUGFS "/sys/kernel/debug/dri"

const char *debugfs_force(const struct connector *connector);
u32 debugfs_connector_id(const struct connector *connector);
int debugfs_master(const struct connector *connector);

#endif
