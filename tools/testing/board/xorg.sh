# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The real Xorg and xrandr.
# run: kernels=stock,next tier=ci board=full console=off
# run: kernels=stock tier=slow board=bridge-connector console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

output() {
	xrandr --output Composite-1 "$@" && sleep 0.03
}

listen
ok "Xorg starts with no TV" start-x
like "xrandr shows the output disconnected" "$(xrandr)" "^Composite-1 disconnected"
uevents >/dev/null

tv plug composite
is "a plug gives one uevent, though Xorg answers it with probes" "$(after 3)" "1 connected"
like "Xorg has noticed the plug without being asked" "$(xrandr --current)" "^Composite-1 connected"
like "xrandr marks 480i as preferred" "$(xrandr)" "^ +720x480i +59.94[ *]\+"

output --mode 720x480i
is "xrandr sets 480i" "$(chip standard interlaced lines)" "NTSC 1 525"
output --mode 720x576i
is "xrandr sets 576i" "$(chip standard interlaced lines)" "PAL 1 625"

xrandr --newmode vga 25.175 640 656 752 800 480 490 492 525 -hsync -vsync
xrandr --addmode Composite-1 vga
refused "xrandr cannot set VGA timing" "failed" output --mode vga
sleep 0.03
is "a refused mode leaves Xorg's picture as it was" "$(chip standard lines)" "PAL 625"

# Each pair follows one of the same timing and one of the other.
for mode in 720x480i 720x576i 720x576i 720x480i; do
	order=$((${order:-0} + 1))
	for row in PAL-N:NTSC:PAL-N PAL-M:PAL-M:PAL PAL:PAL-60:PAL NTSC-J:NTSC:PAL NTSC:NTSC:PAL; do
		[ $order -le 2 ] || case $mode in
		720x480i) mode=720x576i ;;
		*) mode=720x480i ;;
		esac
		wanted=${row#*:}
		[ $mode = 720x480i ] && wanted=${wanted%:*} || wanted=${wanted#*:}
		output --set "TV mode" "${row%%:*}" --mode $mode
		is "--set 'TV mode' ${row%%:*} --mode $mode" "$(chip standard)" "$wanted"
	done
done

output --mode 720x480i
output --set "TV mode" PAL-M
is "--set alone takes effect at once" "$(chip standard lines)" "PAL-M 525"
output --set "left margin" 11 --set "right margin" 12 --set "top margin" 13 \
	--set "bottom margin" 14 --set "flicker reduction" 50
is "xrandr sets the hints" \
	"$(crtc margin_left margin_right margin_top margin_bottom flicker)" "11 12 13 14 50"

uevents >/dev/null
tv unplug
is "an unplug gives one uevent" "$(after 4)" "1 disconnected"
like "Xorg has noticed the unplug" "$(xrandr --current)" "^Composite-1 disconnected"
output --off
is "xrandr turns the output off" "$(chip standard pixel_hz)" "none 0"

stop-x
finish
