#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl check: the verdicts, the options that sway them, and the command line.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
"$top/tools/vboard/need-packages" jq || exit 1
ctl=$top/build/host/ad723ctl

# verdict ARG...: the first word of each line, then the exit status.
verdict() {
	out=$("$ctl" check "$@" 2>/dev/null)
	status=$?
	printf '%s\n%s\n' "$out" "$status" | cut -d' ' -f1 | xargs
}

# The cause or the warning of the only timing.
remark() {
	"$ctl" check --json "$@" |
		jq -r '.timings[0] | .cause // ("warning: " + (.warning // empty))'
}

rows=0
while IFS='|' read -r timing wanted cause _; do
	rows=$((rows + 1))
	[ "$wanted" = refused ] && status=1 || status=0
	is "the published timing $timing is judged $wanted" \
		"$(verdict "$timing") $(remark "$timing")" "$wanted $status $cause"
done <<EOF
$(sed 1d "$top/tools/testing/data/modelines.tsv" | tr '\t' '|')
EOF
within "the table of published timings has at least 29 rows" $rows 29 1000

i480='13.5 720 729 792 858 480 486 492 525 interlace'
i576='13.5 720 732 795 864 576 580 586 625 interlace'
stock='13.5 720 736 798 858 480 486 492 525 interlace -hsync -vsync'

is "a line gives the standard, the size and the rates" "$("$ctl" check "$i480")" \
	"NTSC    720x480i  15.734 kHz, 59.94 Hz, sync 4.67 us, picture at 9.56 us"
is "JSON gives the rates" "$("$ctl" --json check "$i576" |
	jq -c '.timings[0].mode | [.line_hz, .field_millihz, .sync_ns, .blank_ns]')" \
	"[15625,50000,4667,9778]"
is "one refusal among several fails the run" \
	"$(verdict "$i480" "$i576" "$i480 doublescan")" "NTSC PAL refused 1"

while IFS='|' read -r cause timing; do
	refused "check refuses $timing for its $cause" "^refused .*$cause" "$ctl" check "$timing"
done <<EOF
line rate|27 720 736 798 858 480 489 495 525
field rate|13.5 720 729 792 858 480 486 492 525
field rate|$i480 vscan 2
sync width|13.5 720 729 769 858 480 486 492 525 interlace
blanking|13.5 720 750 813 858 480 486 492 525 interlace
sync polarity|$i480 -hsync +vsync
malformed timing|13.5 720 700 792 858 480 486 492 525 interlace
malformed timing|0 720 729 792 858 480 486 492 525 interlace
EOF

doubled=$("$ctl" fit 720x480i --format dts 2>/dev/null | sed 's/interlaced;/& doubleclk;/')
refused "pixel repetition is refused" "^refused .*pixel repetition" "$ctl" check "$doubled"
like "fit drops pixel repetition, and says so" "$("$ctl" fit "$doubled" 2>&1)" "pixel repetition dropped"
refused "a rate as a word of its own is an error that shows the right form" "as in 320x240@60" "$ctl" check 320x240 60

like "check warns of a picture inside the AD723's clamp" "$("$ctl" check "$stock")" '^NTSC .*warning: .*clamp'
for chip in ad722 ad724 ad725; do
	is "check gives no clamp warning for the $chip" "$(verdict --chip $chip "$stock")$(remark --chip $chip "$stock")" "NTSC 0"
done
refused "PAL-M after a size is refused for the AD724, which has no SA pin" "AD724 cannot make PAL-M" "$ctl" check --chip ad724 720x480i PAL-M

while read -r standard wanted; do
	is "with --standard $standard, 480i and 576i are sent as $wanted" "$(verdict --standard "$standard" "$i480" "$i576")" "$wanted 0"
done <<EOF
NTSC NTSC PAL
NTSC-J NTSC-J PAL
pal PAL-60 PAL
PAL-60 PAL-60 PAL
PAL-M PAL-M PAL
PAL-N NTSC PAL-N
EOF
for standard in PAL-M PAL-N; do
	refused "the AD725 has no $standard" "AD725 cannot make $standard" \
		"$ctl" check --standard $standard --chip=ad725 "$i480"
