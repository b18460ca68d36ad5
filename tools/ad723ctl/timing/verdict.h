/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VERDICT_H
#define VERDICT_H

#include "timing/timing.h"

/* For wherever PAL-60 is named. */
#define PAL_60_ADVICE	"PAL-60 is chosen by TV mode PAL with a 60 Hz timing; " \
			"the kernel and Xorg silently drop the name PAL-60"

/**
 * struct board - what a verdict depends on besides the timing
 * @other_chip: the name of an AD722, AD724 or AD725; NULL for an AD723
 * @wiring: how sync reaches it
 * @frame_modes: it has adi,frame-modes
 * @offered: the standards that it can make; 0 for all of the chip's
 * @standard: the one that the user asked for, or NULL
 */
struct board {
	const char *other_chip;
	enum ad723_sync_wiring wiring;
	bool frame_modes;
	unsigned long offered;
	const struct ad723_standard *standard;
};

/**
 * struct verdict - the driver's judgement of a timing
 * @code: as the driver has it
 * @standard: what would be sent; NULL if refused
 * @in_clamp: accepted, but the picture starts inside the clamp
 * @as_frame: judged as a frame mode
 */
struct verdict {
	enum ad723_verdict code;
	const struct ad723_standard *standard;
	bool in_clamp;
	bool as_frame;
};

static inline bool is_pal_60(const struct ad723_standard *standard)
{
	return standard == &ad723_standards[AD723_PAL_60];
}

const struct ad723_standard *standard_by_name(const char *name);
void standards_describe(char *buf, size_t size, unsigned long standards);
unsigned long board_standards(const struct board *board);
u32 board_picture_start_ns(const struct board *board);
struct verdict verdict_of(const struct drm_display_mode *mode, const struct board *board);
void verdict_explain(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode,
		     const struct board *board);

#endif
