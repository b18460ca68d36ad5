# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tests on the board vc4 have in common.
# shellcheck disable=SC2034 # the tests use these

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

has_quirks || { skip "vc4's quirk" "the driver is built without its quirks" && finish; }

export SWAYSOCK=/run/sway/ipc
crystal_hz=$(cat /sys/kernel/debug/clk/xosc/clk_rate)
settings=$encoders/tv-encoder

# The raster that the chip sends, after any pause in seconds.
# shellcheck disable=SC2120 # the argument is optional
sent() {
	sleep "${1:-0}"
	chip standard hactive vactive interlaced
}

# show PICTURE MODE: as "light", with one of kmstest's pictures.
show() {
	step kms -p "$1" set "$2" && sleep 0.03
}

# Whether the encoder has that property in the device tree.
wired() {
	[ -e "/proc/device-tree/tv-encoder/$1" ]
}

# Reads a mode's line from "kmstest timings", without its name.
timing() {
	kms timings | sed -n "s/^$1 //p" | head -n 1
}

# margins LEFT RIGHT TOP BOTTOM sets them as a program does; with no numbers, it reads them.
# shellcheck disable=SC2120 # the arguments are optional
margins() {
	if [ $# = 0 ]; then
		for margins_side in left right top bottom; do
			kms get "$margins_side margin"
		done | xargs
	else
		put "left margin" "$1" && put "right margin" "$2" &&
			put "top margin" "$3" && put "bottom margin" "$4"
	fi
}

# Ends a test, in which the clock may never have made lines faster than a TV takes.
finish_vc4() {
	within "no line was ever faster than a TV takes (Hz)" "$(crtc highest_line_hz)" 15300 16100
	finish
}
