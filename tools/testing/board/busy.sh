# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Two encoders want one video multiplexer, or one clock at two rates. The second waits its turn.
# run: kernels=stock tier=ci board=mux console=off
# run: kernels=debug tier=slow board=shared-clock console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# on ENCODER COMMAND...
on() {
	(
		if [ "$1" = 0 ]; then use Composite-1 chip0; else use SVIDEO-1 chip1; fi
		shift
		"$@"
	)
}

# The second encoder has only PAL.
start() {
	if [ "$1" = 0 ]; then on 0 light 720x480i; else on 1 light 720x576i; fi
}

# Whether the holder's TV has a picture, and the other's.
pictures() {
	echo "$(on "$holder" chip picture) $(on "$waiter" chip picture)"
}

kind=multiplexer
[ "$VBOARD_BOARD" = mux ] || kind=clock-rate

tv plug composite
tv -c chip1 plug svideo
sleep $off_s
listen

for holder in 0 1; do
	waiter=$((1 - holder))
	name="encoder $holder first"
	start $holder
	log >/dev/null
	start $waiter
	within "$name: the other's commit does not wait (ns)" "$(on $waiter crtc bridge_enable_ns)" 1 2000000
	sleep 5
	within "$name: the other tries about once a second (wake-ups in 10 s)" "$(wakeups sleep 10)" 9 11
	is "$name: it keeps its picture, and debugfs says what the other lacks" \
		"$(pictures) $(on $waiter driver fault error)" "1 0 $kind -16"
	is "$name: the log has one line" "$(log | grep -c 'ad723 encoder')" 1

	if [ $kind = multiplexer ]; then
		suspend_devices
		sleep 3
		is "$name: it still has the multiplexer after suspend" "$(pictures)" "1 0"
	fi

	on $holder kms off
	sleep 3
	is "$name: the other has a picture within 3 s of its going off" \
		"$(pictures) $(on $waiter driver fault)" "0 1 none"

	on $waiter kms off
	start $holder
	within "$name: a commit does not wait for an encoder that has just gone off (ns)" \
		"$(on $holder crtc bridge_enable_ns)" 1 2000000
	sleep 2
	is "$name: that picture comes within 2 s" "$(pictures)" "1 0"

	start $waiter
	on $waiter dark
	on $holder dark
	is "$name: an encoder that went off while it waited stays off" \
		"$(sleep 3 && on $waiter chip awake) $(on $waiter driver fault)" "0 none"
done
is "none of that gave a uevent" "$(uevents)" 0

finish
