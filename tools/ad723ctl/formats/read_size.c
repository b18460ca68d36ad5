// SPDX-License-Identifier: GPL-2.0-only
/* Modes that are given by their size: alone, in video=, to a compositor, or in hdmi_cvt. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats/reader.h"
#include "timing/verdict.h"

#define DIGITS		"0123456789"
#define MAX_HZ		1000

#define DROPPED		"the kernel silently drops this video=: "

/* Whether @text starts with WIDTHxHEIGHT. */
bool is_size(const char *text)
{
	size_t x = strspn(text, DIGITS);

	return x && tolower((unsigned char)text[x]) == 'x' && strspn(text + x + 1, DIGITS);
}

/* Returns what follows the height, or NULL. */
static const char *take_size(struct reader *r, const char *text)
{
	char *end;
	unsigned long width = strtoul(text, &end, 10), height = strtoul(end + 1, &end, 10);

	if (!width || !height || width > U16_MAX || height > U16_MAX) {
		reader_fail(r, "%.40s: width and height must be 1 to %u", text, U16_MAX);
		return NULL;
	}
	r->timing.mode.hdisplay = width;
	r->timing.mode.vdisplay = height;

	return end;
}

/* Moves past @RATE, if @text starts with one. */
static const char *take_rate(struct reader *r, const char *text)
{
	u64 microhz;
	const char *end = *text == '@' ? decimal_prefix(text + 1, &microhz) : NULL;

	if (!end || microhz < 1000000 || microhz > MAX_HZ * 1000000ULL)
		return text;
	r->timing.millihz = microhz / 1000;

	return end;
}

static const char *take_scan(struct reader *r, const char *text)
{
	if (tolower((unsigned char)*text) == 'i')
		r->timing.mode.flags = DRM_MODE_FLAG_INTERLACE;
	else if (tolower((unsigned char)*text) == 'p')
		r->timing.progressive = true;
	else
		return text;

	return text + 1;
}

/* A size for another kind of connector says nothing about the TV. */
static bool is_tv(const char *connector)
{
	static const char * const types[] = { "Composite-", "SVIDEO-", "TV-" };

	for (size_t i = 0; i < ARRAY_SIZE(types); i++)
		if (!strncmp(connector, types[i], strlen(types[i])))
			return true;

	return false;
}

static bool is_meant_as_tv(const struct word *connector)
{
	static const char * const starts[] = { "comp", "svid", "s-vid", "s_vid", "tv", "cvbs" };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (word_starts(connector, starts[i]))
			return !word_starts(connector, "Component-");

	return false;
}

/* Whether a compositor is told this size for its output. */
static bool is_compositors_size(const struct reader *r)
{
	static const char * const sway[] = { "mode", "resolution", "res", "--custom", NULL };
	const struct word *word = r->at;

	if (!r->output || !is_tv(r->output) || word - r->statement < 1)
		return false;
	if (word_is_any(word - 1, sway))
		return true;

	return word - r->statement > 1 &&
	       ((word_is(word - 1, "=") && word_is(word - 2, "mode")) ||
		(word_is(word - 1, ",") && word[-2].text == r->output));
}

/* Among other text only a statement of its own counts, as in sysfs, and no hexadecimal. */
bool starts_size(const struct reader *r)
{
	const struct word *word = r->at;

	if (!is_size(word->text) || word->cells)
		return false;
	if (is_compositors_size(r))
		return true;

	return word == r->statement && !word[1].text && (r->alone || word->text[0] != '0');
}

bool read_size(struct reader *r)
{
	const char *text = take_size(r, r->at->text);

	if (!text)
		return false;

	r->timing.source = SOURCE_DRIVER;
	if (r->at > r->statement) {
		r->timing.format = r->compositor ?: FORMAT_WESTON;
		r->timing.source = reader_follows(r, "--custom") ? SOURCE_CVT : SOURCE_LIST;
	}

	text = take_rate(r, take_scan(r, text));
	text = take_scan(r, text + (strncasecmp(text, "Hz", 2) ? 0 : 2));
	/* video= may end so. */
	if (*text && strcmp(text, "e"))
		return reader_fail(r, "\"%.40s\" is no mode: expected %s", r->at->text,
				   "WIDTHxHEIGHT, then i or p, then @RATE");
	r->at++;

	return true;
}

bool starts_video(const struct reader *r)
{
	return word_is(r->at, "video") && word_is(r->at + 1, "=") && r->at[1].joined &&
	       r->at[2].joined && r->at[2].text;
}

/* The kernel's names are in capitals. */
static bool take_tv_mode(struct reader *r, const char *name)
{
	static const char * const others[] = { "NTSC-443", "SECAM", "Mono" };
	const struct ad723_standard *standard = standard_by_name(name);

	if (is_pal_60(standard))
		return reader_fail(r, PAL_60_ADVICE ": write video=Composite-1:NTSC,tv_mode=PAL");
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (!strcmp(name, others[i]))
			return reader_fail(r, "the chip cannot make %s", name);
	if (!standard || strcmp(name, standard->name))
		return reader_fail(r, DROPPED "it knows no TV mode \"%.40s\"", name);
	r->timing.standard = standard;

	return true;
}

static void take_size_of_standard(struct timing *timing)
{
	const struct drm_display_mode *mode = ad723_modes;

	while (ad723_timing_family(mode) != timing->standard->family)
		mode++;
	timing->mode.hdisplay = mode->hdisplay;
	timing->mode.vdisplay = mode->vdisplay;
	timing->mode.flags = mode->flags;
	timing->millihz = ad723_timing_rates(mode).field_millihz;
}

