# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# KWin, the compositor of KDE, with the command that does what KDE's display settings do.
# on: pi4
# root: desktops
# defines: HDMI
# shellcheck disable=SC2317 # use_desktop calls these functions

# shellcheck source=tools/testing/programs/desktop.sh
. /add/testing/programs/desktop.sh

answers() {
	kscreen-doctor --outputs | grep Geometry
}

set_pal() {
	sh -c "${1##*run: }"
}

set_overscan() {
	[ "$1" = on ] || { kscreen-doctor "output.$conn.overscan.0"; return; }
	recipe '^kscreen-doctor .*overscan'
	$recipe
}

mirror() {
	kscreen-doctor "output.HDMI-A-1.mode.$1@60" output.HDMI-A-1.position.0,0 output.HDMI-A-1.scale.1 \
		"output.$conn.mode.$1@60" "output.$conn.position.0,0"
}

is_mirrored() {
	[ "$(answers | grep -c "0,0 $1")" = 2 ]
}

# Without a GPU, QPainter is much faster than OpenGL.
export KWIN_COMPOSE=Q
preload /usr/bin/kwin_wayland /usr/bin/kscreen-doctor
use_desktop KWin kwin_wayland --drm --no-lockscreen --no-global-shortcuts --no-kactivities

finish
