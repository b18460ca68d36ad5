# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Runs on the board. Prints "KEY MEDIAN WORST" for the milliseconds until a TV that is already
# plugged in gets the console's picture:
#   bind_CHIP_ms   from the start of the controller's bind
#   bound_CHIP_ms  from its end, which comes after the console has been drawn

set -e
controllers=/sys/bus/platform/drivers/vboard-crtc
state=/sys/kernel/debug/vboard/chip0/state

# value KEY FILE
value() {
	sed -n "s/^$1=//p" "$2"
}

tv plug composite
sleep 3
for round in $(seq 21); do
	echo display >$controllers/unbind
	# Long enough for the chip to sleep, and at another moment between its checks each time
	usleep $((2000000 + round * 49000))
	cat $state >bind
	echo display >$controllers/bind
	cat $state >bound
	sleep 3
	if [ "$(value picture bind) $(value picture $state) $(value violations $state)" != "0 1 0" ]; then
		echo "the bind did not start a valid picture:" && cat $state
		exit 1
	fi
	# The chip model adds up the time for which the TV has had no picture.
	for from in bind bound; do
		echo $(($(value dark_ns $state) - $(value dark_ns $from))) >>$from.ns
	done
done

for from in bind bound; do
	sort -n $from.ns | awk -v key="${from}_${CHIP}_ms" '
		{ ms[NR] = $1 / 1e6 }
		END { printf "%s %.0f %.0f\n", key, ms[(NR + 1) / 2], ms[NR] }'
done
