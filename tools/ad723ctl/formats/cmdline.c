// SPDX-License-Identifier: GPL-2.0-only
/* Judges a kernel command line for one connector. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/util.h"
#include "formats/cmdline.h"
#include "timing/size.h"

#define report(result, topic, ...) \
	append((result)->problems[topic].what, TIMING_TEXT_SIZE, __VA_ARGS__)

static const char * const fixes[] = {
	[CMDLINE_SYNTAX] =
		"Correct video= on the kernel's command line, test it with ad723ctl check, and reboot.",
	[CMDLINE_STANDARD] =
		"Choose one of those. The 4FSC clock, the pins STND and SA, and the socket's sdtv-standards set the limit.",
	[CMDLINE_MODE] = "Give video= a size that ad723ctl check accepts, and reboot.",
	[CMDLINE_MARGINS] = "Correct the margins in video=, and reboot.",
};

/* Any of them may be NULL. */
struct arguments {
	const char *own, *global, *misspelt, *norm;
};

/* Writes over @line. Of several arguments of one kind, the kernel takes the last. */
static struct arguments find_arguments(char *line, const char *connector,
				       bool (*exists)(const char *name))
{
	struct arguments found = {};
	char *value;

	while ((value = strsep(&line, " \t\n"))) {
		const char *key;
		char *colon;

		value += *value == '"';
		key = strsep(&value, "=");
		if (!strcmp(key, "--"))
			break;
		if (!value)
			continue;
		value += *value == '"';
		value[strcspn(value, "\"")] = '\0';

		if (!strcmp(key, TV_NORM_PARAMETER))
			found.norm = value;
		if (strcmp(key, "video"))
			continue;

		colon = strchr(value, ':');
		if (!colon) {
			if (video_is_global(value))
				found.global = value;
			continue;
		}
		*colon = '\0';
		if (!strcmp(value, connector))
			found.own = colon + 1;
		else if (is_tv_connector(value) ? exists && !exists(value) :
						  is_misspelt_tv_connector(value))
			found.misspelt = value;
	}

	return found;
}

/* What follows "video=@connector:" in @line; empty if there is no such argument. */
void cmdline_own_video(char value[VIDEO_TEXT_SIZE], const char *line, const char *connector)
{
	char *copy = xstrdup(line);

	snprintf(value, VIDEO_TEXT_SIZE, "%s", find_arguments(copy, connector, NULL).own ?: "");
	free(copy);
}

static void judge_video(struct cmdline *result, const struct video *video, struct board board)
{
	const struct timing *asked = &video->timing;
	unsigned long offered = board_standards(&board);
	char text[TIMING_TEXT_SIZE];
	struct drm_display_mode mode;

	result->asked = *asked;
	result->needs_tv_mode = video->needs_tv_mode;
	report(result, CMDLINE_MARGINS, "%s", video->margins_ignored);

	if (asked->standard && !ad723_standard_find(offered, asked->standard->tv_mode)) {
		standards_describe(text, sizeof(text), offered);
		report(result, CMDLINE_STANDARD,
		       "video= asks for %s, but this board can make only %s",
		       asked->standard->name, text);
		return;
	}
	if (!asked->mode.hdisplay)
		return;

	board.standard = asked->standard;
	if (size_make_mode(&mode, asked, &board)) {
		size_explain(text, asked, &board);
		report(result, CMDLINE_MODE, "the driver ignores %ux%u in video=: %s",
		       asked->mode.hdisplay, asked->mode.vdisplay, text);
		return;
	}

	result->outcome = outcome_of(asked, &board);
	report(result, CMDLINE_MARGINS, "%s", result->outcome.no_picture);
}

/*
 * @line is as /proc/cmdline has it. @exists says whether the machine has another
 * connector. A timing of the board's own may make a size right after all.
 */
void cmdline_judge(struct cmdline *result, const char *line, const char *connector,
		   bool (*exists)(const char *name), const struct board *board)
{
	char *copy = xstrdup(line);
	struct arguments found = find_arguments(copy, connector, exists);
	const char *value = found.own ?: found.global;
	struct video video;

	*result = (struct cmdline){};
	for (size_t i = 0; i < ARRAY_SIZE(fixes); i++)
		append(result->problems[i].fix, TIMING_TEXT_SIZE, "%s", fixes[i]);
	append(result->problems[CMDLINE_TV_NORM].fix, TIMING_TEXT_SIZE,
	       "Add the standard to video=, as in video=%s:tv_mode=PAL.", connector);

	if (!found.own && found.misspelt)
		report(result, CMDLINE_SYNTAX, "video= names %.40s, but the connector is %s",
		       found.misspelt, connector);
	else if (value && video_parse(&video, value))
		judge_video(result, &video, *board);
	else if (value)
		report(result, CMDLINE_SYNTAX, "%s", video.error);

	if (found.norm && video_ignores_norm(&result->asked, found.norm))
		report(result, CMDLINE_TV_NORM, TV_NORM_WARNING);
	free(copy);
}