done

while read -r wiring wanted; do
	is "--sync $wiring judges negative, positive and composite sync: $wanted" "$(verdict --sync "$wiring" "$i480 -hsync -vsync" "$i480 +hsync +vsync" \
		"$i480 composite -csync")" "$wanted 1"
done <<EOF
separate NTSC NTSC refused
composite NTSC refused NTSC
composite-positive refused NTSC refused
EOF

f480=${i480% interlace}
f576=${i576% interlace}
like "without frame modes, a 29.97 Hz frame mode is refused with the cause" "$("$ctl" check "$f480")" \
	'^refused 720x480 .* 29.97 Hz, .*; field rate must .* a frame mode, which needs adi,frame-modes$'
is "with frame modes, a 29.97 Hz frame mode passes at its field rate" "$("$ctl" check --frame-modes yes "$f480")" \
	"NTSC    720x480   15.734 kHz, 59.94 Hz, sync 4.67 us, picture at 9.56 us; frame mode"
is "JSON tells a frame mode from an interlaced mode" "$("$ctl" check --json --frame-modes=yes "$f576" "$i576" |
	jq -c '[.timings[] | .verdict, (.mode | .frame_mode, .field_millihz, .flags)]')" \
	'["PAL",true,50000,[],"PAL",false,50000,["interlace"]]'
while IFS='|' read -r wanted timing; do
	is "with frame modes, $timing gives: $wanted" "$(remark --frame-modes yes "$timing")" "$wanted"
done <<EOF
sync width|13.5 720 729 769 858 480 486 492 525
sync polarity|$f480 -hsync +vsync
field rate|13.5 720 729 792 858 480 486 492 700
field rate|13.5 720 729 792 858 240 243 246 262 doublescan
warning: picture starts inside the clamp|13.5 720 736 798 858 480 486 492 525
EOF
for answer in yes no; do
	like "with --frame-modes $answer, 1080p30 is not taken for a frame mode" \
		"$("$ctl" check --frame-modes $answer 74.25 1920 2008 2052 2200 1080 1084 1089 1125)" \
		' 30.00 Hz, [^;]*; line rate [^;]*$'
done

# From 52 to 58 Hz every preference is kept. PAL and PAL-60 are one signal.
while read -r lines hz wanted; do
	got=$(for standard in NTSC PAL PAL-M PAL-N; do
		verdict --standard $standard "6.4 320 343 373 407 240 244 247 $lines"
	done | xargs)
	is "at $hz Hz, the preferences NTSC, PAL, PAL-M and PAL-N give $wanted" "$got" \
		"$(echo "$wanted " | sed 's/ / 0 /g; s/ $//')"
done <<EOF
303 51.90 PAL PAL PAL PAL-N
302 52.07 NTSC PAL PAL-M PAL-N
288 54.60 NTSC PAL PAL-M PAL-N
272 57.81 NTSC PAL-60 PAL-M PAL-N
271 58.03 NTSC PAL-60 PAL-M NTSC
EOF

fast480='720 729 792 858 480 486 492 525'
scaled='31.25 800 840 920 1000 600 603 609 625'
while IFS='|' read -r what answer timing wanted; do
	like "with --frame-modes $answer, $what" "$("$ctl" check --frame-modes "$answer" "$timing")" "$wanted"
