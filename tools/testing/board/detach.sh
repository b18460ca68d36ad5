# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The controller goes and comes back while the encoder stays bound. pl111 never disables hotplug.
# run: kernels=next,patched tier=ci also=debug board=pl111,bridge-connector console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

device=$(readlink -f /sys/class/drm/card0/device)
folder=$(readlink -f "$device/driver")

controller() {
	echo "${device##*/}" >"$folder/$1"
}

tv plug composite
sleep $off_s
listen

for holder in nobody "a client"; do
	name="$holder has the card open"
	if [ "$VBOARD_BOARD $holder" = "pl111 a client" ]; then
		skip "$name" "pl111 frees its CRTC at the unbind, and uses it at the last close"
		continue
	fi
	light 720x240
	[ "$holder" = nobody ] || exec 4</dev/dri/card0
	controller unbind
	sleep 0.1
	is "$name: the card goes, the chip sleeps and the encoder stays" \
		"$(echo /sys/class/drm/card*) $(chip ce) $(basename $encoders/encoder*)" \
		"/sys/class/drm/card* 0 encoder0"

	uevents >/dev/null
	tv unplug
	sleep $on_s
	exec 4<&-
	tv plug composite
	sleep $off_s
	tv unplug
	sleep $off_s
	is "$name: with no card, the cable gives no uevent" "$(uevents)" 0

	controller bind
	settle
	is "$name: the new card knows that the TV has gone" "$(kms status)" disconnected
	sleep $off_s
	uevents >/dev/null
	tv plug composite
	is "$name: the new card reports a plug once" "$(after $off_s)" "1 connected"
	light 720x288
	sleep $picture_s
	is "$name: the new card gives a picture" "$(chip standard picture)" "PAL 1"
done

finish
