/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SERVER_H
#define SERVER_H

#include "kms/connector.h"

enum server_kind {
	SERVER_OTHER,
	SERVER_XORG,
	SERVER_SWAY,
	SERVER_WLROOTS,
	SERVER_WESTON,
	SERVER_GNOME,
	SERVER_KDE,
};

/* The program that holds a card. @text is " (NAME, process N)", or empty if it is not known. */
struct server {
	enum server_kind kind;
	char text[64];
};

bool server_is_running(const struct connector *connector);
int server_explain_mode(const struct connector *connector, const struct timing *size);
void server_note_mode(const struct connector *connector, const struct drm_display_mode *mode);
void server_find(struct server *server, const struct connector *connector);

#endif
