# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Behind the Pi 5's rp1-dpi: frame modes, the fields, the colours, and unbinding.
# run: kernels=tree tier=ci --dts-define FRAME_MODES --env WHITE=243
# run: kernels=tree tier=slow --dts-define PADDED_BUS --env WHITE=255
# every run: board=rp1 console=off --append slab_debug=FZP --poweroff

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# pixel X Y
pixel() {
	od -An -tu1 -j $((3 * ($2 * $(chip hactive) + $1))) -N 3 \
		/sys/kernel/debug/vboard-crtc/chip0/frame | xargs
}

tv plug composite
sleep $off_s

is "the preferred modes are 480i and 240p, with adi,frame-modes too" "$(preferred)" "720x480i 720x240"
is "no frame mode is listed" "$(mode_names | xargs -n 1 | grep -Ec 'x(432|480|512|576)$')" 0
for khz in 13500 27000; do
	refused "525 progressive lines at $khz kHz are refused" "Invalid argument" \
		kms set $khz 720 729 792 858 480 486 492 525 -hsync -vsync
done

# In this picture the even lines are white.
step kms -p lines set 720x480i
sleep 0.05
is "PIO's VSYNC makes the fields interlace" \
	"$(chip standard interlaced vactive vfront vsync vback field_millihz)" "NTSC 1 480 6 6 33 59940"
is "the upper field has the even lines, and white is as bright as these pins allow" \
	"$(pixel 0 0), $(pixel 0 1), $(pixel 719 478)" "$WHITE $WHITE $WHITE, 0 0 0, $WHITE $WHITE $WHITE"

light 13500 720 729 792 858 480 486 492 524 interlace
is "an even number of lines becomes odd, and syncs without a polarity agree" \
	"$(chip standard interlaced field_millihz hsync_positive vsync_positive)" "NTSC 1 59940 1 1"

while IFS=: read -r verdict what timing; do
	# shellcheck disable=SC2086 # a list of words
	set -- 13500 $timing 525 interlace
	if [ "$verdict" = sent ]; then
		light "$@"
		is "PIO interlaces $what" "$(chip standard interlaced vsync)" "NTSC 1 6"
	else
		refused "PIO cannot interlace $what" "Invalid argument" kms set "$@"
	fi
done <<EOF
sent:a picture that starts just before the line's middle:300 431 494 858 480 486 492
refused:one that starts after it:300 420 483 858 480 486 492
sent:a picture that ends just after the middle:302 729 792 858 480 486 492
refused:one that ends before it:290 729 792 858 480 486 492
sent:the shortest back porch:720 729 792 858 480 518 524
refused:no back porch:720 729 792 858 480 519 525
sent:the longest back porch:720 729 792 858 258 264 270
refused:a longer one:720 729 792 858 256 262 268
EOF

# A fault here makes the kernel warn or crash, which fails the run.
dpi=/sys/bus/platform/drivers/drm-rp1-dpi
for victim in $encoders/tv-encoder $dpi/14000000.dpi; do
	for state in off on open console; do
		name="unbinding ${victim##*/} ($state)"
		case $state in
		off) dark ;;
		on) light 720x480i ;;
		open) light 720x480i && exec 4</dev/dri/card0 ;;
		console) ok "the console is up" test -e /dev/fb0 ;;
		esac
		step write "${victim##*/}" "${victim%/*}/unbind"
		sleep 0.1
		is "$name takes the card away, and stops the raster" \
			"$(echo /sys/class/drm/card*) $(chip ce pixel_hz)" "/sys/class/drm/card* 0 0"
		exec 4<&-
		sleep 0.1
		is "$name frees the device, and so our module" "$(cat /sys/module/ad723/refcnt)" 0

		[ $state = open ] && fbdev=1 || fbdev=0
		step write "$fbdev" /sys/module/drm_kms_helper/parameters/fbdev_emulation
		step write "${victim##*/}" "${victim%/*}/bind"
		settle
		sleep $on_s
		light 720x480i
		is "after $name, binding brings 480i back" "$(chip standard interlaced)" "NTSC 1"
	done
done
is "no freed memory was written to" "$(log | grep -c 'Poison overwritten')" 0

finish
