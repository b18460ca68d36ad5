// SPDX-License-Identifier: GPL-2.0-only
/* KUnit tests for the AD723's timing rules and its choice of standard. */

#include <linux/math.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/prandom.h>

#include <kunit/test.h>

#include "../tv/tv.h"

/* The driver exports nothing for its tests, so as a module they have their own copy. */
#ifdef MODULE
#include "../tv/border.c"
#include "../tv/built_in.c"
#include "../tv/cmdline.c"
#include "../tv/convert.c"
#include "../tv/list.c"
#include "../tv/prefer.c"
#include "../tv/standard.c"
#include "../tv/timing.c"
#include "../tv/view.c"
#endif

#define NEGATIVE	(DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC)
#define POSITIVE	(DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC)
#define ALL_STANDARDS	(BIT(AD723_NUM_STANDARDS) - 1)
#define ROUNDS		20000

static unsigned long long seed = 723;
module_param(seed, ullong, 0444);
MODULE_PARM_DESC(seed, "Seed of the random modes");

/* At 100 MHz, so that a pixel is 10 ns. */
static struct drm_display_mode timing(u16 sync, u16 blank, u16 htotal, u16 vtotal)
{
	return (struct drm_display_mode){
		.clock = 100000,
		.hdisplay = 1000,
		.hsync_start = htotal - blank,
		.hsync_end = htotal - blank + sync,
		.htotal = htotal,
		.vdisplay = 200,
		.vsync_start = 210,
		.vsync_end = 213,
		.vtotal = vtotal,
	};
}

static void ad723_test_limits(struct kunit *test)
{
	static const struct {
		u16 sync, blank, htotal, vtotal;
		enum ad723_timing_status verdict;
	} cases[] = {
		{ 470, 1000, 6535, 262, AD723_TIMING_OK },		/* 15302 Hz */
		{ 470, 1000, 6537, 262, AD723_TIMING_LINE_RATE },	/* 15298 Hz */
		{ 470, 1000, 6212, 262, AD723_TIMING_OK },		/* 16098 Hz */
		{ 470, 1000, 6210, 262, AD723_TIMING_LINE_RATE },	/* 16103 Hz */
		{ 470, 1000, 3178, 525, AD723_TIMING_LINE_RATE },	/* VGA */
		{ 470, 1000, 6400, 332, AD723_TIMING_OK },		/* 47.06 Hz */
		{ 470, 1000, 6400, 333, AD723_TIMING_FIELD_RATE },	/* 46.92 Hz */
		{ 470, 1000, 6400, 245, AD723_TIMING_OK },		/* 63.78 Hz */
		{ 470, 1000, 6400, 244, AD723_TIMING_FIELD_RATE },	/* 64.04 Hz */
		{ 330, 1000, 6400, 312, AD723_TIMING_OK },
		{ 329, 1000, 6400, 312, AD723_TIMING_SYNC_WIDTH },
		{ 530, 1000, 6400, 312, AD723_TIMING_OK },
		{ 531, 1000, 6400, 312, AD723_TIMING_SYNC_WIDTH },
		{ 470, 820, 6400, 312, AD723_TIMING_OK },
		{ 470, 819, 6400, 312, AD723_TIMING_BLANKING },
		{ 470, 400, 6400, 312, AD723_TIMING_MALFORMED },
		{ 470, 1000, 6400, 0, AD723_TIMING_MALFORMED },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct drm_display_mode mode = timing(cases[i].sync, cases[i].blank,
						      cases[i].htotal, cases[i].vtotal);

		KUNIT_EXPECT_EQ_MSG(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE),
				    cases[i].verdict, "case %u", i);
	}
}

