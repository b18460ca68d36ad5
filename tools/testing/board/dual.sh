# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Two encoders on one board, the second on an S-Video connector.
# run: kernels=next tier=ci board=dual console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

both() {
	echo "$(use Composite-1 chip0 && "$@"), $(use SVIDEO-1 chip1 && "$@")"
}

listen
is "each has its own TV mode list" "$(both kms choices 'TV mode')" "NTSC NTSC-J PAL PAL-M PAL-N, PAL"

tv -c chip1 plug svideo
sleep $off_s
is "a plug concerns one connector" "$(uevents) $(both status)" "1 disconnected, connected"
tv plug composite
sleep $off_s
is "a plug on the other encoder concerns only its connector" "$(uevents) $(both status)" "1 connected, connected"

light 720x480i
use SVIDEO-1 chip1
light 720x576i
is "the encoders send different standards at once" "$(both chip standard)" "NTSC, PAL"

kms off
tv -c chip1 unplug
is "one encoder checks for a TV while the other displays" "$(after $on_s), $(both chip standard)" \
	"1 disconnected, NTSC, none"

finish
