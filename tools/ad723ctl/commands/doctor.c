// SPDX-License-Identifier: GPL-2.0-only
/*
 * ad723ctl doctor: from the device tree to the picture, up to the first thing
 * that is wrong. It opens no card and writes no file.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <linux/bits.h>

#include "commands/commands.h"
#include "kms/offer.h"
#include "kms/sysfs.h"
#include "output/message.h"
#include "system/encoder.h"
#include "system/file.h"
#include "system/klog.h"
#include "system/module.h"
#include "system/wait.h"

#define EXIT_UNSEEN		3
#define POLL_US			100000

/* Checks are watched for this long at most. It takes this many to judge them then, or ever. */
#define WATCH_MS		5500
#define FAIR_NUMBER_NOW		10
#define FAIR_NUMBER_EVER	100

/* @unseen says why there is no @state, and is otherwise NULL. */
struct doctor {
	const struct options *opts;
	const struct connector *connector;
	struct findings *findings;
	struct driver_state state;
	const char *unseen;
	const char *force;
	char modes[1024];
	bool lit, senses;
};

static void look_again(struct doctor *doctor)
{
	usleep(POLL_US);
	driver_state_read(&doctor->state, doctor->connector);
}

static bool cannot_see(struct doctor *doctor, const char *step, const char *what)
{
	return found(doctor->findings, RESULT_UNKNOWN, step, "cannot see %s %s", doctor->unseen,
		     what);
}

/* With the output off, the counts of the next seconds say more than those since boot. */
static bool examine_checks(struct doctor *doctor)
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

static bool examine_forced_off(struct doctor *doctor)
{
	if (!doctor->force)
		return cannot_see(doctor, "forced", "whether the status is forced");

	return strcmp(doctor->force, "off") || forced(doctor, "no program lights it");
}

/* This darkens nothing, so it comes last. */
static bool examine_forced_on(struct doctor *doctor)
{
	return !doctor->senses || !doctor->force || strcmp(doctor->force, "on") ||
	       forced(doctor, "no plug or unplug is reported");
}

static bool examine_tv(struct doctor *doctor)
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

static bool examine_client(struct doctor *doctor)
{
	const struct connector *connector = doctor->connector;
	char master[128] = "";

	if (doctor->lit)
		return found(doctor->findings, RESULT_OK, "client", "%s is lit", connector->name);

	debugfs_name_master(master, sizeof(master), connector);
	found(doctor->findings, RESULT_WRONG, "client", "no program has lit %s, or it is blanked",
	      connector->name);
	if (master[0])
		return found_fix(doctor->findings,
				 "Turn it on in the program that holds the card%s. Under Xorg: xrandr --output %s --auto. If a timing of your own is refused, ad723ctl check says why.",
				 master, connector->name);

	return found_fix(doctor->findings,
			 "Start a display server, or press a key to wake the console. ad723ctl show lights it, or says why no mode will do.");
}

static bool examine_encoder(struct doctor *doctor)
{
	const struct ad723_standard *sent;
	char cause[KLOG_LINE_SIZE + 64];

	if (doctor->unseen)
		return cannot_see(doctor, "encoder", "whether the encoder came on");

	sent = standard_by_name(driver_state_get(&doctor->state, "standard") ?: "");
	if (sent)
		return found(doctor->findings, RESULT_OK, "encoder", "sends %s%s", sent->name,
			     offer_footnote(BIT(sent - ad723_standards)));

	driver_explain_off(cause, sizeof(cause), &doctor->state);
	found(doctor->findings, RESULT_WRONG, "encoder", "%s", cause);

	return found_fix(doctor->findings,
			 "Choose a standard that the clock can make, or free what another user holds (EBUSY). Then turn the output off and on.");
}

/* @who asks for the standard of that @name. */
static bool examine_standard(struct doctor *doctor, const char *who, const char *name)
{
	const struct ad723_standard *standard = standard_by_name(name);
	unsigned long wanted = standard ? BIT(standard - ad723_standards) : 0;
	unsigned long offered = offer_of_driver(&doctor->state);
	char text[OFFER_TEXT_SIZE];

	if (doctor->unseen)
		return cannot_see(doctor, "standard", "which standards the board can make");
	if (offered & wanted)
		return found(doctor->findings, RESULT_OK, "standard",
			     "%s asks for %s, which is on offer%s", who, name,
			     offer_footnote(wanted));

	offer_describe(text, offered);
	found(doctor->findings, RESULT_WRONG, "standard",
	      "%s asks for %s, but this board can make only %s%s", who, name, text,
	      offer_footnote(offered | wanted));

	return found_fix(doctor->findings,
			 "Choose one of those. The 4FSC clock, the pins STND and SA, and the socket's sdtv-standards set the limit.");
}

