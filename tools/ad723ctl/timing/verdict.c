// SPDX-License-Identifier: GPL-2.0-only
/* Asks the driver's rules about a timing, and puts the answer into words. */

#include <stdio.h>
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

/* Only the AD723 has an SA pin. */
unsigned long board_standards(const struct board *board)
{
	unsigned long offered = 0;

	for (size_t i = 0; i < AD723_NUM_STANDARDS; i++)
		if (!board->other_chip || !ad723_standards[i].sa)
			offered |= BIT(i);

	return board->offered ?: offered;
}

/* The earliest start of an untinted picture. The other chips clamp during sync. */
u32 board_picture_start_ns(const struct board *board)
{
	return board->other_chip ? AD723_BLANK_MIN_NS : AD723_CLAMP_END_NS;
}

static struct drm_display_mode sent_by(const struct board *board,
				       const struct drm_display_mode *mode)
{
	return board->frame_modes ? raster_of(mode) : *mode;
}

struct verdict verdict_of(const struct drm_display_mode *mode, const struct board *board)
{
	const struct ad723_standard *wanted = board->standard ?: &ad723_standards[0];
	struct drm_display_mode sent = sent_by(board, mode);
	struct verdict verdict = {
		.code = ad723_timing_check(&sent, board->wiring),
		.as_frame = board->frame_modes && is_frame_mode(mode),
	};

	if (verdict.code == AD723_TIMING_OK) {
		verdict.standard = ad723_standard_pick(board_standards(board), wanted->tv_mode,
						       ad723_timing_rates(&sent).field_millihz);
		verdict.in_clamp =
			ad723_timing_rates(&sent).blank_ns < board_picture_start_ns(board);
	}

	return verdict;
}

/* The driver's word for the cause, then the rule that was broken. */
void verdict_explain(char buf[TIMING_TEXT_SIZE], const struct drm_display_mode *mode,
		     const struct board *board)
{
	static const char * const polarities[] = {
		[AD723_SYNC_SEPARATE] = "-hsync -vsync or +hsync +vsync, with no composite flag",
		[AD723_SYNC_COMPOSITE_NEGATIVE] = "negative on this wiring",
		[AD723_SYNC_COMPOSITE_POSITIVE] = "positive on this wiring",
	};
	struct drm_display_mode sent = sent_by(board, mode);
	enum ad723_verdict code = ad723_timing_check(&sent, board->wiring);
	struct ad723_rates rates = ad723_timing_rates(&sent);
	size_t size = TIMING_TEXT_SIZE;

	snprintf(buf, size, "%s", ad723_timing_cause(code));
	switch (code) {
	case AD723_TIMING_OK:
		snprintf(buf, size, "the board has no standard for %.2f Hz, only ",
			 rates.field_millihz / 1e3);
		standards_describe(buf + strlen(buf), size - strlen(buf), board_standards(board));
		break;
	case AD723_TIMING_MALFORMED:
		append(buf, size, ": it needs a clock, and 0 < display <= sync start < %s",
		       "sync end <= total both ways");
		break;
	case AD723_TIMING_LINE_RATE:
		append(buf, size, " must be %g to %g kHz, not %g", AD723_LINE_MIN_HZ / 1e3,
		       AD723_LINE_MAX_HZ / 1e3, rates.line_hz / 1e3);
		break;
	case AD723_TIMING_FIELD_RATE:
		append(buf, size, " must be %g to %g Hz, not %g", AD723_FIELD_MIN_MILLIHZ / 1e3,
		       AD723_FIELD_MAX_MILLIHZ / 1e3, rates.field_millihz / 1e3);
		if (!board->frame_modes && is_frame_mode(mode))
			append(buf, size, "; this is a frame mode, which needs adi,frame-modes");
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
	default:
		append(buf, size, " is not allowed: take out dblclk, doubleclk and clkdiv2");
		break;
	}
}
