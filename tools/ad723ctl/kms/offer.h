/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OFFER_H
#define OFFER_H

#include "kms/connector.h"
#include "timing/timing.h"

#define OFFER_TEXT_SIZE 128

unsigned long offer_standards(int fd, const struct connector *connector);
void offer_describe(char buf[OFFER_TEXT_SIZE], unsigned long offered);
const char *offer_tv_mode_name(const struct ad723_standard *standard);
const struct ad723_standard *offer_preference(int fd, const struct connector *connector);
const struct ad723_standard *offer_sent(int fd, const struct connector *connector,
					const struct drm_display_mode *mode);

#endif
