#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl fit. ad723ctl-fuzz.sh holds it to the same promises on random timings.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
"$top/tools/vboard/need-packages" jq device-tree-compiler || exit 1
ctl=$top/build/host/ad723ctl

fit() {
	"$ctl" fit "$@" 2>/dev/null || echo "fit $* failed"
}

changes() {
	{ "$ctl" fit "$@" >/dev/null; } 2>&1 || echo "fit $* failed"
}

published=$(sed 1d "$top/tools/testing/data/modelines.tsv" | cut -f1)
sizes=$(echo "$published" | "$ctl" check - | awk '{ print $2 }' | tr -d i | sed s/800x600/800x480/)
for format in xrandr xorg.conf config.txt timings.txt dtoverlay dts fb.modes; do
	back=$(echo "$published" | fit --format $format - | "$ctl" check -)
	is "$format: every published timing passes once fitted" "$? $(echo "$back" | grep -c warning)" "0 0"
	is "$format: only 800x600 loses lines" "$(echo "$back" | awk '{ print $2 }' | tr -d i)" "$sizes"
done

is "fit writes a modeline for xorg.conf by default" "$(fit 720x576 PAL)" \
	'Modeline "720x576i_50.00" 13.500 720 732 795 864 576 580 586 625 interlace -hsync -vsync'
is "fit writes an xrandr command" "$(fit 720x240 --standard NTSC --format xrandr)" \
	'xrandr --newmode "720x240_60.05" 13.500 720 729 792 858 240 243 246 262 -hsync -vsync'
is "fit's dpi_timings counts blanking in lines of a field" "$(fit 720x480 NTSC --format config.txt)" \
	'dpi_timings=720 1 9 63 66 480 1 3 3 16 0 0 0 60 1 13500000 1'
is "an underscanned size gives the listed mode" "$(fit 640x432 NTSC | cut -d' ' -f3-11)" \
	'13.500 640 696 759 858 432 462 468 525'

while IFS='|' read -r args wanted; do
	# shellcheck disable=SC2086 # words
	is "fit $args reports: $wanted" "$(changes $args)" "ad723ctl: $wanted"
done <<EOF
320x240|NTSC 320x240
320x256|PAL 320x256
320x240i PAL-N|PAL-N 320x240i
640x480 PAL|PAL 640x480i
pal 640x480|PAL 640x480i
320x240@60|NTSC 320x240
320x240@50|PAL 320x240
720x480@29.97|NTSC 720x480i
320x240@57.5|NTSC 320x240
400x254@54.71|NTSC 400x254
400x254@54.71 PAL|PAL 400x254
--standard NTSC 6.4 320 343 373 407 256 264 267 290 -hsync -vsync|NTSC 320x256; nothing to change
--standard PAL-N 6.4 320 343 373 407 240 244 247 275 -hsync -vsync|PAL-N 320x240; nothing to change
320x240@75|NTSC 320x240; changed: field rate 75.00 -> 60.06 Hz
320x256@60|NTSC 320x256; changed: field rate 60.00 -> 58.51 Hz
320x256p@60|NTSC 320x240; changed: size 320x256 -> 320x240, as the raster holds no more
384x224@59.6 --clock 8|NTSC 384x224; changed: field rate 59.60 -> 59.63 Hz
video=Composite-1:640x480@50i,tv_mode=PAL-N|PAL-N 640x480i
video=Composite-1:720x576,tv_mode=NTSC|PAL 720x576i
hdmi_cvt=320 240 50|PAL 320x240
720x480 --format sway|NTSC 720x240; changed: size 720x480 -> 720x240, as a compositor's timing can interlace only as a frame mode (adi,frame-modes)
720x240 --clock 9.6|NTSC 512x240; changed: size 720x240 -> 512x240, as the raster holds no more at this clock
320x240 --clock 19.2|NTSC 320x240; warning: the picture fills 32% of the screen's width; /N after the clock lets fit divide it
1024x576|PAL 1024x576i
800x600 PAL|PAL 800x576i; changed: size 800x600 -> 800x576, as the raster holds no more
640x480p NTSC|NTSC 640x240; changed: size 640x480 -> 640x240, as the raster holds no more
EOF