static void ad723_test_field_rate(struct kunit *test)
{
	struct drm_display_mode mode = timing(470, 1000, 6400, 625);

	KUNIT_EXPECT_EQ(test, ad723_timing_rates(&mode).field_millihz, 25000);
	mode.flags = DRM_MODE_FLAG_INTERLACE;
	KUNIT_EXPECT_EQ(test, ad723_timing_rates(&mode).field_millihz, 50000);
	mode.flags = DRM_MODE_FLAG_DBLSCAN;
	KUNIT_EXPECT_EQ(test, ad723_timing_rates(&mode).field_millihz, 12500);
	mode.vscan = 5;
	KUNIT_EXPECT_EQ(test, ad723_timing_rates(&mode).field_millihz, 2500);

	/* One line rate, on each side of 55 Hz */
	mode = timing(470, 1000, 6400, 284);
	KUNIT_EXPECT_EQ(test, ad723_timing_family(&mode), AD723_525_60);
	mode.vtotal = 285;
	KUNIT_EXPECT_EQ(test, ad723_timing_family(&mode), AD723_625_50);
}

static void ad723_test_repetition(struct kunit *test)
{
	struct drm_display_mode mode = ad723_modes[0];

	mode.flags |= DRM_MODE_FLAG_DBLCLK;
	KUNIT_EXPECT_EQ(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE),
			AD723_TIMING_REPETITION);
	mode.flags ^= DRM_MODE_FLAG_DBLCLK | DRM_MODE_FLAG_CLKDIV2;
	KUNIT_EXPECT_EQ(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE),
			AD723_TIMING_REPETITION);
}

/* Most controllers would send these at 120 Hz, or without vertical sync. */
static void ad723_test_lines(struct kunit *test)
{
	struct drm_display_mode mode =
		AD723_MODE(13500, 720, 729, 792, 858, 120, 122, 124, 131, DRM_MODE_FLAG_DBLSCAN);

	KUNIT_EXPECT_EQ(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE),
			AD723_TIMING_DOUBLE_SCAN);
	mode.flags = 0;
	mode.vscan = 2;
	KUNIT_EXPECT_EQ(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE),
			AD723_TIMING_DOUBLE_SCAN);

	mode = ad723_modes[0];
	mode.vsync_end = mode.vsync_start + 1;
	KUNIT_EXPECT_EQ(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE),
			AD723_TIMING_MALFORMED);
	mode.vsync_end++;
	KUNIT_EXPECT_EQ(test, ad723_timing_check(&mode, AD723_SYNC_SEPARATE), AD723_TIMING_OK);
}

static void ad723_test_polarity(struct kunit *test)
{
	static const struct {
		u32 flags;
		bool fits[3];	/* separate, composite negative, composite positive */
	} cases[] = {
		{ 0, { true, true, true } },
		{ NEGATIVE, { true, true, false } },
		{ POSITIVE, { true, false, true } },
		{ DRM_MODE_FLAG_NHSYNC, { false, true, false } },
		{ DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC, { false, false, false } },
		{ NEGATIVE | POSITIVE, { false, false, false } },
		{ NEGATIVE | DRM_MODE_FLAG_CSYNC, { false, true, false } },
		{ DRM_MODE_FLAG_CSYNC | DRM_MODE_FLAG_PCSYNC, { false, false, true } },
	};
	struct drm_display_mode mode = timing(470, 1000, 6400, 312);

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		mode.flags = cases[i].flags;
		for (unsigned int wiring = 0; wiring < 3; wiring++) {
			enum ad723_timing_status wanted = AD723_TIMING_POLARITY;

			if (cases[i].fits[wiring])
				wanted = AD723_TIMING_OK;
			KUNIT_EXPECT_EQ_MSG(test, ad723_timing_check(&mode, wiring), wanted,
					    "case %u, wiring %u", i, wiring);
		}
	}
}

