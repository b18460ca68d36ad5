# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# No GPIO at all, and one PAL oscillator.
# run: kernels=stock tier=ci also=next board=strapped console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
is "connected, since it cannot sense" "$(status)" connected
is "TV mode lists PAL alone" "$(kms choices 'TV mode'), $(preferred)" "PAL, 720x576i 720x288"
light 720x576i
is "576i is PAL" "$(chip standard)" PAL
light 720x480i
is "480i is PAL-60" "$(chip standard)" PAL-60
is "no timer runs while on" "$(wakeups sleep 10)" 0
dark
is "no timer runs while off" "$(wakeups sleep 10)" 0
tv plug composite
is "the cable changes nothing" "$(after 3)" "0 connected"

finish
