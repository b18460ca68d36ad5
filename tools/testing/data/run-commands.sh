# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The board's half of host/manual.sh. For each line of /add/commands it prints the
# status, the standard that the chip then sends, and the line.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/lib/edid.sh
. /add/testing/lib/edid.sh

sudo() {
	"$@"
}

# Captures alternate black and white lines, with no help from the controller.
capture_lines() {
	for hint in "flicker reduction" "left margin" "right margin" "top margin" "bottom margin"; do
		xrandr --output $conn --set "$hint" 0
	done
	xsetroot -fg white -bg black -bitmap /tmp/lines.xbm
	sleep $picture_s
	tv capture "$1"
}

printf '#define l_width 8\n#define l_height 2\nstatic char l_bits[] = {\n0xff, 0x00 };\n' >/tmp/lines.xbm
edid "6400 320 20 30 40 288 2 3 19" >tv.bin
tv plug composite
sleep $off_s
start-x || exit

number=0
while read -r line; do
	number=$((number + 1))
	eval "$line" >/dev/null 2>&1
	result=$?
	sleep 0.03
	echo "$result $(chip standard) $line"
	case $line in
	*--transform*) capture_lines /out/$number.cap ;;
	esac
done </add/commands

[ "$(chip violations malformed)" = "0 0" ]
