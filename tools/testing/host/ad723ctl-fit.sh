#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl fit. ad723ctl-fuzz.sh holds it to the same promises on random timings.

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
"$top/tools/vboard/need-packages" jq || exit 1
ctl=$top/build/host/ad723ctl

fit() {
	"$ctl" fit "$@" 2>/dev/null
}

changes() {
	{ "$ctl" fit "$@" >/dev/null; } 2>&1
}

published=$(sed 1d "$top/tools/testing/data/modelines.tsv" | cut -f1)
sizes=$(echo "$published" | "$ctl" check - | awk '{ print $2 }' | tr -d i | sed s/800x600/800x480/)
for format in xrandr xorg.conf config.txt; do
	back=$(echo "$published" | fit --format $format - | "$ctl" check -)
	is "$format: every published timing passes once fitted" "$? $(echo "$back" | grep -c warning)" "0 0"
	is "$format: only 800x600 loses lines" "$(echo "$back" | awk '{ print $2 }' | tr -d i)" "$sizes"
done

is "for xorg.conf" "$(fit 720x576 PAL)" \
	'Modeline "720x576i_50.00" 13.500 720 732 795 864 576 580 586 625 interlace -hsync -vsync'
is "for xrandr" "$(fit 720x240 --standard NTSC --format xrandr)" \
	'xrandr --newmode "720x240_60.05" 13.500 720 729 792 858 240 243 246 262 -hsync -vsync'
is "for config.txt, blanking counts lines of a field" "$(fit 720x480 NTSC --format config.txt)" \
	'dpi_timings=720 1 9 63 66 480 1 3 3 16 0 0 0 60 1 13500000 1'
is "an underscanned size gives the listed mode" "$(fit 640x432 NTSC | cut -d' ' -f3-11)" \
	'13.500 640 696 759 858 432 462 468 525'

while IFS='|' read -r args wanted; do
	# shellcheck disable=SC2086 # words
	is "fit $args" "$(changes $args)" "ad723ctl: $wanted"
done <<EOF
320x240|NTSC 320x240
320x256|PAL 320x256
320x240i PAL-N|PAL-N 320x240i
640x480 PAL|PAL 640x480i
pal 640x480|PAL 640x480i
640x480 PAL-60|PAL-60 640x480i
1024x576|PAL 1024x576i
800x600 PAL|PAL 800x576i; changed: size 800x600 -> 800x576, as the raster holds no more
640x480p NTSC|NTSC 640x240; changed: size 640x480 -> 640x240, as the raster holds no more
EOF

wide='dpi_timings=320 1 14 46 28 256 1 17 32 9 0 0 0 50 0 6400000 1'
is "too wide a sync: the clock and the picture's place stay" "$(fit "$wide")" \
	'dpi_timings=320 1 14 30 44 256 1 17 32 9 0 0 0 50 0 6400000 1'
is "and it says so" "$(changes "$wide")" "ad723ctl: PAL 320x256; changed: sync width 7.19 -> 4.69 us"
is "also in JSON" "$(fit --json "$wide" | jq -c '.timings[] | [.standard, .format, .changes]')" \
	'["PAL","config.txt",["sync width 7.19 -> 4.69 us"]]'

stock='13.5 720 736 798 858 480 486 492 525 interlace -hsync -vsync'
like "the picture moves out of the clamp" "$(fit "$stock")" ' 13.500 720 729 791 858 480 '
like "but need not on an AD725" "$(changes --chip ad725 "$stock")" 'nothing to change'
like "a line with no room gets a faster clock" \
	"$(fit 13.5 736 745 808 858 240 243 246 262)" ' 14.161 736 757 824 900 240 243 246 262 '
like "the wrong field rate keeps the line" \
	"$(fit 6.4 320 343 373 407 200 204 207 220)" ' 6.400 320 343 373 407 200 223 226 262 '
like "another standard gets its own rates" "$(fit --standard PAL "$stock" | "$ctl" check -)" \
	'^PAL +720x480i +15.625 kHz, 50.00 Hz'
like "VGA is interlaced" "$(changes 25.175 640 656 752 800 480 490 492 525 -hsync -vsync)" \
	'NTSC 640x480i; changed: progressive -> interlaced'
like "composite sync is spelt out" "$(fit --sync composite-positive "$stock")" \
	' \+hsync \+vsync composite \+csync$'

f480='13.5 720 729 792 858 480 486 492 525 -hsync -vsync'
is "a frame mode takes the interlaced one's place" "$(fit --frame-modes yes 720x576i PAL)" \
	'Modeline "720x576_25.00" 13.500 720 732 795 864 576 580 586 625 -hsync -vsync'
is "but not in config.txt" "$(fit --frame-modes yes --format config.txt "$f480")" \
	"$(fit 720x480 NTSC --format config.txt)"
is "without them, a frame mode keeps its raster" "$(fit --frame-modes no "$f480")" "$(fit 720x480 NTSC)"
while IFS='|' read -r answer timing wanted; do
	is "--frame-modes $answer $timing" "$(changes --frame-modes "$answer" "$timing")" "ad723ctl: $wanted"
done <<EOF
yes|512x448|NTSC 512x448; frame mode
yes|320x240|NTSC 320x240
yes|$f480|NTSC 720x480; frame mode; nothing to change
yes|$f480 interlace|NTSC 720x480; frame mode; changed: interlaced -> frame mode
yes|${stock% interlace*} -hsync -vsync|NTSC 720x480; frame mode; changed: picture start 9.04 -> 9.56 us
no|$f480|NTSC 720x480i; changed: frame mode -> interlaced, as a frame mode needs adi,frame-modes
EOF

refused "a size of 0" "1 to 65535" "$ctl" fit 0x480 NTSC
refused "a size beyond 16 bits" "1 to 65535" "$ctl" fit 640x66016 NTSC
refused "an unknown standard" 'not "SECAM"' "$ctl" fit 640x480 SECAM
refused "a standard that the chip lacks" "cannot make PAL-M" "$ctl" fit --chip ad725 640x480 PAL-M
refused "a timing with no picture" "line 1: .*no picture" "$ctl" fit 13.5 0 1 2 3 0 1 2 3

done_testing
