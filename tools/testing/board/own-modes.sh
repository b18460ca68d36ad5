# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A board's own timings, and frame modes.
# run: kernels=next,patched tier=ci also=stock board=own-modes console=off
# run: kernels=stock tier=slow board=own-modes console=off --dts-define BRIDGE_CONNECTOR

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

first() {
	kms modes | head -n "$1" | cut -d ' ' -f 1 | xargs
}

skipped() {
	dmesg | sed -n "s/.* $1: skipping //p" | sort | tr '\n' ,
}

for n in 0 1 2 3 4 5 6 7; do
	tv -c chip$n plug composite
done
sleep $off_s

is "panel-timing comes first, and ours stay" "$(first 1), $(preferred), $(kms modes | wc -l)" "496x240, 496x240, 21"
is "panel-timing's mode names its polarity" "$(step kms modes | grep -vc -- '-hsync -vsync')" 0
light 496x240
is "panel-timing's mode is sent as written" "$(chip standard pixel_hz hactive hfront hsync hback vactive vfront vsync vback)" \
	"NTSC 9600000 496 18 45 51 240 3 3 16"

use Composite-2 chip1
is "display-timings come first, from the native one" "$(first 2), $(kms modes | wc -l)" "496x480i 448x224, 22"
is "each bad timing is named once, with its fault" "$(skipped encoder1)" \
	"timing-half: cannot read it,timing-mixed: sync polarity,timing-vga: line rate,"
light 496x480i
is "a board's timing may be interlaced" "$(chip standard interlaced lines)" "NTSC 1 525"

use Composite-3 chip2
is "without native-mode the first is preferred, whatever its standard" \
	"$(preferred), $(kms modes | grep -c ^496x240)" "496x288, 1"
light 496x288
is "a board's timing keeps its polarity" "$(chip standard hsync_positive vsync_positive)" "PAL 1 1"

use Composite-4 chip3
is "a timing that the board has no standard for is skipped" "$(skipped encoder3) $(first 1)" \
	"panel-timing: no standard at this field rate, 720x480i"

use Composite-8 chip7
is "a client that drops a small interlaced timing finds 720x240 first" \
	"$(preferred), $(kms modes | awk '$1 !~ /i$/ { print $1; exit }')" "360x480i, 720x240"

frame="13500 704 730 793 858 480 486 492 525 -hsync -vsync"
use Composite-7 chip6
# shellcheck disable=SC2086 # a list of words
refused "a board that did not ask for frame modes refuses one" "Invalid argument" kms set $frame

use Composite-5 chip4
frames="288x216 320x240 336x256 384x288 640x216 640x432 640x480 688x256 688x512 704x240 704x288 704x480 704x576 720x240 720x288 720x480 720x576 736x240 736x480 768x576"
if has_quirks; then
	is "frame modes take the interlaced modes' place" "$(mode_names), $(preferred)" "$frames, 720x480"
else
	is "frame modes are listed beside the interlaced modes" \
		"$(mode_names | xargs -n 1 | grep -v i | xargs), $(preferred), $(kms modes | wc -l)" "$frames, 720x480, 29"
fi
light 720x576
is "720x576 is 576i" "$(chip standard interlaced lines field_millihz)" "PAL 1 625 50000"
light 720x240
is "240p stays progressive" "$(chip standard interlaced lines)" "NTSC 0 262"
# shellcheck disable=SC2086 # a list of words
light $frame
is "a user's own mode may be a frame" "$(chip standard interlaced lines hactive)" "NTSC 1 525 704"
within "a frame mode has a vblank for each field" "$(kms vblanks)" 59920 59960
refused "behind a controller that no quirk knows, a frame at the field rate is refused" "Invalid argument" \
	kms set 27000 720 729 792 858 480 486 492 525 -hsync -vsync
refused "31 kHz is still refused" "Invalid argument" kms set 27000 720 736 798 858 1000 1009 1015 1050
put "TV mode" PAL-M
is "TV mode takes a frame for its fields" "$(chip standard interlaced)" "PAL-M 1"
listen
is "an unplug is reported in time in a frame mode" "$(tv -c chip4 unplug && after $on_s)" "1 disconnected"

use Composite-6 chip5
is "a board's timing may be written either way" "$(first 2)" "496x480 448x448"
light 496x480
is "a board's frame timing is sent interlaced" "$(chip standard interlaced lines)" "NTSC 1 525"

finish
