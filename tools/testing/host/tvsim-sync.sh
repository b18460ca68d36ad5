#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The shapes of sync, the slip that they cause in PAL's V phase, and how the TV recovers.
# run: kernels=stock tier=long

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

"$top/tools/vboard/need-packages" hacktv || exit 1

# The listed 576i has three lines of vertical sync. This one has the standard's two and a half.
standard_576i='13.5 720 732 795 864 576 581 586 625 interlace'
p288='13.5 720 732 795 864 288 290 293 312'

# one_frame FILE HZ: the pulses from one vertical sync up to the next but one.
one_frame() {
	picture pulses "$1" "$2" | sed -E 's/^[^B]*(B+[^B]+B+[^B]+).*/\1/'
}

# broadcast NAME TIMING STANDARD HACKTV_MODE PULSES
broadcast() {
	capture frame.cap bars "$2" "$3"
	hz=$(word 1 tvsim encode --sync broadcast frame.cap ours.s16)
	hacktv_bars "$4" 13500000 2 >theirs.s16
	theirs=$(one_frame theirs.s16 13500000)
	is "$1: a broadcast frame has $5 pulses" ${#theirs} "$5"
	is "$1: our frame has the same pulses as a broadcast one" \
		"$(one_frame ours.s16 "$hz")" "$theirs"
}

broadcast "625 lines" "$standard_576i" PAL pal 640
broadcast "525 lines" 480i NTSC ntsc 543

# slips NAME TIMING STANDARD SHAPE each|one|no [KEY=VALUE...]
slips() {
	name="$1, $4" timing=$2 standard=$3 shape=$4 fields=$5
	shift 5
	remark=", V phase slips in $fields field"
	[ "$fields" != no ] || remark=

	capture frame.cap bars "$timing" "$standard" "$@"
	like "$name: slips in $fields field" "$(tvsim snap --sync "$shape" frame.cap quick.png)" \
		"^$standard .* Hz$remark\$"
	ok "$name: a quick set's bars are true" picture bars frame.cap quick.png
	tvsim snap --sync "$shape" --ident 80 frame.cap slow.png >/dev/null
	if [ "$fields" = no ]; then
		ok "$name: a slow set shows what a quick one does" cmp quick.png slow.png
	else
		refused "$name: a slow set's bars are wrong" \
			'hue [0-9]{2}' picture bars frame.cap slow.png
	fi
}

# A field slips if its falling edges differ from its line starts by an odd number.
# xor gains an edge if VSYNC starts in mid-line, and loses one if it ends with a line.
slips 576i 576i PAL xor each
slips 288p "$p288" PAL xor each
slips "576i, standard VSYNC" "$standard_576i" PAL xor no
slips "PAL-M, positive" 480i PAL-M xor each +hsync +vsync
slips "an AD724's PAL-60" 480i PAL-60 xor each chip=ad724
slips NTSC 480i NTSC xor no
# or loses three edges, and gains one if VSYNC starts in mid-line.
slips 576i 576i PAL or one
slips 288p "$p288" PAL or each
# The others gain an edge for each pulse in mid-line: 3, 0, 9, 9, and 8 or 7.
slips 576i 576i PAL serrated each
slips 288p "$p288" PAL serrated no
slips 576i 576i PAL broadcast each
slips 288p "$p288" PAL broadcast each
slips "576i, standard VSYNC" "$standard_576i" PAL broadcast one

# hue ROW: of the magenta bar, which is at 61 degrees, or at 299 with V turned over.
hue() {
	word 3 picture colour screen.png 410 "$1" 450 $(($1 + 1))
}

# Bursts start again in the fourth line after vertical sync begins, and the screen in the 23rd.
capture frame.cap bars 576i PAL
tvsim snap --ident 60 frame.cap screen.png >/dev/null
for field in 0 1; do
	within "field $field: a slow set starts with V turned over" "$(hue $((2 + field)))" 294 304
	within "field $field: a slow set keeps V turned over for 60 lines" \
		"$(hue $((78 + field)))" 294 304
	within "field $field: a slow set recovers after 60 lines" "$(hue $((86 + field)))" 58 64
	within "field $field: a slow set stays right to the end" "$(hue $((570 + field)))" 58 64
done
tvsim snap frame.cap screen.png >/dev/null
within "the usual set has recovered by the top row" "$(hue 0)" 58 64

hacktv_bars pal 13500000 2 >theirs.s16
for lines in 1 200; do
	like "hacktv's PAL has no slip for an ident of $lines" \
		"$(tvsim decode --ident $lines --rate 13.5M theirs.s16 screen.png)" '^PAL .* Hz$'
done

done_testing
