// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the mode that a program sees to the raster that goes to the chip. They
 * differ only for frame modes and scaled modes.
 */

#include "built_in.h"
#include "convert.h"

/* In half lines: the longest porch that a Raspberry Pi 5's PIO program can count */
#define AD723_MAX_COUNTED_PORCH	255

static u32 ad723_real_khz(const struct ad723_caps *caps, u32 khz)
{
	return (ad723_caps_pixel_hz(caps, khz * 1000) + 500) / 1000;
}

bool ad723_convert_is_listed(const struct ad723_caps *caps,
			     const struct drm_display_mode *raster)
{
	const struct drm_display_mode *listed;

	for (unsigned int i = 0; (listed = ad723_built_in(caps, i)); i++)
		if (ad723_timing_equal(raster, listed))
			return true;

	for (unsigned int i = 0; i < caps->num_custom; i++)
		if (ad723_timing_equal(raster, &caps->custom[i]))
			return true;

	return false;
}

/* Whether @mode is progressive at about 25 or 30 Hz, and so can only be meant as a frame. */
bool ad723_convert_is_slow_frame(const struct drm_display_mode *mode)
{
	u32 millihz = ad723_timing_rates(mode).field_millihz;

	return !(mode->flags & AD723_SCAN_FLAGS) && mode->vscan <= 1 &&
	       millihz >= AD723_FIELD_MIN_MILLIHZ / 2 && millihz <= AD723_FIELD_MAX_MILLIHZ / 2;
}

/* Makes @mode interlaced if the user wrote it as a frame at 25 or 30 Hz. */
void ad723_convert_make_interlaced(const struct ad723_caps *caps, struct drm_display_mode *mode)
{
	if (caps->frames != AD723_FRAMES_NONE && ad723_convert_is_slow_frame(mode))
		mode->flags |= DRM_MODE_FLAG_INTERLACE;
}

/* Turns the interlaced raster @mode into its frame mode of the kind @frames. */
void ad723_convert_make_frame(enum ad723_frames frames, struct drm_display_mode *mode)
{
	if (frames == AD723_FRAMES_FIELD_RATE) {
		mode->clock *= 2;
		/* Kodi reads 59.94 Hz as 60 Hz if the clock is a multiple of 5 kHz. */
		if (ad723_timing_rates(mode).field_millihz / 2 / 100 == 599 && mode->clock % 5 == 0)
			mode->clock++;
	}

	mode->flags &= ~DRM_MODE_FLAG_INTERLACE;
}

/* The interlaced raster that @mode stands for, if it is taken as a frame mode or a scaled mode. */
struct drm_display_mode ad723_convert_raster_of_frame(const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = *mode;

	if (mode->flags & AD723_SCAN_FLAGS)
		return raster;

	if (ad723_built_in_is_scaled(mode))
		raster = ad723_modes[ad723_timing_family(mode)];
	else if (!ad723_convert_is_slow_frame(mode))
		raster.clock /= 2;
	raster.flags = mode->flags | DRM_MODE_FLAG_INTERLACE;

	return raster;
}

static bool ad723_takes_as_frame(const struct ad723_caps *caps, const struct drm_display_mode *mode,
				 const struct drm_display_mode *raster)
{
	if (ad723_built_in_is_scaled(mode))
		return caps->scales;
	if (ad723_convert_is_slow_frame(mode))
		return caps->frames != AD723_FRAMES_NONE;

	/* A 31 kHz mode that we did not list is meant for a monitor. */
	return caps->frames == AD723_FRAMES_FIELD_RATE && ad723_convert_is_listed(caps, raster);
}

/* The rates of the valid @raster at the pixel clock that the controller really makes. */
struct ad723_rates ad723_convert_rates(const struct ad723_caps *caps,
				       const struct drm_display_mode *raster)
{
	struct drm_display_mode real = *raster;

	real.clock = ad723_real_khz(caps, raster->clock);

	return ad723_timing_rates(&real);
}

/*
 * A controller that counts porches finds the end of a field by reading data enable in
 * the middle of each line. Outside these limits, its VSYNC is wrong or missing.
 */