static void ad723_test_listed_modes(struct kunit *test)
{
	for (unsigned int i = 0; i < AD723_NUM_MODES; i++) {
		struct drm_display_mode mode = ad723_modes[i];
		struct ad723_rates rates = ad723_timing_rates(&mode);
		bool ntsc = ad723_timing_family(&mode) == AD723_525_60;

		/* A pixel clock is whole kilohertz, which allows one hertz of error. */
		KUNIT_EXPECT_LE_MSG(test, abs((int)rates.line_hz - (ntsc ? 15734 : 15625)), 1,
				    "mode %u", i);
		KUNIT_EXPECT_GT_MSG(test, rates.blank_ns, 9500, "mode %u", i);

		if (mode.flags & DRM_MODE_FLAG_INTERLACE)
			KUNIT_EXPECT_EQ(test, mode.vtotal, ntsc ? 525 : 625);
		else
			KUNIT_EXPECT_EQ(test, mode.vtotal, ntsc ? 262 : 312);

		for (unsigned int wiring = 0; wiring < 3; wiring++) {
			mode.flags = ad723_modes[i].flags | ad723_timing_sync_flags(wiring);
			KUNIT_EXPECT_EQ_MSG(test, ad723_timing_check(&mode, wiring),
					    AD723_TIMING_OK, "mode %u, wiring %u", i, wiring);
		}
	}
}

static void ad723_test_make_listed(struct kunit *test)
{
	for (unsigned int i = 0; i < AD723_NUM_MODES; i++) {
		const struct drm_display_mode *listed = &ad723_modes[i];
		struct drm_display_mode mode;

		KUNIT_ASSERT_TRUE(test, ad723_timing_make(&mode, listed->hdisplay, listed->vdisplay,
							  ad723_timing_family(listed), false));
		KUNIT_EXPECT_TRUE_MSG(test, drm_mode_equal(&mode, listed), "mode %u", i);
	}
}

static void ad723_test_make_one(struct kunit *test, u32 width, u32 height,
				enum ad723_family family, bool interlace)
{
	u32 lines = family == AD723_525_60 ? 243 : 288;
	bool progressive = !interlace && height <= lines;
	struct drm_display_mode m;
	bool made = ad723_timing_make(&m, width, height, family, interlace);

	KUNIT_ASSERT_EQ_MSG(test, made,
			    width && width <= 52139 && height > interlace && height <= 2 * lines,
			    "%ux%u", width, height);
	if (!made)
		return;

	KUNIT_ASSERT_TRUE_MSG(test,
			      m.hdisplay == width && m.vdisplay == height &&
			      !(m.flags & DRM_MODE_FLAG_INTERLACE) == progressive &&
			      ad723_timing_check(&m, AD723_SYNC_SEPARATE) == AD723_TIMING_OK &&
			      ad723_timing_family(&m) == family &&
			      ad723_timing_rates(&m).blank_ns > 9500,
			      DRM_MODE_FMT, DRM_MODE_ARG(&m));
}

static void ad723_test_make_any(struct kunit *test)
{
	static const u32 ends[] = { 52139, 52140, 65536 + 240, U32_MAX };

	for (unsigned int kind = 0; kind < 4; kind++) {
		enum ad723_family family = kind % 2 ? AD723_625_50 : AD723_525_60;

		for (u32 size = 0; size < 1000; size++) {
			ad723_test_make_one(test, size, 240, family, kind / 2);
			ad723_test_make_one(test, 320, size, family, kind / 2);
		}
		for (unsigned int i = 0; i < ARRAY_SIZE(ends); i++) {
			ad723_test_make_one(test, ends[i], 240, family, kind / 2);
			ad723_test_make_one(test, 320, ends[i], family, kind / 2);
		}
	}
}

static u16 random_field(struct rnd_state *rnd, u16 least)
{
	u32 bits = prandom_u32_state(rnd);

	switch (bits >> 29) {
	case 0:
		return least;
	case 1:
		return U16_MAX;
	case 2:
		return bits;	/* may be out of order */
	default:
		return min_t(u32, U16_MAX, least + ((u16)bits >> (bits >> 16 & 15)));
	}
}

/* Undo the division: @got is @dividend / @divisor to the nearest, or saturated. */
static bool is_ratio(u32 got, u64 dividend, u64 divisor)
{
	if (got == U32_MAX)
		return div64_u64(dividend, divisor) >= U32_MAX - 1;

	return abs_diff(got * divisor, dividend) <= divisor / 2;
}

