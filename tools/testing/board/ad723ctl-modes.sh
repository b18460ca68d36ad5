#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl on boards that list frame modes or modes of their own, or that cannot interlace.
# No console sets a mode first.
# run: kernels=stock,patched tier=slow board=vc4 console=off
# run: kernels=stock tier=slow board=ad723ctl-own console=off
# run: kernels=stock tier=slow board=pl111 console=off
# shellcheck disable=SC2119 # stop's arguments are optional

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

f480='13.5 720 729 792 858 480 486 492 525 -hsync -vsync'
ntsc='720x480 NTSC; NTSC 1 525'
pal='720x576 PAL; PAL 1 625'

# sends NAME WANTED ARG...: what show says; then the chip's standard, interlace and lines.
sends() {
	name=$1
	wanted=$2
	shift 2
	show "$@"
	is "$name" "${line##*: }; $(tv state standard) $(tv state interlaced) $(tv state lines)" "$wanted"
	stop
}

plug() {
	ad723ctl watch --count 1 --seconds 30 >watch.txt 2>watch.err &
	await watch.err
	tv plug composite
	wait $!
	like "watch sees the plug" "$(cat watch.txt)" " Composite-1 connected$"
}

# listed SITUATION
listed() {
	sends "$1, show's default is the frame mode 720x480" "$ntsc"
	sends "$1, show takes a frame mode by its name" "$ntsc" --mode 720x480
	sends "$1, show takes an interlaced mode by its name" "720x576i PAL; PAL 1 625" --mode 720x576i
	sends "$1, show --standard PAL takes the frame mode 720x576" "$pal" --standard PAL
	sends "$1, show takes a scaled mode by its name and standard" "800x600 PAL; PAL 1 625" \
		--mode 800x600 --standard PAL
}

case $VBOARD_BOARD in
vc4)
	if ! has_quirks; then
		skip "frame modes at the field rate" "the driver is built without its quirks"
		done_testing
	fi
	chmod 666 /dev/dri/card0
	like "check finds that the board has frame modes, for any user" \
		"$(as_user ad723ctl check "$f480")" '^NTSC .*; frame mode$'
	refused "--frame-modes no overrides the board's frame modes" "needs adi,frame-modes" \
		ad723ctl check --frame-modes no "$f480"

	listed "with no TV"
	plug
	listed "with a TV"
	modetest -M vc4 -c >modetest.txt
	is "check accepts every mode that the connector lists" \
		"$(ad723ctl check modetest.txt | grep -cE '^(NTSC|PAL) ')" "$(kms modes | wc -l)"

	sends "show takes a progressive mode" "720x240 NTSC; NTSC 0 262" --mode 720x240p
	sends "show sends an interlaced timing as it is" "720x480i NTSC; NTSC 1 525" \
		--mode "$f480 interlace"
	sends "show takes a frame mode at 29.97 Hz" "$ntsc" --mode "$f480"
	sends "show keeps NTSC at 54 Hz" "320x256 NTSC; NTSC 0 290" --standard NTSC \
		--mode "6.4 320 343 373 407 256 264 267 290"
	like "fit writes an interlaced modeline for vc4" "$(ad723ctl fit 512x448 NTSC)" \
		'^Modeline "512x448i_59.9.* interlace'
	like "fit gives sway the listed frame mode, which has the field rate" \
		"$(ad723ctl fit 720x576 --format sway)" ' modeline 27.000 720 732 795 864 576 '
	like "fit gives a desktop size its scaled mode" "$(ad723ctl fit 1024x768@50 2>&1)" \
		'PAL 1024x768; scaled into 720x576i$'
	fitted=$(ad723ctl fit 512x448 NTSC --frame-modes yes 2>/dev/null)
	like "fit --frame-modes yes writes a frame mode" "$fitted" '^Modeline "512x448_29.97"'
	sends "show takes the frame mode that fit wrote" "512x448 NTSC; NTSC 1 525" --mode "$fitted"
	refused "show does not take a frame mode for 720x480p" "mode 720x480p is not" \
		ad723ctl show --seconds 0 --mode 720x480p
	refused "show judges a frame mode by its raster" "refused: sync width" \
		ad723ctl show --seconds 0 --mode "13.5 720 729 769 858 480 486 492 525"
	refused "show refuses a monitor's 480p" "refused: line rate" \
		ad723ctl show --seconds 0 --mode "27 720 736 798 858 480 489 495 525"

	show --json --mode 720x480 --standard PAL
	like "show --json gives a frame mode's standard and field rate" "$line" \
		'"standard": "PAL-60", .*"field_millihz": 59940, .*"frame_mode": true'
	like "status gives a frame mode's field rate" "$(status mode)" \
		"^720x480, 15.73. kHz, 59.9. Hz, sync 4.67 us, picture at 9.5. us; frame mode$"
	like "without root, status works out the standard from a frame mode's field rate" \
		"$(as_user ad723ctl status)" '^standard: +PAL-60$'
	stop
	;;
pl111)
	refused "check refuses an interlaced timing where the controller cannot interlace" \
		"^refused .*controller cannot interlace" ad723ctl check "$f480 interlace"
	like "fit keeps to one field where the controller cannot interlace, and says why" \
		"$(ad723ctl fit 720x480i 2>&1)" "720x480 -> 720x240, as the display controller cannot interlace"
	refused "show refuses an interlaced timing where the controller cannot interlace" \
		"controller cannot interlace" ad723ctl show --seconds 0 --mode "$f480 interlace"
	refused "show names the listed modes in place of one that is not listed" \
		"720x480i is not listed; Composite-1 has: 720x240 720x288" \
		ad723ctl show --seconds 0 --mode 720x480i
	;;
ad723ctl-own)
	refused "check refuses a frame mode on a board that has none" "needs adi,frame-modes" ad723ctl check "$f480"
	refused "show refuses a frame mode on a board that has none" "needs adi,frame-modes" ad723ctl show --seconds 0 --mode "$f480"
	sends "with no TV, show takes a built-in mode" "720x480i NTSC; NTSC 1 525"

	plug
	like "status lists the board's mode" "$(status modes)" '(^| )320x256( |$)'
	sends "the board's first mode is show's default, whatever \"TV mode\" is" "320x256 PAL; PAL 0 312"
	sends "show takes a built-in mode for the other standard" "720x480i NTSC; NTSC 1 525" --standard NTSC
	show --mode 720x288
	is "of two modes with one name, show takes the board's" "$(tv state pixel_hz)" 13375000
	stop
	;;
*)
	fail "no tests for the board $VBOARD_BOARD"
	;;
esac

is "the chip saw no violation of the data sheet" "$(tv state violations)" 0
done_testing
