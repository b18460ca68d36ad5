# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Modes of the user's own, from video= and from an override EDID.
# run: kernels=next tier=ci also=stock board=eight
# run: kernels=stock tier=slow board=eight --dts-define BRIDGE_CONNECTOR
# every run: video=Composite-1:720x576@25ie video=Composite-2:320x240e
# every run: video=Composite-3:1920x240@60e video=Composite-4:800x600e video=Composite-5:320x256e
# every run: video=Composite-6:512x400e,tv_mode=PAL video=Composite-7:720x480@75e
# every run: video=Composite-8:e

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/lib/edid.sh
. /add/testing/lib/edid.sh

sent() {
	chip standard hactive vactive lines clamp_tint
}

sleep 0.1
while IFS='|' read -r n option wanted modes tv_mode; do
	use "Composite-$n" "chip$((n - 1))"
	is "$option: the console" "$(sent)" "$wanted"
	is "$option: prefers $modes" "$(preferred)" "$modes"
	is "$option: \"TV mode\" is $tv_mode" "$(kms get 'TV mode')" "$tv_mode"
done <<EOF
1|720x576@25i|PAL 720 576 625 0|720x576i 720x288|PAL
2|320x240|NTSC 320 240 262 0|320x240|NTSC
3|1920x240@60|NTSC 1920 240 262 0|1920x240 720x240|NTSC
4|800x600|NTSC 720 480 525 0|720x480i 720x240|NTSC
5|320x256|PAL 320 256 312 0|320x256|PAL
6|512x400 with tv_mode=PAL|PAL 512 400 625 0|512x400i 512x200|PAL
7|720x480@75|NTSC 720 480 525 0|720x480i 720x240|NTSC
EOF

use Composite-1 chip0
is "a listed mode is not listed twice" "$(kms modes | wc -l)" 20
use Composite-3 chip2
is "a new size is listed beside the built-in modes" "$(kms modes | wc -l)" 21
use Composite-2 chip1
is "320x240 has the timing that ad723ctl fit gives" \
	"$(chip pixel_hz hactive hfront hsync hback vactive vfront vsync vback)" \
	"$(ad723ctl fit 320x240 NTSC 2>/dev/null | awk '{ print $3 * 1000 "000", $4, $5 - $4, $6 - $5,
		$7 - $6, $8, $9 - $8, $10 - $9, $11 - $10 }')"
is "after several probes, the log names each size that fits no TV timing once, and no other" \
	"$(dmesg | grep -E 'in video=|User-defined' | sed 's/.*ignoring \([^ ]*\) .*/\1/' | sort | xargs)" \
	"720x480@75 800x600"

wide="36940 1920 55 174 199 240 3 3 16"
pal="6400 320 20 30 40 288 2 3 19"
vga="25170 640 16 96 48 480 10 2 33"
built_in="720x480i 720x240, 20"

override() {
	cat >"$(echo /sys/kernel/debug/dri/[0-9]/"$conn"/edid_override)"
}

listed() {
	echo "$(preferred), $(kms modes | wc -l)"
}

# The console comes back at the last close. The first to open is master, and so must let go.
exec 3</dev/dri/card0 4</dev/dri/card0
exec 3<&-

use Composite-8 chip7
edid "$wide" "$vga" "$pal" >/tmp/edid && override </tmp/edid
is "edid_override: those that pass are listed, and its first is preferred" "$(listed)" "1920x240 720x240, 22"
light 1920x240
is "the EDID's first mode is sent as written" "$(chip standard pixel_hz hfront hsync hback)" "NTSC 36940000 55 174 199"
light 320x288
is "the EDID's 50 Hz mode is sent as written" "$(sent)" "PAL 320 288 312 0"

edid "$vga" "$pal" >/tmp/edid && override </tmp/edid
is "if the EDID's first mode is refused, the built-in ones are preferred" "$(listed)" "720x480i 720x240, 21"
printf reset | override
is "resetting the override removes the EDID and its modes" \
	"$(listed), $(cat /sys/class/drm/card*-"$conn"/edid | wc -c)" "$built_in, 0"

# The kernel's root is not ours, but has the same /dev.
if [ "$VBOARD_KERNEL" = stock ]; then
	edid "$pal" >/dev/tv.edid
	printf /dev >/sys/module/firmware_class/parameters/path
	printf '%s' "$conn:tv.edid" >/sys/module/drm/parameters/edid_firmware
	is "drm.edid_firmware: a 50 Hz mode is preferred on an NTSC board" "$(listed)" "320x288, 21"
else
	skip drm.edid_firmware "this kernel has no firmware loader"
fi

use Composite-3 chip2
edid "$pal" "$wide" >/tmp/edid && override </tmp/edid
light 1920x240
is "video= chooses among an EDID's modes" "$(kms modes | head -n 1) $(chip pixel_hz)" \
	"1920x240 -hsync -vsync preferred 36940000"

finish
