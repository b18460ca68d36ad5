/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SYSFS_H
#define SYSFS_H

#include "kms/connector.h"

#define SYSFS_VALUE_SIZE 32
#define SYSFS_MODES_SIZE 4096

bool sysfs_connector_read(char value[SYSFS_VALUE_SIZE], const struct connector *connector,
			  const char *name);
bool sysfs_connector_is_lit(const struct connector *connector);
void sysfs_card_device(char *buf, size_t size, unsigned int minor);
int sysfs_card_framebuffer(unsigned int minor);
bool sysfs_card_would_wake(unsigned int minor);
void sysfs_connector_modes(char buf[SYSFS_MODES_SIZE], const struct connector *connector);
bool sysfs_has_connector(const char *name);
bool sysfs_has_frame_modes(void);

#endif