static bool ad723_can_count_porches(const struct drm_display_mode *raster)
{
	int start = raster->htotal - raster->hsync_start, middle = raster->htotal / 2;
	int front = raster->vsync_start - raster->vdisplay;
	int back = raster->vtotal - raster->vsync_end;

	return start + 1 < middle && start + raster->hdisplay > middle + 1 &&
	       front <= AD723_MAX_COUNTED_PORCH && back >= 1 && back <= AD723_MAX_COUNTED_PORCH;
}

static bool ad723_porches_fit(const struct drm_display_mode *raster, int most)
{
	int front = raster->hsync_start - raster->hdisplay;
	int back = raster->htotal - raster->hsync_end;

	return front >= 1 && front <= most && back >= 1 && back <= most;
}

static enum ad723_timing_status ad723_validate_at(const struct ad723_caps *caps,
						  const struct drm_display_mode *raster, u32 khz)
{
	struct drm_display_mode real = *raster;

	real.clock = khz;
	if (ad723_timing_check(&real, caps->wiring) != AD723_TIMING_OK)
		return AD723_TIMING_PIXEL_CLOCK;
	if (!ad723_standard_pick(caps->standards, DRM_MODE_TV_MODE_MAX,
				 ad723_timing_rates(&real).field_millihz))
		return AD723_TIMING_STANDARD;

	return AD723_TIMING_OK;
}

/* Checks @raster against the rules of television, and then against what the board can do. */
enum ad723_timing_status ad723_convert_validate(const struct ad723_caps *caps,
						const struct drm_display_mode *raster)
{
	enum ad723_timing_status status = ad723_timing_check(raster, caps->wiring);
	u32 hz, error_hz;

	if (status != AD723_TIMING_OK)
		return status;
	if (raster->flags & DRM_MODE_FLAG_INTERLACE &&
	    (!caps->interlace || (caps->counts_porches && !ad723_can_count_porches(raster))))
		return AD723_TIMING_INTERLACE;
	if (caps->max_porch && !ad723_porches_fit(raster, caps->max_porch))
		return AD723_TIMING_PORCH;
	if ((u32)raster->clock < caps->min_khz)
		return AD723_TIMING_PIXEL_CLOCK;

	/* The raster must also pass at the slowest and the fastest that the clock may really be. */
	hz = ad723_caps_pixel_hz(caps, raster->clock * 1000);
	error_hz = hz / 1000 * caps->clock_permille;
	status = ad723_validate_at(caps, raster, (hz - error_hz) / 1000);
	if (status != AD723_TIMING_OK)
		return status;

	return ad723_validate_at(caps, raster, (hz + error_hz + 999) / 1000);
}

/* Sets @raster to what the controller is to send for @mode, and validates that. */
enum ad723_timing_status ad723_convert(const struct ad723_caps *caps,
				       const struct drm_display_mode *mode,
				       struct drm_display_mode *raster)
{
	*raster = ad723_convert_raster_of_frame(mode);
	if (!ad723_takes_as_frame(caps, mode, raster))
		*raster = *mode;

	ad723_timing_complete_sync(raster, caps->wiring);
	if (caps->odd_lines && raster->flags & DRM_MODE_FLAG_INTERLACE)
		raster->vtotal |= 1;

	return ad723_convert_validate(caps, raster);
}

/*
 * Moves the valid @raster to a pixel clock that exists, unless the controller
 * comes within 0.5 % of its clock. Tries the nearest rate, then faster ones, at
 * which the picture is narrower. Returns false if none up to twice as fast fits.
 */
bool ad723_convert_find_clock(const struct ad723_caps *caps, struct drm_display_mode *raster)
{
	u32 wanted_khz = raster->clock, slack_khz = wanted_khz / 200;
	u32 real_khz = ad723_real_khz(caps, wanted_khz);

	if (real_khz + slack_khz >= wanted_khz && real_khz <= wanted_khz + slack_khz)
		return true;

	for (u32 khz = wanted_khz; khz < 2 * wanted_khz; khz += 1 + slack_khz) {
		/* Rounded down, because the clock rounds a request up. */
		real_khz = ad723_caps_pixel_hz(caps, khz * 1000) / 1000;
		if (real_khz < 2 * wanted_khz && ad723_timing_move_clock(raster, real_khz))
			return true;
	}

	return false;
}
