# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Behind Linux's own display drivers. The chip takes its sync from their registers.
# run: kernels=old,debug,patched,tree tier=ci also=next board=pl111 console=off
# run: kernels=stock,next,patched tier=ci board=vc4 console=off
# run: kernels=next,patched tier=ci board=tilcdc console=off
# run: kernels=stock tier=slow board=tilcdc console=off --dts-define CROSSED
# run: kernels=stock,next,patched tier=ci board=imx6 console=off
# run: kernels=debug,patched tier=ci also=next board=imx6 console=off --dts-define FRAME_MODES
# run: kernels=debug,patched tier=slow board=imx6 console=off --dts-define IPU_HZ=264000000
# run: kernels=old,patched,tree tier=ci also=next board=mxsfb console=off
# run: kernels=stock,patched tier=ci also=next board=sun4i console=off
# run: kernels=stock,next tier=ci board=tidss console=off
# run: kernels=patched tier=ci board=vc4,tilcdc,imx6 console=off --compat
# run: kernels=tree tier=ci board=rp1 console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# How the interlaced rasters are listed: as they are, as frames, as both, or not at all.
interlace=none
# KHZ:HZ for each pixel clock that the SoC does not make exactly.
rounded=''
# Where a step cannot be run, the reason.
no_vblanks='' no_suspend='' no_xorg='' no_lit_unbind='' no_unbind=''
# Whether the i.MX drivers have patches 12 and 13.
imx_fixed=false
[ "$VBOARD_KERNEL" != patched ] && [ -z "${IMX_FIXED:-}" ] || imx_fixed=true

listen
tv plug composite
is "a plug gives one uevent" "$(after $off_s)" "1 connected"

case $VBOARD_BOARD in
pl111)
	no_vblanks="QEMU times the PL111's vblanks itself"
	! uname -r | grep -q '^6\.[1-7]\.' ||
		no_lit_unbind="before Linux 6.8 kmstest must hold the device open, which pl111 does not survive"
	;;
vc4)
	interlace=both
	rounded='13500:13503296 12273:12288000 14750:14760360 14318:14330029 6168:6174874 7406:7413574'
	# Only Raspberry Pi's vc4 has this parameter.
	[ ! -e /sys/module/vc4/parameters/force_hotplug ] ||
		no_unbind="in Raspberry Pi's 6.12.49, vc4_hvs_unbind() reads a pointer that vc4 has cleared"
	;;
tilcdc)
	rounded='12273:12272965 14318:14317965 7406:7405985'
	grep -q crossed /proc/device-tree/lcdc*/blue-and-red-wiring ||
		no_xorg="its modesetting driver needs XRGB8888 or RGB888, which this wiring lacks"
	case $VBOARD_KERNEL in
	patched) ;;
	stock | old | debug | tree)
		no_lit_unbind="tilcdc_fini() stops the sync long before it disables the bridge"
		;;
	*)
		no_unbind="tilcdc stops its CRTC only after freeing its registers and workqueue"
		;;
	esac
	! uname -r | grep -Eq '^7\.3\.[0-7]([^0-9]|$)' ||
		no_suspend="tilcdc may hang in suspend before Linux 7.3.8"
	;;
imx6)
	rounded='12273:12272727 14318:14210526 6168:6136363'
	[ "$(cat /sys/kernel/debug/clk/clock-ipu/clk_rate)" != 264000000 ] ||
		rounded='14750:14666666 6168:6139534 7406:7333333'
	if [ -e /proc/device-tree/tv-encoder/adi,frame-modes ]; then
		has_quirks && interlace=frames || interlace=both
	elif [ "$VBOARD_KERNEL" != next ] || mode_names | grep -q i; then
		# Unpatched, the newest kernel's parallel output may forbid interlace.
		interlace=fields
	fi
	;;
mxsfb)
	rounded='12273:12272727 14318:14210526 14750:14693877 6168:6158232 7406:7384615'
	;;
rp1)
	interlace=fields
	;;
sun4i)
	rounded='12273:12272727 14318:14307692 6168:6166666 7406:7404255'
	;;
tidss)
	[ "$VBOARD_KERNEL" != next ] ||
		no_unbind="tidss frees its encoder with its first bridge, while drm_encoder_cleanup() uses it"
	;;
