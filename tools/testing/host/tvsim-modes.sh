#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Every listed mode in every standard, and users' modes, from pins to decoded bars.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

sed -n 's/^\tAD723_MODE(\(.*\)),$/\1/p' "$top/drivers/gpu/drm/bridge/ad723/tv/timing.c" |
	awk -F ', ' '{ $1 /= 1000; $10 = $10 == "0" ? "" : "interlace"; print $9, $0 }' >listed
is "all the driver's modes were found" "$(wc -l <listed)" \
	"$(sed -n 's/^#define AD723_NUM_MODES\s*//p' "$top/drivers/gpu/drm/bridge/ad723/tv/timing.h")"

while read -r lines timing; do
	case $lines in
	525 | 262) standards='NTSC PAL-M PAL-60' ;;
	*) standards='PAL PAL-N' ;;
	esac
	for standard in $standards; do
		shows_bars "$standard $timing" "$timing" "$standard"
	done
done <listed

# Prints the verdict and the cause, then the timing as a modeline's numbers and flags.
awk -F '\t' 'NR > 1 {
	verdict = $2 == "refused" ? $3 : $2
	gsub(" ", "-", verdict)
	if (sub(/^Modeline "[^"]*" /, "", $1)) {
		print verdict, $1
	} else {
		split(substr($1, index($1, "=") + 1), t, " ")
		print verdict, t[16] / 1e6, t[1], t[1] + t[3], t[1] + t[3] + t[4],
			t[1] + t[3] + t[4] + t[5], t[6], t[6] + t[8], t[6] + t[8] + t[9],
			t[6] + t[8] + t[9] + t[10]
	}
}' "$top/tools/testing/data/modelines.tsv" >users
within "users' timings were found" "$(wc -l <users)" 20 1000

while read -r verdict timing; do
	case $verdict in
	line-rate) like "no lock on $timing" "$(snap bars "$timing" NTSC)" '^NO-LOCK line rate' ;;
	sync-width) like "grey on $timing" "$(snap bars "$timing" NTSC)" '^MONO .*no colour burst' ;;
	*) shows_bars "$verdict $timing" "$timing" "$verdict" ;;
	esac
done <users

# The corners of what the driver accepts.
for standard in NTSC PAL-60; do
	shows_bars "$standard, 16.1 kHz, 64 Hz, 3.3 us of sync" \
		'10 500 520 553 622 220 225 226 252' $standard
	shows_bars "$standard, 15.3 kHz, 55 Hz, 5.3 us of sync" \
		'10 500 520 573 653 240 250 253 278' $standard
done
shows_bars "PAL-N, 47 Hz, 5.3 us of sync" '10 500 520 573 640 576 600 601 663 interlace' PAL-N
for standard in NTSC PAL-M PAL; do
	shows_bars "$standard at 52 Hz" '10 500 520 567 641 256 270 273 300' $standard
done
for standard in PAL-N PAL-60; do
	shows_bars "$standard at 58 Hz" '10 500 520 567 641 240 244 247 269' $standard
done
like "NTSC at 51 Hz is grey" "$(snap bars '10 500 520 567 641 256 270 273 306' NTSC)" \
	'^MONO .*no standard at this field rate'
like "PAL-N at 59 Hz is grey" "$(snap bars '10 500 520 567 641 240 244 247 264' PAL-N)" \
	'^MONO .*no standard at this field rate'
shows_bars "picture 8.2 us after sync" '10 520 554 601 636 240 243 246 262' NTSC chip=ad725

shows_bars "S-Video NTSC" 480i NTSC output=svideo
shows_bars "S-Video PAL" 576i PAL output=svideo
shows_bars "AD725 NTSC, which has no SA" 480i NTSC chip=ad725 sa=1
shows_bars "AD725 PAL" 576i PAL chip=ad725
shows_bars "AD724 NTSC, which has no SA" 480i NTSC chip=ad724 sa=1
shows_bars "AD724 PAL" 576i PAL chip=ad724
shows_bars "AD724 PAL-60 on S-Video" 480i PAL-60 chip=ad724 output=svideo
fails "shows_bars fails when the TV gets no colour" shows_bars x 576i PAL fsc4_hz=14318180
shows_bars "positive syncs" 576i PAL +hsync +vsync
shows_bars "a clock 100 ppm fast" 576i PAL fsc4_hz=17736248
shows_bars "a clock 100 ppm slow" 480i NTSC fsc4_hz=14316749
within "a slow clock pulls the TV's crystal, so that blue keeps its hue to the right" \
	"$(word 3 picture colour screen.png 505 100 545 400)" 346 348

# has_box NAME TIMING STANDARD LEFT TOP RIGHT BOTTOM
has_box() {
	snap white "$2" "$3" >/dev/null
	picture box screen.png >edges
	read -r left top_row right bottom <edges
	within "$1: left" "$left" $(($4 - 2)) $(($4 + 2))
	within "$1: right" "$right" $(($6 - 2)) $(($6 + 2))
	is "$1: top and bottom" "$top_row $bottom" "$5 $7"
}

has_box "576i fills the screen" 576i PAL 0 0 767 575
has_box "underscanned 525" '13.5 640 696 759 858 432 462 468 525 interlace' NTSC 32 24 607 455
has_box "underscanned 625" '14.75 688 750 819 944 512 548 554 625 interlace' PAL 39 32 728 543
has_box "moved by its porches" '13.5 640 678 741 858 432 461 467 525 interlace' NTSC 48 25 623 456
has_box "224p" '13.5 640 696 759 858 224 235 238 262' NTSC 32 16 607 463

for timing in 480i:NTSC 576i:PAL; do
	snap lines "${timing%:*}" "${timing#*:}" >/dev/null
	within "$timing: one-line detail is in one field" "$(picture flicker screen.png)" 245 255
	within "$timing: its top row is the white one" \
		"$(word 1 picture colour screen.png 100 0 500 1)" 250 255
	snap white "${timing%:*}" "${timing#*:}" >/dev/null
	within "$timing: a plain picture is in both" "$(picture flicker screen.png)" 0 1
done
like "240p is progressive" "$(snap lines '13.5 720 729 792 858 240 243 246 262' NTSC)" \
	'^NTSC 262 lines progressive'
is "240p does not flicker" "$(picture flicker screen.png)" 0

done_testing
