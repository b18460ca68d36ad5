/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TIMING_H
#define TIMING_H

#include "tv/tv.h"

#define TIMING_NAME_SIZE	64
#define TIMING_TEXT_SIZE	512

#define HYPRLAND_WARNING	"Hyprland since March 2026 cuts the clock to whole megahertz"

enum format {
	FORMAT_XORG,
	FORMAT_XRANDR,
	FORMAT_PI,
	FORMAT_HAT,
	FORMAT_OVERLAY,
	FORMAT_DTS,
	FORMAT_FB,
	FORMAT_SWAY,
	FORMAT_HYPRLAND,
	FORMAT_WESTON,
	NUM_FORMATS
};

/**
 * enum source - where the timing for a size comes from
 * @SOURCE_TEXT: it is no bare size: the text gives the whole timing
 * @SOURCE_DRIVER: the driver makes one, as for video=
 * @SOURCE_LIST: a compositor picks one of the listed modes
 * @SOURCE_CVT: the firmware or a compositor makes one for a computer's monitor
 */
enum source {
	SOURCE_TEXT,
	SOURCE_DRIVER,
	SOURCE_LIST,
	SOURCE_CVT,
};

/**
 * struct timing - a timing that was read
 * @mode: as the kernel would hold it; of a bare size, only that and the interlace flag
 * @source: whether it is a bare size
 * @millihz: the rate that came with the size, or 0
 * @progressive: the size came with a "p"
 * @standard: the one that came with the size, or NULL
 * @margins: those that came with the size
 * @name: empty if it had none
 * @output: the connector that a compositor's line names, or empty
 * @warning: a doubt about the reading, or empty
 * @format: how it was written
 * @file: where it stood; NULL for the command line
 * @line: on which line it began; 0 in an EDID
 */
struct timing {
	struct drm_display_mode mode;
	enum source source;
	u32 millihz;
	bool progressive;
	const struct ad723_standard *standard;
	struct drm_connector_tv_margins margins;
	char name[TIMING_NAME_SIZE];
	char output[TIMING_NAME_SIZE];
	char warning[256];
	enum format format;
	const char *file;
	unsigned int line;
};

static inline bool is_compositor(enum format format)
{
	return format == FORMAT_SWAY || format == FORMAT_HYPRLAND || format == FORMAT_WESTON;
}

static inline bool is_interlaced(const struct drm_display_mode *mode)
{
	return mode->flags & DRM_MODE_FLAG_INTERLACE;
}

#endif
