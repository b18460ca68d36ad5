/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_TIMING_H
#define AD723_TV_TIMING_H

#include <linux/types.h>

#include <drm/drm_modes.h>

#include "standard.h"

/* What a 15 kHz TV locks to. A faster line rate can harm an old TV. */
#define AD723_LINE_MIN_HZ	15300
#define AD723_LINE_MAX_HZ	16100
#define AD723_FIELD_MIN_MILLIHZ	47000
#define AD723_FIELD_MAX_MILLIHZ	64000

/* From the leading edge of sync; of the two STND settings, the tighter limit. */
#define AD723_SYNC_MIN_NS	3300
#define AD723_SYNC_MAX_NS	5300
#define AD723_BLANK_MIN_NS	8200
#define AD723_CLAMP_END_NS	9500

/* A broadcast line, and the lines of a field that vertical blanking leaves */
#define AD723_TV_FRONT_NS	1500
#define AD723_TV_SYNC_NS	4700
#define AD723_TV_PICTURE_NS	52000
#define AD723_TV_LINES_60	243
#define AD723_TV_LINES_50	288

/* The widest picture whose slowest line still fits in 16 bits */
#define AD723_WIDTH_MAX		52139

#define AD723_SYNC_FLAGS	(DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC | \
				 DRM_MODE_FLAG_PVSYNC | DRM_MODE_FLAG_NVSYNC | \
				 DRM_MODE_FLAG_PCSYNC | DRM_MODE_FLAG_NCSYNC | \
				 DRM_MODE_FLAG_CSYNC)

/* With one of these flags, a mode is not a plain progressive frame. */
#define AD723_SCAN_FLAGS	(DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN)

enum ad723_sync_wiring {
	AD723_SYNC_SEPARATE,
	AD723_SYNC_COMPOSITE_NEGATIVE,
	AD723_SYNC_COMPOSITE_POSITIVE,
};

enum ad723_timing_status {
	AD723_TIMING_OK,
	AD723_TIMING_MALFORMED,
	AD723_TIMING_LINE_RATE,
	AD723_TIMING_FIELD_RATE,
	AD723_TIMING_SYNC_WIDTH,
	AD723_TIMING_BLANKING,
	AD723_TIMING_POLARITY,
	AD723_TIMING_REPETITION,
	AD723_TIMING_DOUBLE_SCAN,
	/* The rest depend on the board, and come from ad723_convert(). */
	AD723_TIMING_INTERLACE,
	AD723_TIMING_PIXEL_CLOCK,
	AD723_TIMING_STANDARD,
	AD723_TIMING_PORCH,
};

/**
 * struct ad723_rates - a mode as the chip sees it
 * @line_hz: lines a second
 * @field_millihz: fields in 1000 seconds
 * @sync_ns: width of the horizontal sync pulse
 * @blank_ns: from the leading edge of that pulse to the picture
 *
 * Each is rounded to the nearest and stops at U32_MAX. All are zero for a
 * malformed mode.
 */
struct ad723_rates {
	u32 line_hz;
	u32 field_millihz;
	u32 sync_ns;
	u32 blank_ns;
};

#define AD723_MODE(khz, hd, hss, hse, ht, vd, vss, vse, vt, scan) { \
	.type = DRM_MODE_TYPE_DRIVER, .clock = (khz), .flags = (scan), \
	.hdisplay = (hd), .hsync_start = (hss), .hsync_end = (hse), .htotal = (ht), \
	.vdisplay = (vd), .vsync_start = (vss), .vsync_end = (vse), .vtotal = (vt), \
}

#define AD723_NUM_MODES 14
#define AD723_FULL_WIDTH 720

/* Without sync flags. The best of each family come first, in the order of enum ad723_family. */
extern const struct drm_display_mode ad723_modes[AD723_NUM_MODES];

bool ad723_timing_equal(const struct drm_display_mode *a, const struct drm_display_mode *b);
struct ad723_rates ad723_timing_rates(const struct drm_display_mode *mode);
enum ad723_family ad723_timing_family(const struct drm_display_mode *mode);
u32 ad723_timing_sync_flags(enum ad723_sync_wiring wiring);
void ad723_timing_complete_sync(struct drm_display_mode *mode, enum ad723_sync_wiring wiring);
enum ad723_timing_status ad723_timing_check(const struct drm_display_mode *mode,
					    enum ad723_sync_wiring wiring);
const char *ad723_timing_cause(enum ad723_timing_status status);
void ad723_timing_make_line(struct drm_display_mode *mode, const struct drm_display_mode *like);
void ad723_timing_make_field(struct drm_display_mode *mode);
bool ad723_timing_move_clock(struct drm_display_mode *mode, u32 khz);
bool ad723_timing_make(struct drm_display_mode *mode, u32 width, u32 height,
		       enum ad723_family family, bool interlace);

#endif
