// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's own uevents, which need neither udevd nor libudev. */

#include <errno.h>
#include <sys/socket.h>
#include <unistd.h>

#include <linux/netlink.h>

#include "system/uevent.h"

#define KERNEL_GROUP 1

/* Returns a socket that can be read after each uevent, or a negative errno. */
int uevent_listen(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_GROUP };
	int fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT), err;

	if (fd < 0)
		return -errno;
	if (!bind(fd, (struct sockaddr *)&address, sizeof(address)))
		return fd;

	err = errno;
	close(fd);

	return -err;
}

/* Takes one event off the socket. The caller reads sysfs to see what has changed. */
void uevent_discard(int fd)
{
	char first;

	recv(fd, &first, sizeof(first), MSG_DONTWAIT);
}
