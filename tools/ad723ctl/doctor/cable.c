// SPDX-License-Identifier: GPL-2.0-only
/* Whether the driver can tell that a TV is there, and whether one is. */

#include <string.h>
#include <unistd.h>

#include "doctor/doctor.h"
#include "kms/fault.h"
#include "kms/sysfs.h"
#include "system/interrupts.h"
#include "system/wait.h"

#define POLL_US		50000

/* How long to watch TVDET: when the driver polls it, and when it has an interrupt. */
#define WATCH_MS	5500
#define WATCH_IRQ_MS	500

/* A busy machine spoils a few checks in a row, which does no harm. */
#define HARMLESS_FAILURES 2

static void read_again(struct doctor *doctor)
{
	usleep(POLL_US);
	driver_state_read(&doctor->state, doctor->connector);
}

static void wait_until_settled(struct doctor *doctor)
{
	long long end_ms = now_ms() + TVDET_SETTLE_MS;

	while (doctor->state.phase == PHASE_SETTLING && now_ms() < end_ms)
		read_again(doctor);
}

static bool is_polled(const struct doctor *doctor)
{
	return !doctor->lit || doctor->state.sensing == SENSING_POLLED;
}

/* The driver does not read a line that keeps changing. The chip moves it once a second at most. */
static unsigned int count_extra_edges(struct doctor *doctor)
{
	const char *device = doctor->state.device;
	unsigned long before = interrupts_count(device), edges;

	usleep(WATCH_IRQ_MS * 1000);
	edges = interrupts_count(device) - before;
	read_again(doctor);

	return edges ? edges - 1 : 0;
}

/*
 * Waits for new readings, and returns how many were noise. Noise can also pass
 * for "no change", so it takes several readings to be sure that there is no TV.
 */
static unsigned int count_noisy_readings(struct doctor *doctor)
{
	unsigned int noisy = doctor->state.noisy;
	long long start_ms = now_ms();

	while (doctor->state.interval_ms <= WATCH_MS && now_ms() - start_ms < WATCH_MS) {
		long failures = doctor->state.failed_checks;

		read_again(doctor);
		noisy += doctor->state.noisy && doctor->state.failed_checks != failures;
		if (!noisy && !doctor->state.failed_checks && doctor->state.tv == TV_PRESENT &&
		    doctor->state.checked_ms < now_ms() - start_ms)
			break;
	}

	return noisy;
}

static bool explain_discards(struct doctor *doctor)
{
	return found_fix(doctor->findings,
			 "Their pulses are too long; ad723ctl selftest measures them. Put hsync-gpios on a fast GPIO of the SoC, and look for a storm in /proc/interrupts.");
}

/* A driver that has made checks, and yet does not sense, gave up at probe. */
static bool examine_probe_checks(struct doctor *doctor)
{
	long checks = doctor->state.checks;

	if (!checks || doctor->state.discards < checks)
		return true;

	found(doctor->findings, RESULT_WRONG, "checks",
	      "%ld of %ld load checks were discarded at probe, so the driver does not sense a TV",
	      checks, checks);

	return explain_discards(doctor);
}

bool examine_checks(struct doctor *doctor)
{
	char cause[FAULT_TEXT_SIZE];
	unsigned int noisy;

	if (doctor->unseen)
		return cannot_see(doctor, "checks", "whether the load checks work");

	wait_until_settled(doctor);
	if (doctor->state.sensing == SENSING_NONE)
		return examine_probe_checks(doctor);
	if (!doctor->senses)
		return true;

	noisy = is_polled(doctor) ? count_noisy_readings(doctor) : count_extra_edges(doctor);
	if (driver_has_fault(&doctor->state)) {
		driver_explain_fault(cause, &doctor->state);
		found(doctor->findings, RESULT_WRONG, "checks", "%s", cause);
		return found_fix(doctor->findings, "%s", driver_fault_fix(&doctor->state));
	}

	/* A plug that goes in is noisy once. */
	if (noisy > (doctor->state.tv == TV_PRESENT ? 1 : 0)) {
		found(doctor->findings, RESULT_WRONG, "checks",
		      "TVDET is noisy, so the driver cannot tell whether a TV is there");
		return found_fix(doctor->findings,
				 "Check that tvdet-gpios names the right line, that its wire is connected and short, and that the TV's plug is firmly in.");
	}

	if (doctor->state.failed_checks > HARMLESS_FAILURES) {
		found(doctor->findings, RESULT_WRONG, "checks",
		      "the last %ld load checks were discarded", doctor->state.failed_checks);
		return explain_discards(doctor);
	}

	if (doctor->state.checked_ms < 0)
		return found(doctor->findings, RESULT_UNKNOWN, "checks",
			     "the driver has no reading of TVDET yet");

	return found(doctor->findings, RESULT_OK, "checks",
		     "the driver gets steady readings of TVDET");
}

/* A box that must have /dev/fb0 before a TV is plugged in forces the status on. */
bool examine_forced(struct doctor *doctor)
{
	const struct connector *connector = doctor->connector;

	if (!doctor->force)
		return cannot_see(doctor, "forced", "whether the status is forced");
	if (!doctor->force[0])
		return true;
	if (!strcmp(doctor->force, "on"))
		return found(doctor->findings, RESULT_FACT, "forced",
			     "the status of %s is forced on%s", connector->name, doctor->senses ?
			     ", so programs see no plug or unplug; ad723ctl watch does" : "");

	found(doctor->findings, RESULT_WRONG, "forced",
	      "the status of %s is forced off, so no program enables it", connector->name);

	return found_fix(doctor->findings,
			 "Run echo detect | sudo tee /sys/class/drm/card%u-%s/status, and take any \"d\" out of video= on the kernel's command line.",
			 connector->minor, connector->name);
}

static bool explain_no_tv(struct doctor *doctor)
{
	long age_ms = doctor->state.checked_ms, interval_ms = doctor->state.interval_ms;

	if (is_polled(doctor) && interval_ms > WATCH_MS) {
		found(doctor->findings, RESULT_WRONG, "tv",
		      "the driver checks for a TV only every %g s, and found none %.1f s ago",
		      interval_ms / 1e3, age_ms / 1e3);
		return found_fix(doctor->findings,
				 "If the TV is plugged in now, wait for the next check, or run echo 1000 | sudo tee /sys/module/ad723/parameters/check_interval_ms");
	}

	found(doctor->findings, RESULT_WRONG, "tv", "no TV is sensed on %s%s",
	      doctor->connector->name, doctor->force && doctor->force[0] ?
	      ", and forcing it on gives no picture" : "");

	return found_fix(doctor->findings,
			 "Plug the TV in. The chip sends only into 75 ohms at DC: a TV behind a capacitor or an amplifier needs the buffer in the manual's circuits. If the TV has a picture, TVDET is miswired: run ad723ctl selftest.");
}

bool examine_tv(struct doctor *doctor)
{
	char status[SYSFS_VALUE_SIZE];

	if (doctor->state.tv == TV_PRESENT)
		return found(doctor->findings, RESULT_OK, "tv", "the chip senses a TV");

	sysfs_connector_read(status, doctor->connector, "status");
	if (doctor->state.tv == TV_ABSENT || !strcmp(status, "disconnected"))
		return explain_no_tv(doctor);

	if (doctor->unseen)
		return cannot_see(doctor, "tv", "what the chip itself senses");

	return found(doctor->findings, RESULT_FACT, "tv", "%s, so check the cable yourself",
		     doctor->senses || doctor->state.sensing == SENSING_NONE ?
		     "this board cannot tell now whether a TV is there" : "check_interval_ms is 0");
}
