# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Programs without a compositor, behind controllers that cannot scale. Each shows the test card.
# on: mxsfb tilcdc tilcdc-crossed imx6
# root: embedded
# page: embedded

console_signal="NTSC 288x216p"
# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# shown NAME [KIND]: then clears the console, which the TV shows if the next program fails.
shown() {
	card_is "${2:-whole}" "$1"
	cat /dev/zero >/dev/fb0 2>/dev/null
}

# runs NAME PATTERN: starts $recipe, and returns when its output matches.
runs() {
	: >/out/log
	eval "exec env $recipe" >>/out/log 2>&1 &
	program=$!
	await 10 grep -q "$2" /out/log || bail_out "$1 starts" "$(tail -n 20 /out/log)"
	sleep 0.3
}

# qt PLATFORM
qt() {
	recipe "^QT_QPA_PLATFORM=$1"
	runs "Qt's $1" drawn
	shown "Qt's $1"
	kill -KILL "$program"
	wait "$program" 2>/dev/null
}

# gstreamer NAME SED-SCRIPT [cropped]: the manual's pipeline, with those changes.
gstreamer() {
	recipe '^gst-launch'
	case $VBOARD_BOARD in
	tilcdc) driver='s/mxsfb-drm/tilcdc/' ;;
	# The IPU can show YUV, but the board's tap cannot capture it.
	imx6) driver='s/mxsfb-drm/imx-drm/; s/x-raw,/&format=BGRx,/' ;;
	esac
	recipe=$(echo "$recipe" | sed -e "${driver:-}" -e "$2")
	runs "$1" 'New clock'
	shown "$1" "${3:-}"
	wait "$program"
	is "$1 plays to the end" $? 0
}

install_card_theme() {
	theme=/usr/share/plymouth/themes/card
	mkdir -p $theme /run/plymouth
	card bmp >$theme/card.bmp
	printf '%s\n' '[Plymouth Theme]' ModuleName=script '[script]' ImageDir=$theme \
		ScriptFile=$sources/card.script >$theme/card.plymouth
	echo Theme=card >>/etc/plymouth/plymouthd.conf
}

sources=/add/testing/programs/content
PATH=$PATH:/usr/lib/qt6/bin
cp $sources/card.qml .
card y4m >card.y4m
use_gstreamer_plugins coreelements kms playback typefindfunctions videoconvertscale y4mdec
preload /usr/lib/qt6/bin/qml /usr/sbin/plymouthd /usr/bin/udevadm
start-udev
udevadm trigger --action=add --subsystem-match=graphics --settle

ok "an fbdev program draws" card fbdev
shown "an fbdev program"
qt linuxfb

gstreamer kmssink ''
gstreamer "kmssink in the default mode" 's/width=288,height=216,[^ ]*/width=720,height=240/' cropped

: >/etc/plymouth/plymouthd.conf
recipe_file /etc/plymouth/plymouthd.conf
install_card_theme
plymouthd --debug --debug-file=/out/plymouth.log >/dev/null 2>&1
ok "Plymouth starts" plymouth show-splash
sleep 2
shown Plymouth
plymouth quit
ok "Plymouth ends" await 4 sh -c '! pidof plymouthd'

if [ "$VBOARD_BOARD $(cat /sys/class/graphics/fb0/bits_per_pixel)" = "tilcdc 16" ]; then
	skip "Qt's eglfs" "tilcdc has no XRGB8888 with this wiring"
else
	[ "$VBOARD_BOARD" = imx6 ] || does '^sudo ad723ctl set --margins'
	# shellcheck disable=SC2086 # a list of patterns
	preload $mesa
	qt eglfs
fi

finish
