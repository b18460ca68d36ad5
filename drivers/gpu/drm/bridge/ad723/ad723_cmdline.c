// SPDX-License-Identifier: GPL-2.0-only
/* The mode that video= names. */

#include <linux/math.h>

#include "ad723.h"

/*
 * For a size that is not listed as it was written, the core would make a
 * monitor's timing, and complain at each probe that we refuse it. So the size
 * moves from @connector to us. The other options stay.
 */
static void ad723_cmdline_take(struct ad723 *ad, struct drm_connector *connector)
{
	struct drm_cmdline_mode *cmdline = &connector->cmdline_mode;

	if (cmdline->xres || !cmdline->specified)
		ad->cmdline = *cmdline;

	cmdline->xres = 0;
}

static enum ad723_family ad723_cmdline_family(const struct drm_cmdline_mode *wish)
{
	return wish->refresh >= AD723_FIELD_60_MILLIHZ / 1000 ? AD723_525_60 : AD723_625_50;
}

/* Whether @mode is what @wish asks for, and the chip can encode it. */
static bool ad723_cmdline_fits(struct ad723 *ad, const struct drm_cmdline_mode *wish,
			       const struct drm_display_mode *mode)
{
	enum ad723_family family = ad723_timing_family(mode);

	return mode->hdisplay == wish->xres && mode->vdisplay == wish->yres &&
	       (!wish->interlace || mode->flags & DRM_MODE_FLAG_INTERLACE) &&
	       (!wish->refresh_specified || family == ad723_cmdline_family(wish)) &&
	       ad723_timing_check(mode, ad->board.wiring) == AD723_TIMING_OK &&
	       ad723_standard_pick(ad->board.offered, DRM_MODE_TV_MODE_MAX, family);
}

/* Of the modes that fit, @best keeps the first that is nearest in rate. */
static void ad723_cmdline_weigh(struct ad723 *ad, const struct drm_cmdline_mode *wish,
				const struct drm_display_mode *mode, struct drm_display_mode *best)
{
	if (!ad723_cmdline_fits(ad, wish, mode))
		return;

	if (!best->clock ||
	    (wish->refresh_specified && abs(drm_mode_vrefresh(mode) - wish->refresh) <
					abs(drm_mode_vrefresh(best) - wish->refresh)))
		drm_mode_init(best, mode);
}

/*
 * Sets @mode to the one that video= names: from @others, the board's or ours,
 * or else a new one, of @family if the choice is open. It may be interlaced
 * though the controller cannot do that. Returns false if there is none.
 */
bool ad723_cmdline_mode(struct ad723 *ad, struct drm_connector *connector,
			const struct list_head *others, enum ad723_family family,
			struct drm_display_mode *mode)
{
	const struct drm_display_mode *other;
	struct drm_cmdline_mode wish;

	ad723_cmdline_take(ad, connector);
	wish = ad->cmdline;
	if (!wish.specified)
		return false;

	if (wish.refresh_specified) {
		/* Many programs show an interlaced mode's frame rate. */
		if (wish.refresh > 0 && wish.refresh <= AD723_FIELD_MAX_MILLIHZ / 2000) {
			wish.refresh *= 2;
			wish.interlace = true;
		}
		if (wish.refresh < AD723_FIELD_MIN_MILLIHZ / 1000 ||
		    wish.refresh > AD723_FIELD_MAX_MILLIHZ / 1000)
			return false;
	}

	mode->clock = 0;
	list_for_each_entry(other, others, head)
		ad723_cmdline_weigh(ad, &wish, other, mode);
	for (unsigned int i = 0; i < ad->board.num_modes; i++)
		ad723_cmdline_weigh(ad, &wish, &ad->board.modes[i], mode);
	for (unsigned int i = 0; i < AD723_NUM_MODES; i++)
		ad723_cmdline_weigh(ad, &wish, &ad723_modes[i], mode);
	if (mode->clock)
		return true;

	/* At 60 Hz, such a height would have to be interlaced. */
	if (!wish.interlace && wish.yres > AD723_TV_LINES_60 && wish.yres <= AD723_TV_LINES_50)
		family = AD723_625_50;

	for (unsigned int i = 0; i < 2; i++) {
		if (ad723_timing_make(mode, wish.xres, wish.yres, family, wish.interlace) &&
		    ad723_cmdline_fits(ad, &wish, mode))
			return true;

		family = family == AD723_525_60 ? AD723_625_50 : AD723_525_60;
	}

	return false;
}

/* Once ad723_cmdline_mode() has failed: names the mode, if there was one, and forgets it. */
void ad723_cmdline_drop(struct ad723 *ad)
{
	struct drm_cmdline_mode *wish = &ad->cmdline;
	char rate[16] = "";

	if (!wish->specified)
		return;

	if (wish->refresh_specified)
		snprintf(rate, sizeof(rate), "@%d", wish->refresh);

	dev_warn(ad->dev, "ignoring %dx%d%s%s in video=: no TV timing of this board holds it\n",
		 wish->xres, wish->yres, rate, wish->interlace ? "i" : "");
	wish->specified = false;
}
