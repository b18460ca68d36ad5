// SPDX-License-Identifier: GPL-2.0-only
/*
 * From the mode that a program sees to the raster that goes to the chip. They
 * differ only for frame modes and scaled modes. No state, no hardware.
 */

#include <linux/array_size.h>

#include "ad723_convert.h"

#define AD723_VISIBLE_PERCENT	90	/* of the raster's width and height, on a CRT */

/* With one of these flags, a mode is not a plain progressive frame. */
#define AD723_SCAN_FLAGS	(DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN)

/*
 * For a pixel clock that makes 19.2 MHz exactly, but 13.5 MHz only by mixing
 * pixels of two lengths, as that of a Raspberry Pi 0 to 3 does.
 */
static const struct drm_display_mode ad723_crystal_modes[] = {
	AD723_MODE(19200, 992, 1021, 1111, 1220, 480, 486, 492, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(19200, 992, 1023, 1113, 1229, 576, 580, 586, 625, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(19200, 992, 1021, 1111, 1220, 240, 243, 246, 262, 0),
	AD723_MODE(19200, 992, 1023, 1113, 1229, 288, 290, 293, 312, 0),
};

/*
 * These timings are never sent. They give programs the field rate, and match no
 * monitor's timing. See ad723_convert_make_frame() for the odd clocks.
 */
static const struct drm_display_mode ad723_scaled_modes[] = {
	AD723_MODE(37501, 800, 840, 920, 1001, 600, 603, 609, 625, 0),
	AD723_MODE(31250, 800, 840, 920, 1000, 600, 603, 609, 625, 0),
	AD723_MODE(60481, 1024, 1072, 1176, 1287, 768, 771, 777, 784, 0),
	AD723_MODE(51200, 1024, 1072, 1176, 1280, 768, 771, 777, 800, 0),
	AD723_MODE(66001, 1280, 1320, 1376, 1430, 720, 723, 729, 770, 0),
	AD723_MODE(54000, 1280, 1320, 1376, 1440, 720, 723, 729, 750, 0),
};

/* The pixel clock that the controller really makes when it is asked for @hz. */
u32 ad723_convert_pixel_hz(const struct ad723_source *source, u32 hz)
{
	return source->round_hz ? source->round_hz(source, hz) : hz;
}

static u32 ad723_real_khz(const struct ad723_source *source, u32 khz)
{
	return (ad723_convert_pixel_hz(source, khz * 1000) + 500) / 1000;
}

static bool ad723_has_crystal_modes(const struct ad723_source *source)
{
	u32 usual_hz = ad723_modes[0].clock * 1000;
	u32 crystal_hz = ad723_crystal_modes[0].clock * 1000;

	return ad723_convert_pixel_hz(source, usual_hz) != usual_hz &&
	       ad723_convert_pixel_hz(source, crystal_hz) == crystal_hz;
}

/* The built-in rasters and then the scaled modes of @source, by @index. NULL after the last. */
const struct drm_display_mode *ad723_convert_built_in(const struct ad723_source *source,
						      unsigned int index)
{
	if (index < AD723_NUM_MODES)
		return &ad723_modes[index];
	index -= AD723_NUM_MODES;

	if (ad723_has_crystal_modes(source)) {
		if (index < ARRAY_SIZE(ad723_crystal_modes))
			return &ad723_crystal_modes[index];
		index -= ARRAY_SIZE(ad723_crystal_modes);
	}

	if (source->scales && index < ARRAY_SIZE(ad723_scaled_modes))
		return &ad723_scaled_modes[index];

	return NULL;
}

/* Programs hand a mode back with its name, its type and its aspect ratio changed or lost. */
static bool ad723_same_timing(const struct drm_display_mode *a, const struct drm_display_mode *b)
{
	return a->clock == b->clock && a->vscan <= 1 && b->vscan <= 1 &&
	       !((a->flags ^ b->flags) & AD723_SCAN_FLAGS) &&
	       a->hdisplay == b->hdisplay && a->hsync_start == b->hsync_start &&
	       a->hsync_end == b->hsync_end && a->htotal == b->htotal &&
	       a->vdisplay == b->vdisplay && a->vsync_start == b->vsync_start &&
	       a->vsync_end == b->vsync_end && a->vtotal == b->vtotal;
}

bool ad723_convert_is_listed(const struct ad723_source *source,
			     const struct drm_display_mode *raster)
{
	const struct drm_display_mode *listed;

	for (unsigned int i = 0; (listed = ad723_convert_built_in(source, i)); i++)
		if (ad723_same_timing(raster, listed))
			return true;

	for (unsigned int i = 0; i < source->num_own; i++)
		if (ad723_same_timing(raster, &source->own[i]))
			return true;

	return false;
}

bool ad723_convert_is_scaled(const struct drm_display_mode *mode)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_scaled_modes); i++)
		if (ad723_same_timing(mode, &ad723_scaled_modes[i]))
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
void ad723_convert_unfold(const struct ad723_source *source, struct drm_display_mode *mode)
{
	if (source->frames != AD723_FRAMES_NONE && ad723_convert_is_slow_frame(mode))
		mode->flags |= DRM_MODE_FLAG_INTERLACE;
}

