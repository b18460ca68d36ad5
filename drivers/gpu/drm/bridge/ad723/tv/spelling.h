/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_SPELLING_H
#define AD723_TV_SPELLING_H

#include "cmdline.h"

bool ad723_spells(const char *text, const char *word);
const struct ad723_standard *ad723_read_standard(const char *text);
bool ad723_read_flicker(const char *text, unsigned int *flicker);
bool ad723_read_margins(const char *text, struct drm_connector_tv_margins *margins);
bool ad723_read_request(const char *text, struct ad723_mode_request *request);

#endif
