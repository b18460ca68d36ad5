/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef VIDEO_H
#define VIDEO_H

#include "timing/timing.h"

#define VIDEO_TEXT_SIZE		256

#define TV_NORM_PARAMETER	"vc4.tv_norm"
#define TV_NORM_WARNING		TV_NORM_PARAMETER " does not reach this output; " \
				"tv_mode= in video= does"

/**
 * struct video - the value of one video=
 * @timing: the size, rate and standard that it asks for. The width is 0 if it asks for no mode.
 * @needs_tv_mode: it names its standard in a way that Linux has known only since 6.3
 * @error: why the kernel or the driver does not do as it says, or empty
 * @margins_ignored: which margin is out of range, or empty
 */
struct video {
	struct timing timing;
	bool needs_tv_mode;
	char error[VIDEO_TEXT_SIZE];
	char margins_ignored[VIDEO_TEXT_SIZE];
};

bool is_tv_connector(const char *name);
bool is_misspelt_tv_connector(const char *name);
bool video_is_global(const char *value);
bool video_parse(struct video *video, const char *value);
bool video_ignores_norm(const struct timing *timing, const char *norm);

#endif
