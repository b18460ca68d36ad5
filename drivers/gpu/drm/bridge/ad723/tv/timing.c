// SPDX-License-Identifier: GPL-2.0-only
/* The listed modes, the rules that validate any mode, and new ones. */

#include <linux/limits.h>
#include <linux/math64.h>

#include "timing.h"

/* With fewer pixels to a line, none of the limits could be met to the pixel. */
#define AD723_HTOTAL_MIN	128

/* The shortest front porch of a listed mode */
#define AD723_FRONT_MIN_NS	660

/*
 * Anything but black during the AD723's modulator clamp tints the line, so
 * every picture here starts after AD723_CLAMP_END_NS. drm_analog_tv_mode()
 * cannot be used: its 720x480i starts inside the clamp.
 */
const struct drm_display_mode ad723_modes[AD723_NUM_MODES] = {
	/* Full width */
	AD723_MODE(13500, 720, 729, 792, 858, 480, 486, 492, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(13500, 720, 732, 795, 864, 576, 580, 586, 625, DRM_MODE_FLAG_INTERLACE),
	/* Square pixels */
	AD723_MODE(12273, 640, 662, 720, 780, 480, 486, 492, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(14750, 768, 790, 859, 944, 576, 580, 586, 625, DRM_MODE_FLAG_INTERLACE),
	/* Underscanned: the middle 90 % of the raster, which a CRT shows */
	AD723_MODE(13500, 640, 696, 759, 858, 432, 462, 468, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(14750, 688, 750, 819, 944, 512, 548, 554, 625, DRM_MODE_FLAG_INTERLACE),
	/* Progressive, for games and for whatever cannot interlace */
	AD723_MODE(13500, 720, 729, 792, 858, 240, 243, 246, 262, 0),
	AD723_MODE(13500, 720, 732, 795, 864, 288, 290, 293, 312, 0),
	/* Standard porches, for which 720 pixels leave no room */
	AD723_MODE(13500, 704, 725, 788, 858, 480, 486, 492, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(13500, 704, 725, 788, 864, 576, 580, 586, 625, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(13500, 704, 725, 788, 858, 240, 243, 246, 262, 0),
	AD723_MODE(13500, 704, 725, 788, 864, 288, 290, 293, 312, 0),
	/* NTSC's 4FSC as the pixel clock, on which the chip runs synchronously */
	AD723_MODE(14318, 736, 764, 831, 910, 480, 486, 492, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(14318, 736, 764, 831, 910, 240, 243, 246, 262, 0),
};

static bool ad723_timing_well_formed(const struct drm_display_mode *mode)
{
	/* Each field of an interlaced mode needs a line of picture and a line of sync. */
	int fields = mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;

	return mode->clock > 0 &&
	       mode->hdisplay && mode->hdisplay <= mode->hsync_start &&
	       mode->hsync_start <= mode->hsync_end && mode->hsync_end <= mode->htotal &&
	       mode->vdisplay >= fields && mode->vdisplay <= mode->vsync_start &&
	       mode->vsync_end - mode->vsync_start >= fields && mode->vsync_end <= mode->vtotal;
}

/* Programs hand a mode back with its name, its type and its aspect ratio changed or lost. */
bool ad723_timing_equal(const struct drm_display_mode *a, const struct drm_display_mode *b)
{
	return a->clock == b->clock && a->vscan <= 1 && b->vscan <= 1 &&
	       !((a->flags ^ b->flags) & AD723_SCAN_FLAGS) &&
	       a->hdisplay == b->hdisplay && a->hsync_start == b->hsync_start &&
	       a->hsync_end == b->hsync_end && a->htotal == b->htotal &&
	       a->vdisplay == b->vdisplay && a->vsync_start == b->vsync_start &&
	       a->vsync_end == b->vsync_end && a->vtotal == b->vtotal;
}

static u32 ad723_ratio(u64 dividend, u64 divisor)
{
	u64 ratio = div64_u64(dividend + divisor / 2, divisor);

	return ratio < U32_MAX ? ratio : U32_MAX;
}

struct ad723_rates ad723_timing_rates(const struct drm_display_mode *mode)
{
	u64 fields = mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;
	u64 lines = mode->vtotal;
	u64 khz = mode->clock;

	if (!ad723_timing_well_formed(mode))
		return (struct ad723_rates){};

	if (mode->flags & DRM_MODE_FLAG_DBLSCAN)
		lines *= 2;
	if (mode->vscan > 1)
		lines *= mode->vscan;

	return (struct ad723_rates){
		.line_hz = ad723_ratio(khz * 1000, mode->htotal),
		.field_millihz = ad723_ratio(khz * 1000000 * fields, mode->htotal * lines),
		.sync_ns = ad723_ratio((mode->hsync_end - mode->hsync_start) * 1000000ULL, khz),
		.blank_ns = ad723_ratio((mode->htotal - mode->hsync_start) * 1000000ULL, khz),
	};
}

enum ad723_family ad723_timing_family(const struct drm_display_mode *mode)
{
	return ad723_family_nearest(ad723_timing_rates(mode).field_millihz);
}

/* The mode flags that spell out the sync which @wiring needs. */
u32 ad723_timing_sync_flags(enum ad723_sync_wiring wiring)
{
	switch (wiring) {
	case AD723_SYNC_COMPOSITE_NEGATIVE:
		return DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC |
		       DRM_MODE_FLAG_CSYNC | DRM_MODE_FLAG_NCSYNC;
	case AD723_SYNC_COMPOSITE_POSITIVE:
		return DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC |
		       DRM_MODE_FLAG_CSYNC | DRM_MODE_FLAG_PCSYNC;
	default:
		return DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC;
	}
}

/* Spells out the sync that @mode leaves open. */
void ad723_timing_complete_sync(struct drm_display_mode *mode, enum ad723_sync_wiring wiring)
{
	u32 polarity = DRM_MODE_FLAG_NCSYNC | DRM_MODE_FLAG_PCSYNC;
	u32 separate = DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC |
		       DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC;

	/* Beside the right composite sync, the separate ones mean nothing. */
	if (mode->flags & polarity & ad723_timing_sync_flags(wiring))
		mode->flags &= ~separate;

	if (wiring != AD723_SYNC_SEPARATE || !(mode->flags & AD723_SYNC_FLAGS))
		mode->flags |= ad723_timing_sync_flags(wiring);
}

/*
 * The chip's sync is HSYNC XNOR VSYNC. Separate syncs must therefore agree in
 * polarity, and composite sync must agree with the strap on VSYNC. A mode that
 * names no polarity leaves the choice to us.
 */
static bool ad723_timing_polarity_fits(const struct drm_display_mode *mode,
				       enum ad723_sync_wiring wiring)
{
	u32 sync = mode->flags & AD723_SYNC_FLAGS;

	if (wiring != AD723_SYNC_SEPARATE)
		return !(sync & ~ad723_timing_sync_flags(wiring));

	return !sync ||
	       sync == (DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC) ||
	       sync == (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC);
}

enum ad723_timing_status ad723_timing_check(const struct drm_display_mode *mode,
					    enum ad723_sync_wiring wiring)
{
	struct ad723_rates rates = ad723_timing_rates(mode);

	if (!ad723_timing_well_formed(mode))
		return AD723_TIMING_MALFORMED;
	if (rates.line_hz < AD723_LINE_MIN_HZ || rates.line_hz > AD723_LINE_MAX_HZ)
		return AD723_TIMING_LINE_RATE;
	if (rates.field_millihz < AD723_FIELD_MIN_MILLIHZ ||
	    rates.field_millihz > AD723_FIELD_MAX_MILLIHZ)
		return AD723_TIMING_FIELD_RATE;
	if (rates.sync_ns < AD723_SYNC_MIN_NS || rates.sync_ns > AD723_SYNC_MAX_NS)
		return AD723_TIMING_SYNC_WIDTH;
	if (rates.blank_ns < AD723_BLANK_MIN_NS)
		return AD723_TIMING_BLANKING;
	if (!ad723_timing_polarity_fits(mode, wiring))
		return AD723_TIMING_POLARITY;
	/* Controllers differ on these: vc4 halves the line rate, and most ignore them. */
	if (mode->flags & (DRM_MODE_FLAG_DBLCLK | DRM_MODE_FLAG_CLKDIV2))
		return AD723_TIMING_REPETITION;
	/* Most send each line once, and so their fields at 120 Hz or more. */
	if (mode->flags & DRM_MODE_FLAG_DBLSCAN || mode->vscan > 1)
		return AD723_TIMING_DOUBLE_SCAN;

	return AD723_TIMING_OK;
}

const char *ad723_timing_cause(enum ad723_timing_status status)
{
	static const char * const causes[] = {
		[AD723_TIMING_OK] = "none",
		[AD723_TIMING_MALFORMED] = "malformed timing",
		[AD723_TIMING_LINE_RATE] = "line rate",
		[AD723_TIMING_FIELD_RATE] = "field rate",
		[AD723_TIMING_SYNC_WIDTH] = "sync width",
		[AD723_TIMING_BLANKING] = "blanking",
		[AD723_TIMING_POLARITY] = "sync polarity",
		[AD723_TIMING_REPETITION] = "pixel repetition",
		[AD723_TIMING_DOUBLE_SCAN] = "double scan",
		[AD723_TIMING_INTERLACE] = "the controller cannot interlace",
		[AD723_TIMING_PIXEL_CLOCK] = "the controller cannot make this pixel clock",
		[AD723_TIMING_STANDARD] = "no standard at this field rate",
		[AD723_TIMING_PORCH] = "a porch is too short or too long for the controller",
	};

	return causes[status];
}

/* Gives @mode, which may be @like, a broadcast line for its width at the line rate of @like. */
void ad723_timing_make_line(struct drm_display_mode *mode, const struct drm_display_mode *like)
{
	u64 line_ns = ad723_ratio(like->htotal * 1000000ULL, like->clock);
	u32 htotal = div64_u64(mode->hdisplay * line_ns + AD723_TV_PICTURE_NS - 1,
			       AD723_TV_PICTURE_NS);
	u32 spare = 0;

	/* Some controllers send two pixels a clock. */
	htotal += htotal & 1 && htotal < U16_MAX;
	if (htotal < AD723_HTOTAL_MIN) {
		htotal = AD723_HTOTAL_MIN;
		spare = div64_u64(htotal * AD723_TV_PICTURE_NS, line_ns) - mode->hdisplay;
	}

	mode->clock = ad723_ratio((u64)like->clock * htotal, like->htotal);
	mode->htotal = htotal;
	mode->hsync_start = mode->hdisplay + spare / 2 +
			    ad723_ratio((u64)mode->clock * AD723_TV_FRONT_NS, 1000000);
	mode->hsync_end = mode->hsync_start +
			  ad723_ratio((u64)mode->clock * AD723_TV_SYNC_NS, 1000000);
}

/* Turns the interlaced @mode into a progressive one with the lines of one field. */
void ad723_timing_make_field(struct drm_display_mode *mode)
{
	mode->flags &= ~DRM_MODE_FLAG_INTERLACE;
	mode->vdisplay /= 2;
	mode->vsync_start /= 2;
	mode->vsync_end /= 2;
	mode->vtotal /= 2;
}

/*
 * Moves the valid @mode to a pixel clock of @khz. It keeps its line rate and
 * its number of pixels, so the picture gets wider or narrower about its middle.
 * Returns false, and changes nothing, if the pixels no longer fit in a line.
 */
bool ad723_timing_move_clock(struct drm_display_mode *mode, u32 khz)
{
	u32 htotal = 2 * ad723_ratio((u64)mode->htotal * khz, 2ULL * mode->clock);
	u32 middle = ad723_ratio((mode->htotal - mode->hsync_start + mode->hdisplay / 2ULL) * khz,
				 mode->clock);
	u32 earliest = div64_u64((u64)khz * AD723_CLAMP_END_NS + 999999, 1000000);
	u32 start = middle > earliest + mode->hdisplay / 2 ? middle - mode->hdisplay / 2 : earliest;
	u32 front = ad723_ratio((u64)khz * AD723_FRONT_MIN_NS, 1000000);

	if (htotal > U16_MAX || start + mode->hdisplay + front > htotal)
		return false;

	mode->clock = khz;
	mode->htotal = htotal;
	mode->hsync_start = htotal - start;
	mode->hsync_end = mode->hsync_start + ad723_ratio((u64)khz * AD723_TV_SYNC_NS, 1000000);

	return true;
}

/*
 * Makes @mode a standard raster of @family, without sync flags, that has a
 * picture of that size in its middle. It is interlaced if @interlace or the
 * height asks for that. Returns false if the raster cannot hold the picture.
 */
bool ad723_timing_make(struct drm_display_mode *mode, u32 width, u32 height,
		       enum ad723_family family, bool interlace)
{
	u32 lines = family == AD723_525_60 ? AD723_TV_LINES_60 : AD723_TV_LINES_50;
	int fields = interlace || height > lines ? 2 : 1;
	const struct drm_display_mode *like = NULL;
	int front;

	if (!width || width > AD723_WIDTH_MAX || height < (u32)fields || height > fields * lines)
		return false;

	/* The listed mode of that size, or else the first of that width, or else the first */
	for (unsigned int i = 0; i < AD723_NUM_MODES; i++) {
		const struct drm_display_mode *listed = &ad723_modes[i];

		if (ad723_timing_family(listed) != family ||
		    (listed->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1) != fields)
			continue;
		if (!like || (listed->hdisplay == width &&
			      (like->hdisplay != width || listed->vdisplay == height)))
			like = listed;
	}

	front = like->vsync_start - like->vdisplay + (like->vdisplay - (int)height) / 2;

	*mode = *like;
	mode->hdisplay = width;
	mode->vdisplay = height;
	mode->vsync_start = height + front / fields * fields;
	mode->vsync_end = mode->vsync_start + like->vsync_end - like->vsync_start;
	if (like->hdisplay != width)
		ad723_timing_make_line(mode, like);

	return true;
}
