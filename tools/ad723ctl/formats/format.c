// SPDX-License-Identifier: GPL-2.0-only
/* Describes a timing: its size, its rates, its flags. */

#include <stdio.h>

#include "base/util.h"
#include "formats/format.h"
#include "output/json.h"
#include "timing/frame.h"

static const struct {
	u32 flag;
	const char *xorg, *xrandr;
} flag_names[] = {
	{ DRM_MODE_FLAG_INTERLACE, "interlace", "interlace" },
	{ DRM_MODE_FLAG_DBLSCAN, "doublescan", "doublescan" },
	{ DRM_MODE_FLAG_PHSYNC, "+hsync", "+hsync" },
	{ DRM_MODE_FLAG_NHSYNC, "-hsync", "-hsync" },
	{ DRM_MODE_FLAG_PVSYNC, "+vsync", "+vsync" },
	{ DRM_MODE_FLAG_NVSYNC, "-vsync", "-vsync" },
	{ DRM_MODE_FLAG_CSYNC, "composite", "csync" },
	{ DRM_MODE_FLAG_PCSYNC, "+csync", "+csync" },
	{ DRM_MODE_FLAG_NCSYNC, "-csync", "-csync" },
};

/* The name that the kernel gives a mode. */
void format_size(char buf[TIMING_NAME_SIZE], const struct drm_display_mode *mode)
{
	snprintf(buf, TIMING_NAME_SIZE, "%ux%u%s", mode->hdisplay, mode->vdisplay,
		 is_interlaced(mode) ? "i" : "");
}

/* Adds them to @buf, each after a space. */
void format_flags(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode, bool xrandr)
{
	for (size_t i = 0; i < ARRAY_SIZE(flag_names); i++)
		if (mode->flags & flag_names[i].flag)
			append(buf, TIMING_TEXT_SIZE, " %s",
			       xrandr ? flag_names[i].xrandr : flag_names[i].xorg);
}

/* With @converted, those of the raster that the frame mode or scaled mode stands for. */
static struct ad723_rates rates_of(const struct drm_display_mode *mode, bool converted)
{
	struct drm_display_mode raster = converted ? raster_of(mode) : *mode;

	return ad723_timing_rates(&raster);
}

/* Adds to @buf how the driver converts @mode. */
void format_conversion(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = raster_of(mode);

	if (is_frame_mode(mode))
		append(buf, TIMING_TEXT_SIZE, "; frame mode");
	else
		append(buf, TIMING_TEXT_SIZE, "; scaled into %ux%ui", raster.hdisplay,
		       raster.vdisplay);
}

void format_rates(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode, bool converted)
{
	struct ad723_rates rates = rates_of(mode, converted);

	snprintf(buf, TIMING_TEXT_SIZE, "%.3f kHz, %.2f Hz, sync %.2f us, picture at %.2f us",
		 rates.line_hz / 1e3, rates.field_millihz / 1e3,
		 rates.sync_ns / 1e3, rates.blank_ns / 1e3);
	if (converted)
		format_conversion(buf, mode);
}

/* The member "mode" of the open object. */
void format_json(const struct drm_display_mode *mode, bool converted)
{
	struct ad723_rates rates = rates_of(mode, converted);
	char size[TIMING_NAME_SIZE];

	format_size(size, mode);
	json_open("mode", '{');
	json_string("name", size);
	json_int("clock_khz", mode->clock);
	json_int("hdisplay", mode->hdisplay);
	json_int("hsync_start", mode->hsync_start);
	json_int("hsync_end", mode->hsync_end);
	json_int("htotal", mode->htotal);
	json_int("vdisplay", mode->vdisplay);
	json_int("vsync_start", mode->vsync_start);
	json_int("vsync_end", mode->vsync_end);
	json_int("vtotal", mode->vtotal);
	json_open("flags", '[');
	for (size_t i = 0; i < ARRAY_SIZE(flag_names); i++)
		if (mode->flags & flag_names[i].flag)
			json_string(NULL, flag_names[i].xorg);
	json_close(']');
	json_int("line_hz", rates.line_hz);
	json_int("field_millihz", rates.field_millihz);
	json_int("sync_ns", rates.sync_ns);
	json_int("blank_ns", rates.blank_ns);
	json_bool("frame_mode", converted && is_frame_mode(mode));
	json_bool("scaled", converted && !is_frame_mode(mode));
	json_close('}');
}
