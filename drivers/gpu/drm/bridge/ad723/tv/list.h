/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_LIST_H
#define AD723_TV_LIST_H

#include "cmdline.h"

/**
 * struct ad723_list_input - all that a connector's list of modes depends on
 * @caps: what the board can send
 * @request: the mode that the user has named
 * @margins: the user's margins
 * @asked: the standard that tv_mode= names, or NULL
 * @usual: the board's default standard
 * @edid_modes: those of an override EDID
 * @num_edid_modes: the length of @edid_modes
 * @board_modes: those of the device tree
 * @num_board_modes: the length of @board_modes
 */
struct ad723_list_input {
	struct ad723_caps caps;
	struct ad723_mode_request request;
	struct drm_connector_tv_margins margins;
	const struct ad723_standard *asked, *usual;
	const struct drm_display_mode *edid_modes;
	unsigned int num_edid_modes;
	const struct drm_display_mode *board_modes;
	unsigned int num_board_modes;
};

/**
 * struct ad723_list - every mode that the board can send
 * @named: it starts with the mode that the user has named
 * @margins_fit: the margins leave a picture in each mode that a program may start in
 * @first: the mode to start in, before any border; NULL if none is preferred
 * @bordered: the bordered mode that takes its place, or NULL
 * @count: the length of @candidates
 * @candidates: in the order of enum ad723_origin, and then the bordered ones
 */
struct ad723_list {
	bool named;
	bool margins_fit;
	const struct ad723_candidate *first, *bordered;
	unsigned int count;
	struct ad723_candidate candidates[];
};

size_t ad723_list_size(const struct ad723_list_input *input);
void ad723_list_fill(struct ad723_list *list, const struct ad723_list_input *input);

#endif
