// SPDX-License-Identifier: GPL-2.0-only
/* Whether the board can do what the options, video= and the device tree ask for. */

#include <stdio.h>
#include <string.h>

#include <linux/bits.h>

#include "doctor/doctor.h"
#include "formats/cmdline.h"
#include "kms/offer.h"
#include "kms/sysfs.h"
#include "system/file.h"
#include "system/klog.h"
#include "system/raspberry.h"

static bool examine_standard(struct doctor *doctor, const struct ad723_standard *standard)
{
	unsigned long wanted = BIT(standard - ad723_standards);
	unsigned long offered = offer_of_driver(&doctor->state);
	char text[OFFER_TEXT_SIZE];

	if (doctor->unseen)
		return cannot_see(doctor, "standard", "which standards the board can make");
	if (offered & wanted)
		return found(doctor->findings, RESULT_OK, "standard",
			     "--standard asks for %s, which is supported%s", standard->name,
			     offer_footnote(wanted));

	offer_describe(text, offered);
	found(doctor->findings, RESULT_WRONG, "standard",
	      "--standard asks for %s, but this board can make only %s%s", standard->name, text,
	      offer_footnote(offered | wanted));

	return found_fix(doctor->findings,
			 "Choose one of those. The 4FSC clock, the pins STND and SA, and the socket's sdtv-standards set the limit.");
}

/* By size alone, as a frame mode has no "i" in its name. */
static bool is_size_listed(const struct doctor *doctor, unsigned int width, unsigned int height)
{
	for (int i = 0; i < doctor->info->count_modes; i++)
		if (doctor->info->modes[i].hdisplay == width &&
		    doctor->info->modes[i].vdisplay == height)
			return true;

	return false;
}

static bool examine_size(struct doctor *doctor, const char *who, unsigned int width,
			 unsigned int height)
{
	char modes[SYSFS_MODES_SIZE];

	if (!doctor->info)
		return found(doctor->findings, RESULT_UNKNOWN, "mode",
			     "cannot open %s to see whether it lists %ux%u: %s",
			     doctor->connector->node, width, height, strerror(doctor->open_errno));

	if (is_size_listed(doctor, width, height))
		return found(doctor->findings, RESULT_OK, "mode",
			     "%s asks for %ux%u, which is listed", who, width, height);

	sysfs_connector_modes(modes, doctor->connector);
	found(doctor->findings, RESULT_WRONG, "mode", "%s asks for %ux%u, but %s lists only %s",
	      who, width, height, doctor->connector->name, modes);

	return found_fix(doctor->findings,
			 "Choose one of those, or add a timing from ad723ctl fit.");
}

bool examine_options(struct doctor *doctor)
{
	const struct timing *size = doctor->mode;

	if (doctor->standard && !examine_standard(doctor, doctor->standard))
		return false;

	return !size || examine_size(doctor, "--mode", size->mode.hdisplay, size->mode.vdisplay);
}

static bool examine_topic(struct doctor *doctor, const struct cmdline *cmdline,
			  enum cmdline_topic topic, const char *step)
{
	if (!cmdline->problems[topic].what[0])
		return true;

	found(doctor->findings, RESULT_WRONG, step, "%s", cmdline->problems[topic].what);

	return found_fix(doctor->findings, "%s", cmdline->problems[topic].fix);
}

/* The driver's word comes first, as a timing of the board's own may have any size. */
static bool examine_video_size(struct doctor *doctor, const struct cmdline *cmdline)
{
	const struct drm_display_mode *size = &cmdline->asked.mode;

	if (!size->hdisplay)
		return true;
	if (doctor->info && is_size_listed(doctor, size->hdisplay, size->vdisplay))
		return examine_size(doctor, "video=", size->hdisplay, size->vdisplay);

	return examine_topic(doctor, cmdline, CMDLINE_MODE, "mode") &&
	       examine_size(doctor, "video=", size->hdisplay, size->vdisplay);
}

bool examine_command_line(struct doctor *doctor)
{
	struct board board = offer_board(doctor->connector);
	struct cmdline cmdline;
	char line[4096];
	const char *step;

	file_read(line, sizeof(line), "/proc/cmdline");
	cmdline_judge(&cmdline, line, doctor->connector->name, &board);
	step = strstr(line, "tv_mode=") || strstr(line, "PAL-60") ? "standard" : "mode";

	if (!examine_topic(doctor, &cmdline, CMDLINE_SYNTAX, step) ||
	    !examine_topic(doctor, &cmdline, CMDLINE_STANDARD, "standard"))
		return false;
	if (cmdline.asked.standard && doctor->unseen)
		cannot_see(doctor, "standard", "which standards the board can make");
	else if (cmdline.asked.standard)
		found(doctor->findings, RESULT_OK, "standard",
		      "video= asks for %s, which is supported", cmdline.asked.standard->name);

	/* vc4.tv_norm is right for a Pi's own composite output. */
	return examine_video_size(doctor, &cmdline) &&
	       examine_topic(doctor, &cmdline, CMDLINE_MARGINS, "margins") &&
	       (raspberry_has_composite() ||
		examine_topic(doctor, &cmdline, CMDLINE_TV_NORM, "standard"));
}

bool examine_board_modes(struct doctor *doctor)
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
