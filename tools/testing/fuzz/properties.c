// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any input to ad723ctl's parser and fitter. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "base/util.h"
#include "formats/format.h"
#include "formats/parse.h"
#include "formats/write.h"
#include "properties.h"
#include "timing/frame.h"
#include "timing/size.h"

/* Stated here apart from the fitter's own constants. */
#define CLAMP_END_NS	9500
#define SURE_WIDTH	50000

struct tally tally;

static void require(bool holds, const char *property, const char *context)
{
	if (holds)
		return;
	fprintf(stderr, "broken: %s\n%s\n", property, context);
	abort();
}

static bool same_numbers(const struct drm_display_mode *a, const struct drm_display_mode *b)
{
	return a->clock == b->clock && is_interlaced(a) == is_interlaced(b) &&
	       a->hdisplay == b->hdisplay && a->hsync_start == b->hsync_start &&
	       a->hsync_end == b->hsync_end && a->htotal == b->htotal &&
	       a->vdisplay == b->vdisplay && a->vsync_start == b->vsync_start &&
	       a->vsync_end == b->vsync_end && a->vtotal == b->vtotal;
}

static struct drm_display_mode read_back(const char *text, const char *context)
{
	struct drm_display_mode mode;
	struct parsed parsed = {};

	parse(&parsed, NULL, text, strlen(text));
	require(parsed.num_timings == 1 && !parsed.num_problems, "a fit can be read", context);
	mode = parsed.timings->mode;
	parsed_free(&parsed);

	return mode;
}

static bool writes_frames(const struct wish *wish, const struct board *board)
{
	return board->frame_modes && abilities[wish->format].frames;
}

static bool can_interlace(const struct wish *wish, const struct board *board)
{
	return abilities[wish->format].interlace || writes_frames(wish, board);
}

/* At a given clock, what 48 us hold. */
static unsigned int sure_width(const struct wish *wish)
{
	return wish->clock_hz ? wish->clock_hz / 1000000 * 48 - 8 : SURE_WIDTH;
}

static unsigned int sure_height(const struct wish *wish, const struct board *board,
				const struct drm_display_mode *fitted)
{
	bool is_60 = board->standard && board->standard->family == AD723_525_60;

	if (wish->millihz)
		return (wish->millihz >= 55000 ? 243 : 288) *
		       (can_interlace(wish, board) && !wish->progressive ? 2 : 1);
	if (!can_interlace(wish, board))
		return ad723_timing_family(fitted) == AD723_525_60 ? 243 : 288;

	/* A timing with right rates keeps its family. */
	if (!board->standard && ad723_timing_family(&wish->mode) == AD723_525_60)
		is_60 = ad723_timing_check(&wish->mode, board->wiring) != AD723_TIMING_LINE_RATE;

	return (is_60 ? 486 : 576) / (wish->progressive ? 2 : 1);
}

/* From 52 to 58 Hz every standard will do, and PAL and PAL-60 are one signal. */
static bool is_of(const struct ad723_standard *standard, const struct verdict *verdict)
{
	u32 millihz = verdict->real.field_millihz;

	return !standard || standard == verdict->standard ||
	       (standard->tv_mode == verdict->standard->tv_mode && millihz >= 52000 &&
		millihz <= 58000);
}

/* Accepted as it is, and the format and the board can hold it. */
static bool is_right_already(const struct wish *wish, const struct board *board)
{
	const struct drm_display_mode *mode = &wish->mode;
	struct verdict verdict = verdict_of(mode, board);

	if (is_interlaced(mode) && (wish->format == FORMAT_PI || wish->format == FORMAT_HAT ||
				    !can_interlace(wish, board)))
		return false;
	if (wish->clock_hz || (wish->format == FORMAT_FB && mode->clock > 31000) ||
	    wish->format == FORMAT_HYPRLAND)
		return false;

	return verdict.standard && !verdict.in_clamp && is_of(board->standard, &verdict);
}

