# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# labwc shows one desktop on both HDMI and the TV.
# defines: HDMI

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

start_labwc
does '^wlr-randr --output HDMI'
gets "the mirrored desktop is on the TV" "NTSC 720x480i"
is "HDMI has the mirrored desktop's size" "$(values $hdmi/state active hactive vactive)" "1 1024 768"
is "both outputs are 1024x768" "$(wlr-randr | grep -c '1024x768 .*current')" 2
is "both outputs show the same place" "$(wlr-randr | grep -c 'Position: 0,100')" 2
stop_labwc

finish
