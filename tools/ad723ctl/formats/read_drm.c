// SPDX-License-Identifier: GPL-2.0-only
/* Modes as the kernel prints them, in its log and in debugfs, and as modetest and kmsprint do. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "formats/reader.h"

/* The refresh rate, the clock and the positions. */
#define DRM_NUMBERS	10

static bool read_hex(struct reader *r, const char *what, u32 *value)
{
	const char *text = r->at->text;
	char *end = NULL;

	if (word_starts(r->at, "0x") && strlen(text) <= strlen("0xffffffff"))
		*value = strtoul(text, &end, 16);
	if (!end || *end)
		return reader_fail(r, "a kernel modeline needs its %s, in hexadecimal", what);
	r->at++;

	return true;
}

static bool read_khz(struct reader *r)
{
	u32 khz = 0;

	return read_whole(r, "pixel clock", U32_MAX, &khz) && set_clock(r, khz * 1000ULL);
}

/* Both print a mode of zeros for a CRTC that is off. */
static bool is_set(const struct drm_display_mode *mode)
{
	return mode->clock || mode->hdisplay || mode->vdisplay;
}

/* "NAME": RATE KHZ POSITIONS TYPE FLAGS. A shell takes the quotes; Linux 4 has no colon. */
bool starts_kernel_mode(const struct reader *r)
{
	const struct word *numbers = r->at + 1 + word_is(r->at + 1, ":");

	if (r->at->quoted && word_is(r->at + 1, ":") && !numbers->opens &&
	    words_count_numbers(numbers) > 2)
		return true;

	return words_count_numbers(numbers) == DRM_NUMBERS &&
	       word_starts(numbers + DRM_NUMBERS, "0x");
}

bool read_kernel_mode(struct reader *r)
{
	char *name = r->timing.name;
	u32 ignored;

	set_name(r, r->at, r->at + 1);
	if (!r->at->quoted && name[0] && name[strlen(name) - 1] == ':')
		name[strlen(name) - 1] = '\0';
	r->at++;
	reader_skip(r, ":");

	return read_whole(r, "refresh rate", U32_MAX, &ignored) && read_khz(r) &&
	       read_positions(r, false, NULL) && read_positions(r, true, NULL) &&
	       read_hex(r, "type", &ignored) && read_hex(r, "flags", &r->timing.mode.flags) &&
	       is_set(&r->timing.mode);
}

/* NAME RATE POSITIONS KHZ flags: FLAG, FLAG. An old modetest leaves out the clock. */
bool starts_modetest_mode(const struct reader *r)
{
	size_t numbers = words_count_numbers(r->at + 1);

	return (numbers == DRM_NUMBERS || numbers == DRM_NUMBERS - 1) &&
	       word_is(r->at + 1 + numbers, "flags:");
}

bool read_modetest_mode(struct reader *r)
{
	/* By bit. */
	static const char * const flags[] = {
		"phsync", "nhsync", "pvsync", "nvsync", "interlace", "dblscan", "csync", "pcsync",
		"ncsync", "hskew", "bcast", "pixmux", "dblclk", "clkdiv2",
	};

	/* The rate of a mode of zeros is "nan", and it has no name. */
	if (word_is(r->at, "nan") || word_is(r->at, "-nan")) {
		r->at = statement_end(r->at);
		return false;
	}

	set_name(r, r->at, r->at + 1);
	r->at += 2;
	if (!read_positions(r, false, NULL) || !read_positions(r, true, NULL))
		return false;
	if (word_is(r->at, "flags:"))
		return reader_fail(r, "this modetest is too old to list the pixel clock");
	if (!read_khz(r))
		return false;

	for (r->at++; r->at->text; reader_skip(r, ",")) {
		size_t bit = 0;

		while (bit < ARRAY_SIZE(flags) && !reader_skip(r, flags[bit]))
			bit++;
		if (bit == ARRAY_SIZE(flags))
			return reader_fail(r, "unknown flag \"%.40s\"", r->at->text);
		r->timing.mode.flags |= BIT(bit);
	}

	return is_set(&r->timing.mode);
}

/* SIZE/FRONT/SYNC/BACK, then /POLARITY unless kmsprint is old. */
static bool scan_axis(const struct word *word, u32 f[], char *polarity)
{
	return word->text &&
	       sscanf(word->text, "%5u/%5u/%5u/%5u/%c", f, f + 1, f + 2, f + 3, polarity) >= 4;
}

/* NAME MHZ AXIS AXIS RATE (RATE) TYPE FLAG|FLAG. Only the name shows interlace. */
bool starts_kmsprint_mode(const struct reader *r)
{
	u32 figures[4];
	char polarity;

	return word_is_number(r->at + 1) && scan_axis(r->at + 2, figures, &polarity);
}

bool read_kmsprint_mode(struct reader *r)
{
	static const struct {
		const char *name;
		u32 flag;
	} flags[] = {
		{ "dblscan", DRM_MODE_FLAG_DBLSCAN }, { "csync", DRM_MODE_FLAG_CSYNC },
		{ "pcsync", DRM_MODE_FLAG_PCSYNC }, { "ncsync", DRM_MODE_FLAG_NCSYNC },
		{ "2x", DRM_MODE_FLAG_DBLCLK }, { "clkdiv2", DRM_MODE_FLAG_CLKDIV2 },
	};
	const char *name = r->at++->text;
	u32 figures[NUM_FIGURES];
	char h = 0, v = 0;
	u64 hz = 0;

	if (!is_size(name))
		return reader_fail(r, "the mode must start with its size, not \"%.40s\"", name);
	if (!read_decimal(r, "pixel clock", &hz) || !scan_axis(r->at, &figures[H_ACTIVE], &h) ||
	    !scan_axis(r->at + 1, &figures[V_ACTIVE], &v))
		return reader_fail(r, "kmsprint's mode lacks its vertical timing");

	r->timing.mode.flags =
		(name[strspn(name, "0123456789x")] == 'i' ? DRM_MODE_FLAG_INTERLACE : 0) |
		(h == '+' ? DRM_MODE_FLAG_PHSYNC : h == '-' ? DRM_MODE_FLAG_NHSYNC : 0) |
		(v == '+' ? DRM_MODE_FLAG_PVSYNC : v == '-' ? DRM_MODE_FLAG_NVSYNC : 0);

	/* Each | ends a statement. */
	for (; r->at->text || (r->at[1].text && r->at[1].source[-1] == '|'); r->at++)
		for (size_t i = 0; i < ARRAY_SIZE(flags); i++)
			if (word_is(r->at, flags[i].name))
				r->timing.mode.flags |= flags[i].flag;

	return set_clock(r, hz) && set_porches(r, figures);
}
