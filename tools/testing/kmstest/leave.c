// SPDX-License-Identifier: GPL-2.0-only
/* Leaving a picture on the screen when kmstest exits. */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sched.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "kmstest.h"

/* From Linux 6.8: forget a framebuffer without taking it off the screen. */
#define IOCTL_MODE_CLOSEFB DRM_IOWR(0xd0, uint64_t)

static bool is_shown(int fd, uint32_t fb)
{
	drmModePlaneRes *planes;
	bool shown = false;
	struct stat node;

	/* An unbind deletes the device's node. */
	if (fstat(fd, &node) || !node.st_nlink)
		return false;

	planes = drmModeGetPlaneResources(fd);
	for (uint32_t i = 0; planes && i < planes->count_planes; i++) {
		drmModePlane *plane = drmModeGetPlane(fd, planes->planes[i]);

		shown |= plane && plane->fb_id == fb;
		drmModeFreePlane(plane);
	}
	drmModeFreePlaneResources(planes);

	return shown;
}

/* Keeps the device open in the background. Checks on @fb whenever another program closes it. */
static void hold(int fd, uint32_t fb)
{
	char event[sizeof(struct inotify_event) + NAME_MAX + 1];
	char *node = drmGetDeviceNameFromFd2(fd);
	struct sched_param priority = { .sched_priority = 1 };
	int watch = inotify_init();

	/* Wake those that hold earlier pictures. Let go quickly: a bind may follow an unbind. */
	if (!node || close(open(node, O_RDONLY)) ||
	    sched_setscheduler(0, SCHED_FIFO, &priority) ||
	    inotify_add_watch(watch, node, IN_CLOSE | IN_ATTRIB) < 0 ||
	    drmSetClientCap(fd, DRM_CLIENT_CAP_UNIVERSAL_PLANES, 1) || drmDropMaster(fd) ||
	    daemon(0, 0))
		err(1, "holding the picture up");

	while (read(watch, event, sizeof(event)) > 0 && is_shown(fd, fb))
		;

	/* At the exit, this would wait for the end of the watch, which is slow. */
	close(fd);
}

int output_leave_up(const struct output *out, uint64_t fb)
{
	if (!drmIoctl(out->fd, IOCTL_MODE_CLOSEFB, &fb))
		return 0;
	if (errno != EINVAL)
		err(1, "leaving the picture up");

	/* A console takes the screen back at the last close, on any kernel. */
	if (access("/sys/class/graphics/fb0", F_OK))
		hold(out->fd, fb);

	return 0;
}
