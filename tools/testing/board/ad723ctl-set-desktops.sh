#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl set while Xorg, Weston or sway has the display, on vc4.
# every run: board=vc4
# run: kernels=stock tier=slow --env SERVER=x
# run: kernels=stock tier=slow --env SERVER=weston
# run: kernels=stock tier=slow --env SERVER=sway
# shellcheck disable=SC2317 # functions are called through the TAP helpers

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

export SWAYSOCK=/run/sway/ipc

sent() {
	chip standard hactive vactive interlaced
}

# moves NUMBER: new pictures still reach the chip. Under Wayland, a client draws all the time.
moves() {
	first=$(md5sum <"$crtc/frame")
	[ "$SERVER" != x ] || xsetroot -solid "#8080${1}0"
	sleep 0.2
	[ "$(md5sum <"$crtc/frame")" != "$first" ]
}

# changes NUMBER WANTED OPTION...
changes() {
	number=$1 wanted=$2
	shift 2
	ok "$SERVER: set $* succeeds" ad723ctl set "$@"
	is "$SERVER: set $* reaches the chip" "$(sent)" "$wanted"
	ok "$SERVER: the picture still moves after set $*" moves "$number"
}

tv plug composite
sleep $on_s
ok "$SERVER starts" "start-$SERVER"
case $SERVER in
x) xsetroot -solid white ;;
weston) WAYLAND_DISPLAY=weston weston-presentation-shm -f >/dev/null & ;;
sway) WAYLAND_DISPLAY=/run/sway/wayland-1 weston-presentation-shm -f >/dev/null & ;;
esac
client=${!:-}
sleep 2

is "$SERVER: setting the standard that is already sent costs no picture" \
	"$(growth dark_ns ad723ctl set --standard NTSC)" 0
changes 1 "NTSC 720 480 1" --margins 20
like "$SERVER: the margins make a black border around the desktop" "$(pixels 10,240 21,240)" \
	'^000000 .*[1-9a-f]'
changes 2 "PAL-M 720 480 1" --standard PAL-M
changes 3 "PAL-M 720 240 0" --flicker 50
changes 4 "NTSC 720 480 1" --aspect 16:9 --flicker 0 --standard NTSC
is "$SERVER: the margins have lasted" "$(status margins)" "left 20, right 20, top 20, bottom 20"

said=$(ad723ctl set --margins 0 --mode 720x576@50 2>&1)
is "$SERVER: set --mode fails and changes nothing" "$? $(sent), $(status margins)" \
	"1 NTSC 720 480 1, left 20, right 20, top 20, bottom 20"
if [ "$SERVER" = weston ]; then
	like "set --mode names weston.ini" "$said" \
		'\(weston, process [0-9]+\).*weston.ini: \[output\] name=Composite-1 mode=720x576@50$'
	is "Weston has kept its output" "$(grep -c 'Disabling output' /tmp/weston.log)" 0
else
	like "$SERVER: set --mode names the server's own command" "$said" \
		'\((Xorg|sway), process [0-9]+\).*run: (xrandr|swaymsg) '
	ok "$SERVER takes the command that set --mode names" sh -c "${said##*run: }"
	sleep 0.5
	is "$SERVER: that command gives the mode" "$(sent)" "PAL 720 576 1"
fi

before=$(sent)
ok "$SERVER: set --console takes a mode for later" ad723ctl set --console --mode 720x288
sleep 0.5
# A Wayland compositor may follow the connector's preferred mode.
[ "$SERVER" != x ] || is "Xorg keeps its own mode after set --console" "$(sent)" "$before"

[ -z "$client" ] || kill "$client"
"stop-$SERVER"
sleep 1
is "after $SERVER, the console has its new mode and the margins" \
	"$(sent), $(stty -F /dev/tty0 size), $(status margins)" \
	"PAL 720 288 0, 18 90, left 20, right 20, top 20, bottom 20"

finish
