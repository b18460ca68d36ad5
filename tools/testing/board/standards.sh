# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# "TV mode" and the hints, on our connector and on the controller's.
# run: kernels=stock,next tier=ci board=full console=off
# run: kernels=stock tier=ci board=bridge-connector console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s

is "TV mode lists what the chip can make" "$(kms choices 'TV mode')" "NTSC NTSC-J PAL PAL-M PAL-N"
is "TV mode starts as NTSC" "$(kms get 'TV mode')" NTSC
is "there is no other property of ours" \
	"$(modetest -M vboard -c | sed -n 's/^\t[0-9]* \(.*\):$/\1/p' | sort | tr '\n' ,)" \
	"DPMS,EDID,TILE,TV mode,bottom margin,flicker reduction,left margin,link-status,non-desktop,right margin,top margin,"

for mode in 720x480i 720x576i; do
	light $mode
	while read -r tv_mode at_60 at_50; do
		timing=$(chip pixel_hz lines)
		put "TV mode" "$tv_mode"
		[ $mode = 720x480i ] && wanted=$at_60 || wanted=$at_50
		is "$tv_mode at $mode takes effect at once, in the same timing" \
			"$(chip standard stnd sa fsc4_hz | tr ' ' ,) $(chip pixel_hz lines)" \
			"$wanted $timing"
	done <<-EOF
		PAL-M PAL-M,1,1,14302446 PAL,0,0,17734475
		PAL-N NTSC,1,0,14318180 PAL-N,1,1,14328225
		PAL PAL-60,0,0,17734475 PAL,0,0,17734475
		NTSC-J NTSC,1,0,14318180 PAL,0,0,17734475
		NTSC NTSC,1,0,14318180 PAL,0,0,17734475
	EOF
done

is "a preference that leaves the standard alone does not blink" \
	"$(growth pin_changes put 'TV mode' PAL-M)" 0
refused "SECAM is refused" "Invalid argument" kms put "TV mode" 6
is "a refused TV mode changes nothing" "$(kms get 'TV mode') $(chip standard)" "PAL-M PAL"

# Lines at 15,625 Hz: 54.6, 55.4, 51.9 and 58.1 fields a second.
while read -r tv_mode lines wanted; do
	put "TV mode" "$tv_mode"
	light 13500 720 732 795 864 240 244 247 "$lines"
	is "TV mode $tv_mode with $lines lines sends $wanted" "$(chip stnd sa fsc4_hz)" \
		"$(echo "$wanted" | sed 's/NTSC/1 0 14318180/; s/PAL-N/1 1 14328225/; s/PAL/0 0 17734475/')"
done <<EOF
NTSC 286 NTSC
PAL-N 282 PAL-N
NTSC 301 PAL
PAL-N 269 NTSC
EOF

light 720x480i
put "TV mode" PAL-M
lit=$(chip standard stnd sa fsc4_hz pixel_hz lines)
put DPMS Off
sleep 0.1
is "DPMS off powers the chip down" "$(chip standard ce clock_on)" "none 0 0"
put DPMS On
is "DPMS on brings back the same mode, pins and clock" \
	"$(chip standard stnd sa fsc4_hz pixel_hz lines)" "$lit"

is "debugfs shows what the chip sees" \
	"$(driver output standard ce stnd sa term clock_hz checks discards)" \
	"on $(chip standard ce stnd sa term fsc4_hz checks malformed)"

modesets=$(crtc modesets)
value=10
for hint in left:margin_left right:margin_right top:margin_top bottom:margin_bottom; do
	value=$((value + 7))
	kms put "${hint%:*} margin" $value
	is "the ${hint%:*} margin reaches the controller in its commit" "$(crtc "${hint#*:}")" $value
done
kms put "flicker reduction" 60
is "flicker reduction reaches the controller in its commit" "$(crtc flicker) $(kms get 'flicker reduction')" "60 60"
is "no hint costs a modeset" "$(crtc modesets)" "$modesets"

id=$(modetest -M vboard -c | awk '/Composite-1/ { print $1 }')
modetest -M vboard -w "$id:left margin:40" -w "$id:flicker reduction:25" >/dev/null
is "modetest sets the hints" "$(crtc margin_left flicker)" "40 25"

refused "a margin of 101 is refused" "Invalid argument" kms put "left margin" 101
refused "a flicker reduction of 101 is refused" "Invalid argument" kms put "flicker reduction" 101

narrow="2517 120 128 140 160 120 180 183 262 -hsync -vsync"
# shellcheck disable=SC2086 # a list of words
{
	light $narrow
	ok "margins that leave one column pass" kms put "right margin" 79
	refused "margins that leave no column are refused" "Invalid argument" kms put "right margin" 80
	refused "margins that leave no line are refused" "Invalid argument" kms put "top margin" 82
	is "a refused margin changes nothing" "$(crtc margin_right margin_top)" "79 31"
	light 720x480i
	kms put "right margin" 100
	refused "a mode that the margins would swallow is refused" "Invalid argument" kms set $narrow
	is "a refused mode leaves the picture unchanged" "$(chip standard hactive)" "PAL-M 720"
}

finish
