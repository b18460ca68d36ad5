/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VERDICT_H
#define VERDICT_H

#include "timing/board.h"

/* For wherever PAL-60 is named. */
#define PAL_60_ADVICE	"PAL-60 is chosen by TV mode PAL with a 60 Hz timing; " \
			"the kernel and Xorg silently drop the name PAL-60"

/**
 * struct verdict - the driver's judgement of a timing
 * @code: as the driver has it
 * @standard: what would be sent; NULL if refused
 * @real: the rates of the raster at the controller's real pixel clock; zero if malformed
 * @pixel_hz: that clock, or 0 if it was not asked
 * @in_clamp: accepted, but the picture starts inside the clamp
 * @off_clock: accepted, but that clock is more than 0.5 % from the timing's
 * @converted: judged as a frame mode or a scaled mode
 */
struct verdict {
	enum ad723_timing_status code;
	const struct ad723_standard *standard;
	struct ad723_rates real;
	u32 pixel_hz;
	bool in_clamp;
	bool off_clock;
	bool converted;
};

static inline bool is_pal_60(const struct ad723_standard *standard)
{
	return standard == &ad723_standards[AD723_PAL_60];
}

const struct ad723_standard *standard_by_name(const char *name);
void standards_describe(char *buf, size_t size, unsigned long standards);
const char *verdict_cause(enum ad723_timing_status code);
struct verdict verdict_of(const struct drm_display_mode *mode, const struct board *board);
void verdict_explain(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode,
		     const struct board *board);

#endif