/* To the kilohertz, or to the picosecond of fb.modes. */
static bool is_on_clock(const struct drm_display_mode *mode, const struct wish *wish)
{
	u32 divider = wish->divisible ? div_nearest(wish->clock_hz, mode->clock * 1000ULL) : 1;
	int slack = wish->format == FORMAT_FB ? mode->clock / 1000 : 0;

	return abs(mode->clock - (int)div_nearest(wish->clock_hz, divider * 1000)) <= slack;
}

/* With a free choice of clock, and 20 lines of blanking in a field at 16 kHz. */
static bool can_keep_rate(const struct wish *wish, const struct drm_display_mode *fitted)
{
	return wish->millihz && wish->millihz != 50000 && wish->millihz != 60000 &&
	       !wish->clock_hz && wish->format != FORMAT_HYPRLAND && wish->mode.hdisplay <= 4096 &&
	       (fitted->vdisplay / (1U + is_interlaced(fitted)) + 20) * wish->millihz <= 16000000;
}

/* @like gives the name and the output. */
void test_fit(const struct wish *wish, const struct board *board, const struct timing *like)
{
	char from[TIMING_TEXT_SIZE], to[TIMING_TEXT_SIZE], context[3 * TIMING_TEXT_SIZE];
	struct drm_display_mode fitted = nearest_timing(wish, board), back;
	struct timing timing = *like;
	struct wish plain = *wish;
	const struct drm_display_mode *mode = &plain.mode;
	struct verdict verdict;

	plain.mode = meant_raster(&wish->mode, board);
	write_timing(from, &(struct timing){ .mode = wish->mode });
	timing.mode = fitted;
	timing.format = wish->format;
	write_timing(to, &timing);
	snprintf(context, sizeof(context),
		 "%s\n%s\nrate %u, other %d, wiring %d, frames %d, clock %u/%d, standard %s", from,
		 to, wish->millihz, !!board->other_chip, board->wiring, board->frame_modes,
		 wish->clock_hz, wish->divisible, board->standard ? board->standard->name : "any");

	back = read_back(to, context);
	verdict = verdict_of(&back, board);
	require(same_numbers(&back, &fitted) && back.flags == fitted.flags,
		"a fit reads back as itself", context);
	require(verdict.standard, "a fit is accepted", context);
	require(writes_frames(wish, board) ? !is_interlaced(&back) : !verdict.converted,
		"a fit is a frame mode only where it should be, and there never interlaced",
		context);
	require(!wish->clock_hz || is_on_clock(&back, wish), "a fit is on its clock", context);
	back = raster_of(&back);
	require(board->other_chip || ad723_timing_rates(&back).blank_ns >= CLAMP_END_NS,
		"a fit clears the clamp", context);
	require(is_of(board->standard, &verdict), "a fit is of the standard asked for", context);
	require(back.hdisplay == mode->hdisplay || mode->hdisplay > sure_width(wish),
		"a fit keeps the width", context);
	require(back.vdisplay == mode->vdisplay ||
		mode->vdisplay > sure_height(&plain, board, &back),
		"a fit keeps a height that the raster holds", context);
	require(!can_keep_rate(wish, &back) ||
		abs((int)(ad723_timing_rates(&back).field_millihz - wish->millihz)) <= 20,
		"a fit keeps the rate of a size", context);
	require(!wish->millihz || is_interlaced(mode) || mode->vdisplay > 288 ||
		mode->hdisplay > sure_width(wish) || !is_interlaced(&back),
		"a size with a rate is progressive up to 288 lines", context);
	require(!is_right_already(&plain, board) || same_numbers(&back, mode),
		"a right timing is left alone", context);

	tally.fits++;
	tally.untouched += same_numbers(&back, mode);
	tally.clocked += wish->clock_hz != 0;
	tally.frames += verdict.converted;
	tally.resized += back.vdisplay != mode->vdisplay;
}

