# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The power-down check among other devices' interrupts.
# run: kernels=stock tier=ci board=full console=off
# run: kernels=stock,next tier=slow board=full console=off --env BUSY=1 --timeout 900

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen

if [ "$BUSY" ]; then
	while :; do :; done &
	tv busy 50000 25000
	for _ in 1 2; do
		tv plug composite
		is "with a busy CPU, a third of it in interrupts, a plug is reported" "$(after 3)" "1 connected"
		tv unplug
		is "with a busy CPU, an unplug is reported" "$(after 3)" "1 disconnected"
	done
	is "a busy CPU causes no other uevent" "$(after 5)" "0 disconnected"
	tv busy 0 0
	kill $!
	within "interrupts spoilt some checks, and the driver discarded them" "$(chip interrupted)" 1 "$(driver discards)"
	finish
fi

# sweep FROM_US STEP_US TO_US NS KEY: a stall of NS at each of those times. Prints the least of KEY.
sweep() {
	for at_us in $(seq "$1" "$2" "$3"); do
		echo "stall ${at_us}000 $4" >"/sys/kernel/debug/vboard/$chip/control"
		sleep 1.05
		chip "$5"
	done | sort -n | head -n 1
	tv stall 0 0
}

# Even with interrupts on, a handler takes a while to start.
sweep 30 1 30 0 checks >/dev/null
entry_ns=$(chip stall_late_ns)
within "CE leads the first pulse, wherever an interrupt falls (ns)" "$(sweep 1 3 112 0 check_lead_ns)" 9500 15000
within "no interrupt waits more than 15 us for a check" $(($(chip stall_late_ns) - entry_ns)) 5000 15000

# A wait that expected each step of the clock to be as long as the last would end early.
for ns in 4000 9000; do
	within "a stall of $ns ns does not bring the reading forward" \
		"$(sweep 78 4 98 $ns check_read_ns)" 29000 33000
done

tv clear
discards=$(driver discards)
tv stall 60000 30000
tv plug composite
is "a check whose line came out long is not believed" "$(after 3)" "0 disconnected"
tv stall 0 0
is "the next good check is believed" "$(after $off_s)" "1 connected"
within "the chip saw the long lines" "$(chip interrupted)" 20 40
is "the driver discarded every check with a long line" $(($(driver discards) - discards)) "$(chip interrupted)"

finish
