// SPDX-License-Identifier: GPL-2.0-only
/* Modelines, wherever they stand; xorg.conf's Mode blocks; and the modes that xrandr lists. */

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

/* In some locales cvt puts a comma in the name. */
static void read_name(struct reader *r)
{
	const struct word *first = r->at++;

	while (word_is(r->at, ",") && r->at[1].joined)
		r->at += 2;
	set_name(r, first, r->at);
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

/* Xorg's log adds "(15.7 kHz eP)", and xrandr and sway may go on with other options. */
static bool ends_modeline(const struct reader *r)
{
	const struct word *word = r->at;

	if (is_compositor(r->timing.format) && r->timing.mode.flags && !starts_flag(word))
		return true;

	return !word->text || word->text[0] == '(' || word_is(word, ",") || word_is(word, "}") ||
	       (!strncmp(word->text, "--", 2) && !strcasestr(word->text, "sync"));
}

/* The compositors know only the two polarities, and Hyprland alone can do without them. */
static void keep_to_compositor(struct reader *r)
{
	struct drm_display_mode *mode = &r->timing.mode;
	bool hyprland = r->timing.format == FORMAT_HYPRLAND;
	u32 h = mode->flags & (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC);
	u32 v = mode->flags & (DRM_MODE_FLAG_PVSYNC | DRM_MODE_FLAG_NVSYNC);

	if (mode->flags != (h | v))
		reader_warn(r, "the compositor takes no flag but the polarities, so no interlace");
	if (!hyprland && !(h && v))
		reader_warn(r, "the compositor needs both polarities, as in -hsync -vsync");
	if (hyprland && mode->clock % 1000)
		reader_warn(r, HYPRLAND_WARNING);
	mode->flags = h | v;
}

/* From the name, or from the clock if it has none. */
bool read_modeline(struct reader *r)
{
	if (starts_with_name(r)) {
		read_name(r);
		/* Xorg's log writes "name"x59.9. */
		if (r->at->joined && word_starts(r->at, "x"))
			r->at++;
		if (!r->at->text && starts_clock(r->at + 1))
			r->at++;
	} else if (r->timing.format == FORMAT_XORG) {
		r->timing.format = r->compositor;
	}

	if (!read_clock(r) || !read_positions(r, false, NULL) || !read_positions(r, true, NULL))
		return false;

	for (;;) {
		if ((!r->at->text || word_is(r->at, ",")) && starts_flag(r->at + 1))
			r->at++;
		if (ends_modeline(r))
			break;
		if (!read_flag(r))
			return false;
	}
	if (is_compositor(r->timing.format))
		keep_to_compositor(r);

	return true;
}

static bool is_newmode(const struct word *word)
{
	return word_is(word, "--newmode") || word_is(word, "-newmode");
}

/* weston.ini has no keyword but mode=. */
static bool is_weston_mode(const struct word *word)
{
	return word_is(word, "mode") && word_is(word + 1, "=") && !word[2].opens &&
	       words_count_numbers(word + 2) > 2 &&
	       words_count_numbers(word + 2) < PI_NUMBERS;
}

/* Prose and logs mention the keyword too, so in mid-statement a timing must follow. */
bool starts_modeline(const struct reader *r)
{
	const struct word *word = r->at;
	struct reader next = *r;

	if (is_newmode(word) || is_weston_mode(word))
		return true;
	if (!word_is(word, "Modeline") && !word_is(word, "Modeline:"))
		return false;

	/* The kernel's has a reader of its own, and "auto" is switchres.ini's word for none. */
	for (next.at = word + 1; next.at < word + 3 && next.at->text; next.at++)
		if (starts_kernel_mode(&next))
			return false;
	if (word_is(word + 1, "auto"))
		return false;

	return word == r->statement || word[1].quoted || word_starts(word + 1, "$") ||
	       (word[1].text && words_count_numbers(word + 2) > 1);
}

bool read_keyword_modeline(struct reader *r)
{
	if (is_newmode(r->at))
		r->timing.format = FORMAT_XRANDR;
	else if (is_weston_mode(r->at))
		r->timing.format = FORMAT_WESTON;
	r->at++;
	reader_skip(r, "=");
	/* What cvt prints is often pasted with its keyword. */
	reader_skip(r, "Modeline");

	return read_modeline(r);
}

/* Section "DRI" has a Mode too, and so has sway, for its keys. */
bool starts_mode_block(const struct reader *r)
{
	static const char * const keywords[] = {
		"DotClock", "HTimings", "VTimings", "Flags", "EndMode", NULL
	};
	const struct word *word = r->at;

	if (!word_is(word, "Mode") || !word[1].text)
		return false;

	return (word == r->statement && word[1].quoted && !word[2].text) ||
	       word_is_any(word + (word[2].text ? 2 : 3), keywords);
}

bool read_mode_block(struct reader *r)
{
	bool clock = false, horizontal = false, vertical = false, ok = true;

	r->at++;
	read_name(r);
	while (ok && !word_is(r->at, "EndMode")) {
		const struct word *word = r->at++;

		if (word_is(word, "DotClock")) {
			ok = read_clock(r);
			clock = true;
		} else if (word_is(word, "HTimings")) {
			ok = read_positions(r, false, NULL);
			horizontal = true;
		} else if (word_is(word, "VTimings")) {
			ok = read_positions(r, true, NULL);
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

/* NAME (0x41) 13.500MHz FLAGS, then a line for each axis. This is at the number in brackets. */
bool starts_xrandr_mode(const struct reader *r)
{
	return word_starts(r->at, "(0x") && starts_clock(r->at + 1) &&
	       strcasestr(r->at[1].text, "MHz");
}

static bool read_xrandr_axis(struct reader *r, bool vertical)
{
	const char * const labels[] = { vertical ? "height" : "width", "start", "end", "total" };
	const char *mark = vertical ? "v:" : "h:";

	r->at += !r->at->text && word_is(r->at + 1, mark);
	if (!reader_skip(r, mark))
		return reader_fail(r, "xrandr's mode of line %u lacks its \"%s\" line",
				   r->timing.line, mark);
	if (!read_positions(r, vertical, labels) ||
	    (reader_skip(r, "skew") && !read_u16(r, "skew", &r->timing.mode.hskew)))
		return false;
	if (reader_skip(r, "clock") && r->at->text)
		r->at++;

	return true;
}

bool read_xrandr_mode(struct reader *r)
{
	r->timing.format = FORMAT_XRANDR;
	set_name(r, r->statement, r->at++);
	if (!read_clock(r))
		return false;
	while (r->at->text && !word_is(r->at, "h:"))
		if (!reader_skip(r, "*current") && !reader_skip(r, "+preferred") && !read_flag(r))
			return false;

	return read_xrandr_axis(r, false) && read_xrandr_axis(r, true);
}
