#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# How often Xorg, Weston and sway let a client draw, in true interlaced modes, frame
# modes and scaled modes. Each must draw every field, with no setting.
# run: kernels=stock tier=slow

top=$(realpath "$(dirname "$0")/../../..")
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"

vboard=$top/tools/vboard/vboard
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
cd "$tmp" || exit

"$vboard" prepare --kernel stock || exit
arm-linux-gnueabihf-gcc --sysroot="$("$vboard" path sysroot)" -O2 -Wall -Wextra -Werror \
	-o present "$top/tools/testing/redraw/present.c" -lxcb-present -lxcb || exit

# measure BOARD MODES SWAY_MODES
measure() {
	"$vboard" run --kernel stock --board "$1" --speedup 4 --timeout 900 --out . \
		--append drm_kms_helper.fbdev_emulation=0 --add "$top/tools/testing" --add present \
		--env MODES="$2" --env SWAY_MODES="$3" "$top/tools/testing/redraw/board.sh" >rates
	is "$1: the clients run, with no violation" $? 0
	is "$1: every client was measured in every mode" "$(wc -l <rates)" "$(echo "$2 $2 $3" | wc -w)"

	while read -r server mode interlaced field_millihz millihz; do
		is "$1: $server sends $mode interlaced" "$interlaced" 1
		within "$1: $server draws every field of $mode ($millihz mHz)" "$millihz" \
			$((field_millihz - 50)) $((field_millihz + 50))
	done <rates
}

measure full "720x480i 720x576i" ""
measure vc4 "720x480 720x576 800x600" "720x480 720x576 800x600"

done_testing
