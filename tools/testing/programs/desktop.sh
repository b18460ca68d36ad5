# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What a user does with GNOME or KDE. The test defines these, with its desktop's own controls:
#
#   answers           succeeds once the compositor is up
#   set_pal ADVICE    does what "ad723ctl set --mode 720x576" said
#   set_overscan on|off
#   mirror WxH        HDMI and the TV show the same desktop
#   is_mirrored WxH   the compositor says so

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# A desktop gets the display from logind, and only in a login session on a seat.
start_logind() {
	preload /usr/bin/dbus-daemon /usr/libexec/elogind /usr/sbin/runuser /usr/bin/udevadm
	start-udev
	udevadm trigger --action=add --subsystem-match=graphics --subsystem-match=tty --settle
	echo messagebus:x:100:100::/:/bin/false >>/etc/passwd
	echo messagebus:x:100: >>/etc/group
	printf '%s\n' 'auth required pam_permit.so' 'account required pam_permit.so' \
		'session required pam_elogind.so' | tee /etc/pam.d/other >/etc/pam.d/runuser
	mkdir -p /run/dbus
	dbus-uuidgen --ensure=/etc/machine-id
	mount -t cgroup2 none /sys/fs/cgroup
	dbus-daemon --system --fork
	/usr/libexec/elogind >/out/elogind.log 2>&1 &
	await 10 loginctl show-seat seat0 >/dev/null 2>&1 || bail_out "logind starts" "$(cat /out/elogind.log)"
}

# log_in COMMAND...: starts the compositor, and returns when it answers.
log_in() {
	export DBUS_SESSION_BUS_ADDRESS=unix:path=/tmp/bus
	dbus-daemon --session --fork --address=$DBUS_SESSION_BUS_ADDRESS
	export XDG_RUNTIME_DIR=/run/user/0
	XDG_SEAT=seat0 XDG_VTNR=1 XDG_SESSION_TYPE=wayland XDG_SESSION_CLASS=user \
		runuser -u root -- "$@" >>/out/log 2>&1 &
	program=$!
	export WAYLAND_DISPLAY=wayland-0 QT_QPA_PLATFORM=wayland
	{ await 10 test -S $XDG_RUNTIME_DIR/wayland-0 && sleep 2 && retry 3 2000000 answers; } >>/out/log 2>&1 ||
		bail_out "$1 starts" "$(tail -n 20 /out/log)"
}

show_card() {
	QT_QUICK_BACKEND=software /usr/lib/qt6/bin/qml /add/testing/programs/content/card.qml \
		>/out/card.log 2>&1 &
	await 10 grep -q drawn /out/card.log || bail_out "a program draws" "$(cat /out/card.log)"
	sleep 1
}

# use_desktop NAME COMMAND...
use_desktop() {
	desktop=$1
	shift
	echo 0 >$hdmi/plugged
	hide_pointer
	start_logind
	log_in "$@"
	gets "$desktop starts in 480i" "NTSC 720x480i"
	show_card
	card_is full "$desktop's picture"

	ok "$desktop turns its overscan control on" set_overscan on
	sleep 1
	card_is inset "$desktop's picture with its overscan control"
	ok "$desktop turns its overscan control off" set_overscan off
	sleep 1
	card_is full "$desktop's picture afterwards"

	advice=$(ad723ctl set --mode 720x576 2>&1)
	like "ad723ctl names the compositor" "$advice" "\($1, process [0-9]+\)"
	ok "$desktop sets 720x576, as ad723ctl advises" set_pal "$advice"
	gets "$desktop changes the standard" "PAL 720x576i"

	tv unplug
	sleep $on_s
	is "the TV is gone" "$(status)" disconnected
	tv plug composite
	# KWin leaves its last output on, and then the chip takes longer to find the TV.
	sleep $on_s
	await 5 grep -qx picture=1 "/sys/kernel/debug/vboard/$chip/state"
	is "the picture returns after a replug" "$(status) $(chip picture)" "connected 1"
	sleep 1
	card_is full "$desktop's picture after a replug"

	echo 1 >$hdmi/plugged
	await 12 grep -qx active=1 $hdmi/state
	ok "$desktop mirrors HDMI" mirror 1280x720
	gets "the mirrored desktop is on the TV" "NTSC 720x480i"
	is "HDMI has the mirrored desktop's size" "$(values $hdmi/state active hactive vactive)" "1 1280 720"
	ok "$desktop has both outputs in one place" is_mirrored 1280x720

	ok "$desktop still runs" running
}
