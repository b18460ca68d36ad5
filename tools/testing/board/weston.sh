# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Weston's DRM back end, with pixman.
# run: kernels=stock tier=ci also=next board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# shellcheck disable=SC2317 # retry calls it
sends() {
	[ "$(chip standard)" = "$1" ]
}

# await NAME STANDARD SECONDS
await() {
	retry $(($3 * 2 + 1)) 500000 sends "$2"
	is "$1" "$(chip standard)" "$2"
}

start-weston idle-time=20
sleep 5
ok "Weston starts without a TV" pidof weston
is "Weston leaves the output off without a TV" "$(chip standard)" none

tv plug composite
await "Weston enables a TV that is plugged in" NTSC 10
is "Weston uses the preferred mode" "$(chip hactive vactive interlaced)" "720 480 1"
tv unplug
sleep $on_s
# Weston turns the CRTC off at its next repaint, which does not come without an output.
is "Weston drops a TV that is unplugged" "$(grep -c 'Disabling output Composite-1' /tmp/weston.log)" 1
tv plug composite
sleep $on_s
is "Weston enables the TV again" \
	"$(grep -c "Output 'Composite-1' enabled" /tmp/weston.log) $(chip standard)" "2 NTSC"

await "Weston turns the idle output off" none 40
is "the TV stays connected while Weston is idle" "$(sleep $off_s && status)" connected
# The board has no keyboard. Coming back to its console wakes Weston too.
chvt 7
sleep 1
chvt 3
await "waking Weston brings the picture back" NTSC 10
ok "Weston has survived" pidof weston
stop-weston

start-weston '[output]' name=Composite-1 mode=720x576
await "weston.ini chooses a mode by its size" PAL 10
is "the mode that weston.ini chooses is interlaced" "$(chip hactive vactive interlaced)" "720 576 1"
stop-weston

finish
