#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl on boards that list frame modes, or modes of their own. No console sets a mode first.
# run: kernels=stock,debug,next tier=slow board=vc4 console=off
# run: kernels=stock,debug,next tier=slow board=ad723ctl-own console=off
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

# as_user COMMAND: without debugfs.
as_user() {
	su user -c "$(command -v ad723ctl) $1"
}

plug() {
	ad723ctl watch --count 1 --seconds 30 >watch.txt 2>watch.err &
	await watch.err
	tv plug composite
	wait $!
	like "watch sees the plug" "$(cat watch.txt)" " Composite-1 connected$"
}

frame_modes() {
	sends "$1: the default" "$ntsc"
	sends "$1: by the listed name" "$ntsc" --mode 720x480
	sends "$1: by the interlaced name" "$pal" --mode 720x576i
	sends "$1: by standard" "$pal" --standard PAL
}

case $VBOARD_BOARD in
vc4)
	echo 'user:x:1000:1000::/:/bin/sh' >>/etc/passwd
	chmod 666 /dev/dri/card0
	like "check asks the board, for any user" "$(as_user "check $f480")" '^NTSC .*; frame mode$'
	refused "unless it is told" "needs adi,frame-modes" ad723ctl check --frame-modes no "$f480"

	frame_modes "no TV"
	plug
	frame_modes "a TV"
	sends "a progressive mode" "720x240 NTSC; NTSC 0 262" --mode 720x240p
	sends "an interlaced timing" "$ntsc" --mode "$f480 interlace"
	fitted=$(ad723ctl fit 512x448 NTSC 2>/dev/null)
	like "fit prints a frame mode" "$fitted" '^Modeline "512x448_29.97"'
	sends "which show takes" "512x448 NTSC; NTSC 1 525" --mode "$fitted"
	refused "a frame mode is not progressive" "not on offer" ad723ctl show --seconds 0 --mode 720x480p
	refused "and is judged by its raster" "refused: sync width" \
		ad723ctl show --seconds 0 --mode "13.5 720 729 769 858 480 486 492 525"

	show --json --mode 720x480i --standard PAL
	like "show --json" "$line" '"standard": "PAL-60", .*"field_millihz": 59940, .*"frame_mode": true'
	is "status gives the field rate" "$(status mode)" \
		"720x480, 15.734 kHz, 59.94 Hz, sync 4.67 us, picture at 9.56 us; frame mode"
	like "and works the standard out from it" "$(as_user status)" '^standard: +PAL-60$'
	stop
	;;
ad723ctl-own)
	refused "check finds no frame modes" "needs adi,frame-modes" ad723ctl check "$f480"
	refused "nor does show" "needs adi,frame-modes" ad723ctl show --seconds 0 --mode "$f480"
	sends "with no TV, a built-in mode" "720x480i NTSC; NTSC 1 525"

	plug
	like "status lists the board's mode" "$(status modes)" '(^| )320x256( |$)'
	sends "the board's first is the default, whatever \"TV mode\" is" "320x256 PAL; PAL 0 312"
	sends "the other standard has the built-in modes" "720x480i NTSC; NTSC 1 525" --standard NTSC
	show --mode 720x288
	is "of two with one name, the board's" "$(tv state pixel_hz)" 13375000
	stop
	;;
*)
	fail "no tests for the board $VBOARD_BOARD"
	;;
esac

is "no breach of the data sheet" "$(tv state violations)" 0
done_testing
