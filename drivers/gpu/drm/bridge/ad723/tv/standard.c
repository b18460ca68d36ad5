// SPDX-License-Identifier: GPL-2.0-only
/* The colour standards, and the choice among them. */

#include <linux/bits.h>

#include <dt-bindings/display/sdtv-standards.h>

#include "standard.h"

/* A TV tolerates a few hundred hertz, and PAL-N is only 700 ppm from NTSC. */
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

/* Whether both need the same pins and clock. No two settings of the pins share a rate. */
bool ad723_standard_alike(const struct ad723_standard *std, const struct ad723_standard *other)
{
	return std->fsc4_hz == other->fsc4_hz;
}

/* The first standard of @standards that a clock at @rate_hz makes, or NULL. */
const struct ad723_standard *ad723_standard_at(unsigned long standards, unsigned long rate_hz)
{
	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		if (standards & BIT(i) && ad723_standard_clock_fits(&ad723_standards[i], rate_hz))
			return &ad723_standards[i];

	return NULL;
}

/* The first standard of @standards that @tv_mode asks for, or NULL. */
const struct ad723_standard *ad723_standard_find(unsigned long standards,
						 enum drm_connector_tv_mode tv_mode)
{
	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		if (standards & BIT(i) && ad723_standards[i].tv_mode == tv_mode)
			return &ad723_standards[i];

	return NULL;
}

/* The name of @tv_mode, which must be that of a standard. PAL-60 goes by the name of PAL. */
const char *ad723_standard_tv_name(enum drm_connector_tv_mode tv_mode)
{
	return ad723_standard_find(BIT(AD723_NUM_STANDARDS) - 1, tv_mode)->name;
}

/* The family whose field rate is nearer to @field_millihz. */
enum ad723_family ad723_family_nearest(u32 field_millihz)
{
	return field_millihz >= AD723_FIELD_60_MILLIHZ ? AD723_525_60 : AD723_625_50;
}

/* Whether the standards of @family may be sent at @field_millihz. */
bool ad723_family_allows(enum ad723_family family, u32 field_millihz)
{
	if (family == AD723_525_60)
		return field_millihz >= AD723_EITHER_MIN_MILLIHZ;

	return field_millihz <= AD723_EITHER_MAX_MILLIHZ;
}

/*
 * The standard to send at @field_millihz, or NULL if @standards has none.
 * @tv_mode is only a preference: Xorg sets the property and the timing one at
 * a time and hides errors, so every pair of them has to commit.
 */
const struct ad723_standard *ad723_standard_pick(unsigned long standards,
						 enum drm_connector_tv_mode tv_mode,
						 u32 field_millihz)
{
	const struct ad723_standard *best = NULL;
	int best_score = -1;

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		const struct ad723_standard *std = &ad723_standards[i];
		int score;

		if (!(standards & BIT(i)) || !ad723_family_allows(std->family, field_millihz))
			continue;

		/* The user's choice counts for more than the nearer field rate. */
		score = 2 * (std->tv_mode == tv_mode) +
			(std->family == ad723_family_nearest(field_millihz));
		if (score > best_score) {
			best = std;
			best_score = score;
		}
	}

	return best;
}