done <<EOF
the listed 59.94 Hz frame mode passes|yes|27.001 $fast480|^NTSC +720x480 +15.734 kHz, 59.94 Hz, .*; frame mode$
the listed 50 Hz frame mode passes|yes|27 ${f576#* }|^PAL +720x576 +15.625 kHz, 50.00 Hz, .*; frame mode$
a Pi 3's 19.2 MHz frame mode passes|yes|38.4 992 1023 1113 1229 576 580 586 625|^PAL +992x576 .*; frame mode$
a listed frame mode is judged by its raster|yes|27.001 $fast480 +hsync -vsync|^refused .*; sync polarity
CEA's 480p is refused|yes|27 720 736 798 858 480 489 495 525|^refused .* 31.469 kHz, [^;]*; line rate [^;]*$
VGA is refused|yes|25.175 640 656 752 800 480 490 492 525|^refused .*; line rate [^;]*$
a frame mode one pixel from a listed one is refused|yes|27 720 730 792 858 480 486 492 525|^refused .*; line rate
the listed 59.94 Hz frame mode is refused|no|27.001 $fast480|^refused .*; line rate .* needs adi,frame-modes$
a scaled mode passes as its raster|yes|$scaled|^PAL +800x600 +15.625 kHz, 50.00 Hz, .*; scaled into 720x576i$
a scaled mode is refused|no|$scaled|^refused .* 31.250 kHz.*; this is a scaled mode
VESA's 800x600 is refused|yes|40 800 840 968 1056 600 601 605 628|^refused .*; line rate [^;]*$
the size 1024x768 is a scaled mode|yes|1024x768|^NTSC +1024x768 .* 59.94 Hz.*; scaled into 720x480i$
video= can name a scaled mode|yes|video=Composite-1:1280x720@50|^PAL +1280x720 .*; scaled into 720x576i$
sway can name a scaled mode|yes|output Composite-1 mode 800x600@60Hz|^NTSC +800x600 .*; scaled
another desktop size is refused|yes|1280x1024|^refused 1280x1024 +size must be
EOF
is "JSON tells a scaled mode from a frame mode, and has no real clock away from a board" \
	"$("$ctl" check --json --frame-modes yes "$scaled" |
		jq -c '.timings[] | [.mode.scaled, .mode.frame_mode, .mode.line_hz, .pixel_hz]')" \
	'[true,false,15625,null]'

while IFS='|' read -r args wanted; do
	# shellcheck disable=SC2086 # words
	like "check $args matches $wanted" "$("$ctl" check $args 2>&1; echo "status $?")" "$wanted"
done <<EOF
720x480i|^NTSC +720x480i +15.734 kHz, 59.94 Hz, sync 4.67 us, picture at 9.56 us$
720x480|^NTSC +720x480i 
720x576@25|^PAL +720x576i .* 50.00 Hz
320x240@50Hz|^PAL +320x240 .* 50.08 Hz
320x256|^PAL +320x256 
384x256@55.02|warning: the driver gives a size a standard field rate; fit keeps yours$
720x480i PAL-M|^PAL-M +720x480i 
720x240 720x288p|^PAL +720x288 
--frame-modes yes 720x576i|^PAL +720x576 .*; frame mode$
--sync composite-positive 320x240|^NTSC 
1024x768|^refused 1024x768 +size must be at most 486 lines
640x480p|^refused 640x480 +size must be at most 243 lines
720x576@60|^status 1$
320x240@75|^refused 320x240 +field rate must be 47 to 64 Hz, not 75$
320x240@fast|"320x240@fast" is no mode
video=Composite-1:720x576@50ie|^PAL +720x576i +15.625 kHz, 50.00 Hz
video=Composite-1:720x576@25ie|^PAL +720x576i +15.625 kHz, 50.00 Hz
video=SVIDEO-1:1920x240-32@60|^NTSC +1920x240 
video=Composite-1:PAL|^PAL +720x576i 
video=Composite-1:NTSC,tv_mode=PAL-M|^PAL-M +720x480i 
video=Composite-1:tv_mode=PAL-N|^PAL-N +720x576i 
root=/dev/sda video=720x240e quiet|^NTSC +720x240 
video=Composite-1:720x480i@60|kernel silently drops .* not like 720x576@50ie
video=Composite-1:720x480@59.94|kernel silently drops
video=Composite-1:720x480,tv_mode=pal|kernel silently drops .* no TV mode "pal"
video=Composite-1:PAL,margins=8|kernel silently drops part of .* no option "margins"
video=Composite-1:PAL,margin=8|no option "margin"; the kernel reads it as margin_right
video=Composite-1:pal|kernel silently drops this video=: it knows no TV mode "pal"
video=Composite-1:PAL/|kernel silently drops .* "PAL/"
video="Composite-1:PAL" quiet|^PAL +720x576i [^;]*$
video=Composite-1:PAL,reflect_x,rotate=0|reflect_x must follow the options that have a value
video=Composite-1:PAL,margin_left=100,margin_right=100|^PAL +720x576i [^;]*$
video=Composite-1:PAL,margin_top=101|^PAL .*warning: .* margin_top must be 0 to 100, not 101$
video=Composite-1:PAL,margin_right=-1,margin_top=4|^PAL .*warning: .* margin_right must be 0 to 100, not -1$
video=Composite-1:e,margin_left=200|driver ignores all the margins
video=Composite-1:256x200,margin_top=100,margin_bottom=99|^NTSC +256x200 [^;]*$
video=Composite-1:256x200,margin_top=100,margin_bottom=100|^NTSC .*warning: .* leave no picture in 256x200$
video=Composite-1:512x384i,margin_top=96,margin_bottom=96|^NTSC .*warning: .* leave no picture in 512x192$
--frame-modes yes video=Composite-1:512x384i,margin_top=96,margin_bottom=96|^NTSC .*; frame mode$
video=Composite-1:160x200,margin_left=80,margin_right=80|^NTSC .*warning: .* leave no picture in 160x200$
vc4.tv_norm=PAL-N video=Composite-1:PAL|^PAL .*warning: vc4.tv_norm does not reach this output; tv_mode=
video=Composite-1:NTSC,margin_top=-1 vc4.tv_norm=PAL|margins.*; vc4.tv_norm does not reach
video=Composite-1:PAL vc4.tv_norm=PAL|^PAL +720x576i [^;]*$
quiet vc4.tv_norm=PAL|vc4.tv_norm does not reach this output
video=Composite-1:PAL-N|write tv_mode=PAL-N
video=Composite-1:PAL,tv_mode=SECAM|cannot make SECAM
video=composite-1:PAL|names no TV connector
video=DPI-1:720x576|names no TV connector
720x480@0|is no mode
video=Composite-1:e|holds no timing
EOF

