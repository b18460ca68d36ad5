#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl on boards that can do less, or have more than one TV.
# run: kernels=stock tier=slow board=bridge-connector
# run: kernels=stock tier=ci board=strapped
# run: kernels=stock tier=slow board=pl111
# run: kernels=stock tier=slow board=csync console=off
# run: kernels=stock tier=slow board=dual
# run: kernels=stock tier=slow board=tilcdc
# run: kernels=stock tier=slow board=shared-crtc video=Composite-1:d
# shellcheck disable=SC2119 # stop's arguments are optional

# shellcheck source=tools/testing/lib/tap.sh
. /add/testing/lib/tap.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

i480='13.5 720 729 792 858 480 486 492 525 interlace'

# shows NAME WANTED ARG...: the mode that show names, and the standard that the chip makes.
shows() {
	name=$1
	wanted=$2
	shift 2
	show "$@"
	is "$name" "${line##*: }, $(tv state standard)" "$wanted"
	stop
}

# denied CAUSE ARG...
denied() {
	cause=$1
	shift
	refused "show refuses $*" "$cause" ad723ctl show --seconds 0 "$@"
}

case $VBOARD_BOARD in
bridge-connector)
	is "status reads the settings of the controller's connector" \
		"$(status 'TV mode'), $(status margins)" "NTSC, left 0, right 0, top 0, bottom 0"
	shows "the timing picks the standard" "720x576i PAL, PAL" --mode 720x576i
	shows "--standard works on the controller's connector" "720x480i PAL-M, PAL-M" --standard PAL-M
	;;
strapped)
	is "status lists what the oscillator allows" "$(status offered)" "PAL, PAL-60"
	shows "a PAL oscillator makes PAL-60" "720x480i PAL-60, PAL-60" --standard PAL-60
	denied "NTSC is not supported; Composite-1 can send PAL, PAL-60 .PAL-60 is TV mode PAL with" --standard NTSC
	;;
pl111)
	shows "with no TV, a progressive mode is found" "720x288 PAL, PAL" --standard PAL
	denied "720x480i is not listed; Composite-1 has: 720x240 720x288 704x240 704x288 736x240 640x216" \
		--mode 720x480i
	denied "cannot interlace" --mode "$i480"
	;;
csync)
	shows "with no TV, the wiring is found" "720x480i NTSC, NTSC"
	shows "a timing fitted to the wiring" "320x240 NTSC, NTSC" \
		--mode "$(ad723ctl fit --sync composite 320x240 2>/dev/null)"
	denied "sync polarity must be negative" --mode "$i480 +hsync +vsync"
	tv plug composite
	sleep 2
	is "two modes are preferred" "$(kmstest -c Composite-1 modes | grep -c preferred)" 2
	shows "of two preferred modes, show takes the interlaced one" "720x480i NTSC, NTSC"
	;;
tilcdc)
	# Its 16 wires round the colours.
	show
	is "with no XRGB8888, red and blue are still in their places" \
		"$(pixels 100,9 460,9 550,9)" "bdbe00 bd0000 0000bd"
	stop
	;;
shared-crtc)
	lit() {
		grep -lx enabled /sys/class/drm/card0-*/enabled | cut -d / -f 5 | xargs
	}

	exec 3</dev/dri/card0 4</dev/dri/card0 3<&-
	before=$(display)
	is "the console is on a panel" "$(lit)" card0-DPI-1
	show --mode 720x240
	is "show borrows the only CRTC" "$(lit) $(tv state standard)" "card0-Composite-1 NTSC"
	stop
	sleep 0.2
	is "show gives the CRTC back to the panel" "$(lit) $(display)" "card0-DPI-1 $before"
	;;
dual)
	ad723ctl watch --count 1 --seconds 30 >watch.txt 2>watch.err &
	await watch.err
	tv -c chip1 plug svideo
	wait $!
	like "watch follows both encoders" "$(cat watch.txt)" " SVIDEO-1 connected$"
	is "status prefers the connector with a TV" "$(status connector), $(status also)" \
		"SVIDEO-1 on /dev/dri/card0, Composite-1 on /dev/dri/card0"
	sleep 1
	other=$(status mode)
	show --connector composite-1 --device /dev/dri/card0 --standard PAL-M
	is "--connector picks the connector with no TV" "$(tv state standard)" PAL-M
	is "show leaves the other encoder's picture alone" "$(status mode), $(tv -c chip1 state standard)" \
		"$other, PAL"
	stop
	is "no violation on the second chip" "$(tv -c chip1 state violations)" 0
	;;
*)
	fail "no tests for the board $VBOARD_BOARD"
	;;
esac

is "no violation of the data sheet" "$(tv state | grep ^violation | xargs)" violations=0
done_testing
