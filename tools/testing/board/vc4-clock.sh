# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Rasters are judged at the clock that a Pi really makes. A Pi 0 to 3 has none from 19.2 to 31.26 MHz.
# run: kernels=stock tier=ci also=next console=off
# run: kernels=stock tier=slow console=off --dts-define CRYSTAL_HZ=54000000
# run: kernels=stock tier=slow video=Composite-1:1024x576@50i --env WANTED=PAL,1024,576,1
# run: kernels=stock tier=slow video=Composite-1:1280x240 --env WANTED=NTSC,1280,240,0
# run: kernels=stock tier=slow video=Composite-1:1920x240 --env WANTED=NTSC,1920,240,0
# every run: board=vc4

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

tv plug composite

if [ "${WANTED:-}" ]; then
	is "video= gives a picture of that size" "$(sent 3 | tr ' ' ,) $(chip picture)" "$WANTED 1"
	is "the driver knows the real clock" "$(driver pixel_hz)" "$(chip pixel_hz)"
	is "the chip stays awake" "$(growth ce_rises sleep 5)" 0
	finish_vc4
fi

# rounded HZ...: what the driver expects the clock to make of each.
rounded() {
	file=/sys/kernel/debug/dri/0/$conn/ad723_pixel_clock
	for hz; do
		echo "$hz" >"$file" && cat "$file"
	done | xargs
}

# wide KHZ WIDTH HSS HSE HTOTAL: a 240p modeline.
wide() {
	light "$@" 240 243 246 262 -hsync -vsync
}

asked='13500000 19200000 21000000 25000000 27000000 39000000'
if [ "$crystal_hz" = 19200000 ]; then
	made='13503296 19200000 19200000 19200000 31257631 39000609'
else
	made='13500000 19200000 21009118 25043478 27000000 39050847'
fi

sleep $off_s
# shellcheck disable=SC2086 # a list of numbers
is "with the output off, the driver knows what the clock makes" "$(rounded $asked)" "$made"
light 720x480
# shellcheck disable=SC2086
is "while the clock runs and Linux will not say, the driver knows what it makes" \
	"$(rounded $asked)" "$made"

echo 4 >$drm_debug
while read -r khz width across; do
	light 720x240
	log >/dev/null
	# shellcheck disable=SC2086 # a list of numbers
	if [ "$crystal_hz" = 19200000 ] && [ "$khz" -gt 19200 ] && [ "$khz" -lt 31258 ]; then
		refused "${width}x240 at $khz kHz is refused" "Invalid argument" wide $khz $width $across
		like "the log blames the clock for ${width}x240" "$(log | grep refused)" "clock"
		is "720x240 stays after ${width}x240 was refused" "$(sent)" "NTSC 720 240 0"
	else
		wide $khz $width $across
		is "${width}x240 at $khz kHz is sent" "$(sent)" "NTSC $width 240 0"
		is "${width}x240 at $khz kHz gets the clock that the driver expects" \
			"$(driver pixel_hz)" "$(chip pixel_hz)"
	fi
done <<EOF
19200 1024 1040 1130 1220
25000 1280 1340 1457 1590
26600 1366 1420 1545 1690
27000 1440 1464 1590 1716
39000 1920 2040 2223 2480
EOF
echo 0 >$drm_debug

# Of the modes that are sent as they are listed, those whose clock divides the crystal evenly.
if [ "$crystal_hz" = 19200000 ]; then
	for mode in $(kms timings | awk '19200 % $3 == 0 && $1 ~ /x2..$|i$/ { print $1 }'); do
		light "$mode"
		echo "$(chip standard interlaced) $((crystal_hz % $(chip pixel_hz)))"
	done >/tmp/clean
	is "each standard has an interlaced and a progressive mode without jitter" \
		"$(sort -u /tmp/clean | xargs)" "NTSC 0 0 NTSC 1 0 PAL 0 0 PAL 1 0"
fi

finish_vc4
