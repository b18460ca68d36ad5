// SPDX-License-Identifier: GPL-2.0-only
/* Whether the chip notices the plug, and how soon. */

#include <stdio.h>
#include <string.h>

#include "kms/sysfs.h"
#include "selftest/selftest.h"

/* 64 fields at 50 Hz, with the output on. */
#define AWAKE_CHECK_MS	1280
/* Between the hand on the plug and that on the key. */
#define HAND_MS		1000
#define LONGEST_MS	10000

static void judge(struct selftest *test, const char *step, enum tv plugged, enum tv unplugged,
		  long long took_ms, int limit_ms)
{
	struct findings *report = &test->report;

	if (plugged == TV_PRESENT && unplugged == TV_ABSENT) {
		if (!found(report, took_ms <= limit_ms ? RESULT_OK : RESULT_WRONG, step,
			   "sensed %lld ms after the key; the limit is %d", took_ms, limit_ms))
			found_fix(report, "If the key came with the plug, checks are being lost.");
		found_figure(report, "took_ms", took_ms);
	} else if (plugged == TV_ABSENT && unplugged == TV_PRESENT) {
		found(report, RESULT_WRONG, step, "TVDET is inverted");
		found_fix(report,
			  "If it is so with the output on, change the polarity flag of tvdet-gpios. If only with it off, the chip misreads the load check: look at STND and the 4FSC clock.");
	} else if (unplugged == TV_PRESENT) {
		found(report, RESULT_WRONG, step, "TVDET says that a TV is there, plugged or not");
		found_fix(report,
			  "Look for a pull-up or the wrong line in tvdet-gpios, for a load on an unused output, and at CE, STND and the clock.");
	} else {
		found(report, RESULT_WRONG, step, "TVDET says that no TV is there, plugged or not");
		found_fix(report,
			  "With a picture, tvdet-gpios names the wrong line. Without, look at CE, STND and the clock, and for a capacitor before the TV's 75 ohms.");
	}
}

/* The change may come before the key does, and then took no time. */
static void move_plug(struct selftest *test, const char *step, bool in, int limit_ms)
{
	enum tv before = test->tv;
	long long key_ms;

	limit_ms += HAND_MS;
	if (!ask(test, "", "%s, and press Enter at the same moment.",
		 in ? "Plug the TV in" : "Pull the TV's plug out"))
		return;
	key_ms = now_ms();
	if (!watch_until(test, before == TV_PRESENT ? TV_ABSENT : TV_PRESENT, 2 * limit_ms))
		return;

	judge(test, step, in ? test->tv : before, in ? before : test->tv,
	      test->changed_ms > key_ms ? test->changed_ms - key_ms : 0, limit_ms);
}

static void test_quiet(struct selftest *test, u32 quiet_ms)
{
	unsigned int changes = test->changes;

	if (test->stopped || !quiet_ms)
		return;
	fprintf(stderr, "Leave it out for %g s.\n", quiet_ms / 1000.0);
	if (!watch_for(test, quiet_ms))
		return;

	changes = test->changes - changes;
	if (!found(&test->report, changes ? RESULT_WRONG : RESULT_OK, "quiet",
		   "TVDET changed %u times in %g s with no TV", changes, quiet_ms / 1000.0))
		found_fix(&test->report, "The line floats, or picks up noise.");
	found_figure(&test->report, "changes", changes);
}

static void set_active(struct selftest *test, bool active)
{
	int err = output_set_active(&test->output, active);

	if (err)
		found(&test->report, RESULT_WRONG, "display", "cannot turn the output %s: %s",
		      active ? "on again" : "off", strerror(-err));
}

/* The power-down check. The TV is plugged in before and after. */
void test_cable_off(struct selftest *test, u32 quiet_ms)
{
	bool lit = sysfs_connector_is_lit(test->output.connector), traced;
	int interval_ms = test->state.interval_ms;

	if (test->state.sensing == SENSING_NONE) {
		found(&test->report, RESULT_FACT, "cable-off",
		      "this board cannot sense a TV with the output off");
		return;
	}
	if (!interval_ms || interval_ms > LONGEST_MS) {
		found(&test->report, RESULT_UNKNOWN, "cable-off",
		      "not tested, as check_interval_ms is %d", interval_ms);
		return;
	}

	if (lit)
		set_active(test, false);
	traced = pulses_start(test);

	watch_for(test, interval_ms + HAND_MS / 2);
	move_plug(test, "unplug-off", false, interval_ms);
	test_quiet(test, quiet_ms);
	move_plug(test, "plug-off", true, interval_ms);

	if (traced)
		pulses_finish(test);
	if (lit)
		set_active(test, true);
}

/* The output is on and has settled. The TV is plugged in before and after. */
void test_cable_on(struct selftest *test)
{
	int limit_ms = AWAKE_CHECK_MS;
	struct driver_state state;

	driver_state_read(&state, test->output.connector);
	if (state.tv == TV_UNKNOWN || state.interval_ms > LONGEST_MS) {
		found(&test->report, RESULT_FACT, "cable-on",
		      "the driver does not follow TVDET with the output on");
		return;
	}

	if (state.sensing == SENSING_POLLED)
		limit_ms += state.interval_ms;
	move_plug(test, "unplug-on", false, limit_ms);
	move_plug(test, "plug-on", true, limit_ms);
}
