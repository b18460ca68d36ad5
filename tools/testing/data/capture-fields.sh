# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The vc4 board's half of host/picture.sh: leaves captures of frame modes in /out.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

v_control=0x14000004 even_delay=0x14000008 odd_counts=0x14000014 even_counts=0x1400001c

# Gives each field of the pixel valve the other's back porch and delay.
swap_fields() {
	odd=$(devmem $odd_counts)
	control=$(devmem $v_control)
	devmem $odd_counts 32 "$(devmem $even_counts)"
	devmem $even_counts 32 "$odd"
	devmem $even_delay 32 $((control >> 6))
	devmem $v_control 32 $((control & 0x3f))
}

set -e
tv plug composite
sleep $off_s

for pair in 720x480,NTSC 720x576,PAL; do
	mode=${pair%,*}
	kms -p bars set "$mode"
	sleep $picture_s
	tv capture "/out/bars,vc4,$pair"
	for pattern in white lines; do
		kms -p $pattern set "$mode"
		tv capture "/out/$pattern,$mode"
	done
	swap_fields
	tv capture "/out/swapped,$mode"
	put "flicker reduction" 50
	tv capture "/out/averaged,$mode"
	put "flicker reduction" 0
done

[ "$(chip violations malformed)" = "0 0" ]
