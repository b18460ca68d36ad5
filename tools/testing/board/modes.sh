# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The listed modes, and the verdict on users' own through real commits.
# run: kernels=stock tier=ci also=next board=full console=off
# run: kernels=stock tier=slow board=bridge-connector console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s

is "lists both families, and no VGA fallback" "$(mode_names)" \
	"288x216 320x240 336x256 384x288 640x216 640x432i 640x480i 688x256 688x512i 704x240 704x288 704x480i 704x576i 720x240 720x288 720x480i 720x576i 736x240 736x480i 768x576i"
is "prefers 480i, and 240p for a client that cannot interlace" "$(preferred)" "720x480i 720x240"
is "every mode names its polarity" "$(step kms modes | grep -vc -- '-hsync -vsync')" 0

while read -r mode wanted; do
	light "$mode"
	is "$mode has the standard's rates, clear of the clamp" \
		"$(chip standard interlaced lines clamp_tint) $((($(chip field_millihz) + 5) / 10))" \
		"$wanted"
done <<EOF
720x480i NTSC 1 525 0 5994
640x480i NTSC 1 525 0 5994
640x432i NTSC 1 525 0 5994
720x240 NTSC 0 262 0 6005
720x576i PAL 1 625 0 5000
768x576i PAL 1 625 0 5000
688x512i PAL 1 625 0 5000
720x288 PAL 0 312 0 5008
EOF

while read -r mode wanted; do
	light "$mode"
	is "$mode has the standard's rates and front porch" \
		"$(chip standard interlaced lines clamp_tint) $((($(chip field_millihz) + 5) / 10))" "$wanted"
	within "$mode has a front porch of 1.5 to 2 us" $(($(chip hfront) * 1000000 / ($(chip pixel_hz) / 1000))) 1500 2000
done <<EOF
704x480i NTSC 1 525 0 5994
704x240 NTSC 0 262 0 6005
704x576i PAL 1 625 0 5000
704x288 PAL 0 312 0 5008
736x480i NTSC 1 525 0 5994
736x240 NTSC 0 262 0 6005
EOF
is "736 pixels are on 910 clocks of NTSC's 4FSC" \
	"$(chip pixel_hz) $(($(chip hactive hfront hsync hback | tr ' ' +)))" "14318000 910"

light 720x480i
within "480i has 59.94 vblanks a second" "$(kms vblanks)" 59920 59960
light 720x576i
within "576i has 50 vblanks a second" "$(kms vblanks)" 49980 50020

for total in 261 262 263 264; do
	light 13500 720 736 799 858 240 243 246 $total -hsync -vsync
	is "240p of $total lines passes" "$(chip standard lines)" "NTSC $total"
done
for total in 312 313 314; do
	light 13500 720 732 795 864 288 290 293 $total +hsync +vsync
	is "288p of $total lines passes" "$(chip standard lines)" "PAL $total"
done

# refuses NAME CAUSE TIMING...
refuses() {
	name=$1 cause=$2
	shift 2
	before=$(chip standard pixel_hz lines pin_changes)
	log >/dev/null
	echo 4 >$drm_debug
	kms set "$@" 2>/dev/null && outcome=taken || outcome=refused
	echo 0 >$drm_debug
	is "$name: refused for its $cause, with the picture unchanged" \
		"$outcome, $(log | grep -c "refused own: $cause"), $(chip standard pixel_hz lines pin_changes)" \
		"refused, 1, $before"
}

refuses VGA "line rate" 25175 640 656 752 800 480 490 492 525 -hsync -vsync
refuses "30 Hz" "field rate" 13500 720 736 799 858 480 486 492 525 -hsync -vsync
refuses "a 3 us sync" "sync width" 13500 720 736 777 858 240 243 246 262 -hsync -vsync
refuses "no back porch" blanking 13500 720 760 823 858 240 243 246 262 -hsync -vsync
refuses "-hsync +vsync" "sync polarity" 13500 720 736 799 858 240 243 246 262 -hsync +vsync
refuses "composite sync" "sync polarity" 13500 720 736 799 858 240 243 246 262 composite -csync
refuses "no vertical sync" malformed 13500 720 736 799 858 240 243 243 262 -hsync -vsync

# Each published timing as VERDICT, CAUSE and kmstest's words.
awk -F '\t' 'NR > 1 {
	n = split($1, w, /[ =]/)
	if (w[1] == "Modeline") {
		words = int(w[3] * 1000 + 0.5)
		for (i = 4; i <= n; i++)
			words = words " " w[i]
	} else {
		words = int(w[17] / 1000 + 0.5)
		for (i = 2; i <= 7; i += 5)
			words = words " " w[i] " " w[i] + w[i + 2] " " w[i] + w[i + 2] + w[i + 3] \
				" " w[i] + w[i + 2] + w[i + 3] + w[i + 4]
		words = words " -hsync -vsync"
	}
	print $2 "|" $3 "|" words
}' /add/testing/data/modelines.tsv >/tmp/timings
is "there are published timings to try" "$(wc -l </tmp/timings)" 29

# shellcheck disable=SC2086 # a list of words
while IFS='|' read -r verdict cause words; do
	if [ "$verdict" = refused ]; then
		refuses "$words" "$cause" $words
	else
		light $words
		is "$words: $verdict" "$(chip standard hactive)" "$verdict $(echo $words | cut -d ' ' -f 2)"
	fi
done </tmp/timings

finish
