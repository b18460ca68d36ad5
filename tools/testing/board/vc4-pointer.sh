# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Xorg's pointer on all four edges of a scaled desktop.
# run: kernels=stock tier=slow also=next board=vc4 console=off
# shellcheck disable=SC2317 # "tour" calls these functions

# shellcheck source=tools/testing/lib/pointer.sh
. /add/testing/lib/pointer.sh

set_mode() {
	xrandr --output "$conn" --mode "$1" --rate 60
}

# le16 NUMBER: two bytes, the low one first.
le16() {
	printf '%b' "$(printf '\\0%o\\0%o' $(($1 & 255)) $(($1 >> 8 & 255)))"
}

# The board has no X program that moves the pointer. So this sends X's greeting and
# two WarpPointer requests, which are relative: into the corner, and from there.
point() {
	for word in 108 11 0 0 0 0 41 6 0 0 0 0 0 0 0 0 -9999 -9999 41 6 0 0 0 0 0 0 0 0 "$1" "$2"; do
		le16 "$word"
	done >/tmp/request
	{ cat /tmp/request && sleep 0.1; } | nc 127.0.0.1 6000 >/dev/null
}

draws() {
	xsetroot -solid white && sleep 0.1 && [ "$(kms levels)" = "255 255" ] && xsetroot -solid black
}

tv plug composite
sleep $off_s

ip link set lo up
ok "Xorg starts" start-x -listen tcp
xsetroot -cursor_name left_ptr
tour Xorg 800 600 0
tour Xorg 1024 768 100
stop-x

finish_vc4