/* By size alone, as a frame mode has no "i" in its name. */
static bool examine_size(struct doctor *doctor, const char *who, const char *name)
{
	unsigned int width, height;
	char size[32];
	const char *at;

	if (!doctor->modes[0] || sscanf(name, "%ux%u", &width, &height) != 2)
		return true;

	snprintf(size, sizeof(size), " %ux%u", width, height);
	for (at = doctor->modes; (at = strstr(at, size)); at++)
		if (strchr(" i", at[strlen(size)]))
			return found(doctor->findings, RESULT_OK, "mode",
				     "%s asks for%s, which is listed", who, size);

	found(doctor->findings, RESULT_WRONG, "mode", "%s asks for%s, but %s lists only%s", who,
	      size, doctor->connector->name, doctor->modes);

	return found_fix(doctor->findings,
			 "Choose one of those, or add a timing from ad723ctl fit.");
}

static bool examine_options(struct doctor *doctor)
{
	const struct options *opts = doctor->opts;

	return (!opts->board.standard ||
		examine_standard(doctor, "--standard", opts->board.standard->name)) &&
	       (!opts->mode || examine_size(doctor, "--mode", opts->mode));
}

/* video=CONNECTOR:MODE,OPTION,... The last one for the connector counts. */
static bool examine_command_line(struct doctor *doctor)
{
	char line[4096], start[64], *rest = line, *word, *argument = NULL;

	snprintf(start, sizeof(start), "video=%s:", doctor->connector->name);
	file_read(line, sizeof(line), "/proc/cmdline");
	while ((word = strsep(&rest, "\n\" ")))
		if (!strncmp(word, start, strlen(start)))
			argument = word + strlen(start);

	while ((word = strsep(&argument, ","))) {
		bool is_option = !strncmp(word, "tv_mode=", strlen("tv_mode="));
		const char *name = is_option ? word + strlen("tv_mode=") : word;
		const struct ad723_standard *standard = standard_by_name(name);

		if (standard == &ad723_standards[AD723_PAL_60]) {
			found(doctor->findings, RESULT_WRONG, "standard",
			      "video= names PAL-60, which the kernel does not know: it is %s",
			      PAL_60_RECIPE);
			return found_fix(doctor->findings, "Write %sNTSC,tv_mode=PAL.", start);
		}

		/* Beside tv_mode, a name such as NTSC stands only for a timing. */
		if (standard && !is_option && argument && strstr(argument, "tv_mode="))
			continue;
		if (is_option && standard == &ad723_standards[AD723_PAL] &&
		    offer_of_driver(&doctor->state) & BIT(AD723_PAL_60))
			continue;
		if (!(standard || is_option ? examine_standard(doctor, "video=", name) :
					      examine_size(doctor, "video=", name)))
			return false;
	}

	return true;
}

static bool examine_board_modes(struct doctor *doctor)
{
	const char *line;
	struct klog log;

	klog_read(&log, driver_state_get(&doctor->state, "device"));
	line = klog_last(&log, "skipping ");
	if (!line)
		return true;

	found(doctor->findings, RESULT_WRONG, "mode",
	      "the device tree has a timing that this board cannot make; the driver is %s", line);

	return found_fix(doctor->findings, "Replace it with one from ad723ctl fit, and reboot.");
}

static void examine_connector(struct doctor *doctor)
{
	static bool (* const steps[])(struct doctor *doctor) = {
		examine_checks, examine_forced_off, examine_tv, examine_client, examine_encoder,
		examine_options, examine_command_line, examine_board_modes, examine_forced_on,
	};
	const struct connector *connector = doctor->connector;
	int err = driver_state_read(&doctor->state, connector);

	doctor->unseen = err ? why_unseen(err) : NULL;
	doctor->force = debugfs_force(connector);
	doctor->lit = sysfs_connector_is_lit(connector);
	doctor->senses = !err && !driver_state_is(&doctor->state, "sensing", "none") &&
			 module_interval_ms();
	sysfs_connector_modes(doctor->modes, sizeof(doctor->modes), connector);

	found(doctor->findings, RESULT_OK, "controller", "%s has %s", connector->node,
	      connector->name);
	for (size_t i = 0; i < ARRAY_SIZE(steps) && steps[i](doctor); i++)
		;
}

int cmd_doctor(struct options *opts)
{
	struct findings findings = {};
	struct connectors connectors;
	struct doctor doctor = {
		.opts = opts, .connector = connectors.list, .findings = &findings,
	};
	unsigned int width, height;
	enum result worst;
	int ret;

	if (opts->num_operands)
		return fail(EXIT_BAD_INPUT, "doctor takes no \"%s\"", opts->operands[0]);
	if (opts->mode && sscanf(opts->mode, "%ux%u", &width, &height) != 2)
		return fail(EXIT_BAD_INPUT,
			    "doctor's --mode takes a size, such as 720x576i; give a timing to check");
	ret = connectors_peek(&connectors, opts->device, opts->connector);
	if (ret)
		return ret;

	if (encoders_examine(&findings, connectors.count))
		examine_connector(&doctor);

	worst = findings_worst(&findings)->result;
	findings_print(&findings,
		       worst == RESULT_WRONG ? "Mend that, and run ad723ctl doctor again." :
		       worst == RESULT_UNKNOWN ? "Nothing is wrong in what could be seen." :
		       "All is well up to the chip's pins. If the picture is not, run ad723ctl selftest.");
	free(findings.list);

	return worst == RESULT_WRONG ? EXIT_REFUSED : worst == RESULT_UNKNOWN ? EXIT_UNSEEN : 0;
}
