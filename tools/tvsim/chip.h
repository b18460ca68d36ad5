/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TVSIM_CHIP_H
#define TVSIM_CHIP_H

#include "capture.h"

#define CHIP_FULL_SCALE_MV 714

/* From the falling edge of sync at the input. */
struct gate {
	float start_us;
	float width_us;
};

struct levels {
	float sync_mv;
	float burst_mv;		/* peak to peak */
};

/*
 * The data sheet's figures for one chip at one level of STND. Times and
 * bandwidths hold at @clock_mhz: the chip counts cycles of 4FSC and tunes its
 * filters to it, so they all follow the real clock.
 */
struct chip {
	float clock_mhz;
	float sync_min_us, sync_max_us;
	float sync_delay_us, picture_delay_us;
	struct gate input_clamp, luma_hold, modulator_clamp, burst;
	float luma_mhz, uv_mhz, chroma_mhz;
	struct levels nominal, typical;
	/* 0 where the outputs are AC-coupled */
	float luma_black_mv, chroma_black_mv, composite_black_mv;
};

const struct chip *chip_figures(const struct capture *capture);

#endif
