// SPDX-License-Identifier: GPL-2.0-only
/* What the readers share. A number too large for the kernel is an error, never cut down. */

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "formats/reader.h"

bool reader_fail(struct reader *r, const char *fmt, ...)
{
	va_list args;

	r->problem.line = r->at->line;
	va_start(args, fmt);
	vsnprintf(r->problem.cause, sizeof(r->problem.cause), fmt, args);
	va_end(args);

	return false;
}

/* The first warning stays. */
void reader_warn(struct reader *r, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	if (!r->timing.warning[0])
		vsnprintf(r->timing.warning, sizeof(r->timing.warning), fmt, args);
	va_end(args);
}

/* Moves past @keyword, if that is next. */
bool reader_skip(struct reader *r, const char *keyword)
{
	bool found = word_is(r->at, keyword);

	r->at += found;

	return found;
}

bool reader_follows(const struct reader *r, const char *keyword)
{
	return r->at > r->statement && word_is(r->at - 1, keyword);
}

bool read_decimal(struct reader *r, const char *what, u64 *millionths)
{
	if (!r->at->text || word_is(r->at, ","))
		return reader_fail(r, "the timing ends before its %s", what);
	if (!word_is_number(r->at))
		return reader_fail(r, "%s must be a number, 0 or more, not \"%.40s\"",
				   what, r->at->text);
	decimal_prefix(r->at++->text, millionths);

	return true;
}

bool read_whole(struct reader *r, const char *what, u32 max, u32 *value)
{
	const char *text = r->at->text;
	u64 millionths = 0;

	if (!read_decimal(r, what, &millionths))
		return false;

	/* Nor "1.000" or "1,000", which may be a thousand. */
	if (strpbrk(text, ".,") || millionths / 1000000 > max) {
		r->at--;
		return reader_fail(r, "%s must be a whole number from 0 to %u, not %.40s",
				   what, max, text);
	}
	*value = millionths / 1000000;

	return true;
}

bool read_u16(struct reader *r, const char *what, u16 *value)
{
	u32 wide = 0;

	if (!read_whole(r, what, U16_MAX, &wide))
		return false;
	*value = wide;

	return true;
}

/* The four of one axis, as a modeline counts them; each after its word of @labels, if any. */
bool read_positions(struct reader *r, bool vertical, const char * const labels[])
{
	static const char * const names[] = {
		"hdisplay", "hsync start", "hsync end", "htotal",
		"vdisplay", "vsync start", "vsync end", "vtotal",
	};
	struct drm_display_mode *mode = &r->timing.mode;
	u16 * const fields[] = {
		&mode->hdisplay, &mode->hsync_start, &mode->hsync_end, &mode->htotal,
		&mode->vdisplay, &mode->vsync_start, &mode->vsync_end, &mode->vtotal,
	};

	for (size_t i = 0, field = 4 * vertical; i < 4; i++, field++) {
		if (labels && !reader_skip(r, labels[i]))
			return reader_fail(r, "the timing lacks its %s", names[field]);
		/* Xorg lets a timing run on. A line that is a whole timing is not the rest. */
		if (!r->at->text && word_is_number(r->at + 1) &&
		    words_count_numbers(r->at + 1) < MODELINE_NUMBERS)
			r->at++;
		if (!read_u16(r, names[field], fields[field]))
			return false;
	}

	return true;
}

bool set_clock(struct reader *r, u64 hz)
{
	u64 khz = div_nearest(hz, 1000);

	if (khz > INT_MAX)
		return reader_fail(r, "the pixel clock is over the %d kHz that a mode can hold",
				   INT_MAX);
	r->timing.mode.clock = khz;

	return true;
}

/* All of @figures but the clock, which each form gives in its own unit. */
bool set_porches(struct reader *r, const u32 figures[NUM_FIGURES])
{
	struct drm_display_mode *mode = &r->timing.mode;
	u64 htotal = (u64)figures[H_ACTIVE] + figures[H_FRONT] + figures[H_SYNC] + figures[H_BACK];
	u64 vtotal = (u64)figures[V_ACTIVE] + figures[V_FRONT] + figures[V_SYNC] + figures[V_BACK];

	if (htotal > U16_MAX || vtotal > U16_MAX)
		return reader_fail(r, "a raster of %llux%llu is over the %u that a mode can hold",
				   htotal, vtotal, U16_MAX);

	mode->hdisplay = figures[H_ACTIVE];
	mode->hsync_start = mode->hdisplay + figures[H_FRONT];
	mode->hsync_end = mode->hsync_start + figures[H_SYNC];
	mode->htotal = htotal;
	mode->vdisplay = figures[V_ACTIVE];
	mode->vsync_start = mode->vdisplay + figures[V_FRONT];
	mode->vsync_end = mode->vsync_start + figures[V_SYNC];
	mode->vtotal = vtotal;

	return true;
}

/* The words from @first up to @end. */
void set_name(struct reader *r, const struct word *first, const struct word *end)
{
	char *name = r->timing.name;

	for (const struct word *word = first; word < end; word++)
		append(name, TIMING_NAME_SIZE, "%s%s", word > first && !word->joined ? " " : "",
		       word->text);
	utf8_mend(name);
}
