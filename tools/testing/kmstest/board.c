// SPDX-License-Identifier: GPL-2.0-only
/* The clock, the models' files and the kernel's uevents. */

#include <errno.h>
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

void sleep_until(int64_t ns)
{
	ns -= now_ns();
	if (ns > 0)
		sleep_us(ns / 1000);
}

unsigned int pick(unsigned short state[3], unsigned int count)
{
	return erand48(state) * count;
}

/* 0, or a negative errno */
int try_write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC);
	int ret = fd < 0 || write(fd, text, strlen(text)) < 0 ? -errno : 0;

	if (fd >= 0)
		close(fd);

	return ret;
}

void write_file(const char *path, const char *text)
{
	int ret = try_write_file(path, text);

	if (ret)
		errx(1, "writing \"%s\" to %s: %s", text, path, strerror(-ret));
}

void keys_read(struct keys *keys, const char *path)
{
	int fd = open(path, O_RDONLY);
	ssize_t size = fd < 0 ? -1 : read(fd, keys->text + 1, sizeof(keys->text) - 2);

	if (size < 0)
		err(1, "%s", path);
	close(fd);

	keys->path = path;
	keys->text[0] = '\n';
	keys->text[1 + size] = 0;
}

/* The result lasts until the thread's next call. */
const char *keys_text(const struct keys *keys, const char *key)
{
	static _Thread_local char text[128];
	int length = snprintf(text, sizeof(text), "\n%s=", key);
	const char *line = strstr(keys->text, text);

	if (!line)
		errx(1, "%s has no %s", keys->path, key);

	snprintf(text, sizeof(text), "%.*s", (int)strcspn(line + length, "\n"), line + length);

	return text;
}

long long keys_number(const struct keys *keys, const char *key)
{
	return atoll(keys_text(keys, key));
}

static long long read_number(const char *path, const char *key)
{
	struct keys keys;

	keys_read(&keys, path);

	return keys_number(&keys, key);
}

void tv(const char *command)
{
	write_file("/sys/kernel/debug/vboard/chip0/control", command);
}

long long tv_number(const char *key)
{
	return read_number(CHIP_STATE, key);
}

long long crtc_number(const char *key)
{
	return read_number(CRTC_STATE, key);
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

/*
 * The connector that the next hotplug uevent names, 0 if it names none, -1 if none
 * comes. One that only tells of a property's new value counts if @properties.
 */
int uevent_next(int fd, int timeout_ms, bool properties)
{
	struct pollfd waiter = { .fd = fd, .events = POLLIN };

	while (poll(&waiter, 1, timeout_ms) > 0) {
		char text[2048] = {};
		ssize_t size = recv(fd, text, sizeof(text) - 1, 0);
		bool hotplug = false, property = false;
		int connector = 0;

		if (size < 0)
			err(1, "uevent socket");

		for (char *key = text; key < text + size; key += strlen(key) + 1) {
			if (!strcmp(key, "HOTPLUG=1"))
				hotplug = true;
			else if (!strncmp(key, "CONNECTOR=", 10))
				connector = atoi(key + 10);
			else if (!strncmp(key, "PROPERTY=", 9))
				property = true;
		}

		if (hotplug && (properties || !property))
			return connector;
	}

	return -1;
}

int uevent_wait(int fd, int timeout_ms)
{
	return uevent_next(fd, timeout_ms, false);
}

/* Goes to the background once it listens, and prints each value of AD723_TV. */
int log_cable(void)
{
	int fd = uevent_open();

	if (daemon(0, 1))
		err(1, "daemon");

	for (;;) {
		char text[2048] = {};
		ssize_t size = recv(fd, text, sizeof(text) - 1, 0);

		for (char *key = text; key < text + size; key += strlen(key) + 1)
			if (!strncmp(key, "AD723_TV=", 9))
				puts(key + 9);
		fflush(stdout);
	}
}

/* Waits in poll() for a sysfs file to change, and prints it. */
int await_file(const char *path)
{
	struct pollfd waiter = { .fd = open(path, O_RDONLY), .events = POLLPRI };
	char text[64] = {}, old[64];

	if (read(waiter.fd, old, sizeof(old)) < 0 || poll(&waiter, 1, -1) < 0 ||
	    pread(waiter.fd, text, sizeof(text) - 1, 0) < 0)
		err(1, "%s", path);

	return fputs(text, stdout) < 0;
}
