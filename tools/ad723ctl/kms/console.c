// SPDX-License-Identifier: GPL-2.0-only
/* The text console, through the framebuffer device of a card. */

#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/fb.h>

#include "kms/console.h"

/* Returns 0, or -1 with errno set. */
static int framebuffer_ioctl(int number, unsigned long request, void *arg)
{
	char path[32];
	int fd, ret;

	snprintf(path, sizeof(path), "/dev/fb%d", number);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		return -1;
	ret = ioctl(fd, request, arg);
	close(fd);

	return ret;
}

/* N of the /dev/fbN that has the first text console; -1 for none, or if there is no telling. */
int console_framebuffer(int any_framebuffer)
{
	struct fb_con2fbmap map = { .console = 1 };

	if (framebuffer_ioctl(any_framebuffer, FBIOGET_CON2FBMAP, &map))
		return -1;

	return map.framebuffer;
}
