/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_STANDARD_H
#define AD723_TV_STANDARD_H

#include <linux/types.h>

#include <drm/drm_connector.h>

/* The middle between the field rates of the two families */
#define AD723_FIELD_60_MILLIHZ		55000

/* Arcade games run between these rates. The chip can send any standard there. */
#define AD723_EITHER_MIN_MILLIHZ	52000
#define AD723_EITHER_MAX_MILLIHZ	58000

/* In order of preference. A set of standards is a mask of BIT(id). */
enum ad723_standard_id {
	AD723_NTSC,
	AD723_NTSC_J,
	AD723_PAL,
	AD723_PAL_60,
	AD723_PAL_M,
	AD723_PAL_N,
	AD723_NUM_STANDARDS
};

enum ad723_family {
	AD723_525_60,
	AD723_625_50,
};

/**
 * struct ad723_standard - a colour standard, and how the chip makes it
 * @name: as the device tree and the log spell it
 * @tv_mode: the value of "TV mode" that asks for it
 * @family: its line count and field rate
 * @sdtv: the bits of a connector's sdtv-standards that allow it
 * @fsc4_hz: four times its subcarrier
 * @stnd: level of the STND pin
 * @sa: level of the SA pin
 */
struct ad723_standard {
	const char *name;
	enum drm_connector_tv_mode tv_mode;
	enum ad723_family family;
	u32 sdtv;
	u32 fsc4_hz;
	bool stnd;
	bool sa;
};

extern const struct ad723_standard ad723_standards[AD723_NUM_STANDARDS];

enum ad723_family ad723_family_nearest(u32 field_millihz);
bool ad723_family_allows(enum ad723_family family, u32 field_millihz);
bool ad723_standard_alike(const struct ad723_standard *std, const struct ad723_standard *other);
const char *ad723_standard_tv_name(enum drm_connector_tv_mode tv_mode);
u32 ad723_standard_slack_hz(const struct ad723_standard *std);
bool ad723_standard_clock_fits(const struct ad723_standard *std, unsigned long rate_hz);
const struct ad723_standard *ad723_standard_at(unsigned long standards, unsigned long rate_hz);
const struct ad723_standard *ad723_standard_find(unsigned long standards,
						 enum drm_connector_tv_mode tv_mode);
const struct ad723_standard *ad723_standard_pick(unsigned long standards,
						 enum drm_connector_tv_mode tv_mode,
						 u32 field_millihz);

#endif
