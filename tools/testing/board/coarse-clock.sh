# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The check on a 1 MHz clock source, as the Raspberry Pi 0 and 1 have.
# run: kernels=stock tier=ci board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

[ "$VBOARD_KERNEL" = stock ] || {
	skip "a 1 MHz clock source" "with KASAN the CPU is too slow beside that timer"
	finish
}

source=/sys/devices/system/clocksource/clocksource0/current_clocksource
echo arm,sp804 >$source
is "the kernel keeps time at 1 MHz" "$(cat $source)" arm,sp804

listen
within "checks pass on a 1 MHz clock source" "$(growth checks sleep 20)" 19 21
is "no check is discarded on a 1 MHz clock source" "$(driver discards)" 0
tv plug composite
is "a TV is found on a 1 MHz clock source" "$(after $off_s)" "1 connected"

finish
