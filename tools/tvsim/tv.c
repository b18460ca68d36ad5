// SPDX-License-Identifier: GPL-2.0-only
/* A multi-standard television. It is given samples and their rate, and nothing else. */

#include <stdio.h>

#include "tv_stages.h"
#include "util.h"

#define NTSC_HZ		(315e6 / 88)
#define PAL_HZ		4433618.75

#define WHITE_525	(100 / 40.0f)
#define WHITE_625	(700 / 300.0f)
/* Sources of PAL-M and PAL-N come with either of those ratios. */
#define WHITE_EITHER	((WHITE_525 + WHITE_625) / 2)

/* Lines 23 to 262 and 286 to 525 */
const struct tv_raster tv_raster_525 = {
	.width = 640, .height = 480, .top_half_lines = 38, .left_us = 9.4f, .width_us = 52.66f,
	.mono_subcarrier_hz = NTSC_HZ, .mono_white = WHITE_525,
};

/* Lines 23 to 310 and 336 to 623 */
const struct tv_raster tv_raster_625 = {
	.width = 768, .height = 576, .top_half_lines = 44, .left_us = 10.5f, .width_us = 51.95f,
	.mono_subcarrier_hz = PAL_HZ, .mono_white = WHITE_625,
};

const struct tv_standard tv_standards[] = {
	{ "NTSC", &tv_raster_525, NTSC_HZ, .may_have_setup = true, .white = WHITE_525 },
	{ "PAL-M", &tv_raster_525, 3575611.89, .alternates = true, .may_have_setup = true,
	  .white = WHITE_EITHER },
	{ "PAL-60", &tv_raster_525, PAL_HZ, .alternates = true, .white = WHITE_625 },
	{ "PAL", &tv_raster_625, PAL_HZ, .alternates = true, .white = WHITE_625 },
	{ "PAL-N", &tv_raster_625, 3582056.25, .alternates = true, .white = WHITE_EITHER },
	{}
};

static void blank_screen(struct image *screen, const struct tv_raster *raster)
{
	screen->width = raster->width;
	screen->height = raster->height;
	screen->rgb = zalloc(raster->width * raster->height, 3);
}

void tv_no_signal(struct tv_report *report, const char *cause)
{
	*report = (struct tv_report){ .verdict = "NO-SIGNAL" };
	snprintf(report->detail, sizeof(report->detail), "%s", cause);
	blank_screen(&report->screen, &tv_raster_525);
}

static const char *slip_remark(const struct tv *tv)
{
	if (!tv->slips)
		return "";

	return tv->slips < tv->num_fields ? ", V phase slips in one field" :
					    ", V phase slips in each field";
}

static void report_lock(struct tv_report *report, const struct tv *tv)
{
	double line_hz = tv->in->rate_hz / tv->line_period;
	bool interlaced = tv->num_fields == 2;

	report->verdict = tv->standard ? tv->standard->name : "MONO";
	snprintf(report->detail, sizeof(report->detail), "%d lines %s, %.3f kHz, %.2f Hz%s%s",
		 tv->field_half_lines / (interlaced ? 1 : 2),
		 interlaced ? "interlaced" : "progressive",
		 line_hz / 1000, 2 * line_hz / tv->field_half_lines,
		 tv->standard ? slip_remark(tv) : ": ", tv->standard ? "" : tv->fault);
}

void tv_watch(struct tv_report *report, const struct samples *in, int ident_lines)
{
	struct tv tv = { .in = in, .us = in->rate_hz / 1e6, .ident_lines = ident_lines };

	if (!tv_strip_sync(&tv)) {
		tv_no_signal(report, tv.fault);
		return;
	}

	report->locked = tv_lock(&tv);
	if (report->locked) {
		tv_find_colour(&tv);
		report_lock(report, &tv);
	} else {
		tv_run_free(&tv);
		report->verdict = "NO-LOCK";
		snprintf(report->detail, sizeof(report->detail), "%s", tv.fault);
	}

	blank_screen(&report->screen, tv.raster);
	tv_draw(&tv, &report->screen);
	free(tv.pulses);
	free(tv.lines);
}
