/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OFFER_H
#define OFFER_H

#include "kms/state.h"
#include "timing/verdict.h"

#define OFFER_TEXT_SIZE 128

/* "TV mode" has no such value, and the kernel and Xorg drop the name without a word. */
#define PAL_60_RECIPE "TV mode PAL with a 60 Hz timing"

unsigned long offer_standards(int fd, const struct connector *connector);
struct board offer_board(const struct connector *connector);
void offer_describe(char buf[OFFER_TEXT_SIZE], unsigned long offered);
const char *offer_footnote(unsigned long standards);
bool offer_tv_mode_value(int fd, const struct connector *connector,
			 const struct ad723_standard *standard, u64 *value);
const struct ad723_standard *offer_preference(int fd, const struct connector *connector);
const struct ad723_standard *offer_sent(int fd, const struct connector *connector,
					const struct drm_display_mode *mode);

#endif
