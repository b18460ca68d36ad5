// SPDX-License-Identifier: GPL-2.0-only
/* KUnit tests for the mode that video= names. */

#include <kunit/test.h>

#include "../tv/tv.h"

#define ALL_STANDARDS	(BIT(AD723_NUM_STANDARDS) - 1)

static const struct ad723_caps plain = { .standards = ALL_STANDARDS, .interlace = true };
static const struct ad723_caps one_field = { .standards = ALL_STANDARDS };
static const struct ad723_caps ntsc_only = { .standards = BIT(AD723_NTSC), .interlace = true };

static const struct ad723_caps scaler = {
	.standards = ALL_STANDARDS, .interlace = true, .frames = AD723_FRAMES_FIELD_RATE,
	.scales = true,
};

/* Makes only multiples of 1 MHz. */
static u32 coarse_round_hz(const void *clock, u32 hz)
{
	return hz - hz % 1000000;
}

static const struct ad723_caps coarse = {
	.standards = ALL_STANDARDS, .interlace = true, .round_hz = coarse_round_hz,
};

/* The board's default is NTSC. @pal is tv_mode=PAL, and @wanted the mode with its field rate. */
static const struct cmdline_case {
	const char *name;
	const struct ad723_caps *caps;
	struct ad723_mode_request request;
	bool pal;
	const char *wanted;
} cmdline_cases[] = {
	{ "no mode", &plain, {}, false, "none" },
	{ "720x480i", &plain, { 720, 480, 0, true }, false, "720x480i@60" },
	{ "720x480 can only be interlaced", &plain, { 720, 480 }, false, "720x480i@60" },
	{ "720x576@50i", &plain, { 720, 576, 50, true }, false, "720x576i@50" },
	{ "25 is a frame rate", &plain, { 720, 576, 25 }, false, "720x576i@50" },
	{ "30 is a frame rate", &plain, { 720, 480, 30, true }, false, "720x480i@60" },
	{ "59 stands for 59.94", &plain, { 720, 480, 59, true }, false, "720x480i@60" },
	{ "a listed mode beats tv_mode=", &plain, { 720, 480, 0, true }, true, "720x480i@60" },
	{ "a new size", &plain, { 256, 224 }, false, "256x224@60" },
	{ "a new size follows tv_mode=", &plain, { 256, 224 }, true, "256x224@50" },
	{ "a rate beats tv_mode=", &plain, { 256, 224, 60 }, true, "256x224@60" },
	{ "a rate beats the board's default", &plain, { 720, 240, 50 }, false, "720x240@50" },
	{ "256 lines stay progressive", &plain, { 320, 256 }, false, "320x256@50" },
	{ "256 lines at 60 Hz interlace", &plain, { 320, 256, 60 }, false, "320x256i@60" },
	{ "so they do without PAL", &ntsc_only, { 320, 256 }, false, "320x256i@60" },
	{ "an i makes 240 lines interlace", &plain, { 720, 240, 0, true }, false, "720x240i@60" },
	{ "500 lines need 50 Hz", &plain, { 640, 500 }, false, "640x500i@50" },
	{ "500 lines at 60 Hz", &plain, { 640, 500, 60 }, false, "none" },
	{ "576 lines without PAL", &ntsc_only, { 720, 576, 0, true }, false, "none" },
	{ "one field of 480i", &one_field, { 720, 480, 0, true }, false, "720x240@60" },
	{ "one field of a new size", &one_field, { 512, 400 }, true, "512x200@50" },
	{ "a monitor's rate", &plain, { 720, 480, 75 }, false, "none" },
	{ "a rate between frames and fields", &plain, { 720, 480, 40 }, false, "none" },
	{ "a negative rate", &plain, { 720, 480, -60 }, false, "none" },
	{ "the largest rate", &plain, { 720, 480, INT_MAX }, false, "none" },
	{ "no lines", &plain, { 720, 0 }, false, "none" },
	{ "a width that wraps around to 720", &plain, { 65536 + 720, 240 }, false, "none" },
	{ "800x600 with no scaler", &plain, { 800, 600 }, false, "none" },
	{ "800x600", &scaler, { 800, 600 }, false, "800x600@60" },
	{ "800x600 follows tv_mode=", &scaler, { 800, 600 }, true, "800x600@50" },
	{ "1024x768@50", &scaler, { 1024, 768, 50 }, false, "1024x768@50" },
	{ "a size that is not scaled", &scaler, { 1920, 1080 }, false, "none" },
};

