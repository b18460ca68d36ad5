// SPDX-License-Identifier: GPL-2.0-only
/*
 * ad723ctl doctor: from the device tree to the picture, up to the first thing
 * that is wrong. It changes nothing.
 */

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands/commands.h"
#include "doctor/doctor.h"
#include "kms/sysfs.h"
#include "output/message.h"
#include "system/encoder.h"
#include "system/file.h"

#define EXIT_UNSEEN 3

static void examine_connector(struct doctor *doctor)
{
	static bool (* const steps[])(struct doctor *doctor) = {
		examine_fault, examine_checks, examine_forced, examine_tv, examine_console,
		examine_client, examine_encoder, examine_raster, examine_interlace, examine_options,
		examine_firmware_video, examine_command_line, examine_stray_lines, examine_margins,
		examine_saved, examine_scaler, examine_board_modes, examine_console_size,
	};
	const struct connector *connector = doctor->connector;
	int err = driver_state_read(&doctor->state, connector);

	doctor->unseen = err ? why_unseen(err) : NULL;
	file_read(doctor->cmdline, sizeof(doctor->cmdline), "/proc/cmdline");
	doctor->has_settings = connector_encoder(connector, doctor->device) &&
			       !settings_read(&doctor->settings, doctor->device);
	doctor->force = debugfs_force(connector);
	doctor->lit = sysfs_connector_is_lit(connector);
	doctor->senses = doctor->state.interval_ms;
	doctor->fd = doctor->lit ? connector_open_to_read(connector, &doctor->info) : -1;
	doctor->open_errno = errno;

	found(doctor->findings, RESULT_OK, "controller", "%s has %s", connector->node,
	      connector->name);
	for (size_t i = 0; i < ARRAY_SIZE(steps) && steps[i](doctor); i++)
		;

	drmModeFreeConnector(doctor->info);
	if (doctor->fd >= 0)
		close(doctor->fd);
}

int cmd_doctor(struct options *opts)
{
	struct findings findings = {};
	struct connectors connectors;
	struct timing size;
	struct doctor doctor = {
		.connector = connectors.list, .findings = &findings,
		.standard = opts->board.standard, .mode = opts->mode ? &size : NULL,
	};
	enum result worst;
	int ret;

	if (opts->num_operands)
		return fail(EXIT_BAD_INPUT, "doctor takes no \"%s\"", opts->operands[0]);
	ret = opts->mode ? options_take_size(opts, &size) : 0;
	ret = ret ?: connectors_peek(&connectors, opts->device, opts->connector);
	if (ret)
		return ret;

	if (encoders_examine(&findings, connectors.count))
		examine_connector(&doctor);

	worst = findings_worst(&findings)->result;
	findings_print(&findings,
		       worst == RESULT_WRONG ? "Fix that, and run ad723ctl doctor again." :
		       worst == RESULT_UNKNOWN ? "Nothing is wrong in what could be seen." :
		       "All is well in what Linux can measure. If the picture is bad, run ad723ctl selftest.");
	free(findings.list);

	return worst == RESULT_WRONG ? EXIT_REFUSED : worst == RESULT_UNKNOWN ? EXIT_UNSEEN : 0;
}
