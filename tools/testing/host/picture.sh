#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# From a modeset through the driver, the chip's pins and the encoder to the television's screen.
# run: kernels=stock tier=long

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

for board in full pl111; do
	ok "$board: the board shows every mode, and every standard" \
		"$top/tools/vboard/vboard" run --board $board --append drm_kms_helper.fbdev_emulation=0 \
		--add "$top/tools/testing" --out . "$top/tools/testing/data/capture-all.sh"
done
ok "vc4: the board shows 480i and 576i as frame modes" \
	"$top/tools/vboard/vboard" run --kernel stock --board vc4 --add "$top/tools/testing" --out . \
	--append "drm_kms_helper.fbdev_emulation=0 iomem=relaxed" "$top/tools/testing/data/capture-fields.sh"

set -- bars,*
is "the captures are 36 pairs, 15 on the PL111, 2 on vc4 and one on S-Video" $# 54
for capture; do
	is "$capture: the television finds the standard" \
		"$(word 1 tvsim snap "$capture" screen.png)" "${capture##*,}"
	ok "$capture: the colour bars are true" picture bars "$capture" screen.png
done

like "tv snap names the standard" "$(cat snap.txt)" "^NTSC "
ok "tv snap shows true colour bars" picture bars bars,svideo,720x480i,NTSC,NTSC snap.png

# measure COMMAND CAPTURE
measure() {
	tvsim snap "$2" screen.png >/dev/null && picture "$1" screen.png
}

# The first and the last row of the screen that are lit.
rows() {
	measure box "$1" | cut -d ' ' -f 2,4
}

# The pattern "lines" lights the even rows of the framebuffer.
for height in 480 576; do
	mode=720x$height
	is "vc4, $mode: the two fields fill the screen" "$(rows white,$mode)" "0 $((height - 1))"
	within "vc4, $mode: the two fields leave no gap" "$(measure flicker white,$mode)" 0 1
	is "vc4, $mode: the top row is in the upper field" "$(rows lines,$mode)" "0 $((height - 2))"
	within "vc4, $mode: the lower field lies between the upper one's lines" \
		"$(measure flicker lines,$mode)" 245 255
	is "vc4, $mode: swapping the fields' registers moves the top row to the lower field" \
		"$(rows swapped,$mode)" "1 $((height - 1))"
	within "vc4, $mode: flicker reduction makes the fields alike" \
		"$(measure flicker averaged,$mode)" 0 10
	within "vc4, $mode: flicker reduction shows the mean of black and white" \
		"$(word 1 picture colour screen.png 200 100 400 300)" 118 138
done

plain=$(measure flicker flicker0)
half=$(measure flicker flicker50)
within "one-line detail flickers fully" "$plain" 230 255
within "flicker reduction 50 halves the flicker of one-line detail" \
	"$half" $((plain * 2 / 5)) $((plain * 3 / 5))
within "flicker reduction 100 ends the flicker of one-line detail" \
	"$(measure flicker flicker100)" 0 10

# The screen is 640x480, and one of the mode's pixels is 10/11 of one of its own.
read -r left top_row right bottom <<EOF
$(measure box underscan)
EOF
within "640x432i leaves a border on the left" "$left" 20 40
within "640x432i leaves a border on the right" $((639 - right)) 20 40
within "640x432i leaves a border at the top" "$top_row" 16 32
within "640x432i leaves a border at the bottom" $((479 - bottom)) 16 32

# shellcheck disable=SC2046 # four numbers
set -- $(measure box margins)
within "a left margin of 60 moves that edge" $(($1 - left)) 52 57
within "a right margin of 20 moves that one" $((right - $3)) 16 21
within "a top margin of 40" $(($2 - top_row)) 38 42
within "a bottom margin of 10" $((bottom - $4)) 8 12

done_testing
