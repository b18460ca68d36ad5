#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl check on the lines of a Pi's config.txt and cmdline.txt that do not reach the TV.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
"$top/tools/vboard/need-packages" jq || exit 1
ctl=$top/build/host/ad723ctl
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

root='console=tty1 root=/dev/mmcblk0p2 rootwait'
timing='dpi_timings=720 1 12 63 69 576 1 2 3 19 0 0 0 50 1 13500000 1'

# outcome FILE: the exit status, then the line and the setting of each warning.
outcome() {
	json=$("$ctl" check --json "$1" 2>/dev/null)
	echo "$?$(echo "$json" | jq -j '.warnings[]? | " \(.line):\(.cause | split(" ")[0])"')"
}

while IFS='|' read -r name file text wanted; do
	printf '%b' "$text" >"$file"
	is "$name" "$(outcome "$file")" "$wanted"
done <<EOF
sdtv_mode beside a good timing|config.txt|$timing\nsdtv_mode=2\n|0 2:sdtv_mode=2
sdtv_mode in a file with no timing|config.txt|sdtv_mode=2|2 1:sdtv_mode=2
overscan and aspect|extra.txt|overscan_left=16\nsdtv_aspect=3\n$timing|0 1:overscan_left=16 2:sdtv_aspect=3
spaces, capitals and a comment|config.txt|$timing\n\n\tSDTV_mode = 0x12 # 288p\n|0 3:sdtv_mode=0x12
lines that are commented out|config.txt|#sdtv_mode=2\n; overscan_top=8\n # video=PAL\n$timing|0
the stock lines|config.txt|disable_overscan=1\ndisable_fw_kms_setup=1\n$timing|0
video= in config.txt|config.txt|video=Composite-1:PAL\n|0 1:video=Composite-1:PAL
a name from Notepad|CONFIG.TXT.txt|video="Composite-1:PAL"\r\n|0 1:video=Composite-1:PAL
a config.txt under another name|copy|video=720x576\ndtoverlay=ad723-rpi\n|0 1:video=720x576
video= for HDMI|config.txt|video=HDMI-A-1:d\n$timing|0
video= on the first line|cmdline.txt|$root video=Composite-1:PAL\n\n|0
video= on the second line|cmdline.txt|$root\nquiet video=Composite-1:PAL|0 2:video=Composite-1:PAL
a cmdline.txt under another name|copy|$root\r\n\r\nvideo=Composite-1:PAL\r\n|0 3:video=Composite-1:PAL
a bad video= on the second line|cmdline.txt|$root\nvideo=Composite-1:pal|2 2:video=Composite-1:pal
a list of video= lines|modes.txt|video=Composite-1:PAL\nvideo=Composite-1:NTSC\n|0
another boot loader's file|extlinux.conf|label tv\nappend $root video=Composite-1:PAL\n|0
EOF

printf '%s\r\nsdtv_mode=2\r\n' "$timing" | iconv -t UTF-16 >config.txt
is "a file in UTF-16" "$(outcome config.txt)" "0 2:sdtv_mode=2"
like "the warning names the file and the line" "$("$ctl" check config.txt 2>&1 >/dev/null)" \
	"^ad723ctl: warning: config.txt: line 2: sdtv_mode=2 .*does not reach.* first line of cmdline.txt"

while read -r number wanted; do
	cure=$(echo "sdtv_mode=$number" | "$ctl" check - 2>&1 | grep -o 'Put video=[^ ]*')
	like "the video= that is offered for sdtv_mode=$number gives $wanted" \
		"$("$ctl" check "${cure#Put }" | xargs)" "^$wanted "
done <<EOF
0 NTSC 720x480i
1 NTSC-J 720x480i
2 PAL 720x576i
3 PAL-M 720x480i
16 NTSC 720x240
0x12 PAL 720x288
EOF

done_testing
