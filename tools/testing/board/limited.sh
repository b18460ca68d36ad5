# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The standards and modes follow the pins, the clock, the connector and the bus.
# run: kernels=stock tier=ci board=limited console=off
# run: kernels=stock,next tier=slow board=limited console=off --dts-define BRIDGE_CONNECTOR

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

standard_of() {
	may_fail light "$@" 2>/dev/null && chip standard || echo refused
}

# offers NAME CHOICES PREFERRED AT_60 AT_50
offers() {
	is "$1: TV mode lists $2" "$(kms choices 'TV mode')" "$2"
	is "$1: prefers $3" "$(preferred)" "$3"
	at_60=$(standard_of 13500 720 729 792 858 240 243 246 262)
	at_50=$(standard_of 13500 720 732 795 864 288 290 293 312)
	is "$1: 60 Hz is $4 and 50 Hz is $5" "$at_60 $at_50" "$4 $5"
}

for n in 0 1 2 3 4 5 6 7; do
	tv -c chip$n plug composite
done
sleep $off_s

use Composite-1 chip0
offers "an NTSC oscillator" "NTSC NTSC-J" "720x480i 720x240" NTSC refused
is "an NTSC oscillator lists no 50 Hz mode" "$(mode_names)" \
	"288x216 320x240 640x216 640x432i 640x480i 704x240 704x480i 720x240 720x480i 736x240 736x480i"
is "the log names the supported standards, in one line" "$(dmesg | sed -n 's/.*ad723 encoder0: //p')" \
	"offers NTSC NTSC-J (the clock is at 14318180 Hz)"

use Composite-2 chip1
offers "SA strapped high" "PAL-M PAL-N" "720x480i 720x240" PAL-M PAL-N
use Composite-3 chip2
offers "STND strapped low, PAL-60 by default" PAL "720x480i 720x240" PAL-60 PAL
use Composite-4 chip3
offers sdtv-standards "NTSC-J PAL" "720x480i 720x240" NTSC PAL
put "TV mode" PAL
light 720x480i
is "without PAL-60, PAL at 60 Hz takes another standard" "$(chip standard)" NTSC
is "24 bits by default, both ways" "$(crtc bus_format info_bus_format)" "0x100a 0x100a"

use Composite-5 chip4
offers "PAL-N by default" "NTSC NTSC-J PAL PAL-M PAL-N" "720x576i 720x288" NTSC PAL-N
light 720x240
is "16 bits, both ways" "$(crtc bus_format info_bus_format)" "0x1017 0x1017"

use Composite-6 chip5
is "adi,no-interlace lists progressive modes only" "$(mode_names)" "288x216 320x240 336x256 384x288 640x216 688x256 704x240 704x288 720x240 720x288 736x240"
offers adi,no-interlace "NTSC NTSC-J PAL PAL-M PAL-N" 720x240 NTSC PAL
refused "adi,no-interlace refuses an interlaced mode of the user's" "Invalid argument" \
	kms set 13500 720 729 792 858 480 486 492 525 interlace
light 720x240
is "18 bits, both ways" "$(crtc bus_format info_bus_format)" "0x1009 0x1009"

while read -r conn chip sign other positive; do
	is "${sign}csync: the TV is sensed" "$(status)" connected
	is "${sign}csync: every mode asks for it" "$(step kms modes | grep -vc "composite ${sign}csync")" 0
	light 720x480i
	is "${sign}csync: a listed mode" "$(chip standard composite_sync hsync_positive)" "NTSC 1 $positive"
	light 13500 720 732 795 864 288 290 293 312
	is "${sign}csync: a mode that names no sync" \
		"$(chip standard composite_sync hsync_positive)" "PAL 1 $positive"
	refused "${sign}csync: the other polarity is refused" "Invalid argument" \
		kms set 13500 720 732 795 864 288 290 293 312 composite "${other}csync"
done <<EOF
Composite-7 chip6 + - 1
Composite-8 chip7 - + 0
EOF

finish
