# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# With CE tied high, the TV gets whatever vc4 sends. So the pixel clock must never
# start at the rate of a frame mode or a scaled one, which would make 31 kHz lines.
# run: kernels=stock tier=ci also=next
# run: kernels=stock tier=slow --dts-define CRYSTAL_HZ=54000000 --env DESKTOPS=1 video=Composite-1:800x600@60
# every run: board=vc4 --dts-define STRAPPED

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

# survives NAME COMMAND...: the raster is 480i, and no faster clock has run.
survives() {
	survives_name=$1
	shift
	step "$@" >/dev/null
	is "$survives_name: 480i, and never a faster clock" \
		"$(sent 0.3) $(($(crtc highest_pixel_hz) / 100000))" "NTSC 720 480 1 135"
}

blank() {
	blank_console
	[ "$(chip pixel_hz)" = 0 ] && unblank_console
}

dpms() {
	xset dpms force off && sleep 0.2
	[ "$(chip pixel_hz)" = 0 ] && xset dpms force on
}

# there_and_back VT: to the console, and back.
there_and_back() {
	chvt 1 && sleep 0.5 && chvt "$1"
}

tv plug composite
survives "boot" sleep 1
survives "a console blanked and woken" blank
survives "resume" suspend_devices
survives "a change of margin" write "8 8 8 8" "$settings/margins"
survives "blanking after that" blank
blank_console
survives "resume while blanked" eval 'suspend_devices && blank'
survives "a program that exits" kms set 720x480i

if [ "${DESKTOPS:-}" ]; then
	survives "Xorg" start-x
	for mode in 720x480 1024x768; do
		survives "xrandr's $mode" xrandr --output $conn --mode $mode
		survives "DPMS in $mode" dpms
		survives "resume in $mode" suspend_devices
		survives "a VT switch from $mode" there_and_back 2
	done
	survives "Xorg's exit" stop-x

	survives "Weston" eval 'start-weston && sleep 3'
	survives "a VT switch from Weston" there_and_back 3
	survives "Weston's exit" stop-weston
fi

fails "finish_vc4 fails after lines that are too fast" eval 'crtc() { echo 31469; }; finish_vc4'

finish_vc4
