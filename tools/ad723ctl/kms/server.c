// SPDX-License-Identifier: GPL-2.0-only
/* Which display server holds a card. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "kms/debugfs.h"
#include "kms/server.h"
#include "system/file.h"

static const struct {
	const char *command;
	enum server_kind kind;
} servers[] = {
	{ "Xorg", SERVER_XORG }, { "X", SERVER_XORG }, { "sway", SERVER_SWAY },
	{ "labwc", SERVER_WLROOTS }, { "wayfire", SERVER_WLROOTS }, { "weston", SERVER_WESTON },
};

static void describe(struct server *server, int pid)
{
	char command[32];

	*server = (struct server){};
	if (!file_read_line(command, sizeof(command), "/proc/%d/comm", pid))
		return;

	append(server->text, sizeof(server->text), " (%s, process %d)", command, pid);
	for (size_t i = 0; i < ARRAY_SIZE(servers); i++)
		if (!strcmp(command, servers[i].command))
			server->kind = servers[i].kind;
}

static bool has_open(int pid, const struct connector *connector)
{
	char target[32];
	bool open = false;
	glob_t fds;

	file_glob(&fds, "/proc/%d/fd/*", pid);
	for (size_t i = 0; i < fds.gl_pathc && !open; i++)
		open = file_link_name(target, sizeof(target), "%s", fds.gl_pathv[i]) &&
		       !strcmp(target, basename(connector->node));
	globfree(&fds);

	return open;
}

/* The kernel names the process that opened the card, which is often logind or seatd. */
void server_find(struct server *server, const struct connector *connector)
{
	glob_t processes;

	describe(server, debugfs_master(connector));

	file_glob(&processes, "/proc/[1-9]*");
	for (size_t i = 0; i < processes.gl_pathc && !server->kind; i++) {
		int pid = atoi(basename(processes.gl_pathv[i]));
		struct server other;

		describe(&other, pid);
		if (other.kind && has_open(pid, connector))
			*server = other;
	}
	globfree(&processes);
}
