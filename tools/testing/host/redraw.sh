#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# How often Xorg, Weston and sway let a client draw, with true interlaced modes
# and with frame modes. The figures wanted are those of the table in the manual.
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

# measure BOARD MODES SWAY_MODES: into BOARD.txt.
measure() {
	"$vboard" run --kernel stock --board "$1" --speedup 4 --timeout 900 --out . \
		--append drm_kms_helper.fbdev_emulation=0 --add "$top/tools/testing" --add present \
		--env MODES="$2" --env SWAY_MODES="$3" "$top/tools/testing/redraw/board.sh" >"$1.txt"
	is "$1: the clients run, with no breach" $? 0
}

# compare BOARD CLIENT LINES HERTZ: the raster was interlaced, and the rate is within 0.05 Hz.
compare() {
	centihertz=${4%.*}${4#*.}
	within "$1: $2 draws $3 lines at $4 Hz" "$(sed -n "s|^$2 $3 1 ||p" "$1.txt")" \
		$((centihertz - 5)) $((centihertz + 5))
}

# row CLIENT LABEL: checks the row of the manual's table that has this label.
row() {
	# shellcheck disable=SC2046 # a list of words
	set -- "$1" $(sed -n "s/^$2 \+\([0-9]\|none\)/\1/p" "$top/Documentation/using.rst")
	is "the manual has four figures for $1" $# 5
	[ "$2" = none ] || compare full "$1" 480 "$2"
	[ "$3" = none ] || compare full "$1" 576 "$3"
	compare vc4 "$1" 480 "$4"
	compare vc4 "$1" 576 "$5"
}

measure full "720x480i 720x576i" ""
measure vc4 "720x480 720x576" "720x480 720x576"

row Xorg 'Xorg, through Present'
row Weston/7 Weston
# shellcheck disable=SC2016 # reStructuredText's quotes
row Weston/27 'Weston, ``repaint-window=27``'
row sway Sway

done_testing
