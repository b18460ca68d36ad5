// SPDX-License-Identifier: GPL-2.0-only
/*
 * The nearest timing that the chip accepts. Each step gives up more than the
 * last: the polarity, the place of sync in the line, the pixel clock, the
 * vertical timing, and at last everything but the size.
 */

#include <linux/limits.h>

#include "base/util.h"
#include "timing/frame.h"
#include "timing/nearest.h"

/* A broadcast line, to which a rebuilt one is made. */
#define SYNC_NS		4700
#define FRONT_NS	1500
#define PICTURE_NS	52000

/* Below this, ringing from the picture's edge reaches the sync pulse. */
#define FRONT_MIN_NS	500

/* With fewer pixels to a line, none of the limits could be met to the pixel. */
#define HTOTAL_MIN	128
/* The widest picture whose slowest line still fits in 16 bits. */
#define WIDTH_MAX	((u64)U16_MAX * PICTURE_NS * AD723_LINE_MIN_HZ / 1000000000)

/* The lines of a field that vertical blanking leaves. */
static const u16 picture_lines[] = { [AD723_525_60] = 243, [AD723_625_50] = 288 };

static u32 pixels_nearest(const struct drm_display_mode *mode, u32 ns)
{
	return div_nearest((u64)ns * mode->clock, 1000000);
}

static u32 pixels_at_least(const struct drm_display_mode *mode, u32 ns)
{
	return ((u64)ns * mode->clock + 999999) / 1000000;
}

static bool is_good(const struct drm_display_mode *mode, const struct board *board,
		    enum ad723_family family)
{
	struct verdict verdict = verdict_of(mode, board);

	/* A frame that is twice too long must not pass as a frame mode. */
	return verdict.standard && !verdict.as_frame && !verdict.in_clamp &&
	       verdict.standard->family == family;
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
	enum ad723_verdict code = ad723_timing_check(mode, board->wiring);
	bool has_rates = code != AD723_TIMING_MALFORMED;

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

	return wish->format == FORMAT_PI ? flags & separate : flags;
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
		sync = pixels_nearest(mode, SYNC_NS);
	if (rates.blank_ns < board_picture_start_ns(board)) {
		blank = pixels_at_least(mode, board_picture_start_ns(board));
		if (mode->hdisplay + pixels_at_least(mode, FRONT_MIN_NS) + blank > mode->htotal)
			return false;
	}

	mode->hsync_start = mode->htotal - blank;
	mode->hsync_end = mode->hsync_start + sync;

	return true;
}

/* A broadcast line around @mode's width, at the line rate of @like. */
static void build_line(struct drm_display_mode *mode, struct drm_display_mode like)
{
	u64 line_ns = div_nearest(like.htotal * 1000000ULL, like.clock);
	u32 htotal, spare = 0;

	if (mode->hdisplay > WIDTH_MAX)
		mode->hdisplay = WIDTH_MAX;
	htotal = (mode->hdisplay * line_ns + PICTURE_NS - 1) / PICTURE_NS;
	/* Some controllers send two pixels a clock. */
	htotal += htotal & 1 && htotal < U16_MAX;
	if (htotal < HTOTAL_MIN) {
		spare = HTOTAL_MIN * PICTURE_NS / line_ns - mode->hdisplay;
		htotal = HTOTAL_MIN;
	}

	mode->htotal = htotal;
	mode->clock = div_nearest((u64)like.clock * htotal, like.htotal);
	mode->hsync_start = mode->hdisplay + spare / 2 + pixels_nearest(mode, FRONT_NS);
	mode->hsync_end = mode->hsync_start + pixels_nearest(mode, SYNC_NS);
}

