/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VIDEO_ADVICE_H
#define VIDEO_ADVICE_H

#include "kms/connector.h"

#define VIDEO_NAME_SIZE 32

void video_mode_name(char name[VIDEO_NAME_SIZE], const struct timing *size);
int video_advise(const struct connector *connector, const struct timing *size, const char *why);

#endif