while IFS='|' read -r args wanted; do
	# shellcheck disable=SC2086 # words
	like "fit $args has that size, scan and field rate, and no warning" \
		"$(fit $args | "$ctl" check -)" "^[A-Z]+ +${wanted% *} .* ${wanted#* } Hz[^;]*$"
done <<EOF
384x256@55.02|384x256 55.02
384x224@59.6|384x224 59.60
400x254@54.71|400x254 54.71
320x240@59.94|320x240 59.94
320x240@47|320x240 47.00
320x246@60|320x246 60.00
640x480@57|640x480i 57.00
512x448@29.8|512x448i 59.60
640x480@59.1 --format config.txt|640x480i 59.10
384x256@55.02 --format hyprland|384x256 55.02
EOF
is "a rate that the standard timing has gives that timing" "$(fit 720x480@59.94 | cut -d' ' -f3-11)" \
	'13.500 720 729 792 858 480 486 492 525'

wide='dpi_timings=320 1 14 46 28 256 1 17 32 9 0 0 0 50 0 6400000 1'
is "fit narrows a wide sync, and keeps the clock and the picture's place" "$(fit "$wide")" \
	'dpi_timings=320 1 14 30 44 256 1 17 32 9 0 0 0 50 0 6400000 1'
is "fit reports a change of sync width" "$(changes "$wide")" "ad723ctl: PAL 320x256; changed: sync width 7.19 -> 4.69 us"
is "fit's JSON lists a change of sync width" "$(fit --json "$wide" | jq -c '.timings[] | [.standard, .format, .changes]')" \
	'["PAL","config.txt",["sync width 7.19 -> 4.69 us"]]'

stock='13.5 720 736 798 858 480 486 492 525 interlace -hsync -vsync'
like "fit moves the picture out of the AD723's clamp" "$(fit "$stock")" ' 13.500 720 729 791 858 480 '
like "fit leaves an early picture alone for an AD725" "$(changes --chip ad725 "$stock")" 'nothing to change'
like "a line with no room gets a faster clock" \
	"$(fit 13.5 736 745 808 858 240 243 246 262)" ' 14.161 736 757 824 900 240 243 246 262 '
like "fit corrects a wrong field rate and keeps the line" \
	"$(fit 6.4 320 343 373 407 200 204 207 220)" ' 6.400 320 343 373 407 200 223 226 262 '
like "another standard gets its own rates" "$(fit --standard PAL "$stock" | "$ctl" check -)" \
	'^PAL +720x480i +15.625 kHz, 50.00 Hz'
like "fit makes VGA interlaced" "$(changes 25.175 640 656 752 800 480 490 492 525 -hsync -vsync)" \
	'NTSC 640x480i; changed: progressive -> interlaced'
like "fit writes the flags of composite sync" "$(fit --sync composite-positive "$stock")" \
	' \+hsync \+vsync composite \+csync$'

f480='13.5 720 729 792 858 480 486 492 525 -hsync -vsync'
is "with frame modes, fit writes a frame mode for an interlaced size" "$(fit --frame-modes yes 720x576i PAL)" \
	'Modeline "720x576_25.00" 13.500 720 732 795 864 576 580 586 625 -hsync -vsync'
is "fit never writes a frame mode for config.txt" "$(fit --frame-modes yes --format config.txt "$f480")" \
	"$(fit 720x480 NTSC --format config.txt)"
is "without frame modes, fit turns a frame mode into its raster" "$(fit --frame-modes no "$f480")" "$(fit 720x480 NTSC)"
while IFS='|' read -r answer timing wanted; do
	is "fit --frame-modes $answer $timing reports: $wanted" "$(changes --frame-modes "$answer" "$timing")" "ad723ctl: $wanted"
