/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CMDLINE_H
#define CMDLINE_H

#include "formats/outcome.h"
#include "formats/video.h"
#include "timing/verdict.h"

enum cmdline_topic {
	CMDLINE_SYNTAX,
	CMDLINE_STANDARD,
	CMDLINE_MODE,
	CMDLINE_MARGINS,
	CMDLINE_TV_NORM,
	NUM_CMDLINE_TOPICS
};

/**
 * struct cmdline - what a kernel command line asks of one connector
 * @asked: the size, rate and standard of its video=. The width is 0 and the standard NULL if
 *	it names none.
 * @needs_tv_mode: as in struct video
 * @outcome: what the driver makes of @asked
 * @problems: by topic. @what is empty if nothing is wrong there, and @fix is whole sentences.
 */
struct cmdline {
	struct timing asked;
	bool needs_tv_mode;
	struct outcome outcome;
	struct {
		char what[TIMING_TEXT_SIZE];
		char fix[TIMING_TEXT_SIZE];
	} problems[NUM_CMDLINE_TOPICS];
};

void cmdline_own_video(char value[VIDEO_TEXT_SIZE], const char *line, const char *connector);
void cmdline_judge(struct cmdline *result, const char *line, const char *connector,
		   bool (*exists)(const char *name), const struct board *board);

#endif
