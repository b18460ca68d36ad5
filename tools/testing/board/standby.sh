# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A clock that always runs needs no time to start, so a check takes one wake-up.
# run: kernels=stock tier=ci also=next board=one-oscillator console=off
# run: kernels=stock tier=slow board=one-oscillator console=off --dts-define CRITICAL

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
within "standby wakes the CPU once a second (wake-ups in 30 s)" "$(wakeups sleep 30)" 29 31
within "each wake-up is a check (checks in 30 s)" "$(growth checks sleep 30)" 29 31
tv plug composite
is "a plug is reported" "$(after $off_s)" "1 connected"

light 720x480i
sleep $picture_s
is "the output comes on" "$(chip standard picture)" "NTSC 1"

# A new rate still takes time to settle, and the model counts CE before that.
if [ ! -e /proc/device-tree/oscillator ]; then
	light 720x576i
	sleep $picture_s
	is "the clock can be set for PAL" "$(chip standard picture)" "PAL 1"
fi

dark
tv forget on
tv unplug
suspend_devices
is "an unplug is reported after a sleep that loses the pins" "$(after $off_s)" "1 disconnected"
within "standby is as quiet after all that (wake-ups in 30 s)" "$(wakeups sleep 30)" 29 31

finish
