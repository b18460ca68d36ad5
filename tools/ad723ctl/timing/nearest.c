// SPDX-License-Identifier: GPL-2.0-only
/*
 * The nearest timing that the chip accepts. Each step gives up more than the
 * last: the polarity, the place of sync in the line, the pixel clock, the
 * vertical timing, and at last everything but the size. A clock that the
 * board or the format dictates is applied to the result.
 */

#include <limits.h>
#include <stdlib.h>

#include "base/util.h"
#include "timing/frame.h"
#include "timing/nearest.h"
#include "timing/rate.h"

/* Below this, ringing from the picture's edge reaches the sync pulse. */
#define FRONT_MIN_NS	500

/* With fewer blank lines, frame_rate would not show that they count for a frame. */
#define HAT_BLANK_MIN	16

const struct ability abilities[NUM_FORMATS] = {
	[FORMAT_XORG] = { .csync = true, .interlace = true, .frames = true },
	[FORMAT_XRANDR] = { .csync = true, .interlace = true, .frames = true },
	[FORMAT_PI] = { .interlace = true },
	[FORMAT_HAT] = { .interlace = true },
	[FORMAT_OVERLAY] = { .interlace = true },
	[FORMAT_DTS] = { .interlace = true, .frames = true },
	[FORMAT_FB] = { .interlace = true },
	[FORMAT_SWAY] = { .frames = true },
	[FORMAT_HYPRLAND] = { .frames = true },
	[FORMAT_WESTON] = { .frames = true },
};

static const u16 picture_lines[] = {
	[AD723_525_60] = AD723_TV_LINES_60, [AD723_625_50] = AD723_TV_LINES_50,
};

static u32 pixels_nearest(const struct drm_display_mode *mode, u32 ns)
{
	return div_nearest((u64)ns * mode->clock, 1000000);
}

static u32 pixels_at_least(const struct drm_display_mode *mode, u32 ns)
{
	return ((u64)ns * mode->clock + 999999) / 1000000;
}

/* At its own clock, whatever the controller makes of that. */
static bool is_good(const struct drm_display_mode *mode, const struct board *board,
		    enum ad723_family family)
{
	struct board any_clock = *board;
	struct verdict verdict;

	any_clock.controller.round_hz = NULL;
	verdict = verdict_of(mode, &any_clock);

	/* A frame that is twice too long must not pass as a frame mode. */
	return verdict.standard && !verdict.converted && !verdict.in_clamp &&
	       ad723_family_allows(family, verdict.real.field_millihz);
}

/* Between 52 and 58 Hz, a timing is of the family that was asked for. */
static enum ad723_family family_on(const struct drm_display_mode *mode, const struct board *board)
{
	if (board->standard &&
	    ad723_family_allows(board->standard->family, ad723_timing_rates(mode).field_millihz))
		return board->standard->family;

	return ad723_timing_family(mode);
}

/* The driver's first listed mode of that kind. */
static const struct drm_display_mode *model(enum ad723_family family, bool interlaced)
{
	const struct drm_display_mode *mode = ad723_modes;

	while (ad723_timing_family(mode) != family || is_interlaced(mode) != interlaced)
		mode++;

	return mode;
}

/* Whether a picture of @height uses such a raster well: interlaced, it must pass one field. */
static bool suits(enum ad723_family family, u32 height, bool progressive)
{
	u32 lines = picture_lines[family];

	return height <= lines ||
	       (!progressive && height > picture_lines[AD723_625_50] && height <= 2 * lines);
}

static enum ad723_family choose_family(const struct wish *wish, const struct board *board)
{
	const struct drm_display_mode *mode = &wish->mode;
	enum ad723_timing_status code = ad723_timing_check(mode, board->wiring);
	bool has_rates = code != AD723_TIMING_MALFORMED;

	if (rate_of_fields(wish->millihz))
		return ad723_family_nearest(rate_of_fields(wish->millihz));
	if (board->standard)
		return board->standard->family;
	if (has_rates && code != AD723_TIMING_LINE_RATE && code != AD723_TIMING_FIELD_RATE)
		return ad723_timing_family(mode);
	if (suits(AD723_525_60, mode->vdisplay, wish->progressive))
		return has_rates ? ad723_timing_family(mode) : AD723_525_60;
	if (suits(AD723_625_50, mode->vdisplay, wish->progressive) || !has_rates)
		return AD723_625_50;

