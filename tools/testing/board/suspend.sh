# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Suspend and resume, with pin state lost and the cable changed since the last check.
# run: kernels=stock tier=ci board=full console=off
# run: kernels=next tier=ci board=bridge-connector console=off
# run: kernels=debug tier=slow board=expander console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
tv forget on

# No check may see the cable before the suspend does.
after_check
tv plug composite
suspend_devices
is "off: a TV that came meanwhile gives one uevent at once" "$(after 0.1)" "1 connected"
is "off: the pins are set again after a sleep that loses them" "$(chip ce stnd term mux clock_on)" "0 1 1 display 0"
suspend_devices
is "off: a suspend with no change of cable gives no uevent" "$(after 3)" "0 connected"
after_check
tv unplug
suspend_devices
is "off: a TV that went meanwhile gives one uevent at once" "$(after 0.1)" "1 disconnected"

within "the checks go on after resume" "$(suspend_devices && growth checks sleep 5)" 4 6
tv plug composite
after $off_s >/dev/null

for mode in 720x576i 720x480i; do
	[ "$VBOARD_BOARD $mode" != "full 720x480i" ] || put "TV mode" PAL-M
	light $mode
	lit=$(chip standard stnd sa term fsc4_hz pixel_hz lines mux)
	suspend_devices
	sleep 0.05
	is "on: $mode is back with the same pins and clock" \
		"$(chip standard stnd sa term fsc4_hz pixel_hz lines mux)" "$lit"
	is "on: a suspend in $mode with no change of cable gives no uevent" "$(after 4)" "0 connected"
done

light 720x576i
tv unplug
suspend_devices
is "on: a TV that went gives one uevent" "$(after $on_s)" "1 disconnected"
tv plug composite
is "on: TVDET's interrupt works after resume" "$(after $on_s)" "1 connected"

finish