esac

# NAME STANDARD KHZ, then the picture, front porch, sync and back porch, across and down.
modes='720x240 NTSC 13500 720 9 63 66 240 3 3 16
720x288 PAL 13500 720 12 63 69 288 2 3 19
704x240 NTSC 13500 704 21 63 70 240 3 3 16
704x288 PAL 13500 704 21 63 76 288 2 3 19
736x240 NTSC 14318 736 28 67 79 240 3 3 16
640x216 NTSC 13500 640 56 63 99 216 15 3 28
688x256 PAL 14750 688 62 69 125 256 18 3 35
320x240 NTSC 6168 320 9 29 34 240 3 3 16
384x288 PAL 7406 384 11 35 44 288 2 3 19
288x216 NTSC 6168 288 28 29 47 216 15 3 28
336x256 PAL 7406 336 36 35 67 256 18 3 35'
[ $interlace = none ] || modes="720x480i NTSC 13500 720 9 63 66 480 6 6 33
720x576i PAL 13500 720 12 63 69 576 4 6 39
640x480i NTSC 12273 640 22 58 60 480 6 6 33
768x576i PAL 14750 768 22 69 85 576 4 6 39
640x432i NTSC 13500 640 56 63 99 432 30 6 57
688x512i PAL 14750 688 62 69 125 512 36 6 71
704x480i NTSC 13500 704 21 63 70 480 6 6 33
704x576i PAL 13500 704 21 63 76 576 4 6 39
736x480i NTSC 14318 736 28 67 79 480 6 6 33
$modes"
# These are not sent as they are listed, and have tests of their own.
scaled=''
if [ "$VBOARD_BOARD" = vc4 ] && has_quirks; then
	scaled='800x600 800x600 1024x768 1024x768 1280x720 1280x720'
	modes="$modes
992x480i NTSC 19200 992 29 90 109 480 6 6 33
992x576i PAL 19200 992 31 90 116 576 4 6 39
992x240 NTSC 19200 992 29 90 109 240 3 3 16
992x288 PAL 19200 992 31 90 116 288 2 3 19"
fi
case $interlace in
frames) modes=$(echo "$modes" | tr -d i) ;;
both) modes=$(echo "$modes" | tr -d i && echo "$modes" | grep i) ;;
esac

# The first two: the best of each family.
ntsc=${modes%% *}
pal=$(echo "$modes" | sed -n '2s/ .*//p')
# What the board starts in. Only our patches make an i.MX6 interlace properly.
first=$ntsc
[ "$VBOARD_BOARD" != imx6 ] || $imx_fixed || first=720x240
frame=/sys/kernel/debug/vboard-crtc/chip0/frame

pixel_hz() {
	for pair in $rounded; do
		[ "${pair%:*}" != "$1" ] || { echo "${pair#*:}" && return; }
	done
	echo "${1}000"
}

# Whether a picture of that many lines is interlaced.
fields() {
	echo $(($1 > 288))
}

# What the chip sends, and what it should send for a mode.
sent() {
	chip standard interlaced vactive
}

raster_of() {
	# shellcheck disable=SC2046 # a list of words
	set -- $(echo "$modes" | grep "^$1 ")
	echo "$2 $(fields "$8") $8"
}

lit_bytes() {
	tr -d '\0' <$frame >/tmp/lit && wc -c </tmp/lit
}

# lit X Y: which of red, green and blue are on there.
lit() {
	od -An -tu1 -j $((3 * ($2 * $(chip hactive) + $1))) -N 3 $frame |
		awk '{ print ($1 > 127) ($2 > 127) ($3 > 127) }'
}

output() {
	xrandr --output "$conn" "$@" && sleep 0.05
}

is "the modes are those that the controller can send" "$(mode_names)" \
	"$({ echo "$modes" | cut -d ' ' -f 1 && echo "$scaled"; } | xargs -n 1 | sort | xargs)"
is "the first mode is the best of NTSC's, and preferred" \
	"$(kms modes | awk 'NR == 1 { print $1, $NF }')" "$first preferred"

