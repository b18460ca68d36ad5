// SPDX-License-Identifier: GPL-2.0-only
/* Colour bars in each standard, and what the person sees of them. */

#include <stdio.h>
#include <string.h>

#include <linux/bits.h>

#include "formats/format.h"
#include "kms/choose_mode.h"
#include "kms/offer.h"
#include "selftest/selftest.h"
#include "timing/frame.h"

#define CYCLES		20
/* Longer than the chip stays awake for a new mode. */
#define CYCLE_MS	200

static const struct sight {
	enum result result;
	const char *text, *fix;
} sights[] = {
	{ RESULT_OK, "steady bars: white, yellow, cyan, green, magenta, red, blue, black", "" },
	{ RESULT_WRONG, "grey bars",
	  "If the TV supports this standard, the 4FSC clock is off its rate, or STND and SA are not as the device tree says."
	},
	{ RESULT_WRONG, "bars in other colours",
	  "Two of red, green and blue are exchanged, one is missing, or bus-width is wrong."
	},
	{ RESULT_WRONG, "a picture that rolls or tears",
	  "A sync is missing or inverted, or the controller cannot interlace and needs adi,no-interlace."
	},
	{ RESULT_WRONG, "no picture",
	  "Look at CE, STND and SA, the supplies, both syncs and the 4FSC clock. The chip also stays dark unless it senses 75 ohms at DC."
	},
	{ RESULT_UNKNOWN, "cannot tell, as the TV lacks this standard", "" },
};

/* Returns whether the picture is good. */
static bool ask_sight(struct selftest *test, const char *step, const char *what)
{
	char menu[512] = "", choices[ARRAY_SIZE(sights) + 1] = "", answer;
	const struct sight *sight;

	for (size_t i = 0; i < ARRAY_SIZE(sights); i++) {
		choices[i] = '1' + i;
		append(menu, sizeof(menu), "  %c  %s\n", choices[i], sights[i].text);
	}
	answer = ask(test, choices, "\nShowing %s.\n%sWhat do you see?", what, menu);
	if (!answer)
		return false;

	sight = &sights[answer - '1'];
	found(&test->report, sight->result, step, "%s: %s", what, sight->text);
	found_fix(&test->report, "%s", sight->fix);

	return sight->result == RESULT_OK;
}

static void put_back(struct selftest *test, struct scene *scene)
{
	int err = scene_restore(scene);

	if (err)
		found(&test->report, RESULT_WRONG, "display", "cannot restore the display: %s",
		      strerror(-err));
	scene_release(scene);
}

/* How far a picture got. */
enum grade { NOT_LIT, LIT, GOOD };

static enum grade test_picture(struct selftest *test, const struct picture *picture,
			       const struct ad723_standard *standard)
{
	char size[TIMING_NAME_SIZE], what[192] = "", cause[OUTPUT_CAUSE_SIZE];
	const struct output *output = &test->output;
	enum grade grade = LIT;
	struct scene scene;

	format_size(size, &picture->mode);
	append(what, sizeof(what), "%s in %s%s", standard->name, size,
	       offer_footnote(BIT(standard - ad723_standards)));
	if (!output_light(output, &scene, picture, cause)) {
		found(&test->report, RESULT_WRONG, "picture", "%s: %s", what, cause);
		return NOT_LIT;
	}

	if (offer_sent(output->fd, output->connector, &picture->mode) != standard)
		found(&test->report, RESULT_FACT, "picture",
		      "%s: not shown, as the connector has no \"TV mode\" to choose it", what);
	else if (watch_for(test, TVDET_SETTLE_MS) && ask_sight(test, "picture", what))
		grade = GOOD;
	put_back(test, &scene);

	return grade;
}

/* Waking and sleeping must not look like a plug, nor lose the picture. */
static void test_cycles(struct selftest *test)
{
	unsigned int changes;
	int err = 0;

	if (!watch_for(test, TVDET_SETTLE_MS))
		return;
	fprintf(stderr, "Turning the output off and on %d times.\n", CYCLES);
	changes = test->changes;
	for (int i = 0; i < 2 * CYCLES && !err && watch_for(test, CYCLE_MS); i++)
		err = output_set_active(&test->output, i % 2);
	if (!watch_for(test, 2 * TVDET_SETTLE_MS))
		return;

	changes = test->changes - changes;
	if (err)
		found(&test->report, RESULT_WRONG, "cycles", "cannot switch: %s", strerror(-err));
	else if (test->tv != TV_UNKNOWN)
		found(&test->report, changes ? RESULT_WRONG : RESULT_OK, "cycles",
		      "TVDET changed %u times while the output went off and on %d times", changes,
		      CYCLES);
	ask_sight(test, "cycles", "the bars again");
}

static void test_while_lit(struct selftest *test, const struct picture *picture)
{
	char cause[OUTPUT_CAUSE_SIZE];
	struct scene scene;

	if (!output_light(&test->output, &scene, picture, cause)) {
		found(&test->report, RESULT_WRONG, "cable-on", "%s", cause);
		return;
	}
	if (watch_for(test, TVDET_SETTLE_MS))
		test_cable_on(test);
	test_cycles(test);
	put_back(test, &scene);
}

/* Each standard in its best mode, and one of each field rate progressive. Then the best, longer. */
void test_pictures(struct selftest *test)
{
	static const char * const progressive[] = {
		[AD723_525_60] = "720x240", [AD723_625_50] = "720x288",
	};
	unsigned long offered = test->state.offered, families = 0;
	const struct output *output = &test->output;
	enum grade best_grade = NOT_LIT;
	struct picture best;

	/* It is the same signal. */
	if (offered & BIT(AD723_NTSC))
		offered &= ~BIT(AD723_NTSC_J);

	for (size_t id = 0; id < AD723_NUM_STANDARDS && !test->stopped; id++) {
		const struct ad723_standard *standard = &ad723_standards[id];
		struct picture picture = { .pattern = pattern_by_name("bars") };
		struct drm_display_mode raster;
		enum grade grade;
		u64 value;

		if (!(offered & BIT(id)))
			continue;
		if (!mode_find(&picture.mode, output, NULL, standard)) {
			found(&test->report, RESULT_UNKNOWN, "picture",
			      "%s: the display controller takes no mode for it%s", standard->name,
			      offer_footnote(BIT(id)));
			continue;
		}
		if (offer_tv_mode_value(output->fd, output->connector, standard, &value))
			picture_add_setting(&picture, TV_MODE_PROPERTY, value);

		grade = test_picture(test, &picture, standard);
		if (grade > best_grade) {
			best_grade = grade;
			best = picture;
		}

		raster = raster_of(&picture.mode);
		if (grade != NOT_LIT && !test->stopped && is_interlaced(&raster) &&
		    !(families & BIT(standard->family)) &&
		    mode_find(&picture.mode, output, progressive[standard->family], standard)) {
			families |= BIT(standard->family);
			test_picture(test, &picture, standard);
		}
	}

	if (best_grade != NOT_LIT && !test->stopped)
		test_while_lit(test, &best);
}
