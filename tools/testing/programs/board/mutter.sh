# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# mutter, the compositor of GNOME, with the calls that GNOME's display settings make.
# on: pi4
# root: desktops
# defines: HDMI
# shellcheck disable=SC2317 # use_desktop calls these functions

# shellcheck source=tools/testing/programs/desktop.sh
. /add/testing/programs/desktop.sh

# call METHOD ARGUMENT...
call() {
	call_method=$1
	shift
	gdbus call --session --dest org.gnome.Mutter.DisplayConfig \
		--object-path /org/gnome/Mutter/DisplayConfig \
		--method "org.gnome.Mutter.DisplayConfig.$call_method" "$@"
}

answers() {
	call GetCurrentState
}

# monitor NAME WxH [PROPERTY]: that output in its first mode of that size, as apply takes it.
monitor() {
	monitor_mode=$(answers | sed "s/.*(('$1'//" | grep -o "'$2@[0-9.]*'" | head -n 1)
	echo "('$1', $monitor_mode, @a{sv} {${3:-}})"
}

# apply MONITORS: they all show the same desktop, until the session ends.
apply() {
	apply_serial=$(answers | sed 's/^(uint32 \([0-9]*\).*/\1/')
	call ApplyMonitorsConfig "$apply_serial" 1 "[(0, 0, 1.0, 0, true, [$1])]" {}
}

set_pal() {
	apply "$(monitor "$conn" "${1##*choose }")"
}

set_overscan() {
	[ "$1" = on ] && underscanning=true || underscanning=false
	apply "$(monitor "$conn" 720x480 "'underscanning': <$underscanning>")"
}

mirror() {
	apply "$(monitor HDMI-1 "$1"), $(monitor "$conn" "$1")"
}

is_mirrored() {
	answers | grep -E "\(0, 0, 1\.0, uint32 0, true, \[\('[^)]*\), \('[^)]*\)\]"
}

export GSETTINGS_BACKEND=memory
glib-compile-schemas /usr/share/glib-2.0/schemas 2>/dev/null
# shellcheck disable=SC2086 # a list of patterns
preload /usr/bin/mutter $mesa
use_desktop mutter mutter --wayland --no-x11

is "mutter hides a small mode" "$(answers | grep -c "'640x432")" 0
like "so ad723ctl advises video= for it" "$(ad723ctl set --mode 640x432i 2>&1)" "video=$conn:640x432i"

finish