while read -r mode standard khz timing; do
	# shellcheck disable=SC2086 # a list of words
	set -- $timing
	hz=$(pixel_hz "$khz")
	light "$mode"
	is "$mode is on the wire as listed, clear of the clamp" \
		"$(chip standard pixel_hz hactive hfront hsync hback vactive vfront vsync vback \
			interlaced hsync_positive vsync_positive clamp_tint violations)" \
		"$standard $hz $timing $(fields "$5") 0 0 0 0"

	[ "$mode" = "$ntsc" ] || [ "$mode" = "$pal" ] || continue
	[ -z "$no_vblanks" ] || { skip "a vblank for each field" "$no_vblanks" && continue; }
	millihz=$((1000 * hz * (1 + $(fields "$5")) / ($1 + $2 + $3 + $4) / ($5 + $6 + $7 + $8)))
	within "$mode has a vblank for each field" "$(kms vblanks)" $((millihz - 20)) $((millihz + 20))
done <<EOF
$modes
EOF

# The timing of 480i, for the steps below.
set -- 13500 720 729 792 858 480 486 492 525 interlace -hsync -vsync
if [ "$VBOARD_BOARD" = vc4 ] || [ "$VBOARD_BOARD" = imx6 ] || [ "$VBOARD_BOARD" = rp1 ]; then
	light "$@"
	is "an interlaced mode of the user's is sent" "$(sent)" "NTSC 1 480"
else
	refused "an interlaced mode of the user's is refused" "Invalid argument" kms set "$@"
fi

light 12273 640 662 720 780 240 243 246 262 -hsync -vsync
is "a mode of the user's gets the clock that the SoC can make" \
	"$(chip standard pixel_hz hactive)" "NTSC $(pixel_hz 12273) 640"

put "TV mode" PAL-M
is "the TV mode property reaches the chip" "$(chip standard) $(kms get 'TV mode')" "PAL-M PAL-M"
put "TV mode" NTSC
put "flicker reduction" 20
put "left margin" 16
is "the connector has the margins and flicker reduction" \
	"$(kms get 'left margin') $(kms get 'flicker reduction')" "16 20"
put "left margin" 0
is "each change of a bordered mode gives a uevent" "$(uevents)" \
	"$([ "$VBOARD_BOARD" = vc4 ] && echo 0 || echo 2)"

if has_quirks && [ -e /proc/device-tree/tv-encoder/adi,frame-modes ]; then
	light 27000 720 729 792 858 480 486 492 525 -hsync -vsync
	is "a frame mode at the field rate is sent as 480i" "$(sent) $(chip pixel_hz)" \
		"NTSC 1 480 $(pixel_hz 13500)"
	refused "480p for a monitor is refused" "Invalid argument" \
		kms set 27000 720 736 798 858 480 489 495 525 -hsync -vsync
fi

kms -p bars set "$ntsc"
is "yellow and blue reach the chip" "$(lit 135 0) $(lit 585 239)" "110 001"

# In this picture the even lines are white.
if [ "$VBOARD_BOARD" = imx6 ]; then
	kms -p lines set "$@"
	lines="$(lit 0 0) $(lit 0 1) $(lit 0 2) $(driver garbles_interlace)"
	if $imx_fixed; then
		is "the fields take turns at the lines, and the driver knows it" "$lines" "111 000 111 0"
	else
		like "the fields take turns at the lines, or the driver knows that each reads half" \
			"$lines" "^111 (000 111 0|111 000 1)$"
	fi

	# The IPU's clock over 20 is within 1 % of both, so Linux takes it.
	case $(cat /sys/kernel/debug/clk/clock-ipu/clk_rate) in
	270000000) khz=13380 fast=832 fits=840 ;;
	264000000) khz=13100 fast=816 fits=824 ;;
	esac
	refused "a line that the IPU would round to over 16.1 kHz is refused" "Invalid argument" \
		kms set "$khz" 688 704 767 "$fast" 240 243 246 262
	light "$khz" 688 704 767 "$fits" 240 243 246 262
	within "a slightly longer line is sent (Hz)" "$(chip line_hz)" 16000 16100
	is "the driver knows the IPU's real clock" "$(driver pixel_hz)" "$(chip pixel_hz)"
fi

