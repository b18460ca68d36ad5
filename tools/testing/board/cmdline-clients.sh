# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The console, Xorg, Weston and sway all start in the mode that video= names.
# run: kernels=stock tier=long board=full video=Composite-1:720x576@50ie
# run: kernels=stock,next tier=slow board=pl111 video=Composite-1:720x576@50ie
# run: kernels=stock,patched tier=slow board=vc4 video=Composite-1:720x576@25ie
# run: kernels=stock tier=slow board=bridge-connector video=Composite-1:720x576@50ie
# run: kernels=stock tier=slow board=strapped video=Composite-1:320x240@60
# run: kernels=stock tier=slow board=vc4 video=Composite-1:320x240
# run: kernels=stock tier=slow board=pl111 video=Composite-1:1920x240

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

export SWAYSOCK=/run/sway/ipc

# What is sent, and what a client that drops interlaced modes gets.
wanted="PAL 720 576 1" progressive="PAL 720 288 0" tv_mode=PAL
case $VBOARD_BOARD:$(cat /proc/cmdline) in
strapped:*) wanted="PAL-60 320 240 0" progressive=$wanted ;;
*320x240*) wanted="NTSC 320 240 0" progressive=$wanted tv_mode=NTSC ;;
pl111:*1920x240*) wanted="NTSC 720 240 0" progressive=$wanted tv_mode=NTSC ;;
pl111:*) wanted=$progressive ;;
vc4:*) progressive=$wanted ;;
esac

# sent SECONDS: the raster after that long.
sent() {
	sleep "$1"
	chip standard hactive vactive interlaced
}

tv plug composite
is "the console starts in the mode of video=" "$(sent $on_s)" "$wanted"
is "\"TV mode\" fits the mode of video=" "$(kms get 'TV mode')" "$tv_mode"

ok "Xorg starts" start-x
is "Xorg starts in the mode of video=" "$(sent 0.1)" "$wanted"
stop-x

ok "Weston starts" start-weston
is "Weston starts in the mode of video=" "$(sent 3)" "$wanted"
stop-weston

ok "sway starts" start-sway
is "sway starts in the mode of video=, or its progressive form" "$(sent 0.3)" "$progressive"
stop-sway

finish
