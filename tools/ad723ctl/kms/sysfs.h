/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SYSFS_H
#define SYSFS_H

#include <stdbool.h>

bool sysfs_has_frame_modes(void);

#endif