	return ad723_timing_family(mode);
}

/* Always spelt out, since some controllers send no sync that has no polarity. */
static u32 choose_sync_flags(const struct wish *wish, const struct board *board)
{
	u32 separate = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC |
		       DRM_MODE_FLAG_PVSYNC | DRM_MODE_FLAG_NVSYNC;
	u32 positive = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC;
	u32 flags = ad723_timing_sync_flags(board->wiring);

	if (board->wiring == AD723_SYNC_SEPARATE && (wish->mode.flags & separate) == positive)
		return positive;

	return abilities[wish->format].csync ? flags : flags & separate;
}

/* config.txt counts an interlaced frame's blanking in lines of one field. */
static void round_to_fields(struct drm_display_mode *mode)
{
	u16 front = mode->vsync_start - mode->vdisplay;
	u16 sync = mode->vsync_end - mode->vsync_start;

	mode->vsync_start = mode->vdisplay + (front & ~1);
	mode->vsync_end = mode->vsync_start + sync + (sync & 1);
	mode->vtotal |= 1;
}

/* Keeps the clock and the line. False if the line has no room. */
static bool move_sync(struct drm_display_mode *mode, const struct board *board)
{
	struct ad723_rates rates = ad723_timing_rates(mode);
	u32 sync = mode->hsync_end - mode->hsync_start;
	u32 blank = mode->htotal - mode->hsync_start;

	if (rates.sync_ns < AD723_SYNC_MIN_NS || rates.sync_ns > AD723_SYNC_MAX_NS)
		sync = pixels_nearest(mode, AD723_TV_SYNC_NS);
	if (rates.blank_ns < board_picture_start_ns(board)) {
		blank = pixels_at_least(mode, board_picture_start_ns(board));
		if (mode->hdisplay + pixels_at_least(mode, FRONT_MIN_NS) + blank > mode->htotal)
			return false;
	}

	mode->hsync_start = mode->htotal - blank;
	mode->hsync_end = mode->hsync_start + sync;

	return true;
}

/* A broadcast line around @mode's width, at its own line rate. */
static void build_line(struct drm_display_mode *mode)
{
	if (mode->hdisplay > AD723_WIDTH_MAX)
		mode->hdisplay = AD723_WIDTH_MAX;
	ad723_timing_make_line(mode, mode);
}

/* The driver's timing for as much of @mode's size as the raster holds. */
static struct drm_display_mode standard_timing(const struct drm_display_mode *mode,
					       enum ad723_family family, bool progressive)
{
	bool interlaced = !progressive &&
			  (is_interlaced(mode) || mode->vdisplay > picture_lines[family]);
	u32 width = mode->hdisplay < AD723_WIDTH_MAX ? mode->hdisplay : AD723_WIDTH_MAX;
	struct drm_display_mode made;

	if (!ad723_timing_make(&made, width, mode->vdisplay, family, interlaced) ||
	    is_interlaced(&made) != interlaced)
		ad723_timing_make(&made, width, model(family, interlaced)->vdisplay, family,
				  interlaced);
	made.flags |= mode->flags & AD723_SYNC_FLAGS;

	return made;
}

/* A standard frame with @mode's height in the middle. */
static void build_frame(struct drm_display_mode *mode, enum ad723_family family, bool progressive)
{
	struct drm_display_mode like = standard_timing(mode, family, progressive);

	mode->vdisplay = like.vdisplay;
	mode->vsync_start = like.vsync_start;
	mode->vsync_end = like.vsync_end;
	mode->vtotal = like.vtotal;
	mode->flags = like.flags;
}

/* Where both would do, an interlaced timing is better: programs see its true rate. */
static bool wants_frame(const struct wish *wish, const struct board *board)
{
	const struct ability *ability = &abilities[wish->format];

	return board->frame_modes && ability->frames &&
	       (!board->controller.interlaces || !ability->interlace || is_slow_frame(&wish->mode));
}

