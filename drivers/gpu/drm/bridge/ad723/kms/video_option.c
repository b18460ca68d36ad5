// SPDX-License-Identifier: GPL-2.0-only
/* Turns the kernel's video= option into the first settings. */

#include <linux/cleanup.h>

#include "kms_priv.h"

/* The core takes any margin from the command line, even one that no commit can have. */
static void ad723_take_margins(struct ad723_output *out,
			       const struct drm_connector_tv_margins *margins,
			       struct ad723_settings *settings)
{
	u32 most = max(max(margins->left, margins->right), max(margins->top, margins->bottom));
	struct ad723_settings wanted = *settings;
	struct device *dev = out->bridge->dev;

	wanted.margins = *margins;
	out->modes.margins_use = AD723_CMDLINE_IGNORED;
	if (most > AD723_MARGIN_MAX) {
		dev_warn(dev, "ignoring the margins in video=: the most is %u\n", AD723_MARGIN_MAX);
	} else if (!ad723_modes_margins_fit(out, &wanted)) {
		dev_warn(dev, "ignoring the margins in video=: they leave no picture\n");
	} else {
		settings->margins = *margins;
		out->modes.margins_use = most ? AD723_CMDLINE_USED : AD723_CMDLINE_NONE;
	}
}

/* Call this once for each connector, with the board's default @settings. */
void ad723_video_option_read(struct ad723_output *out, struct ad723_settings *settings)
{
	struct drm_cmdline_mode *cmdline = &out->connector->cmdline_mode;
	unsigned long standards = out->ctrl->caps.standards;
	struct ad723_list *list __free(kfree) = NULL;
	struct ad723_mode_store *modes = &out->modes;

	ad723_cmdline_expand_name(cmdline);
	modes->cmdline = ad723_request_of(cmdline);
	modes->asked = ad723_standard_find(standards, ad723_cmdline_tv_mode(cmdline));

	/*
	 * For a size that is not listed as it was written, the core would make a
	 * monitor's timing, and complain at each probe that we refuse it. It makes
	 * none without a width. The other options stay, for the console.
	 */
	cmdline->xres = 0;

	list = ad723_modes_collect(out, settings);
	if (!list)
		return;

	modes->mode_use = ad723_cmdline_use(&modes->cmdline, list);
	ad723_take_margins(out, &cmdline->tv_margins, settings);

	if (modes->asked) {
		settings->tv_mode = modes->asked->tv_mode;
	} else if (list->named) {
		u32 millihz = ad723_timing_rates(&list->candidates[0].mode).field_millihz;
		const struct ad723_standard *std =
			ad723_standard_pick(standards, settings->tv_mode, millihz);

		settings->tv_mode = std ? std->tv_mode : settings->tv_mode;
	}
}
