/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ENCODER_H
#define ENCODER_H

#include "system/findings.h"

bool encoders_examine(struct findings *findings, bool has_connector);
const char *why_unseen(int err);

#endif
