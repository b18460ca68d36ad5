/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHOOSE_MODE_H
#define CHOOSE_MODE_H

#include <xf86drmMode.h>

#include "kms/connector.h"
#include "timing/verdict.h"

/* A connector whose card we are master of. */
struct output {
	int fd;
	const struct connector *connector;
	drmModeConnector *info;
};

bool mode_is_name(const char *text);
int mode_parse_own(struct drm_display_mode *mode, char *text);
int mode_check_own(const struct output *output, struct drm_display_mode *mode);
int mode_choose_listed(struct drm_display_mode *mode, const struct output *output,
		       const char *name, const struct ad723_standard *standard);

#endif