advice='PAL-60 is chosen by TV mode PAL with a 60 Hz timing; the kernel and Xorg silently drop'
while read -r status args; do
	for command in check fit; do
		# shellcheck disable=SC2086 # words
		out=$("$ctl" $command $args 2>&1 >/dev/null)
		is "$command $args says once how PAL-60 is chosen" \
			"$? $(echo "$out" | grep -c "$advice")" "$status 1"
	done
done <<EOF
0 --standard PAL-60 720x480i 720x240
0 --standard PAL 320x240@60
0 video=Composite-1:NTSC,tv_mode=PAL
2 video=Composite-1:720x480i,tv_mode=PAL-60
2 video=Composite-1:PAL-60
2 tv_mode=PAL-60
EOF

ok "--help succeeds" "$ctl" check --help
for option in $("$ctl" --help | grep -o -e '--[a-z-]*' | sort -u); do
	ok "the man page describes $option" grep -qF -e "$(echo "$option" | sed 's/-/\\-/g')" \
		"$top/tools/ad723ctl/ad723ctl.1"
done
while IFS='|' read -r cause args; do
	# shellcheck disable=SC2086 # words
	out=$("$ctl" --json $args 2>/dev/null </dev/null)
	like "ad723ctl $args exits with 2 and names the cause: $cause" "$? $(printf %s "$out" | jq -r .error)" "^2 .*$cause"
done <<EOF
no command|
not a command|frob
needs a timing|check
no option --margins|check --margins 3 -
--chip needs a value|check - --chip
ad724 or ad725|check --chip ad726 -
--frame-modes takes yes or no|check --frame-modes 13.5 720
NTSC, .* or PAL-N|show --standard SECAM
LEFT,RIGHT,TOP,BOTTOM|show --margins 1,2,3
LEFT,RIGHT,TOP,BOTTOM|show --margins -4
--seconds takes|watch --seconds soon
no picture|show circle
EOF
# shellcheck disable=SC2317 # refused calls it
full_disk() {
	"$ctl" check "$i480" >/dev/full
}
refused "output that is lost is a failure" "cannot write" full_disk

done_testing