static bool must_be_progressive(const struct wish *wish, const struct board *board)
{
	return wish->progressive || board->controller.progressive ||
	       !(abilities[wish->format].interlace || wants_frame(wish, board));
}

/* Whether the format can write down @mode's way of scanning. */
static bool can_write(const struct drm_display_mode *mode, const struct wish *wish,
		      const struct board *board)
{
	if (!is_interlaced(mode))
		return true;
	if (wish->format == FORMAT_HAT)
		return mode->vtotal - mode->vdisplay >= HAT_BLANK_MIN;

	return !must_be_progressive(wish, board);
}

/* For a timing of @family whose line rate is right. False for any other. */
static bool repair(struct drm_display_mode *mode, const struct wish *wish,
		   const struct board *board, enum ad723_family family)
{
	enum ad723_timing_status code = ad723_timing_check(mode, board->wiring);

	if (code == AD723_TIMING_MALFORMED || code == AD723_TIMING_LINE_RATE ||
	    !ad723_family_allows(family, ad723_timing_rates(mode).field_millihz))
		return false;

	if (!move_sync(mode, board))
		build_line(mode);
	if (wish->format == FORMAT_PI && is_interlaced(mode))
		round_to_fields(mode);
	if (!is_good(mode, board, family) || !can_write(mode, wish, board))
		build_frame(mode, family, must_be_progressive(wish, board));

	return is_good(mode, board, family);
}

/* The line at @khz that is nearest to @like's; even, as the driver's own. */
static u32 htotal_like(const struct drm_display_mode *like, u32 khz)
{
	return 2 * div_nearest((u64)khz * like->htotal, 2ULL * like->clock);
}

/* Gives @mode that line, with as much of the picture as it holds where a TV has its middle. */
static void lay_line(struct drm_display_mode *mode, u32 khz, u32 htotal, const struct board *board)
{
	int least, room, front;

	mode->clock = khz;
	mode->htotal = htotal;
	least = pixels_at_least(mode, FRONT_MIN_NS);
	room = mode->htotal - pixels_at_least(mode, board_picture_start_ns(board));
	if (mode->hdisplay + least > room)
		mode->hdisplay = (room - least) & ~7;

	front = (int)pixels_nearest(mode, AD723_TV_FRONT_NS + AD723_TV_PICTURE_NS / 2) -
		mode->hdisplay / 2;
	if (front > room - mode->hdisplay)
		front = room - mode->hdisplay;
	mode->hsync_start = mode->hdisplay + (front > least ? front : least);
	mode->hsync_end = mode->hsync_start + pixels_nearest(mode, AD723_TV_SYNC_NS);
}

/* The good timing @from at another clock, which may cost it some width. */
static struct drm_display_mode at_clock(const struct drm_display_mode *from, u32 khz,
					const struct wish *wish, const struct board *board)
{
	/* Rounding may take a rate over its limit. */
	static const int nudges[] = { 0, -2, 2 };
	enum ad723_family family = family_on(from, board);
	struct drm_display_mode mode = *from;

	/* A TV does not notice a thousandth. */
	mode.clock = khz;
	if (abs(mode.clock - from->clock) <= from->clock / 1000 && is_good(&mode, board, family))
		return mode;

	for (size_t i = 0; i < ARRAY_SIZE(nudges); i++) {
		mode = *from;
		lay_line(&mode, khz, htotal_like(from, khz) + nudges[i], board);
		if (is_good(&mode, board, family))
			return mode;
	}

	mode = standard_timing(from, family, must_be_progressive(wish, board));
	lay_line(&mode, khz, htotal_like(&mode, khz), board);

	return mode;
}

/* fb.modes gives a pixel's length in whole picoseconds. Hyprland drops a fraction of 1 MHz. */
static u32 writable_clock(u32 khz, const struct wish *wish)
{
	u32 slower = khz < CLOCK_MAX_KHZ ? khz : CLOCK_MAX_KHZ;

	if (wish->format == FORMAT_FB)
		return div_nearest(1000000000, div_nearest(1000000000, slower));
	if (wish->format == FORMAT_HYPRLAND && !wish->clock_hz)
		return slower < CLOCK_MIN_KHZ ? CLOCK_MIN_KHZ : (slower + 999) / 1000 * 1000;

	return khz;
}

