// SPDX-License-Identifier: GPL-2.0-only
/* The clock, the models' files and the kernel's uevents. */

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include <linux/netlink.h>

#include "kmstest.h"

#define CHIP "/sys/kernel/debug/vboard/chip0/"

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

void sleep_us(long us)
{
	struct timespec time = { us / 1000000, us % 1000000 * 1000 };

	while (nanosleep(&time, &time))
		;
}

unsigned int pick(unsigned short state[3], unsigned int count)
{
	return erand48(state) * count;
}

void write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC);

	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		err(1, "writing \"%s\" to %s", text, path);
	close(fd);
}

/* From a file of key=value lines. The result lasts until the thread's next call. */
const char *read_key(const char *path, const char *key)
{
	static _Thread_local char line[128];
	size_t length = strlen(key);
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);

	while (fgets(line, sizeof(line), file)) {
		if (!strncmp(line, key, length) && line[length] == '=') {
			fclose(file);
			line[strcspn(line, "\n")] = 0;
			return line + length + 1;
		}
	}

	errx(1, "%s has no %s", path, key);
}

void tv(const char *command)
{
	write_file(CHIP "control", command);
}

const char *tv_state(const char *key)
{
	return read_key(CHIP "state", key);
}

long long tv_number(const char *key)
{
	return atoll(tv_state(key));
}

long long crtc_number(const char *key)
{
	return atoll(read_key("/sys/kernel/debug/vboard-crtc/chip0/state", key));
}

/* Every device's suspend and resume, without the sleep between them. */
void suspend_devices(void)
{
	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/pm_test", "devices");
	write_file("/sys/power/state", "freeze");
}

int uevent_open(void)
{
	struct sockaddr_nl kernel = { .nl_family = AF_NETLINK, .nl_groups = 1 };
	int fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);
	int size = 4 << 20;

	if (fd < 0 || bind(fd, (struct sockaddr *)&kernel, sizeof(kernel)) ||
	    setsockopt(fd, SOL_SOCKET, SO_RCVBUFFORCE, &size, sizeof(size)))
		err(1, "uevent socket");

	return fd;
}

/* The connector that the next hotplug uevent names, 0 if it names none, -1 if none comes. */
int uevent_wait(int fd, int timeout_ms)
{
	struct pollfd waiter = { .fd = fd, .events = POLLIN };

	while (poll(&waiter, 1, timeout_ms) > 0) {
		char text[2048] = {};
		ssize_t size = recv(fd, text, sizeof(text) - 1, 0);
		bool hotplug = false;
		int connector = 0;

		if (size < 0)
			err(1, "uevent socket");

		for (char *key = text; key < text + size; key += strlen(key) + 1) {
			if (!strcmp(key, "HOTPLUG=1"))
				hotplug = true;
			else if (!strncmp(key, "CONNECTOR=", 10))
				connector = atoi(key + 10);
		}

		if (hotplug)
			return connector;
	}

	return -1;
}