static void ad723_test_any_fields(struct kunit *test)
{
	static const int clocks[] = { INT_MIN, -1, 0, 1, 13500, INT_MAX };
	unsigned int judged = 0;
	struct rnd_state rnd;

	kunit_info(test, "seed %llu\n", seed);
	prandom_seed_state(&rnd, seed);

	for (unsigned int i = 0; i < ROUNDS; i++) {
		struct drm_display_mode m = { .flags = prandom_u32_state(&rnd) };
		struct ad723_rates rates;
		u64 pixels;

		m.clock = i % 2 ? prandom_u32_state(&rnd) >> i % 31 : clocks[i / 2 % 6];
		m.hdisplay = random_field(&rnd, 0);
		m.hsync_start = random_field(&rnd, m.hdisplay);
		m.hsync_end = random_field(&rnd, m.hsync_start);
		m.htotal = random_field(&rnd, m.hsync_end);
		m.vdisplay = random_field(&rnd, 0);
		m.vsync_start = random_field(&rnd, m.vdisplay);
		m.vsync_end = random_field(&rnd, m.vsync_start);
		m.vtotal = random_field(&rnd, m.vsync_end);
		m.vscan = random_field(&rnd, 0);

		rates = ad723_timing_rates(&m);
		if (ad723_timing_check(&m, i % 3) == AD723_TIMING_MALFORMED) {
			KUNIT_ASSERT_EQ(test, rates.line_hz | rates.field_millihz, 0);
			continue;
		}

		pixels = (u64)m.htotal * m.vtotal * (m.vscan ?: 1);
		if (m.flags & DRM_MODE_FLAG_DBLSCAN)
			pixels *= 2;

		KUNIT_ASSERT_TRUE_MSG(test,
				      is_ratio(rates.line_hz, m.clock * 1000ULL, m.htotal) &&
				      is_ratio(rates.field_millihz, m.clock * 1000000ULL <<
					       !!(m.flags & DRM_MODE_FLAG_INTERLACE), pixels) &&
				      is_ratio(rates.sync_ns,
					       (m.hsync_end - m.hsync_start) * 1000000ULL,
					       m.clock) &&
				      is_ratio(rates.blank_ns,
					       (m.htotal - m.hsync_start) * 1000000ULL, m.clock),
				      DRM_MODE_FMT, DRM_MODE_ARG(&m));
		judged++;
	}

	KUNIT_EXPECT_GT(test, judged, ROUNDS / 20);
}

