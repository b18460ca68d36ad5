// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any input to ad723ctl's parser and fitter. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formats/format.h"
#include "formats/parse.h"
#include "properties.h"
#include "timing/frame.h"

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

static unsigned int sure_height(const struct wish *wish, const struct board *board)
{
	bool is_60 = board->standard && board->standard->family == AD723_525_60;

	/* A timing with right rates keeps its family. */
	if (!board->standard && ad723_timing_family(&wish->mode) == AD723_525_60)
		is_60 = ad723_timing_check(&wish->mode, board->wiring) != AD723_TIMING_LINE_RATE;

	return (is_60 ? 486 : 576) / (wish->progressive ? 2 : 1);
}

/* Accepted as it is, and the format and the board can hold it. */
static bool is_right_already(const struct wish *wish, const struct board *board)
{
	const struct drm_display_mode *mode = &wish->mode;
	struct verdict verdict = verdict_of(mode, board);

	if (board->frame_modes && is_interlaced(mode) && mode->flags & DRM_MODE_FLAG_DBLSCAN)
		return false;

	if (wish->format == FORMAT_PI && mode->flags & (DRM_MODE_FLAG_INTERLACE |
							DRM_MODE_FLAG_DBLSCAN))
		return false;

	return verdict.standard && !verdict.in_clamp && mode->vscan <= 1 &&
	       (!board->standard || board->standard->family == verdict.standard->family);
}

void test_fit(const struct wish *wish, const struct board *board)
{
	char from[TIMING_TEXT_SIZE], to[TIMING_TEXT_SIZE], context[3 * TIMING_TEXT_SIZE];
	struct drm_display_mode fitted = nearest_timing(wish, board), back;
	struct wish plain = *wish;
	const struct drm_display_mode *mode = &plain.mode;
	struct verdict verdict;

	plain.mode = raster_of(&wish->mode);
	format_timing(from, &wish->mode, FORMAT_XORG);
	format_timing(to, &fitted, wish->format);
	snprintf(context, sizeof(context), "%s\n%s\nad725 %d, wiring %d, frames %d, standard %s",
		 from, to, board->ad725, board->wiring, board->frame_modes,
		 board->standard ? board->standard->name : "any");

	back = read_back(to, context);
	verdict = verdict_of(&back, board);
	require(same_numbers(&back, &fitted) && back.flags == fitted.flags,
		"a fit reads back as itself", context);
	require(verdict.standard, "a fit is accepted", context);
	require(board->frame_modes && wish->format != FORMAT_PI ? !is_interlaced(&back) :
								  !verdict.as_frame,
		"a fit is a frame mode only where it should be, and there never interlaced",
		context);
	back = raster_of(&back);
	require(board->ad725 || ad723_timing_rates(&back).blank_ns >= CLAMP_END_NS,
		"a fit clears the clamp", context);
	require(!board->standard || verdict.standard == board->standard,
		"a fit is of the standard asked for", context);
	require(back.hdisplay == mode->hdisplay || mode->hdisplay > SURE_WIDTH,
		"a fit keeps the width", context);
	require(back.vdisplay == mode->vdisplay || mode->vdisplay > sure_height(&plain, board),
		"a fit keeps a height that the raster holds", context);
	require(!is_right_already(&plain, board) || same_numbers(&back, mode),
		"a right timing is left alone", context);

	tally.fits++;
	tally.untouched += same_numbers(&back, mode);
	tally.frames += verdict.as_frame;
	tally.resized += back.vdisplay != mode->vdisplay;
}

static void test_timing(const struct drm_display_mode *mode, size_t salt)
{
	struct board board = { .ad725 = salt & 1, .wiring = salt % 3, .frame_modes = salt & 2 };
	char text[TIMING_TEXT_SIZE];

	format_rates(text, mode, verdict_of(mode, &board).as_frame);
	verdict_explain(text, mode, &board);
	if (!mode->hdisplay || !mode->vdisplay)
		return;

	if (salt % 5 < 2)
		board.standard = &ad723_standards[salt % 5 ? AD723_PAL : AD723_NTSC];
	for (enum format format = 0; format < NUM_FORMATS; format++)
		test_fit(&(struct wish){ .mode = *mode, .format = format }, &board);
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
		test_timing(&parsed.timings[i].mode, size + i);

	tally.timings += parsed.num_timings;
	tally.problems += parsed.num_problems;
	parsed_free(&parsed);

	return 0;
}
