#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl doctor on a Raspberry Pi that shows a picture, but not the one that its owner
# asked for in the boot files or saved. The model's name and the command line are stand-ins.
# run: kernels=stock tier=slow board=vc4 --dts-define HDMI

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh
# shellcheck source=tools/testing/data/ad723ctl-doctor.sh
. /add/testing/data/ad723ctl-doctor.sh

boot=/boot/firmware
root='console=tty1 root=/dev/mmcblk0p2 rootwait'

# files CONFIG CMDLINE: what follows two lines of config.txt, and the arguments in cmdline.txt.
files() {
	printf '%b' "dtoverlay=vc4-kms-v3d\ndtoverlay=ad723-rpi\n$1" >$boot/config.txt
	printf '%b' "$root$2" >$boot/cmdline.txt
}

# The results of the step boot-files, and the lines that they name.
lines() {
	echo "$said" | sed -n 's/^\([a-z]*\) *boot-files .*\/\(.*\), line \([0-9]*\):.*/\1 \2:\3/p' | xargs
}

sleep 3
tv plug composite
sleep $on_s
finds "a console that was sized for the monitor" console \
	"console is 1280x720, .*mode of 720x480, so the prompt may be off the screen"
cure=$(echo "$said" | sed -n 's/^fix.*Run sudo \([^,]*\),.*/\1/p')
ok "doctor's cure for the console is accepted" sh -c "$cure"
is "the console then fits the TV" "$(stty size </dev/tty1)" "30 90"

set -- "$encoders"/*/of_node
encoder=${1%/*}
rule=/etc/udev/rules.d/90-ad723-${encoder##*/}.rules
mkdir -p "${rule%/*}"

# saved SED_SCRIPT: a file as "set --save" wrote it, and then edited.
saved() {
	sed "$1" /add/testing/data/format-3/*.rules >"$rule"
}

saved 's/"PAL-N"/"ntsc"/; s/"8 6 4 2"/"8,6,4,2"/'
well "with saved settings in other spellings" "parent is the clock xosc"
is "doctor names the saved settings that are not in force" \
	"$(echo "$said" | awk '/not the saved/ { print $3 }' | xargs)" "aspect flicker_reduction margins mode"
saved 's/PAL-N/SECAM/'
finds "a saved standard that the driver refuses" saved 'refuses tv_mode "SECAM" in /etc.*set --save'
saved 's/8 6 4 2/8 6 4 101/'
finds "saved margins that are too large" saved 'refuses margins "8 6 4 101".*0 to 100'
saved 's/8 6 4 2/0 0 100 100/; s/720x288/320x200/'
finds "saved margins that leave no picture" saved 'refuses margins .*leave no picture'
saved 's/720x288/1920x1080/'
finds "a saved mode that no TV has" saved 'refuses mode "1920x1080".*no such mode'
saved '3s/$/ /'
finds "a space after a backslash" saved "udev drops the rule at line 3"
saved 's/8 6 4 2/60/; s/16:9/4:3/; s/PAL-N/NTSC/; s/720x288/1280x720/'
finds "saved settings that the scaler cannot carry" scaler \
	"settings in $rule, the scaler could not carry a desktop.*beside HDMI-A-1.*smaller margins"
rm "$rule"

mkdir -p $boot/next
cover /sys/firmware/devicetree/base/compatible 'raspberrypi,3-model-b\0000brcm,bcm2837\0000'

files '' '\r\n\r\nvideo=Composite-1:PAL\r\n'
finds "video= on a later line of cmdline.txt" boot-files \
	"cmdline.txt, line 3: video=Composite-1:PAL has no effect.*end of the first line of cmdline.txt"
files 'video=Composite-1:PAL' '\n'
finds "video= in config.txt" boot-files \
	"config.txt, line 3: video=Composite-1:PAL has no effect.*first line of cmdline.txt"
files 'overscan_left=0\noverscan_top=16\n' '\n'
finds "overscan_top" boot-files "line 4: overscan_top=16 .*does not reach.*set --margins"

files 'include tv.txt\n' '\n'
printf '\357\273\277[pi4]\r\nsdtv_mode=3\r\n[pi3]\r\n\tsdtv_mode = 2 # PAL\r\n' >$boot/tv.txt
finds "sdtv_mode in an included file from Windows" boot-files \
	"tv.txt, line 4: sdtv_mode=2 .*Put video=Composite-1:PAL on the first line of cmdline.txt"

files 'sdtv_mode=0\nsdtv_aspect=1\n#sdtv_mode=2\n[gpio4=1]\nsdtv_mode=2\n[none]\nsdtv_mode=2\n' \
	'\n#video=Composite-1:PAL\nvideo=HDMI-A-1:d\n'
well "with old lines that change nothing" "sends NTSC"
is "doctor mentions those that may apply" "$(lines)" "fact config.txt:3 fact config.txt:4 fact config.txt:7"

added=video=Composite-1:720x480@60i,margin_left=32,margin_right=32,margin_top=32,margin_bottom=32
cover /proc/cmdline "$added $root\n"
files '[pi4]\ndisable_fw_kms_setup=1\n' '\n'
finds "a video= that the firmware added" boot-files \
	"$added is not from $boot/cmdline.txt.*disable_fw_kms_setup=1 in $boot/config.txt"
files 'disable_fw_kms_setup=1\n' '\n'
well "when only a reboot is missing" "fact +boot-files [^|]*reboot"

cover /proc/cmdline "$added $root video=Composite-1:NTSC\n"
files 'os_prefix=next/\ncmdline=tv.txt\ninclude config.txt\n' '\n'
printf '%s video=Composite-1:NTSC\r\n' "$root" >$boot/next/tv.txt
well "when the owner's video= overrides the firmware's" "asks for NTSC"
is "doctor reads the command line from the file that config.txt names" "$(echo "$said" | grep -c boot-files)" 0

finish
