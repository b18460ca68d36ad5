# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The board's half of host/redraw.sh. Prints lines of
# SERVER MODE INTERLACED FIELD_MILLIHZ CLIENT_MILLIHZ.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

export SWAYSOCK=/run/sway/ipc

# measure SERVER CLIENT...: the mean of 30 intervals between pictures, after the first 10.
measure() {
	name=$1
	shift
	timeout -s INT 2 "$@" >/tmp/pictures 2>&1
	echo "$name $mode $(chip interlaced field_millihz) $(
		sed -n 's/.*p2p *\([0-9]*\) us.*/\1/p' /tmp/pictures |
		awk 'NR > 10 { us += $1 } NR == 40 { printf "%.0f", 30e9 / us; exit }')"
}

tv plug composite
sleep $off_s

start-x || exit
for mode in $MODES; do
	xrandr --output $conn --mode "$mode"
	measure Xorg /add/present
done
stop-x

for mode in $MODES; do
	start-weston '[output]' name=$conn mode="${mode%i}" || exit
	measure Weston env WAYLAND_DISPLAY=weston weston-presentation-shm -f
	stop-weston
done

start-sway || exit
for mode in $SWAY_MODES; do
	swaymsg --quiet output $conn mode "$mode"
	measure sway env WAYLAND_DISPLAY=/run/sway/wayland-1 weston-presentation-shm -f
done
stop-sway

[ "$(chip violations malformed)" = "0 0" ] && exit
grep -E '^(violation|malformed)' "/sys/kernel/debug/vboard/$chip/state" >&2
exit 1