if [ "$VBOARD_BOARD" = vc4 ]; then
	light 13500 720 729 792 858 240 243 246 262
	is "a mode that names no polarity gets the raster's sync" "$(chip standard hsync vsync)" \
		"NTSC 63 3"

	kms -p white set "$ntsc"
	put "left margin" 60
	put "right margin" 20
	put "top margin" 40
	put "bottom margin" 10
	is "the margins shrink the plane" "$(lit_bytes)" $((3 * 640 * ($(chip vactive) - 50)))
	like "the margins move the plane" "$(cmp $frame /dev/zero)" " $((3 * (40 * 720 + 60) + 1)), line"
fi

if [ "$VBOARD_BOARD" = rp1 ]; then
	step write 40,24,23,16 $encoders/tv-encoder/margins
	step kms -p lines set 656x440i
	sleep 0.05
	is "the margins make a bordered mode, which still interlaces" \
		"$(preferred | cut -d ' ' -f 1) $(chip interlaced hactive hfront hback vactive vfront vback)" \
		"656x440i 1 656 33 106 440 22 57"
	is "its fields take turns at the lines" "$(lit 0 0) $(lit 0 1) $(lit 655 438)" "111 000 111"
	step write 0 $encoders/tv-encoder/margins
	sleep 0.1
	uevents >/dev/null
fi

light "$pal"
sleep $picture_s
keeps_picture "a change of mode" light 13500 720 732 795 864 288 291 294 313 -hsync -vsync
kms off
is "the output goes off" "$(chip standard pixel_hz) $(after $on_s)" "none 0 0 connected"
light "$pal"
is "the output comes on again" "$(sent) $(after $on_s)" "$(raster_of "$pal") 0 connected"

if [ "$no_suspend" ]; then
	skip "suspend" "$no_suspend"
else
	suspend_devices
	sleep 0.1
	is "the picture is back after suspend" "$(sent) $(after $on_s)" \
		"$(raster_of "$pal") 0 connected"
fi

tv unplug
is "an unplug gives one uevent" "$(after $on_s)" "1 disconnected"
kms off
tv plug composite
is "the load check finds the TV again" "$(after $on_s)" "1 connected"

if [ "$no_xorg" ]; then
	skip "Xorg" "$no_xorg"
else
	ok "Xorg starts" start-x
	for mode in $pal $ntsc; do
		output --mode "$mode"
		is "xrandr sets $mode" "$(sent)" "$(raster_of "$mode")"
	done
	output --off
	is "xrandr turns the output off" "$(chip standard pixel_hz)" "none 0"
	stop-x
fi

if [ "$no_unbind" ]; then
	skip "unbind and bind" "$no_unbind"
	finish
fi

light "$pal"
[ -z "$no_lit_unbind" ] || { skip "unbinding with the picture up" "$no_lit_unbind" && kms off; }
encoder=$(basename $encoders/*encoder*)
echo "$encoder" >$encoders/unbind
is "unbinding takes the card away, and puts the chip to sleep" \
	"$(echo /sys/class/drm/card*) $(chip ce)" "/sys/class/drm/card* 0"

# Unpatched, vc4 unplugs its device before it shuts it down, and so may not stop the raster.
runs_on=false
if [ "$VBOARD_BOARD" = vc4 ] && [ "$VBOARD_KERNEL" != patched ] && [ "$(chip pixel_hz)" != 0 ]; then
	runs_on=true
fi
if $runs_on; then
	is "a raster that vc4 leaves running harms nothing" "$(chip pixel_hz violations)" "$(pixel_hz 13500) 0"
else
	is "the raster has stopped" "$(chip pixel_hz violations)" "0 0"
fi

# The controller is to come back with a console.
echo 1 >/sys/module/drm_kms_helper/parameters/fbdev_emulation
echo "$encoder" >$encoders/bind
settle
sleep $on_s
is "binding brings the controller back, with a console" "$(sent)" "$(raster_of "$first")"
if $runs_on; then
	is "the first check could not know of that raster, and nothing else went wrong" \
		"$(chip violation_sync_borrowed violations malformed)" "1 1 0"
	tv clear
fi
printf '\033[?25l\033[2J' >/dev/tty1
sleep 0.2
is "the console is black when cleared" "$(lit_bytes)" 0
echo "Hello, television" >/dev/tty1
sleep 0.2
within "the console shows text" "$(lit_bytes)" 300 10000

finish
