// SPDX-License-Identifier: GPL-2.0-only
/* Asks the driver's rules about a timing, and puts the answer into words. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <linux/bits.h>

#include "base/util.h"
#include "timing/frame.h"
#include "timing/verdict.h"

const struct ad723_standard *standard_by_name(const char *name)
{
	for (size_t i = 0; i < AD723_NUM_STANDARDS; i++)
		if (!strcasecmp(name, ad723_standards[i].name))
			return &ad723_standards[i];

	return NULL;
}

void standards_describe(char *buf, size_t size, unsigned long standards)
{
	buf[0] = '\0';
	for (size_t id = 0; id < AD723_NUM_STANDARDS; id++)
		if (standards & BIT(id))
			append(buf, size, "%s%s", buf[0] ? ", " : "", ad723_standards[id].name);
}

/* A few words that programs can test for. */
const char *verdict_cause(enum ad723_timing_status code)
{
	if (code == AD723_TIMING_PIXEL_CLOCK)
		return "pixel clock";
	if (code == AD723_TIMING_INTERLACE)
		return "interlace";
	if (code == AD723_TIMING_PORCH)
		return "porch";

	return code == AD723_TIMING_STANDARD ? "standard" : ad723_timing_cause(code);
}

static enum ad723_timing_status convert(const struct drm_display_mode *mode,
					const struct board *board,
					struct drm_display_mode *raster)
{
	struct ad723_caps caps = board_caps(board);
	struct drm_display_mode listed = raster_of(mode);

	/* Some built-in modes are listed only for some pixel clocks. */
	if (!caps.round_hz && built_in_index(mode) >= 0) {
		caps.custom = &listed;
		caps.num_custom = 1;
	}

	return ad723_convert(&caps, mode, raster);
}

struct verdict verdict_of(const struct drm_display_mode *mode, const struct board *board)
{
	const struct ad723_standard *wanted = board->standard ?: &ad723_standards[0];
	struct ad723_caps caps = board_caps(board);
	struct drm_display_mode raster;
	struct verdict verdict = { .code = convert(mode, board, &raster) };

	verdict.converted = is_interlaced(&raster) && is_converted(mode);
	verdict.real = ad723_timing_rates(&raster);
	if (caps.round_hz && ad723_timing_check(&raster, board->wiring) == AD723_TIMING_OK) {
		verdict.pixel_hz = board_pixel_hz(board, raster.clock);
		verdict.real = ad723_convert_rates(&caps, &raster);
	}
	if (verdict.code != AD723_TIMING_OK)
		return verdict;

	verdict.standard = ad723_standard_pick(caps.standards, wanted->tv_mode,
					       verdict.real.field_millihz);
	verdict.in_clamp = verdict.real.blank_ns < board_picture_start_ns(board);
	verdict.off_clock = verdict.pixel_hz &&
			    llabs(verdict.pixel_hz - raster.clock * 1000LL) > raster.clock * 5LL;

	return verdict;
}

/* Adds the rule that @raster breaks, after the driver's word for it. */
static void explain_rule(char *buf, const struct drm_display_mode *raster,
			 const struct board *board)
{
	static const char * const polarities[] = {
		[AD723_SYNC_SEPARATE] = "-hsync -vsync or +hsync +vsync, with no composite flag",
		[AD723_SYNC_COMPOSITE_NEGATIVE] = "negative on this wiring",
		[AD723_SYNC_COMPOSITE_POSITIVE] = "positive on this wiring",
	};
	enum ad723_timing_status code = ad723_timing_check(raster, board->wiring);
	struct ad723_rates rates = ad723_timing_rates(raster);
	size_t size = TIMING_TEXT_SIZE;

	append(buf, size, "%s", ad723_timing_cause(code));
	switch (code) {
	case AD723_TIMING_MALFORMED:
		append(buf, size, ": it needs a clock, and 0 < display <= sync start < %s",
		       "sync end <= total both ways, with a line of sync in each field");
		break;
	case AD723_TIMING_LINE_RATE:
		append(buf, size, " must be %g to %g kHz, not %g", AD723_LINE_MIN_HZ / 1e3,
		       AD723_LINE_MAX_HZ / 1e3, rates.line_hz / 1e3);
		break;
	case AD723_TIMING_FIELD_RATE:
		append(buf, size, " must be %g to %g Hz, not %g", AD723_FIELD_MIN_MILLIHZ / 1e3,
		       AD723_FIELD_MAX_MILLIHZ / 1e3, rates.field_millihz / 1e3);
		break;
	case AD723_TIMING_SYNC_WIDTH:
		append(buf, size, " must be %g to %g us, not %g", AD723_SYNC_MIN_NS / 1e3,
		       AD723_SYNC_MAX_NS / 1e3, rates.sync_ns / 1e3);
		break;
	case AD723_TIMING_BLANKING:
		append(buf, size, " must last %g us from the start of sync, not %g",
		       AD723_BLANK_MIN_NS / 1e3, rates.blank_ns / 1e3);
		break;
	case AD723_TIMING_POLARITY:
		append(buf, size, " must be %s", polarities[board->wiring]);
		break;
	case AD723_TIMING_REPETITION:
		append(buf, size, " is not allowed: remove dblclk, doubleclk and clkdiv2");
		break;
	case AD723_TIMING_DOUBLE_SCAN:
		append(buf, size, " is not allowed: remove doublescan and vscan");
		break;
	default:
		break;
	}
}

/* Why this board does not convert a mode that some board would. */
static const char *why_not_converted(const struct drm_display_mode *mode, const struct board *board)
{
	if (ad723_built_in_is_scaled(mode))
		return "this is a scaled mode, which needs vc4 and adi,frame-modes";
	if (!is_slow_frame(mode) && built_in_index(mode) < 0)
		return NULL;

	return board->frame_modes ? "this display controller's frame modes have half this clock" :
				    "this is a frame mode, which needs adi,frame-modes";
}

void verdict_explain(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode,
		     const struct board *board)
{
	struct verdict verdict = verdict_of(mode, board);
	size_t size = TIMING_TEXT_SIZE;
	struct drm_display_mode raster;

	convert(mode, board, &raster);
	buf[0] = '\0';
	if (verdict.code == AD723_TIMING_PORCH) {
		append(buf, size, "%s", ad723_timing_cause(verdict.code));
		return;
	}
	if (verdict.code == AD723_TIMING_INTERLACE) {
		append(buf, size, "the display controller cannot interlace");
		return;
	}
	if (verdict.code == AD723_TIMING_STANDARD) {
		append(buf, size, "the board has no standard for %.2f Hz, only ",
		       verdict.real.field_millihz / 1e3);
		standards_describe(buf + strlen(buf), size - strlen(buf), board_standards(board));
		return;
	}

	if (verdict.code == AD723_TIMING_PIXEL_CLOCK) {
		append(buf, size,
		       "pixel clock: the display controller makes %.3f MHz instead of %.3f, and then ",
		       verdict.pixel_hz / 1e6, raster.clock / 1e3);
		raster.clock = div_nearest(verdict.pixel_hz, 1000);
	}
	explain_rule(buf, &raster, board);

	if (!verdict.converted && is_converted(mode) && why_not_converted(mode, board))
		append(buf, size, "; %s", why_not_converted(mode, board));
}
