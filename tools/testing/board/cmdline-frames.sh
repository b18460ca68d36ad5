# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# video= on boards that list frames, have modes of their own, or lack a standard.
# run: kernels=stock tier=ci also=next board=own-modes
# every run: video=Composite-5:720x576@50ie video=Composite-6:640x480ie video=Composite-2:448x224e
# every run: video=Composite-3:496x240@60e video=Composite-4:720x576ie

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

sleep 0.1
use Composite-2 chip1
is "a mode of the board's takes the native one's place" "$(preferred) $(chip pixel_hz)" "448x224 9600000"
use Composite-3 chip2
is "video= selects a mode of the board's at the other field rate" "$(preferred) $(chip standard pixel_hz)" "496x240 NTSC 9600000"
use Composite-4 chip3
is "576i with no 50 Hz standard is named in the log, and passed over" \
	"$(preferred), $(dmesg | grep -c 'ignoring 720x576i in video=')" "720x480i 720x240, 1"

use Composite-5 chip4
is "720x576@50ie is 576i" "$(chip standard hactive lines interlaced)" "PAL 720 625 1"
is "the 576-line frame mode is the only preferred mode" "$(preferred) $(kms get 'TV mode')" "720x576 PAL"
use Composite-6 chip5
is "640x480ie, with no rate, is 480i" "$(chip standard hactive lines interlaced)" "NTSC 640 525 1"

finish
