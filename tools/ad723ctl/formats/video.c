// SPDX-License-Identifier: GPL-2.0-only
/* The value of video=, as the kernel reads it. See Documentation/fb/modedb.rst in Linux. */

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/util.h"
#include "formats/video.h"
#include "timing/verdict.h"

#define DIGITS		"0123456789"
#define NOT_A_MODE	"\"%.40s\" is not like 720x576@50ie"

enum option { ROTATE, REFLECT_X, REFLECT_Y, RIGHT, LEFT, TOP, BOTTOM, ORIENTATION, TV_MODE };

/* In the kernel's order. It takes the first that starts with what was written. */
static const char * const options[] = {
	"rotate", "reflect_x", "reflect_y", "margin_right", "margin_left", "margin_top",
	"margin_bottom", "panel_orientation", "tv_mode",
};

static bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

bool is_tv_connector(const char *name)
{
	return starts_with(name, "Composite-") || starts_with(name, "SVIDEO-") ||
	       starts_with(name, "TV-");
}

bool is_misspelt_tv_connector(const char *name)
{
	static const char * const starts[] = { "comp", "svid", "s-vid", "s_vid", "tv", "cvbs" };

	for (size_t i = 0; i < ARRAY_SIZE(starts); i++)
		if (!strncasecmp(name, starts[i], strlen(starts[i])))
			return !is_tv_connector(name) && !starts_with(name, "Component-");

	return false;
}

/* Whether a value that names no connector is a mode, and so is meant for all of them. */
bool video_is_global(const char *value)
{
	char name[16];

	snprintf(name, sizeof(name), "%.*s", (int)strcspn(value, ","), value);

	return isdigit((unsigned char)*value) || standard_by_name(name);
}

static __printf(2, 3) bool refuse(struct video *video, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(video->error, sizeof(video->error), fmt, args);
	va_end(args);

	return false;
}

/* The kernel stops at an error, and keeps a size that it has read by then. */
static __printf(2, 3) bool dropped(struct video *video, const char *fmt, ...)
{
	char why[VIDEO_TEXT_SIZE];
	va_list args;

	va_start(args, fmt);
	vsnprintf(why, sizeof(why), fmt, args);
	va_end(args);

	return refuse(video, "the kernel silently drops %sthis video=: %s",
		      video->timing.mode.hdisplay ? "part of " : "", why);
}

static bool take_standard(struct video *video, const char *name)
{
	const struct ad723_standard *standard = standard_by_name(name);

	if (is_pal_60(standard))
		return refuse(video, PAL_60_ADVICE ": in video=, write NTSC,tv_mode=PAL");
	if (!strcmp(name, "NTSC-443") || !strcmp(name, "SECAM") || !strcmp(name, "Mono"))
		return refuse(video, "the chip cannot make %s", name);
	if (!standard || strcmp(name, standard->name))
		return dropped(video, "it knows no TV mode \"%.40s\"", name);
	video->timing.standard = standard;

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
	timing->millihz = 1000 * div_nearest(ad723_timing_rates(mode).field_millihz, 1000);
}

/* [i][m][e|D|d] */
static bool take_letters(struct video *video, const char *letters)
{
	const char *force = strpbrk(letters, "eDd");

	if (strchr(letters, 'i'))
		video->timing.mode.flags = DRM_MODE_FLAG_INTERLACE;

	return !letters[strspn(letters, "imeDd")] && !(force && strpbrk(force + 1, "eDd"));
}

/* NAME[-BPP[LETTERS]]. Nobody means 60 or 443 as a depth. */
static bool take_name(struct video *video, char *name)
{
	char *depth = strrchr(name, '-');

	if (depth && isdigit((unsigned char)depth[1]) && atoi(depth + 1) <= 32 &&
	    take_letters(video, depth + 1 + strspn(depth + 1, DIGITS)))
		*depth = '\0';
	if (!take_standard(video, name))
		return false;
	if (video->timing.standard == &ad723_standards[AD723_PAL_N])
		return dropped(video, "PAL-N is not the name of a mode; write tv_mode=PAL-N");
	take_size_of_standard(&video->timing);
	video->needs_tv_mode = strcmp(name, "NTSC") && strcmp(name, "PAL");

	return true;
}

