# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The 4FSC clock may have other users.
# run: kernels=next tier=ci board=shared-clock console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "two probes tune the clock once, for the first check" "$(chip retunes)" 1
is "a shared clock still gives every standard" "$(kms choices 'TV mode')" "NTSC NTSC-J PAL PAL-M PAL-N"

tv plug composite
sleep $off_s
light 720x576i
use SVIDEO-1 chip1
log >/dev/null
light 720x480i
is "a picture keeps its rate against another user" \
	"$(chip standard), $(use Composite-1 chip0 && chip standard fsc4_hz)" "none, PAL 17734475"
like "the second encoder logs that the clock is busy" "$(log)" "encoder1: cannot send NTSC: -(EBUSY|16) "
light 720x576i
is "the second encoder may share the rate in use" "$(chip standard)" PAL
kms off

use Composite-1 chip0
light 720x480i
# The other encoder lingers for 80 ms, and this one tries again after 150.
sleep 0.15
is "the rate is free again once the picture has gone" "$(chip standard)" NTSC
dark

use SVIDEO-1 chip1
light 720x576i
use Composite-1 chip0
listen
tv unplug
is "a check takes the rate that another user holds" "$(after $off_s) $(chip stnd fsc4_hz)" \
	"1 disconnected 0 17734475"

finish
