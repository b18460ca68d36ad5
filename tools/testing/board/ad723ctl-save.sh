#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The rules file of ad723ctl set: saves that race or are killed, --print-rule, and an old file.
# data/format-3 is a file that release 0.2 saved: never edit it.
# run: kernels=stock tier=long board=vc4

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

rules=/etc/udev/rules.d
encoder=$encoders/tv-encoder
file=$rules/90-ad723-tv-encoder.rules
released=/add/testing/data/format-3/${file##*/}

settings() {
	(cd $encoder && cat tv_mode margins flicker_reduction aspect mode) | xargs
}

saved_values() {
	sed -n 's/.*ATTR{.*}="\(.*\)".*/\1/p' $file | xargs
}

# Undoes the settings, and lets udev apply its rules as at boot.
coldplug() {
	step ad723ctl set --standard NTSC --margins 0 --flicker 0 --aspect 4:3 --mode 720x480 >/dev/null
	udevadm control --reload
	udevadm trigger --action=add --subsystem-match=platform --subsystem-match=graphics \
		--sysname-match=tv-encoder --sysname-match=fb0 --settle
	sleep 0.2
}

# has_draft PID: the process has a file open in the rules' folder.
# shellcheck disable=SC2317 # called through retry
has_draft() {
	for fd in "/proc/$1/fd"/*; do
		case $(readlink "$fd") in $rules/*) return 0 ;; esac
	done
	return 1
}

mkdir -p $rules
ln -s "$(command -v ad723ctl)" /usr/bin/ad723ctl 2>/dev/null
tv plug composite
sleep $on_s

ad723ctl set --flicker 50 --save >/dev/null &
first=$!
ad723ctl set --standard NTSC-J --save >/dev/null &
ad723ctl set --margins 20 --save >/dev/null
last=$?
wait $first
first=$?
wait $!
is "three saves at once all succeed" "$first $? $last" "0 0 0"
is "the file has the change of each" "$(saved_values)" "4:3 50 20 20 20 20 NTSC-J"

# With a clock that fails, set waits for the chip for over a second before it gives up.
before=$(cat $file)
tv clock-lie 14318180
ad723ctl set --standard PAL --save >/dev/null 2>&1 &
step retry 50 10000 has_draft $!
kill -9 $!
wait $! 2>/dev/null
is "a save that is killed leaves the old file, and no draft" "$? $(ls -A $rules) $(cat $file)" \
	"137 ${file##*/} $before"
tv clock-lie 0
echo NTSC >$encoder/tv_mode
sleep 1.1

for command in --save --forget; do
	touch $file.draft $file.x7QbZ0 $file.backup $file.BACKUP
	step ad723ctl set $command >/dev/null
	is "set $command removes old drafts, and not the user's copies" "$(echo $file.*)" \
		"$file.BACKUP $file.backup"
done
rm $rules/*

set -- --standard PAL-N --margins 8,6,4,2 --flicker 60 --aspect 16:9 --mode 720x288
before=$(settings)
printed=$(ad723ctl set --print-rule "$@")
is "--print-rule changes nothing" "$? $(settings), $(ls -A $rules)" "0 $before, "
is "--print-rule needs no root" "$(as_user ad723ctl set --print-rule "$@")" "$printed"
step ad723ctl set --save "$@" >/dev/null
is "--print-rule prints what --save writes" "$printed" "$(cat $file)"

start-udev
cp "$released" $file
coldplug
is "udev applies all of a file that release 0.2 saved" \
	"$(settings), $(chip standard hactive vactive)" "PAL-N 8 6 4 2 60 16:9 720x288, PAL-N 720 288"
rm $file

# With the driver's folder hidden, this is a build machine.
mount -t tmpfs tmpfs $encoders
step ad723ctl set --print-rule --standard PAL-M --margins 5 --mode 720x240 >$rules/89-ad723.rules
umount $encoders
coldplug
is "udev applies a rule that was printed with no encoder" \
	"$(settings), $(chip standard hactive vactive)" "PAL-M 5 5 5 5 0 4:3 720x240, PAL-M 720 240"

cp "$released" $file
step write "" $encoder/mode
SUBSYSTEM=graphics ad723ctl set --console --mode 720x240
is "the mode of such a rule gives way to a saved one" "$? $(cat $encoder/mode)" "0 "

finish
