# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Xorg, Weston and sway take frame modes for progressive, and the TV gets them interlaced.
# run: kernels=stock tier=ci also=next board=vc4 console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

export SWAYSOCK=/run/sway/ipc

# sent SECONDS: the raster after that long.
sent() {
	sleep "$1"
	chip standard hactive vactive lines interlaced
}

# The last pixel of the picture on the wire, in hexadecimal. The overlay has six bits a colour.
last_pixel() {
	cp /sys/kernel/debug/vboard-crtc/chip0/frame /tmp/frame &&
		tail -c 3 /tmp/frame | od -An -tx1 | tr -d ' '
}

tv plug composite
sleep $off_s

ok "Xorg starts" start-x
is "Xorg starts in 480i" "$(sent 0.1)" "NTSC 720 480 525 1"
has_quirks && rate=59.94 || rate=29.97
like "xrandr lists the frame mode at $rate Hz" "$(xrandr)" "^ +720x480 +$rate\\*\\+"
xrandr --output $conn --mode 720x576
is "xrandr chooses 576i" "$(sent 0.1)" "PAL 720 576 625 1"
xrandr --newmode mine 13.5 720 733 796 864 576 580 586 625 interlace -hsync -vsync
xrandr --addmode $conn mine
xrandr --output $conn --mode mine
is "xrandr sets an interlaced modeline" "$(sent 0.1) $(chip hfront)" "PAL 720 576 625 1 13"
stop-x

ok "Weston starts" start-weston '[output]' name=$conn mode=720x576
is "weston.ini chooses 576i" "$(sent 3)" "PAL 720 576 625 1"
is "Weston's desktop fills 576i" "$(last_pixel)" 204182
stop-weston

ok "sway starts" start-sway
is "sway starts in 480i" "$(sent 0.2)" "NTSC 720 480 525 1"
swaymsg --quiet output $conn mode 720x576
is "swaymsg chooses 576i" "$(sent 0.3)" "PAL 720 576 625 1"
is "sway's desktop fills 576i" "$(last_pixel)" 3c3c3c
swaymsg --quiet output $conn mode 720x240
is "240p is still there" "$(sent 0.3)" "NTSC 720 240 262 0"
stop-sway

finish
