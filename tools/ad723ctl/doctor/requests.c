// SPDX-License-Identifier: GPL-2.0-only
/* Whether the board can do what the options, video= and the device tree ask for. */

#include <stdio.h>
#include <string.h>

#include <linux/bits.h>

#include "doctor/doctor.h"
#include "formats/cmdline.h"
#include "kms/offer.h"
#include "kms/sysfs.h"
#include "system/module.h"
#include "system/raspberry.h"

static bool examine_standard(struct doctor *doctor, const struct ad723_standard *standard)
{
	unsigned long wanted = BIT(standard - ad723_standards);
	unsigned long offered = doctor->state.offered;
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

static bool examine_size(struct doctor *doctor, const struct timing *size)
{
	char modes[SYSFS_MODES_SIZE], name[32] = "";

	append(name, sizeof(name), "%ux%u", size->mode.hdisplay, size->mode.vdisplay);
	if (size->millihz)
		append(name, sizeof(name), " at %g Hz", size->millihz / 1e3);

	if (!doctor->info)
		return found(doctor->findings, RESULT_UNKNOWN, "mode",
			     "cannot open %s to see whether it lists %s: %s",
			     doctor->connector->node, name, strerror(doctor->open_errno));
	if (mode_of_size(doctor->info, size, false))
		return found(doctor->findings, RESULT_OK, "mode",
			     "--mode asks for %s, which is listed", name);

	sysfs_connector_modes(modes, doctor->connector);
	found(doctor->findings, RESULT_WRONG, "mode", "--mode asks for %s, but %s lists only %s",
	      name, doctor->connector->name, modes);

	return found_fix(doctor->findings,
			 "Choose one of those, or add a timing from ad723ctl fit.");
}

bool examine_options(struct doctor *doctor)
{
	return (!doctor->standard || examine_standard(doctor, doctor->standard)) &&
	       (!doctor->mode || examine_size(doctor, doctor->mode));
}

static bool examine_topic(struct doctor *doctor, const struct cmdline *cmdline,
			  enum cmdline_topic topic, const char *step)
{
	if (!cmdline->problems[topic].what[0])
		return true;

	found(doctor->findings, RESULT_WRONG, step, "%s", cmdline->problems[topic].what);

	return found_fix(doctor->findings, "%s", cmdline->problems[topic].fix);
}

static bool describe_video_size(struct doctor *doctor, const struct cmdline *cmdline)
{
	const struct drm_display_mode *size = &cmdline->asked.mode;

	if (cmdline->outcome.one_field[0])
		return found(doctor->findings, RESULT_FACT, "mode",
			     "video= asks for %ux%ui, but %s", size->hdisplay, size->vdisplay,
			     cmdline->outcome.one_field);

	return found(doctor->findings, RESULT_OK, "mode", "video= asks for %ux%u, which is listed",
		     size->hdisplay, size->vdisplay);
}

/* The driver's word comes first: it knows the board's own timings, and the controller's limits. */
static bool examine_video_size(struct doctor *doctor, const struct cmdline *cmdline)
{
	const struct drm_display_mode *size = &cmdline->asked.mode;

	if (!size->hdisplay)
		return true;
	if (doctor->state.cmdline_mode == VIDEO_USED)
		return describe_video_size(doctor, cmdline);
	if (doctor->unseen)
		return cannot_see(doctor, "mode", "whether the driver took the size in video=");
	if (!examine_topic(doctor, cmdline, CMDLINE_MODE, "mode"))
		return false;
	if (doctor->state.cmdline_mode != VIDEO_IGNORED)
		return true;

	found(doctor->findings, RESULT_WRONG, "mode",
	      "the driver ignores %ux%u in video=: this display controller cannot send it",
	      size->hdisplay, size->vdisplay);

	return found_fix(doctor->findings, "Give video= a mode that ad723ctl status lists.");
}

static bool examine_video_margins(struct doctor *doctor, const struct cmdline *cmdline)
{
	if (!examine_topic(doctor, cmdline, CMDLINE_MARGINS, "margins"))
		return false;
	if (doctor->state.cmdline_margins != VIDEO_IGNORED)
		return true;

	found(doctor->findings, RESULT_WRONG, "margins",
	      "the driver ignores the margins in video=, as they leave no picture");

	return found_fix(doctor->findings, "%s", cmdline->problems[CMDLINE_MARGINS].fix);
}

static bool examine_tv_mode(struct doctor *doctor, const struct cmdline *cmdline)
{
	if (!cmdline->needs_tv_mode || !kernel_lacks_tv_mode())
		return true;

	found(doctor->findings, RESULT_WRONG, "standard",
	      "this kernel silently drops the whole video=: it knows no tv_mode, and no name but NTSC and PAL");

	return found_fix(doctor->findings,
			 "Give video= only a size, as in video=%s:720x576@50i, and run sudo ad723ctl set --standard %s --save.",
			 doctor->connector->name, cmdline->asked.standard->name);
}

bool examine_command_line(struct doctor *doctor)
{
	struct board board = offer_board(doctor->connector);
	const char *line = doctor->cmdline;
	struct cmdline cmdline;
	const char *step;

	cmdline_judge(&cmdline, line, doctor->connector->name, sysfs_has_connector, &board);
	step = strstr(line, "tv_mode=") || strstr(line, "PAL-60") ? "standard" : "mode";

	if (!examine_topic(doctor, &cmdline, CMDLINE_SYNTAX, step) ||
	    !examine_tv_mode(doctor, &cmdline) ||
	    !examine_topic(doctor, &cmdline, CMDLINE_STANDARD, "standard"))
		return false;
	if (cmdline.asked.standard && doctor->unseen)
		cannot_see(doctor, "standard", "which standards the board can make");
	else if (cmdline.asked.standard)
		found(doctor->findings, RESULT_OK, "standard",
		      "video= asks for %s, which is supported", cmdline.asked.standard->name);

	/* vc4.tv_norm is right for a Pi's own composite output. */
	return examine_video_size(doctor, &cmdline) && examine_video_margins(doctor, &cmdline) &&
	       (raspberry_has_composite() ||
		examine_topic(doctor, &cmdline, CMDLINE_TV_NORM, "standard"));
}

bool examine_board_modes(struct doctor *doctor)
{
	long skipped = doctor->state.skipped_timings;

	if (!skipped)
		return true;

	found(doctor->findings, RESULT_WRONG, "mode",
	      "the driver is skipping %ld of the device tree's timings, which this board cannot make",
	      skipped);

	return found_fix(doctor->findings,
			 "See which and why with dmesg | grep ad723. Replace each with one from ad723ctl fit, and reboot.");
}
