# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A fault as the console unblanks, on a board that asks a monitor for its EDID while the TV is on.
# run: kernels=debug,next tier=ci board=ddc

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep 4
listen
within "the monitor is polled while the TV is on (transfers in 10 s)" "$(growth ddc_transfers sleep 10)" 9 11

blank_console
sleep 0.5
tv fail clock-enable error
unblank_console
sleep 0.05
tv fail clock-enable off
is "the picture comes after a clock fault of 50 ms" "$(after 3) $(chip picture)" "0 connected 1"
tv unplug
is "an unplug is reported after a clock fault" "$(after $on_s)" "1 disconnected"
tv plug composite
after $on_s >/dev/null

# One of these lets all but CE be set.
for skip in 0 1 2 3 4 5; do
	blank_console
	after_check
	tv fail gpio-output error $skip
	unblank_console
	sleep 0.1
	blank_console
	tv fail gpio-output off
	sleep 1
	is "a GPIO fails after $skip: the monitor is not polled once the output is off" \
		"$(growth ddc_transfers sleep 5)" 0
	unblank_console
done

finish