/* Turns the interlaced raster @mode into its frame mode. */
void ad723_convert_make_frame(const struct ad723_source *source, struct drm_display_mode *mode)
{
	if (source->frames == AD723_FRAMES_FIELD_RATE) {
		mode->clock *= 2;
		/* Kodi reads 59.94 Hz as 60 Hz if the clock is a multiple of 5 kHz. */
		if (ad723_timing_rates(mode).field_millihz / 2 / 100 == 599 && mode->clock % 5 == 0)
			mode->clock++;
	}

	mode->flags &= ~DRM_MODE_FLAG_INTERLACE;
}

static void ad723_make_raster(const struct ad723_source *source,
			      const struct drm_display_mode *mode, struct drm_display_mode *raster)
{
	*raster = *mode;
	ad723_convert_unfold(source, raster);
	if (raster->flags & AD723_SCAN_FLAGS)
		return;

	if (source->scales && ad723_convert_is_scaled(mode)) {
		*raster = ad723_modes[ad723_timing_family(mode)];
		raster->flags |= mode->flags;
	} else if (source->frames == AD723_FRAMES_FIELD_RATE) {
		raster->clock /= 2;
		raster->flags |= DRM_MODE_FLAG_INTERLACE;
		/* Any other 31 kHz mode is meant for a monitor. */
		if (!ad723_convert_is_listed(source, raster))
			*raster = *mode;
	}
}

/* The rates of the valid @raster at the pixel clock that the controller really makes. */
struct ad723_rates ad723_convert_rates(const struct ad723_source *source,
				       const struct drm_display_mode *raster)
{
	struct drm_display_mode real = *raster;

	real.clock = ad723_real_khz(source, raster->clock);

	return ad723_timing_rates(&real);
}

static enum ad723_verdict ad723_judge(const struct ad723_source *source,
				      const struct drm_display_mode *raster)
{
	enum ad723_verdict verdict = ad723_timing_check(raster, source->wiring);
	struct drm_display_mode real = *raster;

	if (verdict != AD723_TIMING_OK)
		return verdict;
	if (raster->flags & DRM_MODE_FLAG_INTERLACE && !source->interlace)
		return AD723_TIMING_INTERLACE;

	real.clock = ad723_real_khz(source, raster->clock);
	if (ad723_timing_check(&real, source->wiring) != AD723_TIMING_OK)
		return AD723_TIMING_PIXEL_CLOCK;
	if (!ad723_standard_pick(source->offered, DRM_MODE_TV_MODE_MAX,
				 ad723_timing_rates(&real).field_millihz))
		return AD723_TIMING_STANDARD;

	return AD723_TIMING_OK;
}

