// SPDX-License-Identifier: GPL-2.0-only
/* The timing table and the standards, and how a raster measures against them. */

#include <linux/array_size.h>
#include <linux/math.h>
#include <linux/math64.h>

#include "chip.h"

/* The sheets ask only for rates that suit the standard. These are what sets lock to. */
#define LINE_MIN_HZ		15300
#define LINE_MAX_HZ		16100
#define FIELD_MIN_MILLIHZ	47000
#define FIELD_MAX_MILLIHZ	64000
#define CLOCK_PPM		100

/* Between these, where arcade games run, the colour of either family will do. */
#define SIXTY_MIN_MILLIHZ	52000
#define FIFTY_MAX_MILLIHZ	58000
/* PAL and PAL-60 have the same pins and clock, so this chooses only the name. */
#define PAL_60_MIN_MILLIHZ	55000

/* By the level of STND. */
static const struct limits timing_table[] = {
	{ 3300, 5400, 8100, 8300 + 900 },
	{ 2800, 5300, 8200, 8400 + 1100 },
};

static const struct standard {
	const char *name;
	bool stnd, sa;
	u32 fsc4_hz;
	u32 field_min_millihz, field_max_millihz;
} standards[] = {
	{ "NTSC",   true,  false, 14318180, SIXTY_MIN_MILLIHZ,  FIELD_MAX_MILLIHZ },
	{ "PAL-60", false, false, 17734475, PAL_60_MIN_MILLIHZ, FIELD_MAX_MILLIHZ },
	{ "PAL",    false, false, 17734475, FIELD_MIN_MILLIHZ,  FIFTY_MAX_MILLIHZ },
	{ "PAL-M",  true,  true,  14302446, SIXTY_MIN_MILLIHZ,  FIELD_MAX_MILLIHZ },
	{ "PAL-N",  true,  true,  14328225, FIELD_MIN_MILLIHZ,  FIFTY_MAX_MILLIHZ },
};

static u64 pixels_to_ns(const struct vboard_sync *sync, u64 pixels)
{
	return mul_u64_u32_div(pixels, NSEC_PER_SEC, sync->pixel_hz);
}

/* @sync must have a pixel clock and a picture. */
void raster_measure(struct raster *raster, const struct vboard_sync *sync)
{
	u32 width = sync->hactive + sync->hfront + sync->hsync + sync->hback;
	u32 lines = sync->vactive + sync->vfront + sync->vsync + sync->vback;
	u32 fields = sync->interlaced ? 2 : 1;
	u64 frame = (u64)width * lines;

	raster->sync = *sync;
	raster->lines = lines;
	raster->line_hz = sync->pixel_hz / width;
	raster->field_millihz = div64_u64(1000ULL * sync->pixel_hz * fields, frame);
	raster->sync_ns = pixels_to_ns(sync, sync->hsync);
	raster->blanking_ns = pixels_to_ns(sync, sync->hsync + sync->hback);
	raster->line_ns = pixels_to_ns(sync, width);
	raster->field_ns = div_u64(pixels_to_ns(sync, frame), fields) ?: 1;
}

const struct limits *raster_limits(const struct chip *chip)
{
	return &timing_table[chip_pin(chip, PIN_STND)];
}

static bool clock_fits(const struct chip *chip, const struct standard *standard)
{
	return standard->stnd == chip_pin(chip, PIN_STND) &&
	       abs_diff(chip->fsc4_hz, standard->fsc4_hz) <=
	       standard->fsc4_hz / (1000000 / CLOCK_PPM);
}

bool raster_clock_suits_stnd(const struct chip *chip)
{
	for (int i = 0; i < ARRAY_SIZE(standards); i++)
		if (clock_fits(chip, &standards[i]))
			return true;
	return false;
}

static bool fields_fit(const struct chip *chip, const struct standard *standard)
{
	u32 millihz = chip->drive.raster.field_millihz;

	return millihz >= standard->field_min_millihz && millihz <= standard->field_max_millihz;
}

static const struct standard *find_standard(const struct chip *chip, bool any_fields)
{
	if (!chip_clock_runs(chip))
		return NULL;

	for (int i = 0; i < ARRAY_SIZE(standards); i++) {
		const struct standard *standard = &standards[i];

		if (clock_fits(chip, standard) && standard->sa == chip_pin(chip, PIN_SA) &&
		    (any_fields || fields_fit(chip, standard)))
			return standard;
	}
	return NULL;
}

const char *raster_standard(const struct chip *chip)
{
	const struct standard *standard = find_standard(chip, false);

	return chip_encodes(chip) && standard ? standard->name : "none";
}

/*
 * The chip takes any pulse that is no line's for the vertical interval. Without
 * equalising pulses the first such is a broad one, which the XNOR of plain H and
 * V has in every field. Only a raster with no vertical sync at all has none.
 */
bool raster_marks_fields(const struct chip *chip)
{
	const struct vboard_sync *sync = &chip->drive.raster.sync;

	return chip->sync_runs && sync->vsync &&
	       (sync->composite || !chip_strapped(chip, PIN_VSYNC));
}

/*
 * The AD725 clamps its modulators during sync, where there is no picture. The
 * AD724's sheet has no clamp times and no limits of sync, so it counts as one.
 */
bool raster_clamp_tint(const struct chip *chip)
{
	return chip_encodes(chip) && chip->part.ad723 &&
	       chip->drive.raster.blanking_ns < raster_limits(chip)->clamp_end_ns;
}

/* What is wrong with the signal that the chip is encoding, a bit for each breach. */
unsigned long raster_breaches(const struct chip *chip)
{
	const struct raster *raster = &chip->drive.raster;
	const struct limits *limits = raster_limits(chip);
	bool vsync_idles_high = !raster->sync.vsync_positive;
	unsigned long found = 0;

	if (chip_pin(chip, PIN_SA) && !chip_pin(chip, PIN_STND))
		found |= BIT(BREACH_SA_WITHOUT_STND);
	else if (!find_standard(chip, true))
		found |= BIT(BREACH_CLOCK_WRONG);
	else if (!find_standard(chip, false))
		found |= BIT(BREACH_FIELD_RATE);

	if (raster->sync_ns < limits->sync_min_ns || raster->sync_ns > limits->sync_max_ns)
		found |= BIT(BREACH_SYNC_WIDTH);
	if (raster->blanking_ns < limits->blanking_min_ns)
		found |= BIT(BREACH_BLANKING);
	if (raster->line_hz < LINE_MIN_HZ || raster->line_hz > LINE_MAX_HZ)
		found |= BIT(BREACH_LINE_RATE);

	if (!raster_marks_fields(chip))
		found |= BIT(BREACH_NO_VERTICAL_SYNC);

	if (chip_strapped(chip, PIN_VSYNC))
		vsync_idles_high = chip_pin(chip, PIN_VSYNC);
	/* The XNOR of the two pins idles high only if they idle alike. */
	if (vsync_idles_high == raster->sync.hsync_positive)
		found |= BIT(BREACH_SYNC_POLARITY);

	return found;
}
