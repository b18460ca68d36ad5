// SPDX-License-Identifier: GPL-2.0-only
/* Numbers. One that does not fit its field in the kernel is an error, never cut down. */

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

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

bool read_decimal(struct reader *r, const char *what, u64 *millionths)
{
	if (!r->at->text)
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

bool set_clock(struct reader *r, u64 hz)
{
	u64 khz = div_nearest(hz, 1000);

	if (khz > INT_MAX)
		return reader_fail(r, "the pixel clock is over the %d kHz that a mode can hold",
				   INT_MAX);
	r->timing.mode.clock = khz;

	return true;
}
