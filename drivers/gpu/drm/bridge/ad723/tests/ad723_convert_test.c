// SPDX-License-Identifier: GPL-2.0-only
/* KUnit tests for the conversion of a mode to a raster. */

#include <linux/minmax.h>
#include <linux/prandom.h>

#include <kunit/test.h>

#include "../tv/tv.h"

#define I		DRM_MODE_FLAG_INTERLACE
#define ROUNDS		5000

#define FRAME_480	AD723_MODE(27001, 720, 729, 792, 858, 480, 486, 492, 525, 0)
#define FRAME_576	AD723_MODE(27000, 720, 732, 795, 864, 576, 580, 586, 625, 0)
#define SLOW_480	AD723_MODE(13500, 704, 730, 793, 858, 480, 486, 492, 525, 0)
#define TRUE_480	AD723_MODE(13500, 720, 729, 792, 858, 480, 486, 492, 525, I)
#define SVGA_60		AD723_MODE(37501, 800, 840, 920, 1001, 600, 603, 609, 625, 0)
#define XGA_50		AD723_MODE(51200, 1024, 1072, 1176, 1280, 768, 771, 777, 800, 0)
#define HD_60		AD723_MODE(66001, 1280, 1320, 1376, 1430, 720, 723, 729, 770, 0)
#define CTA_480P	AD723_MODE(27000, 720, 736, 798, 858, 480, 489, 495, 525, 0)
#define VESA_SVGA	AD723_MODE(40000, 800, 840, 968, 1056, 600, 601, 605, 628, 0)
#define WIDE_240	AD723_MODE(26280, 1366, 1405, 1529, 1670, 240, 243, 246, 262, 0)

/* The DPI clock of a Raspberry Pi 0 to 3: 19.2 or 500 MHz, divided by 1 to 16 in steps of 1/256 */
static u32 pi3_round_hz(const void *clock, u32 hz)
{
	u64 parent = 256ULL * (hz < 25230000 ? 19200000 : 500000000);

	return div_u64(parent, clamp(div_u64(parent, hz ?: 1), 256, 4095));
}

static const struct ad723_caps plain = {
	.standards = BIT(AD723_NUM_STANDARDS) - 1, .interlace = true,
};

static const struct ad723_caps slow = {
	.standards = BIT(AD723_NUM_STANDARDS) - 1, .interlace = true,
	.frames = AD723_FRAMES_FRAME_RATE,
};

static const struct ad723_caps imx = {
	.standards = BIT(AD723_NUM_STANDARDS) - 1, .interlace = true,
	.frames = AD723_FRAMES_FIELD_RATE,
};

static const struct ad723_caps pi3 = {
	.standards = BIT(AD723_NUM_STANDARDS) - 1, .interlace = true, .odd_lines = true,
	.frames = AD723_FRAMES_FIELD_RATE, .scales = true, .round_hz = pi3_round_hz,
};

/* @wanted is the cause of a refusal, or the raster, its clock, and the picture's size and place. */
static const struct convert_case {
	const char *name;
	const struct ad723_caps *caps;
	struct drm_display_mode mode;
	struct ad723_view view;
	const char *wanted;
} convert_cases[] = {
	{ "interlaced", &pi3, TRUE_480, {}, "720x480i 13500 720x480+0+0" },
	{ "a 60 Hz frame", &pi3, FRAME_480, {}, "720x480i 13500 720x480+0+0" },
	{ "a 50 Hz frame", &imx, FRAME_576, {}, "720x576i 13500 720x576+0+0" },
	{ "a frame behind an unknown controller", &slow, FRAME_480, {}, "line rate" },
	{ "the user's frame at 30 Hz", &pi3, SLOW_480, {}, "704x480i 13500 704x480+0+0" },
	{ "that frame without frame modes", &plain, SLOW_480, {}, "field rate" },
	{ "a monitor's 480p", &pi3, CTA_480P, {}, "line rate" },
	{ "a monitor's 800x600", &pi3, VESA_SVGA, {}, "line rate" },
	{ "a clock in the gap", &pi3, WIDE_240, {}, "the controller cannot make this pixel clock" },
	{ "that clock elsewhere", &plain, WIDE_240, {}, "1366x240 26280 1366x240+0+0" },
	{ "800x600", &pi3, SVGA_60, {}, "720x480i 13500 648x432+36+24" },
	{ "1024x768 at 50 Hz", &pi3, XGA_50, {}, "720x576i 13500 648x518+36+29" },
	{ "1280x720 on 4:3", &pi3, HD_60, {}, "720x480i 13500 648x324+36+78" },
	{ "1280x720 on 16:9", &pi3, HD_60, { .widescreen = true }, "720x480i 13500 648x432+36+24" },
	{ "800x600 on 16:9", &pi3, SVGA_60, { .widescreen = true },
	  "720x480i 13500 486x432+117+24" },
	{ "800x600 with no scaler", &imx, SVGA_60, {}, "line rate" },
	{ "margins add to the border", &pi3, SVGA_60,
	  { { .left = 10, .right = 20, .top = 4, .bottom = 8 } }, "720x480i 13500 618x420+46+28" },
	{ "an averaged frame", &pi3, FRAME_480, { .average = true }, "720x240 13500 720x240+0+0" },
	{ "averaged and scaled", &pi3, XGA_50, { .average = true }, "720x288 13500 648x259+36+14" },
	{ "interlace is not averaged", &pi3, TRUE_480, { .average = true },
	  "720x480i 13500 720x480+0+0" },
	{ "no averaging with no scaler", &imx, FRAME_480, { .average = true },
	  "720x480i 13500 720x480+0+0" },
	{ "margins that leave nothing", &pi3, TRUE_480, { { .top = 240, .bottom = 240 } },
	  "no picture" },
};

