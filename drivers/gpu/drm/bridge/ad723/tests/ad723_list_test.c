// SPDX-License-Identifier: GPL-2.0-only
/* KUnit tests for the whole list of modes: borders, and what each kind of controller starts in. */

#include <kunit/test.h>

#include "../tv/tv.h"

#define BORDERED	.margins = AD723_MARGINS_BORDERED
#define FRAMES		.interlace = true, .frames = AD723_FRAMES_FIELD_RATE
#define SCALER		FRAMES, .lists_interlaced = true, .scales = true, \
			.margins = AD723_MARGINS_SCALED
#define MARGINS(l, r, t, b) .margins = { .left = l, .right = r, .top = t, .bottom = b }

/* @wanted has the preferred rasters, with "+" for one that is so unconverted, "-" if hidden. */
static const struct list_case {
	const char *name;
	struct ad723_caps caps;
	struct ad723_mode_request request;
	struct drm_connector_tv_margins margins;
	const char *wanted;
} list_cases[] = {
	{ "no margins", { BORDERED }, .wanted = " 720x240" },
	{ "a border", { BORDERED }, MARGINS(40, 24, 12, 12), .wanted = " 656x216" },
	{ "a width in steps", { BORDERED, .width_align = 16 }, MARGINS(30, 20, 0, 0),
	  .wanted = " 656x240" },
	{ "a hint makes no border", {}, MARGINS(40, 24, 12, 12), .wanted = " 720x240" },
	{ "one field halves the margins", { BORDERED }, { 720, 480, 0, true },
	  MARGINS(0, 0, 24, 24), .wanted = " 720x216" },
	{ "the fallback has a border too", { BORDERED, .interlace = true },
	  MARGINS(40, 40, 23, 24), .wanted = " 640x432i 640x216" },
	{ "margins that leave nothing", { BORDERED }, { 200, 200 }, MARGINS(100, 100, 0, 0) },
	{ "garbled interlace", { .interlace = true, .garbles_interlace = true },
	  .wanted = " 720x240" },
	{ "garbled frames", { FRAMES, .garbles_interlace = true }, { 720, 576 },
	  .wanted = " 720x288" },
	{ "a fast clock", { .min_khz = 20875 }, .wanted = " 1440x240" },
	{ "a frame's raster is preferred too", { SCALER }, .wanted = " 720x480i +720x480i" },
	{ "or its field", { FRAMES }, .wanted = " 720x480i +720x240" },
	{ "the scaled modes have one rate", { SCALER }, { 1280, 720, 50 },
	  .wanted = " 1280x720 +720x576i -800x600 -1024x768 -1280x720" },
};

KUNIT_ARRAY_PARAM_DESC(list, list_cases, name);

static void ad723_describe(char *text, size_t size, const char *mark,
			   const struct drm_display_mode *mode)
{
	size_t length = strlen(text);

	snprintf(text + length, size - length, " %s%ux%u%s", mark, mode->hdisplay, mode->vdisplay,
		 mode->flags & DRM_MODE_FLAG_INTERLACE ? "i" : "");
}

static void ad723_test_list(struct kunit *test)
{
	const struct list_case *row = test->param_value;
	struct ad723_list_input input = {
		.caps = row->caps, .request = row->request, .margins = row->margins,
		.usual = &ad723_standards[AD723_NTSC],
	};
	struct ad723_list *list = kunit_kzalloc(test, ad723_list_size(&input), GFP_KERNEL);
	char got[80] = "";

	KUNIT_ASSERT_TRUE(test, list);
	input.caps.standards = BIT(AD723_NTSC) | BIT(AD723_PAL);
	ad723_list_fill(list, &input);

	KUNIT_EXPECT_EQ(test, list->margins_fit, !!row->wanted);
	if (!row->wanted)
		return;

	for (unsigned int i = 0; i < list->count; i++) {
		const struct ad723_candidate *c = &list->candidates[i];

		if (c->preferred)
			ad723_describe(got, sizeof(got), "", &c->mode);
		if (c->raster_preferred)
			ad723_describe(got, sizeof(got), "+", &c->mode);
		if (c->hidden)
			ad723_describe(got, sizeof(got), "-", &c->mode);
	}

	KUNIT_EXPECT_STREQ(test, got, row->wanted);
}

static void ad723_test_border(struct kunit *test)
{
	const struct drm_display_mode wanted =
		AD723_MODE(13500, 656, 689, 752, 858, 216, 231, 234, 262, 0);
	struct drm_connector_tv_margins margins = {
		.left = 40, .right = 24, .top = 12, .bottom = 12,
	};
	const struct ad723_caps caps = { BORDERED };
	struct drm_display_mode mode;

	ad723_timing_make(&mode, 720, 240, AD723_525_60, false);
	KUNIT_EXPECT_TRUE(test, ad723_border(&caps, &margins, &mode));
	KUNIT_EXPECT_TRUE(test, ad723_timing_equal(&mode, &wanted));
}

/* video= made these before they were listed. */
static void ad723_test_square_modes(struct kunit *test)
{
	struct drm_display_mode mode;

	ad723_timing_make(&mode, 320, 240, AD723_525_60, false);
	KUNIT_EXPECT_TRUE(test, ad723_built_in_rank(&mode) >= 0);
	ad723_timing_make(&mode, 384, 288, AD723_625_50, false);
	KUNIT_EXPECT_TRUE(test, ad723_built_in_rank(&mode) >= 0);
}

static struct kunit_case ad723_list_cases[] = {
	KUNIT_CASE_PARAM(ad723_test_list, list_gen_params),
	KUNIT_CASE(ad723_test_border),
	KUNIT_CASE(ad723_test_square_modes),
	{ }
};

static struct kunit_suite ad723_list_suite = {
	.name = "ad723_list",
	.test_cases = ad723_list_cases,
};

kunit_test_suite(ad723_list_suite);