/* WIDTHxHEIGHT[M][R][-BPP][@RATE][LETTERS] */
static bool take_size(struct video *video, const char *text)
{
	struct timing *timing = &video->timing;
	unsigned long width, height = 0, hz;
	char *at;

	width = strtoul(text, &at, 10);
	if (*at == 'x' && isdigit((unsigned char)at[1]))
		height = strtoul(at + 1, &at, 10);
	at += strspn(at, "MR");
	if (!width || !height || width > 0xffff || height > 0xffff ||
	    (*at && !strchr("-@", *at) && (strpbrk(at, "-@") || at[strspn(at, "imeDd")])))
		return dropped(video, NOT_A_MODE, text);
	timing->mode.hdisplay = width;
	timing->mode.vdisplay = height;

	if (*at == '-' && isdigit((unsigned char)at[1]))
		at += 1 + strspn(at + 1, DIGITS);
	if (*at == '@' && isdigit((unsigned char)at[1])) {
		hz = strtoul(at + 1, &at, 10);
		if (!hz || hz > 1000)
			return refuse(video, "the rate in \"%.40s\" must be 1 to 1000 Hz", text);
		timing->millihz = hz * 1000;
	}

	return take_letters(video, at) || dropped(video, NOT_A_MODE, text);
}

static bool is_one_of(const char *value, const char * const list[4])
{
	for (size_t i = 0; i < 4; i++)
		if (!strcmp(value, list[i]))
			return true;

	return false;
}

/* @rest is the options after this one, or NULL. */
static bool take_option(struct video *video, char *text, const char *rest, long margins[])
{
	static const char * const angles[] = { "0", "90", "180", "270" };
	static const char * const sides[] = {
		"normal", "upside_down", "left_side_up", "right_side_up"
	};
	const char *key = strsep(&text, "="), *value = text ?: "";
	enum option id = 0;
	bool ok;

	while (id <= TV_MODE && !starts_with(options[id], key))
		id++;
	if (id > TV_MODE || !*key)
		return dropped(video, "it knows no option \"%.40s\"", key);
	if (strcmp(key, options[id]))
		return refuse(video, "video= has no option \"%s\"; the kernel reads it as %s", key,
			      options[id]);
	if (id <= REFLECT_Y && !video->timing.mode.hdisplay)
		return dropped(video, "%s needs a mode before it", key);

	switch (id) {
	case TV_MODE:
		video->needs_tv_mode = true;
		return take_standard(video, value);
	case REFLECT_X:
	case REFLECT_Y:
		return text || !rest || !strchr(rest, '=') ||
		       dropped(video, "%s must follow the options that have a value", key);
	case ROTATE:
		ok = is_one_of(value, angles);
		break;
	case ORIENTATION:
		ok = is_one_of(value, sides);
		break;
	default:
		ok = isdigit((unsigned char)value[*value == '-']);
		margins[id] = strtol(value, NULL, 10);
	}

	return ok || dropped(video, "%s cannot be \"%.40s\"", key, value);
}

static void take_margins(struct video *video, const long margins[])
{
	for (enum option id = RIGHT; id <= BOTTOM; id++) {
		if (margins[id] < 0 || margins[id] > AD723_MARGIN_MAX) {
			append(video->margins_ignored, VIDEO_TEXT_SIZE,
			       "the driver ignores all the margins, as %s must be 0 to %u, not %ld",
			       options[id], AD723_MARGIN_MAX, margins[id]);
			return;
		}
	}

	video->timing.margins = (struct drm_connector_tv_margins){
		.left = margins[LEFT], .right = margins[RIGHT],
		.top = margins[TOP], .bottom = margins[BOTTOM],
	};
}

/* @value is what follows the connector's name: [MODE][,OPTION...]. False if it has an error. */
bool video_parse(struct video *video, const char *value)
{
	char copy[VIDEO_TEXT_SIZE], *rest = copy, *mode;
	long margins[BOTTOM + 1] = {};
	bool ok = true;

	*video = (struct video){ .timing.source = SOURCE_DRIVER };
	if (snprintf(copy, sizeof(copy), "%s", value) >= (int)sizeof(copy))
		return refuse(video, "video= is longer than %zu characters", sizeof(copy) - 1);

	mode = strsep(&rest, ",");
	if (isdigit((unsigned char)*mode))
		ok = take_size(video, mode);
	else if (strchr(mode, '='))
		ok = take_option(video, mode, rest, margins);
	else if (strlen(mode) != 1 || !strchr("eDd", *mode))
		ok = take_name(video, mode);

	while (ok && rest) {
		char *option = strsep(&rest, ",");

		ok = take_option(video, option, rest, margins);
	}
	if (!ok)
		return false;

	if (!video->timing.mode.hdisplay && video->timing.standard)
		take_size_of_standard(&video->timing);
	take_margins(video, margins);

	return true;
}

/* Whether vc4.tv_norm=@norm, which only the Pi's own composite output reads, would change it. */
bool video_ignores_norm(const struct timing *timing, const char *norm)
{
	return !timing->standard || timing->standard != standard_by_name(norm);
}
