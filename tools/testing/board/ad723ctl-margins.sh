#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl's margins behind a controller that cannot scale, where they make a bordered mode.
# run: kernels=stock tier=ci board=mxsfb
# run: kernels=stock tier=slow board=tilcdc,imx6
# run: kernels=stock tier=slow board=mxsfb --env SERVER=x
# run: kernels=stock tier=slow board=mxsfb --env SERVER=weston
# shellcheck disable=SC2317 # functions are called through the TAP helpers

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

encoder=$(echo $encoders/*encoder*)
whole="720 66 240 16"
bordered="656 106 216 28"

# The picture and its back porch, across and down.
sent() {
	sleep 0.1
	chip hactive hback vactive vback
}

console() {
	echo "$(sent), $(cat /sys/class/graphics/fb0/virtual_size)"
}

quietly() {
	step ad723ctl set "$@" >/dev/null
}

with_fb_open() {
	"$@" 3</dev/fb0
}

on_console() {
	is "set names the bordered mode, and has no note" "$(ad723ctl set --margins 40,24,12,12 2>&1)" \
		"Composite-1: TV mode NTSC, margins 40 24 12 12, flicker 0 %, aspect 4:3, bordered mode 656x216; sends NTSC"
	is "the console moves at once" "$(console)" "$bordered, 656,216"
	is "status shows the bordered mode" "$(status bordered), $(status modes | cut -d ' ' -f 1)" \
		"656x216, which is 720x240 less the margins, 656x216"
	like "status --json does too" "$(ad723ctl status --json)" '"bordered_mode": "656x216"'
	like "fit --margins gives the timing that the driver sends" \
		"$(ad723ctl fit --margins 40,24,12,12 2>/dev/null)" " $(driver raster | cut -d ' ' -f 2-9) "

	show grid --margins 8,8,2,2
	is "show --margins replaces the border" "$(sent)" "704 74 236 18"
	stop "show ends well"
	is "and gives the console its own back" "$(console)" "$bordered, 656,216"

	quietly --mode 720x288
	is "a larger mode gets the same border" "$(chip standard hactive vactive)" "PAL 656 264"
	ok "set takes that mode again" ad723ctl set --mode 720x288
	quietly --margins 0 --mode 720x240
	is "without margins, the console is whole again" "$(console), $(status bordered)" "$whole, 720,240, "

	refused "set names a program with the framebuffer open as the cause" "has /dev/fb open" \
		with_fb_open ad723ctl set --aspect 16:9 --margins 16
	refused "set refuses margins that leave no mode" "margins leave no picture" \
		ad723ctl set --aspect 16:9 --margins 0,0,100,100 --mode 720x200
	is "neither changes anything" "$(cd "$encoder" && cat aspect margins mode | xargs), $(console)" \
		"4:3 0 0 0 0 720x240, $whole, 720,240"

	umount /sys/kernel/debug
	ok "set takes margins and a larger mode without debugfs" ad723ctl set --margins 8 --mode 720x288
	ok "and takes them again" ad723ctl set --margins 8 --mode 720x288
	mount -t debugfs debugfs /sys/kernel/debug
	is "they reach the chip" "$(chip hactive vactive)" "704 272"
}

# The driver replaces the framebuffer, and udev runs the saved rule for each new one.
saved() {
	quietly --margins 40,24,12,12 --mode 720x288 --save
	start-udev
	quietly --mode 720x240
	udevadm settle
	is "a saved mode does not undo a new one" "$(console)" "$bordered, 656,216"

	quietly --margins 0
	controller=$(readlink -f /sys/class/drm/card0/device)
	# tilcdc must be off when it is unbound, and a late run of the rule would turn it on again.
	udevadm settle
	blank_console
	sleep 0.2
	is "the output stays off" "$(chip standard)" none
	step write "${encoder##*/}" $encoders/unbind
	step write "${encoder##*/}" $encoders/bind
	settle
	[ -e /dev/dri/card0 ] || write "${controller##*/}" /sys/bus/platform/drivers_probe
	sleep $on_s
	udevadm settle
	is "the console starts with the saved margins and mode" \
		"$(chip standard hactive vactive), $(cat /sys/class/graphics/fb0/virtual_size)" "PAL 656 264, 656,264"
}

under_server() {
	ok "$SERVER starts" "start-$SERVER"
	sleep 2
	said=$(ad723ctl set --margins 40,24,12,12 2>&1)
	like "set succeeds, and names the mode and the server" "$? $(echo "$said" | grep -v '^Comp')" \
		'^0 ad723ctl: the margins make the mode 656x216, but the display server \((Xorg|weston), '
	if [ "$SERVER" = x ]; then
		ok "Xorg takes the command that set names" sh -c "$(echo "$said" | sed -n 's/.*run: //p')"
	else
		like "set says to restart Weston" "$said" "restart it$"
		stop-weston
		ok "Weston starts again" start-weston
	fi
	sleep 2
	is "the advice gives the border" "$(sent)" "$bordered"
	"stop-$SERVER"
	sleep 1
	is "the console has the border too" "$(console)" "$bordered, 656,216"
}

tv plug composite
sleep $on_s
if [ "${SERVER:-}" ]; then
	under_server
else
	on_console
	saved
fi

finish
