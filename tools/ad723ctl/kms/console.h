/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CONSOLE_H
#define CONSOLE_H

#include "kms/connector.h"

int console_framebuffer(int any_framebuffer);

#endif
