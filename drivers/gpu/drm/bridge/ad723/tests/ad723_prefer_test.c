// SPDX-License-Identifier: GPL-2.0-only
/* KUnit tests for the choice of the preferred modes. */

#include <linux/seq_buf.h>

#include <kunit/test.h>

#include "../tv/tv.h"

#define MAX_OWN		3
#define NTSC		(&ad723_standards[AD723_NTSC])
#define PAL		(&ad723_standards[AD723_PAL])

#define MODE(from, w, h, hz, i)	{ AD723_FROM_##from, w, h, (hz) == 50, i }

/* @own stands before the built-in modes. @wanted has the preferred modes, and "-" a hidden one. */
static const struct prefer_case {
	const char *name;
	struct {
		enum ad723_origin origin;
		u32 width, height;
		bool at_50, interlaced;
	} own[MAX_OWN];
	const struct ad723_standard *asked, *usual;
	bool frames, no_interlace;
	const char *wanted;
} prefer_cases[] = {
	{ "an NTSC board", .usual = NTSC, .wanted = "720x480i 720x240" },
	{ "a PAL board", .usual = PAL, .wanted = "720x576i 720x288" },
	{ "tv_mode= beats the board", .asked = PAL, .usual = NTSC, .wanted = "720x576i 720x288" },
	{ "no interlace", .usual = NTSC, .no_interlace = true, .wanted = "720x240" },
	{ "a frame needs no fallback", .usual = PAL, .frames = true, .wanted = "720x576i" },
	{ "video= beats tv_mode=", { MODE(USER, 320, 240, 60, false) }, PAL, PAL,
	  .wanted = "320x240" },
	{ "a wide mode gets a fallback", { MODE(USER, 1920, 240, 60, false) }, NULL, NTSC,
	  .wanted = "1920x240 720x240" },
	{ "one field is the fallback",
	  { MODE(USER, 512, 400, 50, true), MODE(USER, 512, 200, 50, false) }, NULL, NTSC,
	  .wanted = "512x400i 512x200" },
	{ "but not that of a frame",
	  { MODE(USER, 512, 400, 50, true), MODE(USER, 512, 200, 50, false) }, NULL, NTSC,
	  .frames = true, .wanted = "512x400i" },
	{ "the EDID's preferred mode beats the board's",
	  { MODE(EDID, 640, 240, 60, false), MODE(EDID_PREFERRED, 320, 288, 50, false),
	    MODE(BOARD, 256, 240, 60, false) }, NULL, NTSC, .wanted = "320x288" },
	{ "tv_mode= beats the EDID", { MODE(EDID_PREFERRED, 320, 288, 50, false) }, NTSC, PAL,
	  .wanted = "720x480i 720x240" },
	{ "the board's smaller modes follow its first",
	  { MODE(BOARD, 496, 480, 60, true), MODE(BOARD, 640, 480, 60, true),
	    MODE(BOARD, 448, 224, 60, false) }, NULL, PAL, .wanted = "496x480i 448x224" },
	{ "also behind a frame",
	  { MODE(BOARD, 496, 480, 60, true), MODE(BOARD, 448, 224, 60, false) }, NULL, NTSC,
	  .frames = true, .wanted = "496x480i 448x224" },
	{ "without a fallback, 720 is the widest", { MODE(BOARD, 360, 480, 60, true) }, NULL, NTSC,
	  .wanted = "360x480i -736x240" },
};

KUNIT_ARRAY_PARAM_DESC(prefer, prefer_cases, name);

static void ad723_test_prefer(struct kunit *test)
{
	const struct prefer_case *row = test->param_value;
	struct ad723_candidate *list;
	unsigned int count = 0;
	DECLARE_SEQ_BUF(got, 128);

	list = kunit_kcalloc(test, MAX_OWN + AD723_NUM_MODES, sizeof(*list), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, list);

	for (; count < MAX_OWN && row->own[count].width; count++) {
		typeof(row->own[0]) *own = &row->own[count];
		enum ad723_family family = own->at_50 ? AD723_625_50 : AD723_525_60;

		list[count].origin = own->origin;
		KUNIT_ASSERT_TRUE(test, ad723_timing_make(&list[count].mode, own->width,
							  own->height, family, own->interlaced));
	}

	for (unsigned int i = 0; i < AD723_NUM_MODES; i++)
		if (!row->no_interlace || !(ad723_modes[i].flags & DRM_MODE_FLAG_INTERLACE))
			list[count++] = (struct ad723_candidate){
				ad723_modes[i], AD723_FROM_DRIVER
			};

	for (unsigned int i = 0; i < count; i++)
		list[i].converted = row->frames && list[i].mode.flags & DRM_MODE_FLAG_INTERLACE;

	ad723_prefer(list, count, row->asked, row->usual);

	for (unsigned int i = 0; i < count; i++)
		if (list[i].preferred || list[i].hidden)
			seq_buf_printf(&got, " %s%ux%u%s", list[i].hidden ? "-" : "",
				       list[i].mode.hdisplay, list[i].mode.vdisplay,
				       list[i].mode.flags & DRM_MODE_FLAG_INTERLACE ? "i" : "");

	KUNIT_EXPECT_STREQ(test, skip_spaces(seq_buf_str(&got)), row->wanted);
}

static struct kunit_case ad723_prefer_cases[] = {
	KUNIT_CASE_PARAM(ad723_test_prefer, prefer_gen_params),
	{ }
};

static struct kunit_suite ad723_prefer_suite = {
	.name = "ad723_prefer",
	.test_cases = ad723_prefer_cases,
};

kunit_test_suite(ad723_prefer_suite);
