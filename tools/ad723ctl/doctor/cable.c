// SPDX-License-Identifier: GPL-2.0-only
/* Whether the driver can tell that a TV is there, and whether one is. */

#include <string.h>
#include <unistd.h>

#include "doctor/doctor.h"
#include "kms/sysfs.h"
#include "system/module.h"
#include "system/wait.h"

#define POLL_US			100000

/* Checks are watched for this long at most. It takes this many to judge them then, or ever. */
#define WATCH_MS		5500
#define FAIR_NUMBER_NOW		10
#define FAIR_NUMBER_EVER	100

static void look_again(struct doctor *doctor)
{
	usleep(POLL_US);
	driver_state_read(&doctor->state, doctor->connector);
}

/* With the output off, the counts of the next seconds say more than those since boot. */
bool examine_checks(struct doctor *doctor)
{
	unsigned long old_checks = driver_state_number(&doctor->state, "checks");
	unsigned long old_discards = driver_state_number(&doctor->state, "discards");
	bool watch = doctor->senses && !doctor->lit && module_interval_ms() <= WATCH_MS / 4;
	unsigned long checks = old_checks, discards = old_discards;
	long long end_ms = now_ms() + WATCH_MS;
	bool fair;

	if (doctor->unseen)
		return cannot_see(doctor, "checks", "whether load checks are discarded");

	while (watch) {
		look_again(doctor);
		checks = driver_state_number(&doctor->state, "checks") - old_checks;
		discards = driver_state_number(&doctor->state, "discards") - old_discards;
		if (now_ms() > end_ms || (checks && !too_many_discards(checks, discards)))
			break;
	}

	if (watch && !checks && !sysfs_connector_is_lit(doctor->connector)) {
		found(doctor->findings, RESULT_WRONG, "checks",
		      "the driver makes no load check: it cannot start the clock or borrow the sync pins");
		return found_fix(doctor->findings,
				 "Look for another node or program that claims the 4FSC clock, hsync-gpios or vsync-gpios.");
	}

	/* A driver that has made checks and does not sense gave up at probe. */
	fair = checks >= (watch ? FAIR_NUMBER_NOW : FAIR_NUMBER_EVER) ||
	       driver_state_is(&doctor->state, "sensing", "none");
	if (!checks || found(doctor->findings,
			     fair && too_many_discards(checks, discards) ? RESULT_WRONG : RESULT_OK,
			     "checks", "%lu of %lu load checks were discarded", discards, checks))
		return true;

	return found_fix(doctor->findings,
			 "Their pulses come out wrong, and ad723ctl selftest measures them. Put hsync-gpios on a fast GPIO of the SoC, and look for a storm in /proc/interrupts.");
}

static bool forced(struct doctor *doctor, const char *effect)
{
	found(doctor->findings, RESULT_WRONG, "forced", "the status of %s is forced %s, so %s",
	      doctor->connector->name, doctor->force, effect);

	return found_fix(doctor->findings,
			 "Run echo detect | sudo tee /sys/class/drm/card%u-%s/status, and take any \"e\" or \"d\" out of video= on the kernel's command line.",
			 doctor->connector->minor, doctor->connector->name);
}

bool examine_forced_off(struct doctor *doctor)
{
	if (!doctor->force)
		return cannot_see(doctor, "forced", "whether the status is forced");

	return strcmp(doctor->force, "off") || forced(doctor, "no program lights it");
}

/* This darkens nothing, so it comes last. */
bool examine_forced_on(struct doctor *doctor)
{
	return !doctor->senses || !doctor->force || strcmp(doctor->force, "on") ||
	       forced(doctor, "no plug or unplug is reported");
}

bool examine_tv(struct doctor *doctor)
{
	long long end_ms = now_ms() + TVDET_SETTLE_MS;
	char status[SYSFS_VALUE_SIZE];

	while (doctor->lit && driver_state_is(&doctor->state, "tv", "unknown") && now_ms() < end_ms)
		look_again(doctor);
	if (driver_state_is(&doctor->state, "tv", "present"))
		return found(doctor->findings, RESULT_OK, "tv", "the chip senses a TV");

	sysfs_connector_read(status, doctor->connector, "status");
	if (driver_state_is(&doctor->state, "tv", "absent") || !strcmp(status, "disconnected")) {
		found(doctor->findings, RESULT_WRONG, "tv", "no TV is sensed on %s%s",
		      doctor->connector->name, doctor->force && doctor->force[0] ?
		      ", and forcing it on gives no picture" : "");
		return found_fix(doctor->findings,
				 "Plug the TV in. The chip sends only into 75 ohms at DC: a set behind a capacitor or an amplifier needs the buffer in the manual's circuits. If it has a picture, TVDET is miswired: run ad723ctl selftest.");
	}

	if (doctor->unseen)
		return cannot_see(doctor, "tv", "what the chip itself senses");

	return found(doctor->findings, RESULT_FACT, "tv", "%s, so look at the cable yourself",
		     module_interval_ms() ? "this board cannot tell now whether a TV is there" :
					    "check_interval_ms is 0");
}
