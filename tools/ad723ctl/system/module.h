/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODULE_H
#define MODULE_H

#include "system/findings.h"

bool module_examine(struct findings *findings);
bool kernel_lacks_tv_mode(void);

#endif