/* Sets @raster to what the controller is to send for @mode, and judges that. */
enum ad723_verdict ad723_convert(const struct ad723_source *source,
				 const struct drm_display_mode *mode,
				 struct drm_display_mode *raster)
{
	ad723_make_raster(source, mode, raster);
	ad723_timing_complete_sync(raster, source->wiring);
	if (source->odd_lines && raster->flags & DRM_MODE_FLAG_INTERLACE)
		raster->vtotal |= 1;

	return ad723_judge(source, raster);
}

/* The border that puts the scaled @mode, in its own shape, into the visible part of @raster. */
static void ad723_scaled_border(const struct drm_display_mode *mode,
				const struct drm_display_mode *raster, bool widescreen,
				u32 *across, u32 *down)
{
	u32 mode_shape = mode->hdisplay * (widescreen ? 9 : 3);
	u32 tv_shape = mode->vdisplay * (widescreen ? 16 : 4);
	u32 width = raster->hdisplay * AD723_VISIBLE_PERCENT / 100;
	u32 height = raster->vdisplay * AD723_VISIBLE_PERCENT / 100;

	if (mode_shape > tv_shape)
		height = height * tv_shape / mode_shape;
	else
		width = width * mode_shape / tv_shape;

	*across = (raster->hdisplay - width) / 2;
	*down = (raster->vdisplay - height) / 2;
}

/**
 * ad723_convert_view() - place the picture in its raster
 * @source: the board and its controller
 * @mode: a mode that ad723_convert() accepts
 * @view: the user's wishes
 * @raster: the raster of @mode; becomes progressive if the lines are averaged
 * @margins: set to the margins for the controller
 *
 * A controller scales its planes from the size of the mode to that size less
 * the margins. So the right and bottom margins also cover whatever of the mode
 * lies outside the raster.
 *
 * Return: false if the margins leave no picture.
 */
bool ad723_convert_view(const struct ad723_source *source, const struct drm_display_mode *mode,
			const struct ad723_view *view, struct drm_display_mode *raster,
			struct drm_connector_tv_margins *margins)
{
	bool converted = (raster->flags ^ mode->flags) & DRM_MODE_FLAG_INTERLACE;
	struct drm_display_mode field = *raster;
	u32 across = 0, down = 0;
	int width, height;

	if (ad723_convert_is_scaled(mode))
		ad723_scaled_border(mode, raster, view->widescreen, &across, &down);

	margins->left = across + view->margins.left;
	margins->top = down + view->margins.top;
	width = raster->hdisplay - margins->left - across - view->margins.right;
	height = raster->vdisplay - margins->top - down - view->margins.bottom;
	if (width < 1 || height < 1)
		return false;

	ad723_timing_make_field(&field);
	if (view->average && converted && source->scales && height > 1 &&
	    ad723_judge(source, &field) == AD723_TIMING_OK) {
		*raster = field;
		margins->top /= 2;
		height /= 2;
	}

	margins->right = mode->hdisplay - margins->left - width;
	margins->bottom = mode->vdisplay - margins->top - height;

	return true;
}

/*
 * Moves the valid @raster to a pixel clock that exists, unless the controller
 * comes within 0.5 % of its clock. Tries the nearest rate, then faster ones, at
 * which the picture is narrower. Returns false if none up to twice as fast fits.
 */
bool ad723_convert_find_clock(const struct ad723_source *source, struct drm_display_mode *raster)
{
	u32 wanted_khz = raster->clock, slack_khz = wanted_khz / 200;
	u32 real_khz = ad723_real_khz(source, wanted_khz);

	if (real_khz + slack_khz >= wanted_khz && real_khz <= wanted_khz + slack_khz)
		return true;

	for (u32 khz = wanted_khz; khz < 2 * wanted_khz; khz += 1 + slack_khz) {
		/* Rounded down, because the clock rounds a request up. */
		real_khz = ad723_convert_pixel_hz(source, khz * 1000) / 1000;
		if (real_khz < 2 * wanted_khz && ad723_timing_move_clock(raster, real_khz))
			return true;
	}

	return false;
}