/* A standard frame with @mode's height in the middle. */
static void build_frame(struct drm_display_mode *mode, enum ad723_family family, bool progressive)
{
	bool interlaced = !progressive &&
			  (is_interlaced(mode) || mode->vdisplay > picture_lines[family]);
	const struct drm_display_mode *like = model(family, interlaced);
	int fields = interlaced ? 2 : 1;
	int front;

	if (mode->vdisplay > fields * picture_lines[family])
		mode->vdisplay = like->vdisplay;
	front = like->vsync_start - like->vdisplay + (like->vdisplay - mode->vdisplay) / 2;

	mode->vsync_start = mode->vdisplay + front / fields * fields;
	mode->vsync_end = mode->vsync_start + like->vsync_end - like->vsync_start;
	mode->vtotal = like->vtotal;
	mode->flags = (mode->flags & AD723_SYNC_FLAGS) | like->flags;
}

/* The firmware that reads config.txt interlaces, and knows no frame modes. */
static bool wants_frame(const struct wish *wish, const struct board *board)
{
	return board->frame_modes && wish->format != FORMAT_PI;
}

/* For a timing of @family whose line rate is right. False for any other. */
static bool repair(struct drm_display_mode *mode, const struct wish *wish,
		   const struct board *board, enum ad723_family family)
{
	enum ad723_verdict code = ad723_timing_check(mode, board->wiring);
	bool for_pi = wish->format == FORMAT_PI;
	bool can_repeat = !for_pi && !(wants_frame(wish, board) && is_interlaced(mode));

	if (code == AD723_TIMING_MALFORMED || code == AD723_TIMING_LINE_RATE ||
	    ad723_timing_family(mode) != family)
		return false;

	if (!move_sync(mode, board))
		build_line(mode, *mode);
	if (for_pi && is_interlaced(mode))
		round_to_fields(mode);
	if (!is_good(mode, board, family) || (!can_repeat && mode->flags & DRM_MODE_FLAG_DBLSCAN))
		build_frame(mode, family, wish->progressive);

	return is_good(mode, board, family);
}

/* The listed mode of @mode's raster and size; or else the first of its width; or NULL. */
static const struct drm_display_mode *find_listed(const struct drm_display_mode *mode)
{
	const struct drm_display_mode *found = NULL;

	for (size_t i = 0; i < AD723_NUM_MODES; i++) {
		const struct drm_display_mode *listed = &ad723_modes[i];

		if (listed->vtotal == mode->vtotal && listed->hdisplay == mode->hdisplay &&
		    (!found || listed->vdisplay == mode->vdisplay))
			found = listed;
	}

	return found;
}

static void rebuild(struct drm_display_mode *mode, const struct wish *wish,
		    enum ad723_family family)
{
	const struct drm_display_mode *listed;

	build_frame(mode, family, wish->progressive);
	listed = find_listed(mode);
	if (!listed) {
		build_line(mode, *model(family, is_interlaced(mode)));
		return;
	}

	mode->clock = listed->clock;
	mode->hsync_start = listed->hsync_start;
	mode->hsync_end = listed->hsync_end;
	mode->htotal = listed->htotal;
}

/* Neither @wish nor the result is a frame mode. */
static struct drm_display_mode nearest_raster(const struct wish *wish, const struct board *board)
{
	enum ad723_family family = choose_family(wish, board);
	struct drm_display_mode start = wish->mode, mode;

	start.flags &= DRM_MODE_FLAG_INTERLACE | DRM_MODE_FLAG_DBLSCAN;
	start.flags |= choose_sync_flags(wish, board);
	start.hskew = 0;
	start.vscan = 0;

	mode = start;
	if (repair(&mode, wish, board, family))
		return mode;

	mode = start;
	rebuild(&mode, wish, family);

	return mode;
}

/* @wish must have a width and a height. */
struct drm_display_mode nearest_timing(const struct wish *wish, const struct board *board)
{
	struct wish plain_wish = *wish;
	struct drm_display_mode mode;

	plain_wish.mode = raster_of(&wish->mode);
	mode = nearest_raster(&plain_wish, board);

	return wants_frame(wish, board) ? frame_of(&mode) : mode;
}
