/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LOCAL_H
#define LOCAL_H

#include "kms/connector.h"
#include "timing/board.h"

int local_controller(struct controller *controller, const struct connector *connector);
void local_board(struct board *board, const char *name);

#endif
