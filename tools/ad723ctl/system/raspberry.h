/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RASPBERRY_H
#define RASPBERRY_H

#include "system/devicetree.h"
#include "system/findings.h"

bool raspberry_is_pi5(void);
bool raspberry_has_composite(void);
bool raspberry_explain_no_overlay(struct findings *findings);
bool raspberry_examine_dpi(struct findings *findings, const struct node *source);
bool raspberry_examine_csync(struct findings *findings);
bool raspberry_examine_pio(struct findings *findings, const char *device);
bool raspberry_examine_interlace(struct findings *findings, const char *device);
bool raspberry_has_32_bit_kernel(void);

#endif