KUNIT_ARRAY_PARAM_DESC(cmdline, cmdline_cases, name);

/* The named mode, or NULL if the board has none. */
static const struct ad723_candidate *named(struct kunit *test, const struct ad723_caps *caps,
					   struct ad723_mode_request request, bool pal)
{
	struct ad723_list_input input = {
		.caps = *caps,
		.request = request,
		.asked = pal ? &ad723_standards[AD723_PAL] : NULL,
		.usual = &ad723_standards[AD723_NTSC],
	};
	struct ad723_list *list = kunit_kzalloc(test, ad723_list_size(&input), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, list);
	ad723_list_fill(list, &input);

	return list->named ? &list->candidates[0] : NULL;
}

static void ad723_test_cmdline(struct kunit *test)
{
	const struct cmdline_case *row = test->param_value;
	const struct ad723_candidate *first = named(test, row->caps, row->request, row->pal);
	char got[32] = "none";

	if (first) {
		const struct drm_display_mode *mode = &first->mode;

		snprintf(got, sizeof(got), "%ux%u%s@%u", mode->hdisplay, mode->vdisplay,
			 mode->flags & DRM_MODE_FLAG_INTERLACE ? "i" : "",
			 (ad723_timing_rates(mode).field_millihz + 500) / 1000);
		KUNIT_EXPECT_TRUE(test, first->preferred);
	}

	KUNIT_EXPECT_STREQ(test, got, row->wanted);
}

/* A size that the driver lists keeps the listed timing. */
static void ad723_test_cmdline_listed(struct kunit *test)
{
	for (unsigned int i = 0; i < AD723_NUM_MODES; i++) {
		const struct drm_display_mode *mode = &ad723_modes[i];
		struct ad723_mode_request request = { mode->hdisplay, mode->vdisplay };
		const struct ad723_candidate *first = named(test, &plain, request, false);

		KUNIT_ASSERT_NOT_NULL(test, first);
		KUNIT_EXPECT_TRUE_MSG(test, drm_mode_equal(&first->mode, mode), "mode %u", i);
	}
}

/* A new timing keeps its size, and suits a TV at the clock that the controller really makes. */
static void ad723_test_cmdline_coarse_clock(struct kunit *test)
{
	for (int width = 256; width <= 1920; width += 32) {
		struct ad723_mode_request request = { width, 224 };
		const struct ad723_candidate *first = named(test, &coarse, request, false);
		struct drm_display_mode real;

		KUNIT_ASSERT_TRUE_MSG(test, first, "width %d", width);
		real = first->mode;
		real.clock = coarse_round_hz(NULL, real.clock * 1000) / 1000;
		KUNIT_EXPECT_EQ(test, real.hdisplay, width);
		KUNIT_EXPECT_EQ_MSG(test, ad723_timing_check(&real, AD723_SYNC_SEPARATE),
				    AD723_TIMING_OK, "width %d", width);
	}
}

static struct kunit_case ad723_cmdline_cases[] = {
	KUNIT_CASE_PARAM(ad723_test_cmdline, cmdline_gen_params),
	KUNIT_CASE(ad723_test_cmdline_listed),
	KUNIT_CASE(ad723_test_cmdline_coarse_clock),
	{ }
};

static struct kunit_suite ad723_cmdline_suite = {
	.name = "ad723_cmdline",
	.test_cases = ad723_cmdline_cases,
};

kunit_test_suite(ad723_cmdline_suite);
