// SPDX-License-Identifier: GPL-2.0-only
/* Whether a Raspberry Pi's config.txt and cmdline.txt do what they seem to. */

#include <stdlib.h>
#include <string.h>

#include "doctor/doctor.h"
#include "formats/cmdline.h"
#include "formats/stray.h"
#include "system/boot_files.h"
#include "system/raspberry.h"

#define STEP		"boot-files"
#define NO_FIRMWARE_KMS	"disable_fw_kms_setup"

static bool firmware_adds_video(const struct boot_file *config)
{
	const struct boot_line *line = boot_config_find(config, NO_FIRMWARE_KMS);

	return !line || !strtol(boot_value(line->text, NO_FIRMWARE_KMS), NULL, 0);
}

static bool compare_video(struct doctor *doctor, const struct boot_file *config,
			  const struct boot_line *first)
{
	char running[VIDEO_TEXT_SIZE], written[VIDEO_TEXT_SIZE];
	const char *name = doctor->connector->name;

	cmdline_own_video(running, doctor->cmdline, name);
	cmdline_own_video(written, first->text, name);
	if (!strcmp(running, written))
		return true;

	if (written[0] || !firmware_adds_video(config))
		return found(doctor->findings, RESULT_FACT, STEP,
			     "video= for %s in %s is not what the kernel was started with; if you have changed the file, reboot",
			     name, first->path);

	found(doctor->findings, RESULT_WRONG, STEP,
	      "video=%s:%s is not from %s: the firmware adds such a video= for its own composite output",
	      name, running, first->path);

	return found_fix(doctor->findings,
			 "Put " NO_FIRMWARE_KMS "=1 in %s/config.txt, under [all], and reboot.",
			 boot_folder());
}

/* This comes before video= is judged, as nobody can correct one that they did not write. */
bool examine_firmware_video(struct doctor *doctor)
{
	struct boot_file config, cmdline = {};
	bool go_on = !boot_config_read(&config) || !boot_cmdline_read(&cmdline, &config) ||
		     compare_video(doctor, &config, cmdline.lines);

	boot_file_free(&cmdline);
	boot_file_free(&config);

	return go_on;
}

static bool has_argument(const char *line, const char *argument)
{
	for (const char *at = line; (at = strstr(at, argument)); at++)
		if (strcspn(at, "\n ") == strlen(argument))
			return true;

	return false;
}

/* Whether the output is known to lack what @stray asks for. */
static bool is_missed(const struct doctor *doctor, const struct stray *stray)
{
	const struct settings *now = &doctor->settings;

	if (stray->kind == STRAY_VIDEO)
		return !has_argument(doctor->cmdline, stray->setting);
	if (raspberry_has_composite() || !doctor->has_settings)
		return false;

	switch (stray->kind) {
	case STRAY_STANDARD:
		return stray->standard && stray->standard !=
		       (doctor->state.standard ?: standard_by_name(now->values[SETTING_TV_MODE]));
	case STRAY_ASPECT:
		return stray->number == SDTV_ASPECT_WIDE &&
		       strcmp(now->values[SETTING_ASPECT], "16:9");
	default:
		return stray->number > 0 && !has_margins(now);
	}
}

/* A line that is left over from an older system is no fault, if the output is as it asks. */
static bool report_stray(struct doctor *doctor, const struct boot_line *line,
			 const struct stray *stray)
{
	bool wrong = line->applies == APPLIES && is_missed(doctor, stray);

	found(doctor->findings, wrong ? RESULT_WRONG : RESULT_FACT, STEP, "%s, line %u: %s %s",
	      line->path, line->number, stray->setting, stray->why);

	return !wrong || found_fix(doctor->findings, "%s", stray->cure);
}

bool examine_stray_lines(struct doctor *doctor)
{
	struct boot_file config, cmdline = {};
	struct stray stray;
	bool go_on = true;

	if (boot_config_read(&config))
		boot_cmdline_read(&cmdline, &config);

	for (size_t i = 1; go_on && i < cmdline.count; i++)
		if (stray_in_cmdline(&stray, cmdline.lines[i].text))
			go_on = report_stray(doctor, &cmdline.lines[i], &stray);

	for (size_t i = 0; go_on && i < config.count; i++)
		if (config.lines[i].applies != APPLIES_NOT &&
		    stray_in_config(&stray, config.lines[i].text, doctor->connector->name))
			go_on = report_stray(doctor, &config.lines[i], &stray);

	boot_file_free(&cmdline);
	boot_file_free(&config);

	return go_on;
}
