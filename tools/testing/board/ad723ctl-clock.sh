# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2119 # stop's arguments are optional
# ad723ctl judges and fits timings at the pixel clock that the display controller really makes.
# A Raspberry Pi 3 has none between 19.2 and 31.26 MHz. A Raspberry Pi 4 has no such gap.
# every run: board=vc4
# run: kernels=stock tier=long video=Composite-1:1280x480@60ie --env PI=3
# run: kernels=stock tier=slow video=Composite-1:1280x480@60ie --dts-define CRYSTAL_HZ=54000000 --env PI=4

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

in_gap='25 1280 1332 1450 1590 240 243 246 262 -hsync -vsync'

# member NAME JSON: its first number.
member() {
	echo "$2" | sed -n "s/.*\"$1\": \([0-9]*\).*/\1/p"
}

# fits WIDTH LEAST_MILLIHZ MOST_MILLIHZ ARG...: the chip gets what fit promises.
fits() {
	width=$1 least=$2 most=$3
	shift 3
	fitted=$(ad723ctl fit "$@" 2>/dev/null)
	like "check accepts the fit for $* with no warning" "$(ad723ctl check "$fitted")" '^NTSC [^;]*$'
	show --mode "$fitted"
	is "the fit for $* sends its width, at the clock that check foresaw" \
		"$(chip hactive pixel_hz)" "$width $(member pixel_hz "$(ad723ctl check --json "$fitted")")"
	within "the fit for $* has its field rate" "$(chip field_millihz)" "$least" "$most"
	stop
}

tv plug composite
sleep $picture_s

said=$(ad723ctl check --json /proc/cmdline)
is "check foresees the raster and the clock that the driver chose for video=" \
	"$(member htotal "$said") $(member pixel_hz "$said")" \
	"$(driver raster | awk '{ print $5; exit }') $(chip pixel_hz)"
like "check accepts the running frame mode of video=, which is no built-in mode" \
	"$(ad723ctl check /sys/kernel/debug/dri/0/state)" '^NTSC +1280x480 .*; frame mode'

if [ "$PI" = 3 ]; then
	refused "check refuses a 25 MHz timing on a Pi 3, and gives the real clock and line rate" \
		'^refused .*makes 19.200 MHz instead of 25.000, and then line rate .* not 12.075' \
		ad723ctl check "$in_gap"
	like "JSON gives the pixel clock as the cause" "$(ad723ctl check --json "$in_gap")" \
		'"cause": "pixel clock"'
	refused "show refuses a 25 MHz timing on a Pi 3, with the cause" "makes 19.200 MHz" \
		ad723ctl show --seconds 0 --mode "$in_gap"
	refused "the driver refuses the 25 MHz timing too" "Invalid argument" \
		kms set 25000 1280 1332 1450 1590 240 243 246 262 -hsync -vsync
	refused "fit --clock refuses a clock that a Pi 3 lacks" "makes 19.200 MHz" \
		ad723ctl fit 1280x240 --clock 25
	like "fit says that it changed the clock, and that the picture is narrower" \
		"$(ad723ctl fit "$in_gap" 2>&1)" "pixel clock 25.00 -> 31.2.* fills 78%"
	like "without root, check says that it cannot ask for the pixel clock" \
		"$(as_user ad723ctl check "$in_gap" 2>&1)" "pixel clock is not checked: that needs root"
	umount /sys/kernel/debug
	like "without debugfs, check says that it cannot ask for the pixel clock" \
		"$(ad723ctl check "$in_gap" 2>&1)" "pixel clock is not checked: that needs debugfs"
	mount -t debugfs none /sys/kernel/debug
else
	like "check accepts a 25 MHz timing on a Pi 4" "$(ad723ctl check "$in_gap")" '^NTSC [^;]*$'
	like "fit leaves a 25 MHz timing alone on a Pi 4" "$(ad723ctl fit "$in_gap" 2>&1)" \
		"nothing to change$"
fi

fits 1280 59700 60300 "$in_gap"
fits 1024 59700 60200 1024x480i
fits 384 54990 55050 384x256@55.02

finish