/* Of a crystal's fractions, the timing's own clock; or else the slowest that holds the width. */
static struct drm_display_mode on_given_clock(const struct drm_display_mode *mode,
					      const struct wish *wish, const struct board *board)
{
	u32 last = wish->divisible ? wish->clock_hz / (CLOCK_MIN_KHZ * 1000) : 1;
	struct drm_display_mode best = *mode;

	for (u32 divider = 1; divider <= last; divider++) {
		u32 khz = writable_clock(div_nearest(wish->clock_hz, divider * 1000), wish);
		struct drm_display_mode trial = at_clock(mode, khz, wish, board);

		if (trial.clock == mode->clock)
			return trial;
		if (divider == 1 || trial.hdisplay == mode->hdisplay)
			best = trial;
	}

	return best;
}

/* The first from its own on up that holds the width. */
static struct drm_display_mode on_writable_clock(const struct drm_display_mode *mode,
						 const struct wish *wish, const struct board *board)
{
	for (u32 khz = mode->clock; ; khz += khz / 32 + 1) {
		struct drm_display_mode trial;

		trial = at_clock(mode, writable_clock(khz, wish), wish, board);
		if (trial.hdisplay == mode->hdisplay || khz >= CLOCK_MAX_KHZ)
			return trial;
	}
}

/* Whether the controller sends @mode as it is written, or as good as. */
static bool is_sent_well(const struct drm_display_mode *mode, const struct board *board)
{
	struct verdict verdict = verdict_of(mode, board);

	return verdict.standard && !verdict.in_clamp && !verdict.off_clock;
}

/*
 * The first clock from @mode's own on up that the controller makes, and that holds the
 * width. Failing that, the last that works at all.
 */
static struct drm_display_mode on_real_clock(const struct drm_display_mode *mode,
					     const struct wish *wish, const struct board *board)
{
	u32 first_khz = mode->clock < CLOCK_MAX_KHZ ? mode->clock : CLOCK_MAX_KHZ;
	struct drm_display_mode best = *mode;

	for (u32 khz = first_khz; khz <= CLOCK_MAX_KHZ; khz += khz / 256 + 1) {
		/* Rounded down, because a clock rounds a request up. */
		u32 real_khz = board_pixel_hz(board, khz) / 1000;
		struct drm_display_mode trial;

		if (real_khz < CLOCK_MIN_KHZ || real_khz > CLOCK_MAX_KHZ)
			continue;
		trial = at_clock(mode, writable_clock(real_khz, wish), wish, board);
		if (!is_sent_well(&trial, board))
			continue;
		best = trial;
		if (trial.hdisplay == mode->hdisplay)
			break;
	}

	return best;
}

static struct drm_display_mode on_clock(const struct drm_display_mode *mode,
					const struct wish *wish, const struct board *board)
{
	bool exact = rate_of_fields(wish->millihz) && !rate_is_nominal(wish->millihz);
	struct drm_display_mode written;

	if (wish->clock_hz)
		return on_given_clock(mode, wish, board);

	written = on_writable_clock(mode, wish, board);
	if (!board->controller.round_hz || (!exact && is_sent_well(&written, board)))
		return written;

	return on_real_clock(&written, wish, board);
}

/* In hundredths of a hertz, as a rate is written. */
static u32 rate_error(const struct drm_display_mode *mode, u32 field_millihz)
{
	return abs((int)div_nearest(ad723_timing_rates(mode).field_millihz, 10) -
		   (int)div_nearest(field_millihz, 10));
}

/*
 * For a size that came with a rate. @standard is its standard timing, which stays
 * if it is as near. On a given clock, only the number of lines can trim the rate.
 */
