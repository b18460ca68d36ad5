// SPDX-License-Identifier: GPL-2.0-only
/* Modelines, as xorg.conf, xrandr, Xorg's log and the kernel's write them, and Mode blocks. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats/reader.h"

static const struct {
	const char *name;
	u32 flag;
} mode_flags[] = {
	{ "+hsync", DRM_MODE_FLAG_PHSYNC }, { "-hsync", DRM_MODE_FLAG_NHSYNC },
	{ "+vsync", DRM_MODE_FLAG_PVSYNC }, { "-vsync", DRM_MODE_FLAG_NVSYNC },
	{ "+csync", DRM_MODE_FLAG_PCSYNC }, { "-csync", DRM_MODE_FLAG_NCSYNC },
	{ "composite", DRM_MODE_FLAG_CSYNC }, { "csync", DRM_MODE_FLAG_CSYNC },
	{ "interlace", DRM_MODE_FLAG_INTERLACE }, { "interlaced", DRM_MODE_FLAG_INTERLACE },
	{ "doublescan", DRM_MODE_FLAG_DBLSCAN },
};

static u32 flag_of(const struct word *word)
{
	for (size_t i = 0; word->text && i < ARRAY_SIZE(mode_flags); i++)
		if (!strcasecmp(word->text, mode_flags[i].name))
			return mode_flags[i].flag;

	return 0;
}

static bool starts_flag(const struct word *word)
{
	return flag_of(word) || word_is(word, "hskew") || word_is(word, "vscan");
}

static bool read_flag(struct reader *r)
{
	struct drm_display_mode *mode = &r->timing.mode;
	const struct word *word = r->at;

	if (!starts_flag(word))
		return reader_fail(r, word_is_number(word) ? "%.40s is one number too many" :
				   "unknown flag \"%.40s\"", word->text);

	r->at++;
	mode->flags |= flag_of(word);
	if (word_is(word, "hskew"))
		return read_u16(r, "HSkew", &mode->hskew);
	if (word_is(word, "vscan"))
		return read_u16(r, "VScan", &mode->vscan);

	return true;
}

/* How many of @unit make a megahertz; 0 if it is no unit. */
static u32 units_per_mhz(const char *unit)
{
	if (!strcasecmp(unit, "MHz"))
		return 1;
	if (!strcasecmp(unit, "kHz"))
		return 1000;

	return strcasecmp(unit, "Hz") ? 0 : 1000000;
}

static bool starts_clock(const struct word *word)
{
	const char *rest;
	u64 value;

	if (!word->text || word->quoted)
		return false;
	rest = decimal_prefix(word->text, &value);

	return rest && (!*rest || units_per_mhz(rest));
}

static bool read_clock(struct reader *r)
{
	const char *unit;
	u64 millionths;

	if (!r->at->text)
		return reader_fail(r, "the timing ends before its pixel clock");
	if (!starts_clock(r->at))
		return reader_fail(r, "the pixel clock must be a number of MHz, not \"%.40s\"",
				   r->at->text);

	unit = decimal_prefix(r->at++->text, &millionths);
	if (!*unit && r->at->text && units_per_mhz(r->at->text))
		unit = r->at++->text;

	return set_clock(r, millionths / (units_per_mhz(unit) ?: 1));
}

/* Xorg lets a timing run on. A next line that is a whole timing is not the rest of this one. */
static void follow_wrapped_numbers(struct reader *r)
{
	if (!r->at->text && word_is_number(r->at + 1) &&
	    words_count_numbers(r->at + 1) < MODELINE_NUMBERS)
		r->at++;
}

static bool read_position(struct reader *r, const char *what, u16 *value)
{
	follow_wrapped_numbers(r);

	return read_u16(r, what, value);
}

static bool read_horizontal(struct reader *r)
{
	struct drm_display_mode *mode = &r->timing.mode;

	return read_position(r, "hdisplay", &mode->hdisplay) &&
	       read_position(r, "hsync start", &mode->hsync_start) &&
	       read_position(r, "hsync end", &mode->hsync_end) &&
	       read_position(r, "htotal", &mode->htotal);
}