/* A crystal and a PLL, each with a divider of 1 to 16 in 256ths. No rate lies between them. */
static u32 gapped_clock(const void *clock, u32 hz)
{
	static const u64 parents_hz[] = { 19200000, 500000000 };
	long long best = 0;

	(void)clock;
	for (size_t i = 0; i < ARRAY_SIZE(parents_hz); i++) {
		u64 divider = parents_hz[i] * 256 / (hz ?: 1);
		long long made;

		divider = divider < 256 ? 256 : divider > 4095 ? 4095 : divider;
		made = parents_hz[i] * 256 / divider;
		if (!best || llabs(made - hz) < llabs(best - hz))
			best = made;
	}

	return best;
}

/* The same wish on a board like a Raspberry Pi 3. */
void test_fit_on_board(const struct wish *wish, struct board board)
{
	char from[TIMING_TEXT_SIZE], to[TIMING_TEXT_SIZE], context[3 * TIMING_TEXT_SIZE];
	struct drm_display_mode fitted, real;

	board.controller = (struct controller){
		.known = true, .field_rate = true, .scales = true, .interlaces = true,
		.odd_lines = true, .round_hz = gapped_clock,
	};
	fitted = nearest_timing(wish, &board);
	write_timing(from, &(struct timing){ .mode = wish->mode });
	write_timing(to, &(struct timing){ .mode = fitted, .format = wish->format });
	snprintf(context, sizeof(context), "%s\n%s\nrate %u", from, to, wish->millihz);

	real = raster_of(&fitted);
	real.vtotal |= is_interlaced(&real);
	real.clock = div_nearest(gapped_clock(NULL, real.clock * 1000), 1000);
	require(ad723_timing_check(&real, board.wiring) == AD723_TIMING_OK,
		"a fit passes at the clock that the board really makes", context);
	require(verdict_of(&fitted, &board).standard, "a fit is accepted on its board", context);
	require(fitted.hdisplay == wish->mode.hdisplay || wish->mode.hdisplay > 8192,
		"a fit keeps the width on a board with gaps in its clock", context);

	tally.moved += fitted.clock != nearest_timing(wish, &(struct board){}).clock;
}

static bool is_utf8(const char *text)
{
	char mended[TIMING_TEXT_SIZE];

	snprintf(mended, sizeof(mended), "%s", text);
	utf8_mend(mended);

	return !strcmp(mended, text);
}

static void test_timing(const struct timing *timing, size_t salt)
{
	const struct drm_display_mode *mode = &timing->mode;
	struct board board = {
		.other_chip = salt & 1 ? "AD725" : NULL, .wiring = salt % 3,
		.frame_modes = salt & 2,
	};
	struct drm_display_mode made;
	char text[TIMING_TEXT_SIZE];

	require(is_utf8(timing->name), "a name is whole characters", timing->name);
	if (timing->source != SOURCE_TEXT && !size_make_mode(&made, timing, &board))
		require(verdict_of(&made, &board).standard, "a size's timing is accepted", "");
	tally.formats[timing->format]++;

	format_rates(text, mode, verdict_of(mode, &board).converted);
	verdict_explain(text, mode, &board);
	if (!mode->hdisplay || !mode->vdisplay)
		return;

	if (salt % 5 < 2)
		board.standard = &ad723_standards[salt % 5 ? AD723_PAL : AD723_NTSC];
	for (enum format format = 0; format < NUM_FORMATS; format++)
		test_fit(&(struct wish){ .mode = *mode, .format = format }, &board, timing);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct parsed parsed = {};

	parse(&parsed, NULL, data, size);
	require(parsed.num_timings || parsed.num_problems, "no input passes in silence", "");

	for (size_t i = 0; i < parsed.num_problems && i < MAX_PROBLEMS; i++)
		require(parsed.problems[i].cause[0] && parsed.problems[i].line <= size + 1,
			"a problem has a cause, and a line that exists", parsed.problems[i].cause);
	for (size_t i = 0; i < parsed.num_timings; i++)
		test_timing(&parsed.timings[i], size + i);

	tally.timings += parsed.num_timings;
	tally.problems += parsed.num_problems;
	parsed_free(&parsed);

	return 0;
}