static struct drm_display_mode at_rate(const struct drm_display_mode *standard,
				       const struct wish *wish, const struct board *board)
{
	static const int more_lines[] = { 0, 1, -1, 2, -2, 3, -3 };
	struct drm_display_mode size = *standard, best = on_clock(standard, wish, board);
	u32 millihz = rate_of_fields(wish->millihz), height = wish->mode.vdisplay;
	bool one_field = !is_interlaced(&wish->mode) && height <= AD723_TV_LINES_50;
	u32 error = rate_is_nominal(wish->millihz) ? 0 : rate_error(&best, millihz);
	/* The width counts for more than the rate, unless the clock has cut it already. */
	u32 width = best.hdisplay < wish->mode.hdisplay ? 0 : best.hdisplay;

	/* Interlaced, such a picture would fill half of the screen. */
	if (one_field)
		size.flags &= ~DRM_MODE_FLAG_INTERLACE;
	if (height <= (is_interlaced(&size) ? 2U : 1U) * AD723_TV_LINES_50 &&
	    rate_holds(millihz, height, is_interlaced(&size)))
		size.vdisplay = height;
	if (size.flags != standard->flags || size.vdisplay != standard->vdisplay)
		error = UINT_MAX;

	for (size_t i = 0; i < ARRAY_SIZE(more_lines) && error; i++) {
		struct drm_display_mode trial = size;

		if (!rate_make(&trial, millihz, more_lines[i]) ||
		    !repair(&trial, wish, board, family_on(&trial, board)))
			continue;
		trial = on_clock(&trial, wish, board);
		if (trial.vdisplay == size.vdisplay && trial.flags == size.flags &&
		    trial.hdisplay >= width && rate_error(&trial, millihz) < error) {
			best = trial;
			error = rate_error(&trial, millihz);
		}
	}

	return best;
}

/* Neither @wish nor the result is a frame mode. */
static struct drm_display_mode nearest_raster(const struct wish *wish, const struct board *board)
{
	enum ad723_family family = choose_family(wish, board);
	struct drm_display_mode start = wish->mode, mode;

	start.flags &= DRM_MODE_FLAG_INTERLACE;
	start.flags |= choose_sync_flags(wish, board);
	start.hskew = 0;
	start.vscan = 0;

	mode = start;
	if (!repair(&mode, wish, board, family))
		mode = standard_timing(&start, family, must_be_progressive(wish, board));

	return rate_of_fields(wish->millihz) ? at_rate(&mode, wish, board) :
					       on_clock(&mode, wish, board);
}

/* A listed mode that is converted must reach the driver unchanged, from a program. */
static bool keeps_listed(const struct drm_display_mode *mode, const struct wish *wish,
			 const struct board *board)
{
	struct verdict verdict = verdict_of(mode, board);

	return verdict.converted && !is_slow_frame(mode) && is_sent_well(mode, board) &&
	       abilities[wish->format].frames && wish->format != FORMAT_DTS && !wish->clock_hz &&
	       writable_clock(mode->clock, wish) == (u32)mode->clock &&
	       (!board->standard ||
		ad723_family_allows(board->standard->family, verdict.real.field_millihz));
}

/* The interlaced raster that the frame mode @mode stands for; or else @mode. */
struct drm_display_mode meant_raster(const struct drm_display_mode *mode, const struct board *board)
{
	bool known = is_slow_frame(mode) || built_in_index(mode) >= 0 ||
		     verdict_of(mode, board).converted;

	return known && is_frame_mode(mode) ? raster_of(mode) : *mode;
}

/* @wish must have a width and a height. */
struct drm_display_mode nearest_timing(const struct wish *wish, const struct board *board)
{
	struct drm_display_mode mode = wish->mode, listed;
	struct wish plain_wish = *wish;

	mode.flags = (mode.flags & ~AD723_SYNC_FLAGS) | choose_sync_flags(wish, board);
	if (keeps_listed(&mode, wish, board))
		return mode;

	plain_wish.mode = meant_raster(&wish->mode, board);
	mode = nearest_raster(&plain_wish, board);
	if (!wants_frame(wish, board))
		return mode;

	listed = board_listed_mode(board, &mode);

	return !is_slow_frame(&wish->mode) && keeps_listed(&listed, wish, board) ?
	       listed : slow_frame_of(&mode);
}
