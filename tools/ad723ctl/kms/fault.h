/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FAULT_H
#define FAULT_H

#include "kms/state.h"

#define FAULT_TEXT_SIZE 320

bool driver_has_fault(const struct driver_state *state);
bool driver_stays_off(struct driver_state *state, const struct connector *connector);
void driver_explain_fault(char buf[FAULT_TEXT_SIZE], const struct driver_state *state);
const char *driver_fault_fix(const struct driver_state *state);

#endif
