/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTERRUPTS_H
#define INTERRUPTS_H

unsigned long interrupts_count(const char *handler);

#endif