KUNIT_ARRAY_PARAM_DESC(convert, convert_cases, name);

static void ad723_test_convert(struct kunit *test)
{
	const struct convert_case *row = test->param_value;
	struct drm_connector_tv_margins m;
	struct drm_display_mode raster;
	enum ad723_timing_status verdict;
	char got[64] = "no picture";

	verdict = ad723_convert(row->caps, &row->mode, &raster);
	if (verdict != AD723_TIMING_OK)
		strscpy(got, ad723_timing_cause(verdict));
	else if (ad723_view_place(row->caps, &row->mode, &row->view, &raster, &m))
		snprintf(got, sizeof(got), "%ux%u%s %d %ux%u+%u+%u", raster.hdisplay,
			 raster.vdisplay, raster.flags & I ? "i" : "", raster.clock,
			 row->mode.hdisplay - m.left - m.right,
			 row->mode.vdisplay - m.top - m.bottom, m.left, m.top);

	KUNIT_EXPECT_STREQ(test, got, row->wanted);
}

static void expect_safe(struct kunit *test, const struct drm_display_mode *raster)
{
	struct drm_display_mode real = *raster;

	real.clock = DIV_ROUND_CLOSEST(pi3_round_hz(&pi3, raster->clock * 1000), 1000);
	KUNIT_ASSERT_EQ(test, ad723_timing_check(&real, AD723_SYNC_SEPARATE), AD723_TIMING_OK);
}

/* Listed modes, some with one number changed, in random views. What is accepted must be safe. */
static void ad723_test_convert_any(struct kunit *test)
{
	unsigned int count = 0, accepted = 0;
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 723);
	while (ad723_built_in(&pi3, count))
		count++;

	for (unsigned int i = 0; i < ROUNDS; i++) {
		struct drm_display_mode mode = *ad723_built_in(&pi3, i % count), raster;
		u32 bits = prandom_u32_state(&rnd), noise = prandom_u32_state(&rnd);
		struct ad723_view view = {
			{ bits % 101, (bits >> 7) % 101, (bits >> 14) % 101, (bits >> 21) % 101 },
			bits & BIT(28), bits & BIT(29)
		};
		struct drm_connector_tv_margins m;

		if (mode.flags & I && bits & BIT(30))
			ad723_convert_make_frame(pi3.frames, &mode);

		if (noise % 4 == 1)
			mode.clock += (noise >> 8) % 2000;
		else if (noise % 4 == 2)
			mode.vsync_end = mode.vsync_start + (noise >> 8) % 3;
		else if (noise % 4 == 3)
			mode.vtotal += (noise >> 8) % 200;

		if (ad723_convert(&pi3, &mode, &raster) != AD723_TIMING_OK) {
			KUNIT_ASSERT_NE_MSG(test, noise % 4, 0, "listed mode %u", i % count);
			continue;
		}

		KUNIT_ASSERT_TRUE(test, ad723_view_place(&pi3, &mode, &view, &raster, &m));
		expect_safe(test, &raster);
		KUNIT_ASSERT_LT(test, m.left + m.right, mode.hdisplay);
		KUNIT_ASSERT_LT(test, m.top + m.bottom, mode.vdisplay);
		KUNIT_ASSERT_LE(test, mode.hdisplay - m.right, raster.hdisplay);
		KUNIT_ASSERT_LE(test, mode.vdisplay - m.bottom, raster.vdisplay);
		accepted++;
	}

	KUNIT_EXPECT_GT(test, accepted, ROUNDS / 4);
}

/* Every width that a Pi 0 to 3 takes has a timing on a clock that exists. */
static void ad723_test_find_clock(struct kunit *test)
{
	for (u32 width = 128; width <= 2048; width++) {
		struct drm_display_mode mode;
		struct ad723_rates rates;

		KUNIT_ASSERT_TRUE(test, ad723_timing_make(&mode, width, 240, AD723_525_60, false));
		KUNIT_ASSERT_TRUE_MSG(test, ad723_convert_find_clock(&pi3, &mode),
				      "width %u", width);
		KUNIT_ASSERT_EQ(test, mode.hdisplay, width);
		expect_safe(test, &mode);

		rates = ad723_convert_rates(&pi3, &mode);
		KUNIT_ASSERT_LE_MSG(test, abs((int)rates.line_hz - 15734), 90, "width %u", width);
	}
}

static struct kunit_case ad723_convert_cases[] = {
	KUNIT_CASE_PARAM(ad723_test_convert, convert_gen_params),
	KUNIT_CASE(ad723_test_convert_any),
	KUNIT_CASE(ad723_test_find_clock),
	{ }
};

static struct kunit_suite ad723_convert_suite = {
	.name = "ad723_convert",
	.test_cases = ad723_convert_cases,
};

kunit_test_suite(ad723_convert_suite);
