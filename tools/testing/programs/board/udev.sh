# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The manual's udev rule, which acts when the TV is plugged in or pulled out.
# defines: HDMI

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# The lines that the manual's script has logged since the last call.
acted() {
	sleep "$1"
	udevadm settle
	cat /run/tv.log
	: >/run/tv.log
}

recipe_file /etc/udev/rules.d/90-tv.rules
recipe_file /usr/local/bin/tv-changed
chmod +x /usr/local/bin/tv-changed
preload /usr/bin/udevadm /lib/systemd/systemd-udevd /usr/lib/udev/rules.d
: >/run/tv.log
start-udev

is "the rule does nothing while nothing changes" "$(acted $on_s)" ""
for round in first second; do
	tv unplug
	is "the rule acts once on the $round unplug" "$(acted $on_s)" "TV disconnected"
	tv plug composite
	is "the rule acts once on the $round plug" "$(acted $on_s)" "TV connected"
done

# The event is seen, so that the script had its chance.
listen
echo 0 >$hdmi/plugged
is "the rule ignores an unplug of HDMI" "$(acted 11)/$(uevents)" /1

finish
