// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips in figures. Nominal levels are those of each data sheet's
 * theory of operation; typical ones are from its table of specifications.
 */

#include "chip.h"

#define STND_LOW \
	.clock_mhz = 17.734475f, .sync_min_us = 3.3f, .sync_max_us = 5.4f, \
	.sync_delay_us = 0.265f, .picture_delay_us = 0.28f, \
	.input_clamp = { 5.6f, 2.3f }, .luma_hold = { 5.8f, 2.3f }, \
	.uv_mhz = 1.5f, .nominal = { 300, 300 }

#define STND_HIGH \
	.clock_mhz = 14.31818f, .sync_min_us = 2.8f, .sync_max_us = 5.3f, \
	.sync_delay_us = 0.31f, .picture_delay_us = 0.34f, \
	.input_clamp = { 5.4f, 2.5f }, .luma_hold = { 5.7f, 2.5f }, \
	.uv_mhz = 1.2f, .nominal = { 286, 286 }

static const struct chip chips[][2] = {
	[CHIP_AD723] = {
		{
			STND_LOW,
			.modulator_clamp = { 8.3f, 0.9f }, .burst = { 5.9f, 2.26f },
			.luma_mhz = 6.1f, .chroma_mhz = 8, .typical = { 277, 251 },
			.luma_black_mv = 450, .chroma_black_mv = 608, .composite_black_mv = 440,
		}, {
			STND_HIGH,
			.modulator_clamp = { 8.4f, 1.1f }, .burst = { 5.8f, 2.51f },
			.luma_mhz = 4.7f, .chroma_mhz = 6, .typical = { 262, 250 },
			.luma_black_mv = 450, .chroma_black_mv = 661, .composite_black_mv = 456,
		},
	},
	/*
	 * Its sheet has no table of timing, so the delays, the limits of sync and
	 * the clamps are the AD725's. It times the burst from sync at the output.
	 * Luma is to be 6 dB (PAL) or 7 dB down at 5 MHz.
	 */
	[CHIP_AD724] = {
		{
			STND_LOW,
			.modulator_clamp = { 0.298f, 0.113f }, .burst = { 0.265f + 5.59f, 2.28f },
			.luma_mhz = 3.7f, .chroma_mhz = 4.4f, .typical = { 300, 288 },
		}, {
			STND_HIGH,
			.modulator_clamp = { 0.392f, 0.14f }, .burst = { 0.31f + 5.49f, 2.51f },
			.luma_mhz = 3.47f, .chroma_mhz = 3.6f, .typical = { 286, 249 },
		},
	},
	[CHIP_AD725] = {
		{
			STND_LOW,
			.modulator_clamp = { 0.298f, 0.113f }, .burst = { 5.9f, 2.28f },
			.luma_mhz = 5.2f, .chroma_mhz = 5.9f, .typical = { 291, 291 },
		}, {
			STND_HIGH,
			.modulator_clamp = { 0.392f, 0.14f }, .burst = { 5.8f, 2.51f },
			.luma_mhz = 4.4f, .chroma_mhz = 4.4f, .typical = { 279, 255 },
		},
	},
};

const struct chip *chip_figures(const struct capture *capture)
{
	/* We have no figures for the AD722, and take it to be like its successor. */
	return &chips[capture->chip == CHIP_AD722 ? CHIP_AD724 : capture->chip][capture->stnd];
}