static bool read_vertical(struct reader *r)
{
	struct drm_display_mode *mode = &r->timing.mode;

	return read_position(r, "vdisplay", &mode->vdisplay) &&
	       read_position(r, "vsync start", &mode->vsync_start) &&
	       read_position(r, "vsync end", &mode->vsync_end) &&
	       read_position(r, "vtotal", &mode->vtotal);
}

static void read_name(struct reader *r)
{
	snprintf(r->timing.name, sizeof(r->timing.name), "%s", r->at++->text);
}

/* A name can be a number, once the shell has taken its quotes. */
static bool starts_with_name(const struct reader *r)
{
	if (!r->at->text)
		return false;
	if (!starts_clock(r->at))
		return true;
	if (strpbrk(r->at->text, ".,") || !starts_clock(r->at + 1))
		return false;

	return !word_is_number(r->at + 1) || strpbrk(r->at[1].text, ".,") ||
	       (r->timing.format == FORMAT_XRANDR && words_count_numbers(r->at) > MODELINE_NUMBERS);
}

static bool read_hex(struct reader *r, const char *what, u32 *value)
{
	const char *text = r->at->text;
	char *end = NULL;

	if (text && !strncasecmp(text, "0x", 2) && strlen(text) <= strlen("0xffffffff"))
		*value = strtoul(text, &end, 16);
	if (!end || *end)
		return reader_fail(r, "a kernel modeline needs its %s, in hexadecimal", what);
	r->at++;

	return true;
}

/* After "name": come the refresh rate, the clock in kHz, the positions, the type and the flags. */
static bool read_kernel_modeline(struct reader *r)
{
	u32 ignored, khz;

	return read_whole(r, "refresh rate", U32_MAX, &ignored) &&
	       read_whole(r, "pixel clock", U32_MAX, &khz) && set_clock(r, khz * 1000ULL) &&
	       read_horizontal(r) && read_vertical(r) &&
	       read_hex(r, "type", &ignored) && read_hex(r, "flags", &r->timing.mode.flags);
}

/* Xorg's log adds "(15.7 kHz eP)", and xrandr may go on with other options. */
static bool ends_modeline(const struct word *word)
{
	return !word->text || word->text[0] == '(' ||
	       (!strncmp(word->text, "--", 2) && !strcasestr(word->text, "sync"));
}

bool read_modeline(struct reader *r)
{
	if (starts_with_name(r)) {
		read_name(r);
		if (r->at->joined && word_is(r->at, ":")) {
			r->at++;
			return read_kernel_modeline(r);
		}
		/* Xorg's log writes "name"x59.9. */
		if (r->at->joined && (r->at->text[0] == 'x' || r->at->text[0] == 'X'))
			r->at++;
		if (!r->at->text && starts_clock(r->at + 1))
			r->at++;
	}

	if (!read_clock(r) || !read_horizontal(r) || !read_vertical(r))
		return false;

	for (;;) {
		if (!r->at->text && starts_flag(r->at + 1))
			r->at++;
		if (ends_modeline(r->at))
			return true;
		if (!read_flag(r))
			return false;
	}
}

bool read_mode_block(struct reader *r)
{
	bool clock = false, horizontal = false, vertical = false, ok = true;

	read_name(r);
	while (ok && !word_is(r->at, "EndMode")) {
		const struct word *word = r->at++;

		if (word_is(word, "DotClock")) {
			ok = read_clock(r);
			clock = true;
		} else if (word_is(word, "HTimings")) {
			ok = read_horizontal(r);
			horizontal = true;
		} else if (word_is(word, "VTimings")) {
			ok = read_vertical(r);
			vertical = true;
		} else if ((!word->text && !r->at->text) || word_is(word, "EndSection") ||
			   word_is(word, "Mode")) {
			r->at = word;
			ok = reader_fail(r, "the Mode of line %u has no EndMode", r->timing.line);
		} else if (word->text && !word_is(word, "Flags")) {
			r->at = word;
			ok = read_flag(r);
		}
	}

	if (ok && !(clock && horizontal && vertical))
		return reader_fail(r, "the Mode of line %u has no %s", r->timing.line,
				   !clock ? "DotClock" : !horizontal ? "HTimings" : "VTimings");

	return ok;
}
