// SPDX-License-Identifier: GPL-2.0-only
/* The listed modes, and the rules that judge any mode. No state, no hardware. */

#include <linux/limits.h>
#include <linux/math64.h>

#include "ad723_timing.h"

#define AD723_MODE(khz, hd, hss, hse, ht, vd, vss, vse, vt, scan) { \
	.type = DRM_MODE_TYPE_DRIVER, .clock = (khz), .flags = (scan), \
	.hdisplay = (hd), .hsync_start = (hss), .hsync_end = (hse), .htotal = (ht), \
	.vdisplay = (vd), .vsync_start = (vss), .vsync_end = (vse), .vtotal = (vt), \
}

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
	/* Underscanned: the middle 90 % of the raster, which a tube shows */
	AD723_MODE(13500, 640, 696, 759, 858, 432, 462, 468, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(14750, 688, 750, 819, 944, 512, 548, 554, 625, DRM_MODE_FLAG_INTERLACE),
	/* Progressive, for games and for whatever cannot interlace */
	AD723_MODE(13500, 720, 729, 792, 858, 240, 243, 246, 262, 0),
	AD723_MODE(13500, 720, 732, 795, 864, 288, 290, 293, 312, 0),
};

static bool ad723_timing_well_formed(const struct drm_display_mode *mode)
{
	return mode->clock > 0 &&
	       mode->hdisplay && mode->hdisplay <= mode->hsync_start &&
	       mode->hsync_start <= mode->hsync_end && mode->hsync_end <= mode->htotal &&
	       mode->vdisplay && mode->vdisplay <= mode->vsync_start &&
	       mode->vsync_start < mode->vsync_end && mode->vsync_end <= mode->vtotal;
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
	if (ad723_timing_rates(mode).field_millihz >= AD723_FIELD_60_MILLIHZ)
		return AD723_525_60;

	return AD723_625_50;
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

enum ad723_verdict ad723_timing_check(const struct drm_display_mode *mode,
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

	return AD723_TIMING_OK;
}

const char *ad723_timing_cause(enum ad723_verdict verdict)
{
	static const char * const causes[] = {
		[AD723_TIMING_OK] = "none",
		[AD723_TIMING_MALFORMED] = "malformed timing",
		[AD723_TIMING_LINE_RATE] = "line rate",
		[AD723_TIMING_FIELD_RATE] = "field rate",
		[AD723_TIMING_SYNC_WIDTH] = "sync width",
		[AD723_TIMING_BLANKING] = "blanking",
		[AD723_TIMING_POLARITY] = "sync polarity",
	};

	return causes[verdict];
}
