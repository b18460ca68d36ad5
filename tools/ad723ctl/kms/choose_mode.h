/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHOOSE_MODE_H
#define CHOOSE_MODE_H

#include "kms/output.h"
#include "timing/verdict.h"

bool mode_is_name(const char *text);
int mode_parse_own(struct drm_display_mode *mode, char *text);
int mode_check_own(const struct output *output, struct drm_display_mode *mode);
int mode_choose_listed(struct drm_display_mode *mode, const struct output *output,
		       const char *name, const struct ad723_standard *standard);
bool mode_find(struct drm_display_mode *mode, const struct output *output, const char *name,
	       const struct ad723_standard *standard);

#endif
