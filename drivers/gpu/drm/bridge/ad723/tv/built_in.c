// SPDX-License-Identifier: GPL-2.0-only
/* Which of the driver's own modes a board gets. */

#include <linux/array_size.h>

#include "built_in.h"

/* Progressive modes for a controller that cannot scale, and so shows its pixels as they are */
static const struct drm_display_mode ad723_small_modes[] = {
	/* Inside what a CRT shows: one field of 640x432i and of 688x512i */
	AD723_MODE(13500, 640, 696, 759, 858, 216, 231, 234, 262, 0),
	AD723_MODE(14750, 688, 750, 819, 944, 256, 274, 277, 312, 0),
	/* Square pixels, on the whole screen */
	AD723_MODE(6168, 320, 329, 358, 392, 240, 243, 246, 262, 0),
	AD723_MODE(7406, 384, 395, 430, 474, 288, 290, 293, 312, 0),
	/* Square pixels, inside what a CRT shows */
	AD723_MODE(6168, 288, 316, 345, 392, 216, 231, 234, 262, 0),
	AD723_MODE(7406, 336, 372, 407, 474, 256, 274, 277, 312, 0),
};

/* 720x240 and 720x288 with twice the pixels, for a controller that cannot go down to 13.5 MHz */
static const struct drm_display_mode ad723_doubled_modes[] = {
	AD723_MODE(27000, 1440, 1458, 1584, 1716, 240, 243, 246, 262, 0),
	AD723_MODE(27000, 1440, 1464, 1590, 1728, 288, 290, 293, 312, 0),
};

/*
 * For a pixel clock that makes 19.2 MHz exactly, but 13.5 MHz only by mixing
 * pixels of two lengths, as that of a Raspberry Pi 0 to 3 does.
 */
static const struct drm_display_mode ad723_crystal_modes[] = {
	AD723_MODE(19200, 992, 1021, 1111, 1220, 480, 486, 492, 525, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(19200, 992, 1023, 1113, 1229, 576, 580, 586, 625, DRM_MODE_FLAG_INTERLACE),
	AD723_MODE(19200, 992, 1021, 1111, 1220, 240, 243, 246, 262, 0),
	AD723_MODE(19200, 992, 1023, 1113, 1229, 288, 290, 293, 312, 0),
};

/*
 * These timings are never sent. They give programs the field rate, and match no
 * monitor's timing. See ad723_convert_make_frame() for the odd clocks.
 */
static const struct drm_display_mode ad723_scaled_modes[] = {
	AD723_MODE(37501, 800, 840, 920, 1001, 600, 603, 609, 625, 0),
	AD723_MODE(31250, 800, 840, 920, 1000, 600, 603, 609, 625, 0),
	AD723_MODE(60481, 1024, 1072, 1176, 1287, 768, 771, 777, 784, 0),
	AD723_MODE(51200, 1024, 1072, 1176, 1280, 768, 771, 777, 800, 0),
	AD723_MODE(66001, 1280, 1320, 1376, 1430, 720, 723, 729, 770, 0),
	AD723_MODE(54000, 1280, 1320, 1376, 1440, 720, 723, 729, 750, 0),
};

static bool ad723_has_crystal_modes(const struct ad723_caps *caps)
{
	u32 usual_hz = ad723_modes[0].clock * 1000;
	u32 crystal_hz = ad723_crystal_modes[0].clock * 1000;

	return ad723_caps_pixel_hz(caps, usual_hz) != usual_hz &&
	       ad723_caps_pixel_hz(caps, crystal_hz) == crystal_hz;
}

static bool ad723_has_doubled_modes(const struct ad723_caps *caps)
{
	return caps->min_khz > (u32)ad723_modes[0].clock;
}

static bool ad723_has_scaled_modes(const struct ad723_caps *caps)
{
	return caps->scales;
}

static const struct ad723_table {
	const struct drm_display_mode *modes;
	unsigned int count;
	bool (*applies)(const struct ad723_caps *caps);
} ad723_tables[] = {
	{ ad723_modes, AD723_NUM_MODES, NULL },
	{ ad723_crystal_modes, ARRAY_SIZE(ad723_crystal_modes), ad723_has_crystal_modes },
	{ ad723_small_modes, ARRAY_SIZE(ad723_small_modes), NULL },
	{ ad723_doubled_modes, ARRAY_SIZE(ad723_doubled_modes), ad723_has_doubled_modes },
	{ ad723_scaled_modes, ARRAY_SIZE(ad723_scaled_modes), ad723_has_scaled_modes },
};

/* The built-in rasters and then the scaled modes for @caps, by @index. NULL after the last. */
const struct drm_display_mode *ad723_built_in(const struct ad723_caps *caps, unsigned int index)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_tables); i++) {
		const struct ad723_table *table = &ad723_tables[i];

		if (table->applies && !table->applies(caps))
			continue;
		if (index < table->count)
			return &table->modes[index];
		index -= table->count;
	}

	return NULL;
}

static int ad723_find(const struct drm_display_mode *mode, const struct drm_display_mode *table,
		      int count)
{
	for (int i = 0; i < count; i++)
		if (ad723_timing_equal(mode, &table[i]))
			return i;

	return -1;
}

bool ad723_built_in_is_scaled(const struct drm_display_mode *mode)
{
	return ad723_find(mode, ad723_scaled_modes, ARRAY_SIZE(ad723_scaled_modes)) >= 0;
}

bool ad723_built_in_is_doubled(const struct drm_display_mode *mode)
{
	return ad723_find(mode, ad723_doubled_modes, ARRAY_SIZE(ad723_doubled_modes)) >= 0;
}

/* The place of @mode among the built-in modes of all boards, best first; or -1. */
int ad723_built_in_rank(const struct drm_display_mode *mode)
{
	int before = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(ad723_tables); i++) {
		int index = ad723_find(mode, ad723_tables[i].modes, ad723_tables[i].count);

		if (index >= 0)
			return before + index;
		before += ad723_tables[i].count;
	}

	return -1;
}
