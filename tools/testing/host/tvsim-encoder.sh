#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The encoder's samples against the data sheets.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

# Blanking is 8 lines before vertical sync, and line 100 is within the picture.
PICTURE_LINE=100

# scope 1|2 WIRE FROM_NS TO_NS [LINE]: the mean or the peak-to-peak mV, timed from HSYNC.
scope() {
	start=$((${5:-$PICTURE_LINE} * htotal * 2000 / 27))
	word "$1" picture scope "$2.s16" "$hz" "$2" $((start + $3)) $((start + $4))
}

# encode [OPTION...]: frame.cap on all three wires.
encode() {
	rm -f ./*.s16
	hz=$(word 1 tvsim encode "$@" frame.cap composite.s16)
	tvsim encode --svideo "$@" frame.cap y.s16 >/dev/null
	cp y.s16 c.s16
}

sync_mv() {
	echo $(($(scope 1 composite 8400 9400) - $(scope 1 composite 1000 4000)))
}

# Limits and typical values are from the tables of specifications, in mV, ns and kHz.
# The AD724's PAL limits are its NTSC ones in proportion, and its burst has the AD725's sync delay.
while read -r chip standard timing htotal clock black \
	sync_min sync sync_max burst_min burst burst_max burst_start burst_width luma_khz db; do
	name="$chip $standard"

	capture frame.cap white "$timing" "$standard" chip="$chip"
	encode --typical
	near "$name: typical sync" "$(sync_mv)" "$sync" 1
	near "$name: typical burst" "$(scope 2 c 6300 7700)" "$burst" 6

	encode
	is "$name: the rate is 4FSC" "$hz" "$clock"
	within "$name: sync" "$(sync_mv)" "$sync_min" "$sync_max"
	within "$name: burst" "$(scope 2 composite 6300 7700)" "$burst_min" "$burst_max"
	near "$name: black" "$(scope 1 composite 8500 9400)" "$black" 1
	near "$name: white" $(($(scope 1 composite 20000 50000) - black)) 714 1
	near "$name: white has no subcarrier" "$(scope 2 c 20000 50000)" 0 0
	near "$name: Y has no burst" "$(scope 2 y 6300 7700)" 0 0
	near "$name: C has no sync" $(($(scope 1 c 1000 4000) - $(scope 1 c 20000 50000))) 0 0
	near "$name: no burst in vertical sync" "$(scope 2 c 0 60000 9)" 0 0

	burst_end=$((burst_start + burst_width))
	near "$name: quiet before the burst" "$(scope 2 c 0 $((burst_start - 150)))" 0 3
	within "$name: the burst starts on time" \
		"$(scope 2 c "$burst_start" $((burst_start + 280)))" "$burst_min" "$burst_max"
	within "$name: the burst ends on time" \
		"$(scope 2 c $((burst_end - 280)) "$burst_end")" "$burst_min" "$burst_max"
	near "$name: quiet after the burst" "$(scope 2 c $((burst_end + 150)) 20000)" 0 3

	# 75 % red: Y is 0.299 of 535 mV, and the chroma vector 0.632 of it.
	capture frame.cap bars "$timing" "$standard" chip="$chip"
	encode
	near "$name: luma of red" $(($(scope 1 y 44500 48500) - $(scope 1 y 8500 9400))) 160 1
	near "$name: chroma of red" "$(scope 2 c 44500 48500)" 676 7

	# Pixels eight times as fast, so that their own steps take nothing off the sine.
	fine="108 5760 5856 6360 $((8 * htotal)) 240 243 246 262"
	capture frame.cap "sine:${luma_khz}000" "$fine" "$standard" chip="$chip"
	encode
	near "$name: luma is $db dB down at $luma_khz kHz" "$(scope 2 y 20000 50000)" \
		"$(awk "BEGIN { print int(714 / 10 ^ ($db / 20)) }")" 15
done <<EOF
ad723 NTSC 480i 858 14318180 456 218 262 362 185 250 315 5800 2510 4700 3
ad723 PAL 576i 864 17734475 440 230 277 385 190 251 320 5900 2260 6100 3
ad724 NTSC 480i 858 14318180 0 243 286 329 170 249 330 5800 2510 5000 7
ad724 PAL 576i 864 17734475 0 255 300 345 197 288 382 5855 2280 5000 6
ad725 NTSC 480i 858 14318180 0 252 279 310 206 255 305 5800 2510 4400 3
ad725 PAL 576i 864 17734475 0 264 291 325 221 291 362 5900 2280 5200 3
EOF

while read -r standard timing htotal subcarrier; do
	capture frame.cap "sine:$subcarrier" "$timing" "$standard"
	encode
	luma=$(scope 2 y 20000 50000)
	within "$standard: luma at the subcarrier gets through" "$(scope 2 composite 20000 50000)" 400 714
	tvsim snap frame.cap screen.png >/dev/null
	within "$standard: luma at the subcarrier shows as false colour" \
		"$(word 4 picture colour screen.png 200 100 400 300)" 50 255
	tvsim snap --svideo frame.cap screen.png >/dev/null
	within "$standard: S-Video shows no false colour" \
		"$(word 4 picture colour screen.png 200 100 400 300)" 0 1
	tvsim snap --trap frame.cap screen.png >/dev/null
	within "$standard: the trap removes the false colour" \
		"$(word 4 picture colour screen.png 200 100 400 300)" 0 10
	encode --trap
	is "$standard: the trap leaves Y alone" "$(scope 2 y 20000 50000)" "$luma"

	capture frame.cap bars "$timing" "$standard"
	tvsim snap --trap frame.cap screen.png >/dev/null
	ok "$standard: the trap leaves the bars true" picture bars frame.cap screen.png
done <<EOF
NTSC 480i 858 3579545
PAL 576i 864 4433619
EOF

for chip in ad722 ad724 ad725; do
	capture frame.cap bars 576i PAL chip=$chip
	tvsim encode frame.cap $chip >/dev/null
done
ok "the AD722 is taken for an AD724" cmp ad722 ad724
refused "the AD724's signal is not the AD725's" differ cmp ad724 ad725

for option in --composite --svideo; do
	capture frame.cap bars 576i PAL
	tvsim snap $option frame.cap snap.png >/dev/null
	tvsim decode $option --rate "$(word 1 tvsim encode $option frame.cap cable)" cable two.png >/dev/null
	ok "snap $option is encode, then decode" cmp snap.png two.png
done
snap bars 576i PAL output=svideo >/dev/null
ok "snap takes the output from the capture" cmp snap.png screen.png

done_testing
