# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The AD725, which has STND and CE only.
# run: kernels=stock tier=ci also=next board=ad725 console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "connected, since it cannot sense" "$(status) $(chip ce supplies)" "connected 0 2"
is "TV mode lists nothing that needs SA" "$(kms choices 'TV mode')" "NTSC NTSC-J PAL"
light 720x480i
is "480i is NTSC" "$(chip standard)" NTSC
put "TV mode" PAL
is "480i with \"TV mode\" PAL is PAL-60" "$(chip standard)" PAL-60
light 720x576i
is "576i is PAL" "$(chip standard)" PAL
dark
is "off, CE and the clock are off" "$(chip ce clock_on)" "0 0"
is "no timer runs while the output is off" "$(wakeups sleep 10)" 0

finish