done <<EOF
yes|512x448|NTSC 512x448; frame mode
yes|320x240|NTSC 320x240
yes|$f480|NTSC 720x480; frame mode; nothing to change
yes|$f480 interlace|NTSC 720x480; frame mode; changed: interlaced -> frame mode
yes|${stock% interlace*} -hsync -vsync|NTSC 720x480; frame mode; changed: picture start 9.04 -> 9.56 us
yes|27.001 ${f480#* }|NTSC 720x480; frame mode; nothing to change
yes|31.25 800 840 920 1000 600 603 609 625 -hsync -vsync|PAL 800x600; scaled into 720x576i; nothing to change
no|27.001 ${f480#* }|NTSC 720x480i; changed: frame mode -> interlaced, as a frame mode needs adi,frame-modes; pixel clock 27.00 -> 13.50 MHz
no|$f480|NTSC 720x480i; changed: frame mode -> interlaced, as a frame mode needs adi,frame-modes
EOF

# Every figure and flag, as check reads them.
modes() {
	jq -c '[.timings[].mode], .errors'
}

for format in xorg.conf xrandr config.txt timings.txt dtoverlay dts fb.modes sway hyprland weston; do
	for frames in no yes; do
		set -- --frame-modes $frames
		written=$(echo "$published" | fit "$@" --format $format --json - | modes)
		is "$format, frame modes $frames: check reads back what fit wrote" \
			"$(echo "$published" | fit "$@" --format $format - | "$ctl" check --json "$@" - | modes)" \
			"${written:-nothing from fit}"
	done
	text=$(fit 720x576 --frame-modes yes --format $format)
	is "fitting a fitted $format timing changes neither format nor timing" "$(echo "$text" | fit --frame-modes yes -)" "$text"
done

is "fit's timings.txt counts blanking in lines of a frame" "$(fit 720x480 --format timings.txt)" \
	'720 1 9 63 66 480 1 6 6 33 0 0 0 60 1 13500000 1'
is "fit writes the parameters of vc4-kms-dpi-generic" "$(fit 720x480 --format dtoverlay)" \
	'dtoverlay=vc4-kms-dpi-generic,clock-frequency=13500000
dtparam=hactive=720,hfp=9,hsync=63,hbp=66
dtparam=vactive=480,vfp=6,vsync=6,vbp=33,hsync-invert,vsync-invert
dtparam=interlaced'
is "fit writes a mode for fb.modes" "$(fit 720x480 --format fb.modes | tr -s '\t\n' ' ')" \
	'mode "720x480i_59.94" geometry 720 480 720 480 32 timings 74074 66 9 33 6 63 6 hsync low vsync low laced true endmode '
is "fit writes a frame mode for sway" "$(fit 720x480 --format sway --frame-modes yes --connector TV-1)" \
	"output TV-1 modeline 13.500 ${f480#* }"
is "fit writes a section for weston.ini" "$(fit 720x240 --format weston | xargs)" \
	'[output] name=Composite-1 mode=13.500 720 729 792 858 240 243 246 262 -hsync -vsync'
is "fit writes a line for Hyprland, on whole megahertz" "$(fit 720x240 --format hyprland)" \
	'monitor = Composite-1, modeline 14.000 720 745 811 890 240 243 246 262 -hsync -vsync, auto, 1'
is "a compositor's line keeps its output" \
	"$(cd "$top/tools/testing/data/timings" && fit sway.conf hyprland.conf weston.ini |
		grep -oE '[A-Za-z]+-1' | xargs)" \
	"Composite-1 SVIDEO-1 TV-1 SVIDEO-1 TV-1 Composite-1 SVIDEO-1 Composite-1"

is "fit keeps the output of a weston.ini that names it after the mode" \
	"$(printf '[output]\nmode=720x240\nname=TV-1\n' | fit - | grep name)" name=TV-1

# property NODE NAME SIZE...: what dtc makes of the nodes for those sizes.
property() {
	node=$1 name=$2
	shift 2
	echo "/dts-v1/; / { $(fit --format dts "$@") };" | dtc -q | fdtget - "$node" "$name"
}
is "dtc compiles fit's panel-timing" "$(property /panel-timing vback-porch 720x480)" 33
is "dtc compiles several fitted timings as display-timings" "$(property /display-timings/timing1 vactive 720x480 720x288)" 288

good='6.400 320 343 373 407 240 244 247 262 -hsync -vsync'
while IFS='|' read -r wanted format timing; do
	like "for $format, fit names $timing $wanted" "$(fit --format "$format" "$timing")" " \"$wanted\" "
done <<EOF
my 240p|xorg.conf|Modeline "my 240p" $good
my 240p|xrandr|Modeline "my 240p" ${good% -hsync*}
games|xorg.conf|Modeline "games" 12.8 ${good#* }
320x240_60.06|xorg.conf|Modeline "320x240_120" 12.8 ${good#* }
320x240_60.02|xrandr|Modeline "320x240" $good
320x240_60.02|xrandr|Modeline "\$(date)" $good
EOF

while IFS='|' read -r args wanted; do
	# shellcheck disable=SC2086 # words
	is "fit $args gives $wanted" "$(fit $args | cut -d' ' -f3-11)" "$wanted"
done <<EOF
720x480 --clock 13.5|13.500 720 729 792 858 480 486 492 525
320x240 --clock 6.4|6.400 320 336 366 406 240 243 246 262
320x240 --clock 6400kHz|6.400 320 336 366 406 240 243 246 262
320x240 --clock 6400000|6.400 320 336 366 406 240 243 246 262
320x240 --clock 19.2MHz/3|6.400 320 336 366 406 240 243 246 262
320x240 --clock 19.2/N|6.400 320 336 366 406 240 243 246 262
496x288 --clock 19.2/N|9.600 496 512 557 614 288 290 293 312
720x576 --clock 19.2/N|19.200 720 888 978 1228 576 580 586 625
720x576 --clock 54/N|13.500 720 732 795 864 576 580 586 625
--clock 19.2/N 9.6 320 424 469 610 240 243 246 262|9.600 320 424 469 610 240 243 246 262
--clock 9.6 $good|9.600 320 424 469 610 240 244 247 262
EOF
for clock in 0 1.9 fast 13.5GHz 13.5Hz 19.2/0 19.2/10 19.2/ 19.2/2.5 -13.5 1001MHz 99999999999; do
	refused "fit refuses --clock $clock" "--clock takes 2 to 1000 MHz" "$ctl" fit 320x240 --clock $clock
done
refused "fit refuses a connector name with a space" "--connector takes" "$ctl" fit 320x240 --connector "TV 1"

is "--margins keeps the clock and the totals, and starts 40 pixels and 12 lines later" \
	"$(fit 720x240 NTSC --margins 40,24,12,12)" \
	'Modeline "656x216_60.05" 13.500 656 689 752 858 216 231 234 262 -hsync -vsync'
like "fit says what the margins did" "$(changes 720x240 --margins 40,24,12,12)" \
	"size 720x240 -> 656x216, inside the margins"
is "--margins without a size takes the standard's whole screen" "$(fit PAL --margins 16,16,32,32)" \
	'Modeline "688x512i_50.00" 13.500 688 716 779 864 512 548 554 625 interlace -hsync -vsync'
like "margins are halved where only one field can be sent" \
	"$(fit 720x480i --margins 40,24,24,24 --format sway)" " 13.500 656 689 752 858 216 "
like "a frame mode with margins is one that needs no listing" \
	"$(fit 720x480 --frame-modes yes --margins 40,40,24,24)" '"640x432_29.97" 13.500 '
is "margins of 0 change nothing" "$(fit 320x240 --margins 0)" "$(fit 320x240)"
for format in xrandr config.txt timings.txt dtoverlay dts fb.modes; do
	like "$format: check reads a bordered timing back" \
		"$(fit 720x480i --margins 33,31,23,25 --format $format | "$ctl" check -)" \
		'^NTSC +656x430i +15.734 kHz, 59.94 Hz, .*picture at 12.00 us '
done
refused "fit refuses margins that leave no picture" "do not suit 320x200: they leave no picture" \
	"$ctl" fit 320x200 --margins 100
refused "fit refuses three margins" "--margins takes pixels" "$ctl" fit 320x200 --margins 1,2,3

for repeat in doublescan "vscan 2"; do
	like "fit drops $repeat, which no controller sends as it is written" \
		"$(fit "13.5 720 729 792 858 120 122 124 131 $repeat")" ' 120 [0-9 ]+ 262 -hsync -vsync$'
done

refused "fit refuses a width of 0" "1 to 65535" "$ctl" fit 0x480 NTSC
refused "fit refuses a height beyond 16 bits" "1 to 65535" "$ctl" fit 640x66016 NTSC
refused "fit refuses an unknown standard" 'not "SECAM"' "$ctl" fit 640x480 SECAM
refused "fit refuses a standard that the chip cannot make" "cannot make PAL-M" "$ctl" fit --chip ad725 640x480 PAL-M
refused "fit refuses a timing with no picture" "line 1: .*no picture" "$ctl" fit 13.5 0 1 2 3 0 1 2 3

done_testing
