/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CONSOLE_H
#define CONSOLE_H

#include <linux/fb.h>

#include "kms/video_advice.h"

/**
 * struct console - a change of the console's mode
 * @connector: where it is to show
 * @size: the mode
 * @name: the mode, as video= spells it
 * @framebuffer: N of the card's /dev/fbN
 * @before: the framebuffer's settings before the change
 * @resized: they have been changed since
 */
struct console {
	const struct connector *connector;
	const struct timing *size;
	char name[VIDEO_NAME_SIZE];
	int framebuffer;
	struct fb_var_screeninfo before;
	bool resized;
};

int console_framebuffer(int any_framebuffer);

/* An int result is 0 or, having said why, an exit status. */
void console_init(struct console *console, const struct connector *connector,
		  const struct timing *size);
int console_check(struct console *console, bool may_grow);
int console_follow(struct console *console);
void console_undo(const struct console *console);

#endif
