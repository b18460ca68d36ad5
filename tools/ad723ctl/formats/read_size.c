// SPDX-License-Identifier: GPL-2.0-only
/* Modes that are given by their size: alone, to a compositor, or in hdmi_cvt. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "formats/reader.h"
#include "formats/video.h"

#define DIGITS		"0123456789"
#define MAX_HZ		1000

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

/* Whether a compositor is told this size for its output. */
static bool is_compositors_size(const struct reader *r)
{
	static const char * const sway[] = { "mode", "resolution", "res", "--custom", NULL };
	const struct word *word = r->at;

	if (!r->output || !is_tv_connector(r->output) || word - r->statement < 1)
		return false;
	if (word_is_any(word - 1, sway))
		return true;

	return word - r->statement > 1 &&
	       ((word_is(word - 1, "=") && word_is(word - 2, "mode")) ||
		(word_is(word - 1, ",") && word[-2].text == r->output));
}

/* An entry of a list, as in sysfs: no script's word, no case label and no hexadecimal. */
static bool is_list_entry(const struct reader *r)
{
	const char *after = r->at->source + strlen(r->at->text) + 2 * r->at->quoted;

	return !r->script && r->at->text[0] != '0' && !strchr(r->at->text, ')') &&
	       strchr("\n#", after[strspn(after, " ")]);
}

bool starts_size(const struct reader *r)
{
	const struct word *word = r->at;

	if (!is_size(word->text) || word->cells)
		return false;
	if (is_compositors_size(r))
		return true;

	return word == r->statement && !word[1].text && (r->alone || is_list_entry(r));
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
