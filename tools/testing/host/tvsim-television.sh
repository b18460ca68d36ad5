#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The television, on signals that hacktv made.
# run: kernels=stock tier=long

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

"$top/tools/vboard/need-packages" hacktv || exit 1

# decodes NAME FILE HZ STANDARD: true bars, and no remark after the rates.
decodes() {
	rm -f screen.png
	said=$(tvsim decode --rate "$3" "$2" screen.png 2>&1)
	if errors=$(picture hacktv screen.png 2>&1) && [ "${said%% *} ${said##* }" = "$4 Hz" ]; then
		pass "$1: $errors"
	else
		fail "$1" "$said" "$errors"
	fi
}

# row_luma ROW: in the first bar.
row_luma() {
	word 1 picture colour screen.png 10 "$1" 70 $(($1 + 1))
}

while read -r mode hz standard; do
	hacktv_bars "$mode" "$hz" 3 >"$mode-$hz"
	decodes "$mode at $hz Hz is $standard" "$mode-$hz" "$hz" "$standard"
done <<EOF
ntsc 13500000 NTSC
ntsc 18000000 NTSC
pal 12000000 PAL
pal 13500000 PAL
pal 40000000 PAL
525pal 13500000 PAL-M
EOF

while read -r file standard red_row; do
	picture spoil "$file" spoilt 0.02 -20000 0
	decodes "$standard at a fiftieth of the level, far below zero" spoilt 13.5e6 "$standard"
	picture spoil "$file" spoilt 0.5 15000 0
	decodes "$standard wholly above zero" spoilt 13.5MHz "$standard"
	picture spoil "$file" spoilt 1 0 720
	decodes "$standard with noise 30 dB below white" spoilt 13500k "$standard"
	picture spoil "$file" spoilt 1 0 2300
	like "$standard holds, with no slip, in noise 20 dB below white" \
		"$(tvsim decode --rate 13.5M spoilt screen.png)" "^$standard .* Hz$"
	picture spoil "$file" spoilt -1 0 0
	refused "$standard upside down gives no lock" '^NO-LOCK ' \
		tvsim decode --rate 13.5M spoilt screen.png

	# Within the first vertical sync of PAL and of NTSC, and within the picture.
	for skipped in 1000 3000 123457; do
		tail -c +$((2 * skipped + 1)) "$file" >late
		decodes "$standard joined after $skipped samples" late 13.5M "$standard"
		within "$standard after $skipped samples: the white bar's last row is white" \
			"$(row_luma $((red_row - 1)))" 250 255
		within "$standard after $skipped samples: the red band's first row is red" \
			"$(row_luma "$red_row")" 52 62
	done
done <<EOF
ntsc-13500000 NTSC 340
pal-13500000 PAL 436
EOF

head -c $((858 * 525 * 2)) ntsc-13500000 >frame
decodes "one frame of NTSC is enough" frame 13.5M NTSC
head -c $((864 * 625 * 2)) pal-13500000 >frame
decodes "one frame of PAL is enough" frame 13.5M PAL
is "the report gives the scan and its rates" "$(tvsim decode --rate 13.5M - screen.png <frame)" \
	'PAL 625 lines interlaced, 15.625 kHz, 50.00 Hz'

# Line 23, the first of a 625-line picture, is blank for its first half.
within "the top row starts black" "$(row_luma 0)" 0 2
within "the row below it is white" "$(row_luma 1)" 250 255

hacktv_bars secam 13500000 2 >secam.s16
like "SECAM is shown without colour" "$(tvsim decode --rate 13.5M secam.s16 screen.png)" '^MONO 625 '
hacktv_bars 405 13500000 2 >405.s16
refused "405 lines give no lock" '^NO-LOCK line rate 10\.1' tvsim decode --rate 13.5M 405.s16 screen.png

done_testing
