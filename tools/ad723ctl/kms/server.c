// SPDX-License-Identifier: GPL-2.0-only
/* Which display server holds a card, and how to ask it for a mode. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "formats/format.h"
#include "kms/debugfs.h"
#include "kms/server.h"
#include "kms/video_advice.h"
#include "output/message.h"
#include "system/file.h"

/* GNOME offers no mode with fewer pixels than this, but those of the preferred mode's size. */
#define GNOME_MIN_PIXELS (800 * 480)

static const struct {
	const char *command;
	enum server_kind kind;
} servers[] = {
	{ "Xorg", SERVER_XORG }, { "X", SERVER_XORG }, { "sway", SERVER_SWAY },
	{ "labwc", SERVER_WLROOTS }, { "wayfire", SERVER_WLROOTS }, { "weston", SERVER_WESTON },
	{ "gnome-shell", SERVER_GNOME }, { "mutter", SERVER_GNOME },
	{ "kwin_wayland", SERVER_KDE },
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
		       !strcmp(target, path_name(connector->node));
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
		int pid = atoi(path_name(processes.gl_pathv[i]));
		struct server other;

		describe(&other, pid);
		if (other.kind && has_open(pid, connector))
			*server = other;
	}
	globfree(&processes);
}

/* Whether a program is the card's master. This does not open the card. */
bool server_is_running(const struct connector *connector)
{
	int master = debugfs_master(connector);
	struct server server;

	if (master >= 0)
		return master;
	server_find(&server, connector);

	return server.kind;
}

static void advise(char *buf, size_t size, enum server_kind kind, const char *output,
		   const drmModeModeInfo *mode, bool with_rate)
{
	bool interlaced = mode->flags & DRM_MODE_FLAG_INTERLACE;
	double hz = mode->clock * (interlaced ? 2e3 : 1e3) / mode->htotal / mode->vtotal;

	if (interlaced && (kind == SERVER_SWAY || kind == SERVER_WLROOTS)) {
		append(buf, size, "it cannot use an interlaced mode such as %s", mode->name);
		return;
	}

	switch (kind) {
	case SERVER_XORG:
		append(buf, size, "run: xrandr --output %s --mode %s", output, mode->name);
		if (with_rate)
			append(buf, size, " --rate %.2f", hz);
		break;
	case SERVER_SWAY:
	case SERVER_WLROOTS:
		append(buf, size, kind == SERVER_SWAY ? "run: swaymsg output %s mode %s" :
		       "run: wlr-randr --output %s --mode %s", output, mode->name);
		if (with_rate)
			append(buf, size, "@%.3fHz", hz);
		break;
	case SERVER_WESTON:
		append(buf, size,
		       "restart it with these lines in weston.ini: [output] name=%s mode=%ux%u",
		       output, mode->hdisplay, mode->vdisplay);
		if (with_rate)
			append(buf, size, "@%.0f", hz);
		break;
	case SERVER_GNOME:
		append(buf, size, "in GNOME's Settings, under Displays, choose %ux%u",
		       mode->hdisplay, mode->vdisplay);
		if (with_rate)
			append(buf, size, " at %.0f Hz", hz);
		break;
	case SERVER_KDE:
		append(buf, size, "in KDE, run: kscreen-doctor output.%s.mode.%ux%u@%.0f", output,
		       mode->hdisplay, mode->vdisplay, hz);
		break;
	default:
		append(buf, size, "choose %s in its display settings", mode->name);
	}
}

static bool gnome_hides(const drmModeConnector *info, const drmModeModeInfo *mode)
{
	/* The kernel lists the preferred modes first. */
	const drmModeModeInfo *preferred = info->modes;

	return mode->hdisplay * mode->vdisplay < GNOME_MIN_PIXELS &&
	       (mode->hdisplay != preferred->hdisplay || mode->vdisplay != preferred->vdisplay);
}

/* Says how to get a mode of that @size from the display server. Returns an exit status. */
int server_explain_mode(const struct connector *connector, const struct timing *size)
{
	const drmModeModeInfo *mode;
	drmModeConnector *info;
	struct server server;
	bool needs_boot = false;
	char text[384] = "";
	int fd = connector_open_to_read(connector, &info);

	if (fd < 0)
		return connector_cannot_open(connector);

	server_find(&server, connector);
	mode = mode_of_size(info, size, server.kind == SERVER_XORG && is_interlaced(&size->mode));
	append(text, sizeof(text), "the display server%s chooses the mode; ", server.text);
	if (!mode && (server.kind == SERVER_GNOME || server.kind == SERVER_KDE)) {
		append(text, sizeof(text), "%s offers only the modes that %s lists",
		       server.kind == SERVER_GNOME ? "GNOME" : "KDE", connector->name);
		needs_boot = true;
	} else if (!mode) {
		append(text, sizeof(text),
		       "%s does not list this mode, but ad723ctl fit can make a modeline for it",
		       connector->name);
	} else if (server.kind == SERVER_GNOME && gnome_hides(info, mode)) {
		append(text, sizeof(text), "GNOME hides so small a mode unless it is preferred");
		needs_boot = true;
	} else {
		advise(text, sizeof(text), server.kind, connector->name, mode, size->millihz);
	}
	drmModeFreeConnector(info);
	close(fd);

	return needs_boot ? video_advise(connector, size, text) : fail(EXIT_REFUSED, "%s", text);
}

/* Says how to make the display server use @mode, which has just become the preferred one. */
void server_note_mode(const struct connector *connector, const struct drm_display_mode *mode)
{
	char name[TIMING_NAME_SIZE], advice[160] = "";
	struct server server;

	server_find(&server, connector);
	format_size(name, mode);

	/* Not every compositor reads a connector's modes again while it runs. */
	if (server.kind == SERVER_XORG)
		append(advice, sizeof(advice), "run: xrandr --output %s --mode %s", connector->name,
		       name);
	note("the margins make the mode %s, but the display server%s chooses the mode; %s", name,
	     server.text, advice[0] ? advice : "if the picture has not changed, restart it");
}
