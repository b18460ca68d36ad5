/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BOARD_H
#define BOARD_H

#include "tv/tv.h"
#include "timing/timing.h"

#define MAX_OWN_RASTERS 32

/**
 * struct controller - the display controller of the board that this runs on
 * @known: @field_rate and @scales are known. Otherwise both count as true in a
 *	verdict, as on a Raspberry Pi, but no new timing relies on them.
 * @field_rate: its listed frame modes have the field rate
 * @scales: it has scaled modes
 * @interlaces: it takes interlaced modes too, although it has frame modes
 * @progressive: it cannot interlace at all
 * @odd_lines: as in struct ad723_caps
 * @garbles_interlace: as in struct ad723_caps
 * @margins: as in struct ad723_caps
 * @width_align: as in struct ad723_caps
 * @max_porch: as in struct ad723_caps
 * @min_khz: as in struct ad723_caps
 * @clock_permille: as in struct ad723_caps
 * @counts_porches: as in struct ad723_caps
 * @round_hz: as in struct ad723_caps
 * @own: the rasters of its listed frame modes
 * @num_own: the length of @own
 */
struct controller {
	bool known, field_rate, scales, interlaces, progressive, odd_lines, garbles_interlace;
	enum ad723_margins margins;
	u32 width_align, max_porch, min_khz, clock_permille;
	bool counts_porches;
	u32 (*round_hz)(const void *clock, u32 hz);
	const struct drm_display_mode *own;
	unsigned int num_own;
};

/**
 * struct board - what a verdict depends on besides the timing
 * @other_chip: the name of an AD722, AD724 or AD725; NULL for an AD723
 * @wiring: how sync reaches it
 * @frame_modes: it has adi,frame-modes
 * @offered: the standards that it can make; 0 for all of the chip's
 * @standard: the one that the user asked for, or NULL
 * @controller: zero on any other machine
 */
struct board {
	const char *other_chip;
	enum ad723_sync_wiring wiring;
	bool frame_modes;
	unsigned long offered;
	const struct ad723_standard *standard;
	struct controller controller;
};

unsigned long board_standards(const struct board *board);
u32 board_picture_start_ns(const struct board *board);
struct ad723_caps board_caps(const struct board *board);
u32 board_pixel_hz(const struct board *board, u32 khz);
struct drm_display_mode board_listed_mode(const struct board *board,
					  const struct drm_display_mode *raster);

#endif
