# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# video= on the kernel's command line, one case for each of eight connectors.
# run: kernels=stock tier=ci also=next board=eight
# run: kernels=stock tier=slow board=eight --dts-define BRIDGE_CONNECTOR
# every run: video=Composite-1:720x576@50ie video=Composite-2:720x480ie,tv_mode=PAL
# every run: video=Composite-3:NTSC,tv_mode=PAL-M video=Composite-4:PAL video=Composite-5:d
# every run: video=Composite-6:720x480ie,margin_left=32,margin_bottom=8
# every run: video=Composite-7:720x480ie,tv_mode=SECAM,margin_left=400,margin_right=400
# every run: video=Composite-8:tv_mode=PAL-N

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# property NAME WANTED
property() {
	is "$conn: \"$1\" reads $2" "$(kms get "$1")" "$2"
}

sleep 0.1
use Composite-1 chip0
is "720x576@50ie is lit with no TV, in PAL" "$(status) $(chip standard lines)" "connected PAL 625"
is "the mode of video= is the preferred mode" "$(preferred)" "720x576i 720x288"
property "TV mode" PAL

use Composite-2 chip1
if needs_tv_mode "PAL-60 from the first modeset"; then
	is "720x480i with tv_mode=PAL is PAL-60 from the first modeset" \
		"$(chip standard lines) $(crtc modesets)" "PAL-60 525 1"
	property "TV mode" PAL
else
	is "the kernel drops the whole of a video= with tv_mode=" "$(status)" disconnected
fi

use Composite-6 chip5
property "left margin" 32
is "margins reach the controller" "$(crtc margin_left margin_right margin_bottom)" "32 0 8"

use Composite-7 chip6
if needs_tv_mode "a wrong standard, with wrong margins"; then
	is "a standard that the board lacks is ignored" "$(chip standard)" NTSC
	property "TV mode" NTSC
	property "left margin" 0
	is "margins out of range are ignored, and the log says so once" \
		"$(dmesg | grep -c 'ignoring the margins in video=')" 1
fi

use Composite-5 chip4
listen
tv -c chip4 plug composite
is "d keeps the output off, with no uevent" "$(after 3) $(chip standard)" "0 disconnected none"

for chip in chip2 chip3 chip7; do
	tv -c $chip plug composite
done
sleep 3

use Composite-3 chip2
needs_tv_mode PAL-M &&
	is "the named mode NTSC with tv_mode=PAL-M" "$(chip standard hactive lines clamp_tint)" "PAL-M 720 525 0"
use Composite-4 chip3
is "the named mode PAL" "$(chip standard hactive lines)" "PAL 720 625"
property "TV mode" PAL
use Composite-8 chip7
needs_tv_mode "tv_mode= alone" &&
	is "tv_mode= alone picks the preferred mode" "$(preferred) $(chip standard)" "720x576i 720x288 PAL-N"

finish
