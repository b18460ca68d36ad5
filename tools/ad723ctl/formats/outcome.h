/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OUTCOME_H
#define OUTCOME_H

#include "timing/board.h"

#define GARBLED_WARNING "this kernel's i.MX6 driver gives each field the wrong lines, " \
			"so an interlaced picture is garbled"

/**
 * struct outcome - what the driver makes of the size and the margins in one video=
 * @mode: the mode that it starts in; the width is 0 if there is none
 * @bordered: that is a bordered mode
 * @one_field: empty, or why only one field of the size is sent
 * @no_picture: empty, or why the margins are ignored
 */
struct outcome {
	struct drm_display_mode mode;
	bool bordered;
	char one_field[128];
	char no_picture[128];
};

struct outcome outcome_of(const struct timing *size, const struct board *board);

#endif
