/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EFFECTS_H
#define EFFECTS_H

#include "kms/state.h"

/* Each says on standard error if the setting, which is in force, does not change the picture. */
void effects_note_margins(const struct driver_state *state, const u32 margins[NUM_MARGINS]);
void effects_note_flicker(const struct driver_state *state, u32 percent);
void effects_note_aspect(const struct driver_state *state);

#endif
