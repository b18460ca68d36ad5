/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCALER_H
#define SCALER_H

#include "kms/state.h"

#define SCALER_TEXT_SIZE	384
#define SCALER_ADVICE		"use smaller margins, a smaller mode or --flicker 0"

u64 scaler_load(const struct connector *connector, const struct driver_state *state,
		const struct settings *settings);
bool scaler_is_overloaded(char why[SCALER_TEXT_SIZE], const struct connector *connector,
			  const struct driver_state *state, const struct settings *settings);

#endif
