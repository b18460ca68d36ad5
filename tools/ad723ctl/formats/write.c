// SPDX-License-Identifier: GPL-2.0-only
/* Writes a timing down, in each form that can be applied. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "base/util.h"
#include "formats/format.h"
#include "formats/porches.h"
#include "formats/write.h"

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

#define put(buf, ...) append(buf, TIMING_TEXT_SIZE, __VA_ARGS__)

const char * const format_names[NUM_FORMATS] = {
	[FORMAT_XORG] = "xorg.conf",
	[FORMAT_XRANDR] = "xrandr",
	[FORMAT_PI] = "config.txt",
	[FORMAT_HAT] = "timings.txt",
	[FORMAT_OVERLAY] = "dtoverlay",
	[FORMAT_DTS] = "dts",
	[FORMAT_FB] = "fb.modes",
	[FORMAT_SWAY] = "sway",
	[FORMAT_HYPRLAND] = "hyprland",
	[FORMAT_WESTON] = "weston",
};

bool is_connector_name(const char *name)
{
	return isalpha((unsigned char)name[0]) && !name[strspn(name, NAME_CHARACTERS)] &&
	       strchr(name, '-') && strlen(name) < TIMING_NAME_SIZE;
}

static void put_name(char *buf, const struct timing *timing)
{
	char size[TIMING_NAME_SIZE];

	/* A shell may be given the result, and would act on these. */
	if (timing->name[0] && !strpbrk(timing->name, "\"$`\\!")) {
		put(buf, "\"%s\"", timing->name);
		return;
	}

	/* With the rate in it, the name differs from every listed one, as xrandr demands. */
	format_size(size, &timing->mode);
	put(buf, "\"%s_%.2f\"", size, ad723_timing_rates(&timing->mode).field_millihz / 1e3);
}

static void put_modeline(char *buf, const struct timing *timing)
{
	const struct drm_display_mode *mode = &timing->mode;

	put(buf, "%d.%03d %u %u %u %u %u %u %u %u", mode->clock / 1000, mode->clock % 1000,
	    mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal,
	    mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal);
	format_flags(buf, mode, timing->format == FORMAT_XRANDR);
}

/* The vertical porches count for one of @parts of the frame. */
static void put_pi(char *buf, const struct drm_display_mode *mode, const u32 f[], u32 parts)
{
	put(buf, "%u %d %u %u %u %u %d %u %u %u 0 0 0 %llu %d %u 1",
	    f[H_ACTIVE], !(mode->flags & DRM_MODE_FLAG_PHSYNC), f[H_FRONT], f[H_SYNC], f[H_BACK],
	    f[V_ACTIVE], !(mode->flags & DRM_MODE_FLAG_PVSYNC),
	    f[V_FRONT] / parts, f[V_SYNC] / parts, f[V_BACK] / parts,
	    div_nearest(ad723_timing_rates(mode).field_millihz, 1000), is_interlaced(mode),
	    f[CLOCK_HZ]);
}

/* The firmware cuts off a long line. */
static void put_overlay(char *buf, const struct drm_display_mode *mode, const u32 f[])
{
	put(buf, "dtoverlay=" OVERLAY_NAME);
	for (enum figure i = 0; i < NUM_FIGURES; i++)
		put(buf, "%s%s=%u", i == H_ACTIVE || i == V_ACTIVE ? "\ndtparam=" : ",",
		    figure_names[i].parameter, f[i]);
	put(buf, "%s%s%s", mode->flags & DRM_MODE_FLAG_NHSYNC ? ",hsync-invert" : "",
	    mode->flags & DRM_MODE_FLAG_NVSYNC ? ",vsync-invert" : "",
	    is_interlaced(mode) ? "\ndtparam=interlaced" : "");
}

static void put_node(char *buf, const struct timing *timing, const u32 f[])
{
	const char *name = timing->name;
	u32 flags = timing->mode.flags;

	put(buf, "%s {\n", name[0] && !name[strspn(name, NAME_CHARACTERS "@")] ? name :
			   "panel-timing");
	for (enum figure i = 0; i < NUM_FIGURES; i++)
		put(buf, "\t%s = <%u>;\n", figure_names[i].property, f[i]);
	put(buf, "\thsync-active = <%d>;\n\tvsync-active = <%d>;\n%s};",
	    !!(flags & DRM_MODE_FLAG_PHSYNC), !!(flags & DRM_MODE_FLAG_PVSYNC),
	    flags & DRM_MODE_FLAG_INTERLACE ? "\tinterlaced;\n" : "");
}

static void put_fb_mode(char *buf, const struct timing *timing, const u32 f[])
{
	u32 flags = timing->mode.flags;

	put(buf, "mode ");
	put_name(buf, timing);
	put(buf, "\n\tgeometry %u %u %u %u 32\n\ttimings %llu %u %u %u %u %u %u\n",
	    f[H_ACTIVE], f[V_ACTIVE], f[H_ACTIVE], f[V_ACTIVE],
	    div_nearest(1000000000, timing->mode.clock ?: 1),
	    f[H_BACK], f[H_FRONT], f[V_BACK], f[V_FRONT], f[H_SYNC], f[V_SYNC]);
	put(buf, "\thsync %s\n\tvsync %s\n%sendmode",
	    flags & DRM_MODE_FLAG_PHSYNC ? "high" : "low",
	    flags & DRM_MODE_FLAG_PVSYNC ? "high" : "low",
	    flags & DRM_MODE_FLAG_INTERLACE ? "\tlaced true\n" : "");
}

/* Its mode, in its format, with its name and output if they can be written. No final newline. */
void write_timing(char buf[TIMING_TEXT_SIZE], const struct timing *timing)
{
	const char *output = is_connector_name(timing->output) ? timing->output : "Composite-1";
	const struct drm_display_mode *mode = &timing->mode;
	const u32 figures[NUM_FIGURES] = {
		mode->clock * 1000U,
		mode->hdisplay, mode->hsync_start - mode->hdisplay,
		mode->hsync_end - mode->hsync_start, mode->htotal - mode->hsync_end,
		mode->vdisplay, mode->vsync_start - mode->vdisplay,
		mode->vsync_end - mode->vsync_start, mode->vtotal - mode->vsync_end,
	};

	buf[0] = '\0';
	switch (timing->format) {
	case FORMAT_PI:
		put(buf, "dpi_timings=");
		put_pi(buf, mode, figures, is_interlaced(mode) ? 2 : 1);
		break;
	case FORMAT_HAT:
		put_pi(buf, mode, figures, 1);
		break;
	case FORMAT_OVERLAY:
		put_overlay(buf, mode, figures);
		break;
	case FORMAT_DTS:
		put_node(buf, timing, figures);
		break;
	case FORMAT_FB:
		put_fb_mode(buf, timing, figures);
		break;
	case FORMAT_SWAY:
		put(buf, "output %s modeline ", output);
		put_modeline(buf, timing);
		break;
	case FORMAT_HYPRLAND:
		put(buf, "monitor = %s, modeline ", output);
		put_modeline(buf, timing);
		put(buf, ", auto, 1");
		break;
	case FORMAT_WESTON:
		put(buf, "[output]\nname=%s\nmode=", output);
		put_modeline(buf, timing);
		break;
	default:
		put(buf, "%s ", timing->format == FORMAT_XRANDR ? "xrandr --newmode" : "Modeline");
		put_name(buf, timing);
		put(buf, " ");
		put_modeline(buf, timing);
	}
}
