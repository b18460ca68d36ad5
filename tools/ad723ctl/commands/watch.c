// SPDX-License-Identifier: GPL-2.0-only
/*
 * ad723ctl watch: a line for each plug and unplug. It reads sysfs and keeps no
 * card open, so that it is in no display server's way, nor in the driver's.
 */

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands/commands.h"
#include "kms/connector.h"
#include "kms/sysfs.h"
#include "output/json.h"
#include "output/message.h"
#include "system/file.h"
#include "system/uevent.h"
#include "system/wait.h"

/* @devices are the connectors' encoders; empty where there is no telling. */
struct watched {
	struct connectors connectors;
	char devices[MAX_CONNECTORS][DEVICE_SIZE];
};

static const char *status_name(bool connected)
{
	return connected ? "connected" : "disconnected";
}

/*
 * Updates connector->connected from the encoder's file "tv", which a forced status does
 * not hide. Where that cannot tell, the status counts. Returns 0 or an exit status.
 */
static int read_status(struct connector *connector, const char *device)
{
	char status[SYSFS_VALUE_SIZE], tv[SYSFS_VALUE_SIZE];

	if (!sysfs_connector_read(status, connector, "status"))
		return fail(EXIT_REFUSED, "%s is gone: its driver was unbound", connector->name);

	file_read_line(tv, sizeof(tv), ENCODERS_FOLDER "/%s/tv", device);
	connector->connected = !strcmp(tv, "present") ||
			       (strcmp(tv, "absent") && !strcmp(status, "connected"));

	return 0;
}

static void print_event(const struct connector *connector)
{
	char clock[sizeof("23:59:60")];
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	if (json_output) {
		json_open(NULL, '{');
		json_int("time_ms", now.tv_sec * 1000LL + now.tv_nsec / 1000000);
		json_string("connector", connector->name);
		json_string("device", connector->node);
		json_string("status", status_name(connector->connected));
		json_close('}');
		return;
	}

	strftime(clock, sizeof(clock), "%T", localtime(&now.tv_sec));
	printf("%s.%03ld %s %s\n", clock, (long)now.tv_nsec / 1000000, connector->name,
	       status_name(connector->connected));
}

/* A plug gives an AD723_TV uevent, but a full queue drops some: so compare, whatever came. */
static int follow(int events, struct watched *watched, const struct waiter *waiter, u32 max_lines)
{
	struct connectors *found = &watched->connectors;
	u32 lines = 0;

	while (waiter_wait(waiter, events)) {
		uevent_discard(events);

		for (size_t i = 0; i < found->count; i++) {
			struct connector *connector = &found->list[i];
			bool was_connected = connector->connected;

			if (read_status(connector, watched->devices[i]))
				return EXIT_REFUSED;
			if (connector->connected == was_connected)
				continue;
			print_event(connector);
			if (fflush(stdout) || (max_lines && ++lines == max_lines))
				return 0;
		}
	}

	return 0;
}

static int watch(int events, const struct options *opts)
{
	struct watched watched = {};
	struct connectors *found = &watched.connectors;
	struct waiter waiter;
	int ret = waiter_init(&waiter) ?: connectors_find(found, opts->device, opts->connector);

	if (ret)
		return ret;

	/* Every encoder of ours, but no other TV output beside them. */
	while (found->list[found->count - 1].ours < found->list->ours)
		found->count--;
	for (size_t i = 0; i < found->count; i++) {
		struct connector *connector = &found->list[i];

		connector_encoder(connector, watched.devices[i]);
		if (read_status(connector, watched.devices[i]))
			return EXIT_REFUSED;
		note("watching %s, now %s", connector->name, status_name(connector->connected));
	}
	if (option_given(opts, OPT_SECONDS))
		waiter.deadline_ms = now_ms() + opts->duration_ms;

	return follow(events, &watched, &waiter, opts->count);
}

int cmd_watch(struct options *opts)
{
	int events, ret;

	if (opts->num_operands)
		return fail(EXIT_BAD_INPUT, "watch takes no \"%s\"", opts->operands[0]);

	/* Listen first, so as to miss none. */
	events = uevent_listen();
	if (events < 0)
		return fail(EXIT_REFUSED, "cannot listen for uevents: %s", strerror(-events));

	ret = watch(events, opts);
	close(events);

	return ret;
}
