# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Behind a controller that refuses interlace and has a TV connector of its own.
# run: kernels=stock tier=ci board=controller console=off --env OURS=1 --env OTHER=2
# run: kernels=stock tier=slow board=controller console=off --dts-define OTHER_FIRST --env OURS=2 --env OTHER=1
# run: kernels=next tier=ci also=stock board=controller console=off --dts-define OTHER_FIRST --dts-define BRIDGE_CONNECTOR --env OURS=2 --env OTHER=1

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

use "Composite-$OURS" chip0
tv plug composite
sleep $off_s

# Before Linux 6.3, the core's property has another name.
theirs='TV mode'
! uname -r | grep -q '^6\.[12]\.' || theirs=mode

is "our TV mode has our list" "$(kms choices 'TV mode')" "NTSC NTSC-J PAL PAL-M PAL-N"
is "the other connector keeps its own list" \
	"$(kmstest -c "Composite-$OTHER" choices "$theirs")" "NTSC NTSC-443 SECAM"
is "only progressive modes are listed" "$(mode_names)" "288x216 320x240 336x256 384x288 640x216 688x256 704x240 704x288 720x240 720x288 736x240"
is "a progressive mode is preferred" "$(preferred)" 720x240

light 720x240
put "TV mode" PAL-M
is "our property works, and leaves the other alone" \
	"$(chip standard) $(kmstest -c "Composite-$OTHER" get "$theirs")" "PAL-M NTSC"

finish
