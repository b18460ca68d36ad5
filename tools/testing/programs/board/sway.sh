# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Sway's pointer on all four edges of a scaled desktop. The sway of the board's usual
# root will not do: without a GPU, it never uses the cursor plane.
# defines: MOUSE
# shellcheck disable=SC2317 # "tour" calls these functions

# shellcheck source=tools/testing/lib/pointer.sh
. /add/testing/lib/pointer.sh
# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

set_mode() {
	swaymsg --quiet output "$conn" mode "$1@60Hz"
}

point() {
	swaymsg --quiet seat - cursor set "$1" "$2"
}

banner_seen() {
	[ "$(kms box | cut -s -d ' ' -f 3)" -gt 600 ]
}

draws() {
	swaynag --message '' --background ffffff &
	await 1 banner_seen
	drawn=$?
	kill $!
	return "$drawn"
}

export WLR_RENDERER=pixman LIBSEAT_BACKEND=seatd WAYLAND_DISPLAY=wayland-1
mkdir -p "${SWAYSOCK%/*}"
printf '%s\n' 'xwayland disable' 'swaybg_command -' >/tmp/sway.conf
preload /usr/bin/sway /usr/bin/swaymsg /usr/bin/swaynag /usr/share/fonts
start-udev
step udevadm trigger --action=add --subsystem-match=input --settle
SEATD_VTBOUND=0 seatd >/out/seatd.log 2>&1 &
await 5 test -S /run/seatd.sock
env -u WAYLAND_DISPLAY sway --verbose --config /tmp/sway.conf >>/out/log 2>&1 &
program=$!
await 60 swaymsg --quiet nop 2>/dev/null || bail_out "sway starts" "$(tail -n 20 /out/log)"

tour sway 800 600 0
tour sway 1024 768 100
is "none of sway's commits failed" "$(grep -Eic 'commit failed|page-flip.*fail' /out/log)" 0
stop

finish_vc4
