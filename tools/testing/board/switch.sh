# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# The picture: when it comes, and that it lasts through a change of mode.
# run: kernels=stock tier=ci also=next board=full console=off
# run: kernels=stock tier=slow board=bridge-connector console=off
# run: kernels=stock tier=slow board=expander console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# As xrandr does, when the old mode does not fit the new screen.
off_then() {
	step kms off && light "$1"
}

# Changes the mode every second, and prints the milliseconds until the first uevent.
flip_until_uevent() {
	from_ms=$(kmstest now)
	for lines in "240 243 246 262" "480 486 492 525 interlace" "240 243 246 262" "240 244 247 263"; do
		# shellcheck disable=SC2086 # a list of words; without a TV no mode is listed
		light 13500 720 729 792 858 $lines
		sleep 0.95
	done
	echo $(($(head -n 1 /tmp/uevents) - from_ms))
}

tv plug composite
sleep $off_s
listen

light 720x480i
is "a chip that has just woken sends nothing" "$(chip standard picture)" "NTSC 0"
like "tv snap shows nothing from a chip that has just woken" "$(tv snap /tmp/dark.png 2>&1)" "^NO-SIGNAL"
sleep $picture_s
is "the chip sends its picture once it has found its load" "$(chip picture)" 1

keeps_picture "480i to 240p" light 720x240
is "the mode is now 240p" "$(chip hactive vactive)" "720 240"
keeps_picture "a change of width" light 640x480i
is "the mode is now 640 wide" "$(chip hactive vactive)" "640 480"
keeps_picture "a change in two commits" off_then 720x240
is "the mode is 240p again" "$(chip hactive vactive)" "720 240"
is "changes of mode send no uevent" "$(after $on_s)" "0 connected"

is "another standard takes CE down" "$(growth ce_rises light 720x576i) $(chip standard picture)" "1 PAL 0"
is "another standard in two commits takes CE down" "$(growth ce_rises off_then 720x480i) $(chip standard picture)" "1 NTSC 0"

put "TV mode" PAL
light 720x288
is "PAL and PAL-60 are one setting" "$(growth ce_rises light 720x240) $(chip standard)" "0 PAL-60"
light 720x288
is "the chip's settling goes on at the new field rate" "$(after $on_s) $(chip picture)" "0 connected 1"
put "TV mode" NTSC

light 720x480i
for _ in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15; do
	light 720x240
	off_then 720x480i
done
is "fields that a change cuts short make no phantom unplug" "$(after $on_s) $(chip picture)" "0 connected 1"

tv unplug
within "with a new mode every second, an unplug is reported (ms)" "$(flip_until_uevent)" 0 3000
is "an unplug during changes of mode is reported once" "$(after 0)" "1 disconnected"

dark
is "an output that stays off sleeps" "$(chip ce awake)" "0 0"

tv plug ac-coupled
is "an AC-coupled input is not sensed" "$(after $off_s)" "0 disconnected"
force on
light 720x480i
sleep $on_s
is "forcing the connector on gives an AC-coupled input no picture" "$(status) $(chip standard picture)" "connected NTSC 0"
is "debugfs shows the output on and the TV absent" "$(driver output tv)" "on absent"

finish
