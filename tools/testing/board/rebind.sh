# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# Unbinding and unloading, in either order with the controller.
# run: kernels=debug,next tier=ci board=full console=off --env ROUNDS=8
# run: kernels=next,patched tier=ci also=stock,debug board=bridge-connector --env ROUNDS=8 --env STOCK_ROUNDS=20
# run: kernels=stock tier=slow board=full console=off --env ROUNDS=100 --timeout 1800

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

[ "$VBOARD_KERNEL" != stock ] || ROUNDS=${STOCK_ROUNDS:-$ROUNDS}

# await_card does the waiting, at less cost than lib/board.sh.
bind() {
	echo encoder0 >$encoders/bind
}

controller() {
	echo display >"$controllers/$1"
}

# A deferred probe shows the connector in sysfs before it can be used, so wait for that probe's end.
# A card that Xorg still holds keeps its connector's name.
await_card() {
	for _ in 1 2 3 4 5 6 7 8 9 10; do
		for card in /sys/class/drm/card*-Composite-*; do
			[ -e "$card" ] && [ -e "/sys/kernel/debug/vboard-crtc/$chip/state" ] &&
				conn=${card#*/card*-} && return
		done
		sleep 0.1
	done
	return 1
}

encoder_first() {
	unbind && [ ! -e "$controllers/display" ] && bind
}

# The controller cannot come back before the encoder.
controller_first() {
	controller unbind && unbind && ! controller bind 2>/dev/null && bind
}

reload() {
	! rmmod ad723 2>/dev/null && rmmod vboard_crtc && rmmod ad723 || return
	if [ $((round % 2)) = 0 ]; then
		modprobe -a ad723 vboard_crtc
	else
		modprobe -a vboard_crtc ad723
	fi
}

works() {
	await_card
	light 720x480i
	is "$1: the output works" "$(status) $(chip standard)" "connected NTSC"
}

tv plug composite
sleep $off_s

for way in encoder_first controller_first reload; do
	round=0
	while [ $round -lt "$ROUNDS" ]; do
		# Every fourth round finds the chip awake.
		[ $((round % 4)) != 0 ] || light 720x240 || break
		$way || break
		await_card || break
		round=$((round + 1))
	done
	is "$way: $ROUNDS rounds" $round "$ROUNDS"
	works $way
done

# Any open file keeps the old device, and the core's use of the old bridge, alive.
round=0
while [ $round -lt "$ROUNDS" ]; do
	exec 4<"$(echo /dev/dri/card*)"
	unbind || break
	{ bind && await_card; } || break
	exec 4<&-
	round=$((round + 1))
done
is "$ROUNDS rounds with the last close after the unbind" $round "$ROUNDS"

start-x
sleep 0.1
is "Xorg lights the TV" "$(chip standard)" NTSC
unbind
is "unbinding under Xorg turns everything off" "$(chip ce clock_on supplies)" "0 0 0"
refused "the module cannot leave while Xorg holds the device" "in use" /sbin/rmmod ad723
xrandr >/dev/null 2>&1
bind
round=0
while [ $round -lt "$ROUNDS" ] && await_card; do
	if [ $((round % 2)) = 0 ]; then encoder_first; else controller_first; fi || break
	round=$((round + 1))
done
is "$ROUNDS rounds while Xorg holds the device" $round "$ROUNDS"
like "Xorg has held the device throughout" "$(ls -l "/proc/$(pidof Xorg)/fd")" "/dev/dri/card"
stop-x
sleep 0.5
works "after Xorg's last close"

listen
tv unplug
is "hotplug works after Xorg's last close" "$(after $on_s)" "1 disconnected"
ok "both modules unload" rmmod vboard_crtc ad723
is "unloading leaves nothing on" "$(chip ce stnd sa term clock_on supplies)" "0 0 0 0 0 0"

finish