/* NAME, or WxH[M][R][-BPP][@RATE][i][m][eDd], as Documentation/fb/modedb.rst has it. */
static bool take_kernel_mode(struct reader *r, const char *mode)
{
	const char *text, *rate;

	if (!is_size(mode)) {
		if (!take_tv_mode(r, mode))
			return false;
		if (r->timing.standard == &ad723_standards[AD723_PAL_N])
			return reader_fail(r, DROPPED "write tv_mode=PAL-N");
		take_size_of_standard(&r->timing);
		return true;
	}

	text = take_size(r, mode);
	if (!text)
		return false;
	text += strspn(text, "MR");
	if (*text == '-' && strspn(text + 1, DIGITS))
		text += 1 + strspn(text + 1, DIGITS);
	rate = text;
	text = take_rate(r, rate);
	if (text[strspn(text, "imeDd")] || strchr(rate, '.') || strchr(mode, 'X'))
		return reader_fail(r, DROPPED "\"%.40s\" is not like 720x576@50ie", mode);
	r->timing.mode.flags = strchr(text, 'i') ? DRM_MODE_FLAG_INTERLACE : 0;

	return true;
}

static bool is_one_of(const char *text, const char * const list[])
{
	while (*list && strcmp(text, *list))
		list++;

	return *list;
}

static bool read_video_option(struct reader *r, const char *key)
{
	static const char * const margins[] = {
		"margin_left", "margin_right", "margin_top", "margin_bottom", NULL
	};
	static const char * const angles[] = { "0", "90", "180", "270", NULL };
	static const char * const sides[] = {
		"normal", "upside_down", "left_side_up", "right_side_up", NULL
	};
	const char *value = "";
	bool ok;

	r->at++;
	if (r->at->joined && reader_skip(r, "=") && r->at->joined && r->at->text)
		value = r->at++->text;

	if (!strcmp(key, "tv_mode"))
		return take_tv_mode(r, value);
	if (!strcmp(key, "reflect_x") || !strcmp(key, "reflect_y"))
		return true;

	if (is_one_of(key, margins))
		ok = strspn(value, "-" DIGITS);
	else if (!strcmp(key, "rotate"))
		ok = is_one_of(value, angles);
	else if (!strcmp(key, "panel_orientation"))
		ok = is_one_of(value, sides);
	else
		return reader_fail(r, DROPPED "it knows no option \"%.40s\"", key);

	return ok || reader_fail(r, DROPPED "%s cannot be \"%.40s\"", key, value);
}

/* video=[CONNECTOR:][MODE][,OPTION...] */
bool read_video(struct reader *r)
{
	const char *text = r->at[2].text, *colon = strchr(text, ':');
	const char *mode = colon ? colon + 1 : text;
	bool only_forces = strlen(mode) == 1 && strchr("eDd", *mode);

	r->at += 2;
	r->timing.source = SOURCE_DRIVER;
	if (colon && !is_tv(text))
		return (is_meant_as_tv(r->at) || (r->alone && r->at == r->statement + 2)) &&
		       reader_fail(r, "\"%.40s\" names no TV connector, such as Composite-1", text);
	if (!colon && !is_size(text) && !standard_by_name(text))
		return false;

	if (word_is(r->at + 1, "=")) {
		if (!read_video_option(r, mode))
			return false;
	} else if (only_forces || take_kernel_mode(r, mode)) {
		r->at++;
	} else {
		return false;
	}

	while (word_is(r->at, ",") && r->at[1].joined && r->at[1].text) {
		r->at++;
		if (!read_video_option(r, r->at->text))
			return false;
	}
	if (!r->timing.mode.hdisplay && r->timing.standard)
		take_size_of_standard(&r->timing);

	return r->timing.mode.hdisplay;
}

bool starts_cvt(const struct reader *r)
{
	const struct word *value = r->at + 1 + word_is(r->at + 1, "=");

	return word_starts(r->at, "hdmi_cvt") && value->text &&
	       (isdigit((unsigned char)value->text[0]) || value->text[0] == '$');
}

/* WIDTH HEIGHT RATE [ASPECT MARGINS INTERLACE REDUCED] */
bool read_cvt(struct reader *r)
{
	struct timing *timing = &r->timing;
	size_t rest;
	u32 hz = 0;

	timing->format = FORMAT_PI;
	timing->source = SOURCE_CVT;
	r->at++;
	reader_skip(r, "=");
	if (!read_u16(r, "width", &timing->mode.hdisplay) ||
	    !read_u16(r, "height", &timing->mode.vdisplay) ||
	    !read_whole(r, "framerate", MAX_HZ, &hz))
		return false;

	timing->millihz = hz * 1000;
	rest = words_count_numbers(r->at);
	if (rest > 2 && word_is(r->at + 2, "1"))
		timing->mode.flags = DRM_MODE_FLAG_INTERLACE;
	r->at += rest;

	return true;
}

/* tv_mode=PAL-60, or xrandr's --set "TV mode" PAL-60. */
bool starts_pal_60(const struct reader *r)
{
	const struct word *word = r->at;

	return (word_starts(word, "tv_mode") || word_starts(word, "TV mode")) &&
	       word_starts(word + 1 + word_is(word + 1, "="), "PAL-60");
}

bool read_pal_60(struct reader *r)
{
	return reader_fail(r, PAL_60_ADVICE);
}
