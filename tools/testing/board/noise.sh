# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A result that cannot be trusted keeps the last status.
# run: kernels=next tier=ci also=stock board=full console=off
# run: kernels=stock tier=slow board=expander console=off
# run: kernels=stock tier=slow board=no-irq console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

interrupts() {
	awk '/encoder0/ { count = $2 } END { print count + 0 }' /proc/interrupts
}

listen
[ "$VBOARD_BOARD" != no-irq ] || on_s=3.7

for output in off on; do
	tv bounce 300 composite
	sleep 0.3
	is "$output: a bouncing plug gives one uevent" "$(after $on_s)" "1 connected"

	before=$(interrupts)
	tv storm 3000
	is "$output: a storm on TVDET keeps the TV" "$(after 5)" "0 connected"
	[ $output = on ] && [ "$VBOARD_BOARD" != no-irq ] && least=1 || least=0
	within "$output: a storm costs at most 1000 interrupts a second" \
		$(($(interrupts) - before)) "$least" 3010

	tv bounce 300 none
	sleep 0.3
	is "$output: a bouncing unplug gives one uevent" "$(after $on_s)" "1 disconnected"
	# In standby the driver reads once a second, so a short storm may read as no TV by chance.
	[ $output = off ] && storm_s=12 || storm_s=3
	tv storm $((storm_s * 1000))
	is "$output: a storm makes no phantom TV" "$(after $((storm_s + 2)))" "0 disconnected"

	tv storm 2000
	tv plug composite
	sleep 2
	is "$output: a plug during a storm shows after the storm" "$(after $on_s)" "1 connected"

	[ $output = on ] || light 720x480i
	tv unplug
	after $on_s >/dev/null
done

finish
