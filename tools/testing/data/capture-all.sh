# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The board's half of host/picture.sh: leaves captures in /out, named for what they should show.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# bars MODE [TV_MODE:STANDARD...]
bars() {
	mode=$1
	shift
	kms -p bars set "$mode"
	for pair; do
		put "TV mode" "${pair%:*}"
		sleep $picture_s
		tv capture "/out/bars,$VBOARD_BOARD,$mode,${pair%:*},${pair#*:}"
	done
}

set -e
tv plug composite
sleep $off_s

for mode in $(mode_names); do
	case $mode in
	704x480i | 704x240 | 736x* | *x216 | 320x240) bars "$mode" NTSC:NTSC ;;
	704x* | *x256 | 384x288) bars "$mode" PAL:PAL ;;
	*x480i | *x432i | *x240) bars "$mode" NTSC:NTSC NTSC-J:NTSC PAL:PAL-60 PAL-M:PAL-M ;;
	*) bars "$mode" PAL:PAL PAL-N:PAL-N ;;
	esac
done

if [ "$VBOARD_BOARD" = full ]; then
	put "TV mode" NTSC
	kms -p bars set 720x480i
	tv plug svideo
	sleep $picture_s
	tv capture /out/bars,svideo,720x480i,NTSC,NTSC
	tv snap /out/snap.png >/out/snap.txt

	kms -p lines set 720x480i
	for hint in 0 50 100; do
		put "flicker reduction" $hint
		tv capture /out/flicker$hint
	done

	put "flicker reduction" 0
	kms -p white set 640x432i
	sleep 0.03
	tv capture /out/underscan
	put "left margin" 60
	put "right margin" 20
	put "top margin" 40
	put "bottom margin" 10
	tv capture /out/margins
fi

[ "$(chip violations malformed)" = "0 0" ]
