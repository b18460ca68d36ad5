// SPDX-License-Identifier: GPL-2.0-only
/* The colour standards, and the choice among them. No state, no hardware. */

#include <linux/bits.h>

#include <dt-bindings/display/sdtv-standards.h>

#include "ad723_standard.h"

/* Sets pull in a few hundred hertz, and PAL-N is only 700 ppm from NTSC. */
#define AD723_CLOCK_TOLERANCE_PPM	100

/*
 * The chip adds no pedestal, so NTSC and NTSC-J are one signal. PAL-60 is not
 * in the data sheets: it is the PAL setting with 525-line sync.
 */
const struct ad723_standard ad723_standards[AD723_NUM_STANDARDS] = {
	[AD723_NTSC] = {
		.name = "NTSC", .tv_mode = DRM_MODE_TV_MODE_NTSC,
		.family = AD723_525_60, .sdtv = SDTV_STD_NTSC_M | SDTV_STD_NTSC_M_KR,
		.fsc4_hz = 14318180, .stnd = true,
	},
	[AD723_NTSC_J] = {
		.name = "NTSC-J", .tv_mode = DRM_MODE_TV_MODE_NTSC_J,
		.family = AD723_525_60, .sdtv = SDTV_STD_NTSC_M_JP,
		.fsc4_hz = 14318180, .stnd = true,
	},
	[AD723_PAL] = {
		.name = "PAL", .tv_mode = DRM_MODE_TV_MODE_PAL,
		.family = AD723_625_50, .sdtv = SDTV_STD_PAL,
		.fsc4_hz = 17734475,
	},
	[AD723_PAL_60] = {
		.name = "PAL-60", .tv_mode = DRM_MODE_TV_MODE_PAL,
		.family = AD723_525_60, .sdtv = SDTV_STD_PAL_60,
		.fsc4_hz = 17734475,
	},
	[AD723_PAL_M] = {
		.name = "PAL-M", .tv_mode = DRM_MODE_TV_MODE_PAL_M,
		.family = AD723_525_60, .sdtv = SDTV_STD_PAL_M,
		.fsc4_hz = 14302446, .stnd = true, .sa = true,
	},
	[AD723_PAL_N] = {
		.name = "PAL-N", .tv_mode = DRM_MODE_TV_MODE_PAL_N,
		.family = AD723_625_50, .sdtv = SDTV_STD_PAL_N | SDTV_STD_PAL_Nc,
		.fsc4_hz = 14328225, .stnd = true, .sa = true,
	},
};

u32 ad723_standard_slack_hz(const struct ad723_standard *std)
{
	return std->fsc4_hz / (1000000 / AD723_CLOCK_TOLERANCE_PPM);
}

bool ad723_standard_clock_fits(const struct ad723_standard *std, unsigned long rate_hz)
{
	u32 slack_hz = ad723_standard_slack_hz(std);

	return rate_hz >= std->fsc4_hz - slack_hz && rate_hz <= std->fsc4_hz + slack_hz;
}

/* The first standard on offer that a clock at @rate_hz makes, or NULL. */
const struct ad723_standard *ad723_standard_at(unsigned long offered, unsigned long rate_hz)
{
	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		if (offered & BIT(i) && ad723_standard_clock_fits(&ad723_standards[i], rate_hz))
			return &ad723_standards[i];

	return NULL;
}

/* The first standard on offer that @tv_mode asks for, or NULL. */
const struct ad723_standard *ad723_standard_find(unsigned long offered,
						 enum drm_connector_tv_mode tv_mode)
{
	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		if (offered & BIT(i) && ad723_standards[i].tv_mode == tv_mode)
			return &ad723_standards[i];

	return NULL;
}

/*
 * The standard to send with a timing of @family, or NULL if none is on offer.
 * @tv_mode is only a preference: Xorg sets the property and the timing one at
 * a time and hides errors, so every pair of them has to commit.
 */
const struct ad723_standard *ad723_standard_pick(unsigned long offered,
						 enum drm_connector_tv_mode tv_mode,
						 enum ad723_family family)
{
	const struct ad723_standard *first = NULL;

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		const struct ad723_standard *std = &ad723_standards[i];

		if (!(offered & BIT(i)) || std->family != family)
			continue;
		if (std->tv_mode == tv_mode)
			return std;
		if (!first)
			first = std;
	}

	return first;
}