static void ad723_test_pick(struct kunit *test)
{
	static const struct {
		enum drm_connector_tv_mode tv_mode;
		const char *at_60, *at_50;
	} table[] = {
		{ DRM_MODE_TV_MODE_NTSC, "NTSC", "PAL" },
		{ DRM_MODE_TV_MODE_NTSC_J, "NTSC-J", "PAL" },
		{ DRM_MODE_TV_MODE_PAL, "PAL-60", "PAL" },
		{ DRM_MODE_TV_MODE_PAL_M, "PAL-M", "PAL" },
		{ DRM_MODE_TV_MODE_PAL_N, "NTSC", "PAL-N" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(table); i++) {
		enum drm_connector_tv_mode tv_mode = table[i].tv_mode;

		KUNIT_EXPECT_STREQ(test, table[i].at_60,
				   ad723_standard_pick(ALL_STANDARDS, tv_mode, 59940)->name);
		KUNIT_EXPECT_STREQ(test, table[i].at_50,
				   ad723_standard_pick(ALL_STANDARDS, tv_mode, 50000)->name);
	}
}

static void ad723_test_pick_arcade(struct kunit *test)
{
	static const struct {
		unsigned long offered;
		enum drm_connector_tv_mode tv_mode;
		u32 millihz;
		const char *sent;
	} table[] = {
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_NTSC, 54710, "NTSC" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_NTSC, 52000, "NTSC" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_NTSC, 51999, "PAL" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_PAL_M, 53200, "PAL-M" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_PAL_N, 58000, "PAL-N" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_PAL_N, 58001, "NTSC" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_PAL, 54710, "PAL" },
		{ ALL_STANDARDS, DRM_MODE_TV_MODE_PAL, 57500, "PAL-60" },
		{ BIT(AD723_NTSC), DRM_MODE_TV_MODE_MAX, 53200, "NTSC" },
		{ BIT(AD723_NTSC), DRM_MODE_TV_MODE_MAX, 51999, "none" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(table); i++) {
		const struct ad723_standard *std;

		std = ad723_standard_pick(table[i].offered, table[i].tv_mode, table[i].millihz);
		KUNIT_EXPECT_STREQ_MSG(test, std ? std->name : "none", table[i].sent, "row %u", i);
	}
}

/* On every board, with every preference: a supported standard whenever the family has one. */
static void ad723_test_pick_anywhere(struct kunit *test)
{
	const unsigned long at_50 = BIT(AD723_PAL) | BIT(AD723_PAL_N);

	for (unsigned long offered = 0; offered <= ALL_STANDARDS; offered++) {
		for (unsigned int i = 0; i < 2 * DRM_MODE_TV_MODE_MAX; i++) {
			unsigned long fit = offered & (i % 2 ? at_50 : ~at_50);
			const struct ad723_standard *std;

			std = ad723_standard_pick(offered, i / 2, i % 2 ? 50000 : 59940);
			KUNIT_ASSERT_EQ(test, !!std, !!fit);
			if (std)
				KUNIT_ASSERT_TRUE(test, fit & BIT(std - ad723_standards));
		}
	}
}

static void ad723_test_clock_tolerance(struct kunit *test)
{
	const struct ad723_standard *ntsc = &ad723_standards[AD723_NTSC];

	KUNIT_EXPECT_TRUE(test, ad723_standard_clock_fits(ntsc, 14316750));
	KUNIT_EXPECT_TRUE(test, ad723_standard_clock_fits(ntsc, 14319610));
	KUNIT_EXPECT_FALSE(test, ad723_standard_clock_fits(ntsc, 14316740));
	KUNIT_EXPECT_FALSE(test, ad723_standard_clock_fits(ntsc, 14319620));
	KUNIT_EXPECT_FALSE(test, ad723_standard_clock_fits(ntsc, 0));
	KUNIT_EXPECT_FALSE(test, ad723_standard_clock_fits(ntsc, ULONG_MAX));
}

static void ad723_test_standard_at(struct kunit *test)
{
	unsigned long no_pal = ALL_STANDARDS & ~BIT(AD723_PAL);

	KUNIT_EXPECT_STREQ(test, ad723_standard_at(ALL_STANDARDS, 17734475)->name, "PAL");
	KUNIT_EXPECT_STREQ(test, ad723_standard_at(no_pal, 17734475)->name, "PAL-60");
	KUNIT_EXPECT_STREQ(test, ad723_standard_at(ALL_STANDARDS, 14328225)->name, "PAL-N");
	KUNIT_EXPECT_NULL(test, ad723_standard_at(BIT(AD723_NTSC), 14328225));
	KUNIT_EXPECT_NULL(test, ad723_standard_at(ALL_STANDARDS, 27000000));
}

static struct kunit_case ad723_test_cases[] = {
	KUNIT_CASE(ad723_test_limits),
	KUNIT_CASE(ad723_test_field_rate),
	KUNIT_CASE(ad723_test_repetition),
	KUNIT_CASE(ad723_test_lines),
	KUNIT_CASE(ad723_test_polarity),
	KUNIT_CASE(ad723_test_listed_modes),
	KUNIT_CASE(ad723_test_make_listed),
	KUNIT_CASE(ad723_test_make_any),
	KUNIT_CASE(ad723_test_any_fields),
	KUNIT_CASE(ad723_test_pick),
	KUNIT_CASE(ad723_test_pick_arcade),
	KUNIT_CASE(ad723_test_pick_anywhere),
	KUNIT_CASE(ad723_test_clock_tolerance),
	KUNIT_CASE(ad723_test_standard_at),
	{ }
};

static struct kunit_suite ad723_test_suite = {
	.name = "ad723",
	.test_cases = ad723_test_cases,
};

kunit_test_suite(ad723_test_suite);

MODULE_DESCRIPTION("KUnit tests for the AD723 timing rules");
MODULE_LICENSE("GPL");
