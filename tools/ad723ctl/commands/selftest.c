// SPDX-License-Identifier: GPL-2.0-only
/*
 * ad723ctl selftest: a guided test of a new board. Its report is for others to
 * read, so it has no host or user name, serial number, command line or date,
 * and of the log only the encoder's own lines.
 */

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "ad723_version.h"
#include "commands/commands.h"
#include "kms/offer.h"
#include "output/message.h"
#include "selftest/selftest.h"
#include "system/devicetree.h"
#include "system/encoder.h"
#include "system/file.h"
#include "system/klog.h"

#define QUIET_MS 10000

static void report_machine(struct findings *report)
{
	struct utsname kernel;
	char model[128], driver[32];

	uname(&kernel);
	file_read(model, sizeof(model), DT_ROOT "/model");
	found(report, RESULT_FACT, "machine", "%s, Linux %s, %s", model[0] ? model : "no model",
	      kernel.release, kernel.machine);

	file_read_line(driver, sizeof(driver), "/sys/module/ad723/version");
	found(report, RESULT_FACT, "version", "ad723ctl %s, driver %s", AD723_VERSION,
	      driver[0] ? driver : "unknown");
}

static void report_board(struct selftest *test)
{
	const struct connector *connector = test->output.connector;
	unsigned long offered = test->state.offered;
	char text[512] = "", driver[64];
	glob_t properties;

	file_link_name(driver, sizeof(driver), "/sys/class/drm/card%u/device/driver",
		       connector->minor);
	offer_describe(text, offered);
	found(&test->report, RESULT_FACT, "board", "%s behind %s as %s, sensing %s, with %s%s",
	      test->state.chip, driver, connector->name, sensing_names[test->state.sensing], text,
	      offer_footnote(offered));

	file_glob(&properties, ENCODERS_FOLDER "/%s/of_node/{*-gpios,adi?*}", test->state.device);
	text[0] = '\0';
	for (size_t i = 0; i < properties.gl_pathc; i++)
		append(text, sizeof(text), "%s%s", i ? " " : "",
		       path_name(properties.gl_pathv[i]));
	globfree(&properties);
	found(&test->report, RESULT_FACT, "wiring", "%s", text[0] ? text : "no GPIO");
}

static void report_log(struct selftest *test)
{
	struct klog log;

	klog_read(&log, test->state.device);
	for (size_t i = 0; i < log.count; i++)
		if (!i || strcmp(log.lines[i], log.lines[i - 1]))
			found(&test->report, RESULT_FACT, "log", "%s", log.lines[i]);
}

static void run_steps(struct selftest *test, u32 quiet_ms)
{
	struct output *output = &test->output;
	drmModeConnector *info;

	report_board(test);
	if (ask(test, "", "%s\n%s",
		"This takes a few minutes, and Ctrl-C ends it. The TV will go dark, so read this on another screen.",
		"Connect the TV, switch it to that input, and press Enter."))
		test_cable_off(test, quiet_ms);

	/* The board's own modes are listed only now that there is a TV. */
	info = drmModeGetConnector(output->fd, output->connector->id);
	if (info) {
		drmModeFreeConnector(output->info);
		output->info = info;
	}
	test_pictures(test);

	if (test->stopped)
		found(&test->report, RESULT_UNKNOWN, "stopped", "%s",
		      waiter_signalled(&test->waiter) ? "by a signal" : "at the end of the input");
	report_log(test);
	fputc('\n', stderr);
}

/* Returns 0 or an exit status. */
static int test_connector(struct selftest *test, const struct options *opts)
{
	struct connectors connectors;
	int ret = connectors_find_to_use(&connectors, opts->device, opts->connector), err;

	if (ret)
		return ret;
	err = driver_state_read(&test->state, connectors.list);
	if (err)
		return fail(EXIT_REFUSED, "selftest cannot see the driver's state for %s %s",
			    connectors.list->name, why_unseen(err));

	ret = output_take(&test->output, connectors.list) ?: waiter_init(&test->waiter);
	if (!ret)
		run_steps(test, option_given(opts, OPT_SECONDS) ? opts->duration_ms : QUIET_MS);
	output_release(&test->output);

	return ret;
}

int cmd_selftest(struct options *opts)
{
	struct connectors connectors;
	struct selftest test = {};
	int ret;

	if (opts->num_operands)
		return fail(EXIT_BAD_INPUT, "selftest takes no \"%s\"", opts->operands[0]);
	ret = connectors_peek(&connectors, opts->device, opts->connector);
	if (ret)
		return ret;

	/* A board that never gets as far as a connector is worth a report too. */
	report_machine(&test.report);
	if (connectors.count)
		ret = test_connector(&test, opts);
	else
		encoders_examine(&test.report, false);

	if (!ret) {
		bool wrong = findings_worst(&test.report)->result == RESULT_WRONG;

		findings_print(&test.report,
			       wrong ? "ad723ctl selftest found something wrong." :
			       test.stopped ? "ad723ctl selftest was not finished." :
			       "ad723ctl selftest found nothing wrong.");
		ret = wrong || test.stopped ? EXIT_REFUSED : 0;
	}
	free(test.report.list);

	return ret;
}
