// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings, as people write them to sysfs. Case does not matter, and nor does
 * space around a value. The kernel's parsers would let a number wrap round.
 */

#include <linux/limits.h>

#include "spelling.h"
#include "view.h"

static const char *ad723_skip_space(const char *text)
{
	while (*text == ' ' || *text == '\t' || *text == '\r' || *text == '\n')
		text++;

	return text;
}

static bool ad723_is_end(const char *text)
{
	return !*ad723_skip_space(text);
}

static char ad723_lower(char c)
{
	return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

/* Moves @text past the letter @c, if that comes next. */
static bool ad723_take(const char **text, char c)
{
	if (ad723_lower(**text) != ad723_lower(c))
		return false;

	++*text;

	return true;
}

/* Moves @text past a whole number, and returns it. Returns -1 for none, or one above @most. */
static int ad723_take_number(const char **text, int most)
{
	const char *start = *text;
	int number = 0;

	for (; **text >= '0' && **text <= '9'; ++*text) {
		number = 10 * number + **text - '0';
		if (number > most)
			return -1;
	}

	return *text == start ? -1 : number;
}

bool ad723_spells(const char *text, const char *word)
{
	text = ad723_skip_space(text);
	for (; *word; word++)
		if (!ad723_take(&text, *word))
			return false;

	return ad723_is_end(text);
}

/* The standard that @text names, or NULL. */
const struct ad723_standard *ad723_read_standard(const char *text)
{
	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++)
		if (ad723_spells(text, ad723_standards[i].name))
			return &ad723_standards[i];

	return NULL;
}

bool ad723_read_flicker(const char *text, unsigned int *flicker)
{
	int number;

	text = ad723_skip_space(text);
	ad723_take(&text, '+');
	number = ad723_take_number(&text, AD723_FLICKER_MAX);
	*flicker = number;

	return number >= 0 && ad723_is_end(text);
}

/* One number for all sides, or left, right, top and bottom with commas or spaces between. */
bool ad723_read_margins(const char *text, struct drm_connector_tv_margins *margins)
{
	int sides[4];

	for (unsigned int i = 0; i < 4; i++) {
		text = ad723_skip_space(text);
		if (i && ad723_take(&text, ','))
			text = ad723_skip_space(text);

		sides[i] = ad723_take_number(&text, AD723_MARGIN_MAX);
		if (sides[i] < 0)
			return false;

		if (!i && ad723_is_end(text)) {
			sides[1] = sides[0];
			sides[2] = sides[0];
			sides[3] = sides[0];
			break;
		}
	}

	*margins = (struct drm_connector_tv_margins){
		.left = sides[0], .right = sides[1], .top = sides[2], .bottom = sides[3],
	};

	return ad723_is_end(text);
}

/* A size as in video=, without options, such as 720x576@50i. Empty @text is no request. */
bool ad723_read_request(const char *text, struct ad723_mode_request *request)
{
	*request = (struct ad723_mode_request){};
	text = ad723_skip_space(text);
	if (!*text)
		return true;

	request->width = ad723_take_number(&text, U16_MAX);
	if (request->width < 1 || !ad723_take(&text, 'x'))
		return false;

	request->height = ad723_take_number(&text, U16_MAX);
	if (request->height < 1)
		return false;

	request->interlace = ad723_take(&text, 'i');
	if (ad723_take(&text, '@')) {
		request->refresh = ad723_take_number(&text, AD723_FIELD_MAX_MILLIHZ / 1000);
		if (request->refresh < 1)
			return false;

		request->interlace = request->interlace || ad723_take(&text, 'i');
	}

	return ad723_is_end(text);
}
