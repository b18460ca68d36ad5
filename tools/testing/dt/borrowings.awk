# SPDX-License-Identifier: GPL-2.0-only
#
# Reads the trace that "init" prints, and tells each borrowing of the sync pins in
# one line. The variables hsync, vsync, ce and tvdet are Linux's GPIO numbers;
# hsync_pad and vsync_pad are the pads, and "display" and "gpio" their two
# functions, all as the pin controller logs them.

function tell(word) {
	printf "%s%s", word, word == "return" ? "\n" : " "
}

function set_mux(pad, function_name) {
	mux[pad] = function_name
	if (mux[hsync_pad] != mux[vsync_pad])
		return
	if (!borrowed && mux[hsync_pad] == gpio) {
		borrowed = 1
		tell("borrow")
	} else if (borrowed && mux[hsync_pad] == display) {
		borrowed = 0
		tell("return")
	}
}

function set_level(line, high,   were_high) {
	were_high = level[line]
	level[line] = high
	if (line == ce && high != were_high + 0)
		tell(high ? "enable" : "disable")
	else if (line == hsync && level[ce] && high && !were_high)
		tell(mux[hsync_pad] == gpio && mux[vsync_pad] == gpio && level[vsync] ? "pulse" : "lost")
}

$1 != "trace:" { next }
/: write [0-9a-f]+ \(/ { gsub(/[()]/, ""); set_mux($(NF - 2), $NF) }
/: write: offset / { set_mux($(NF - 2), $NF) }
/ gpio_value: .* set / { set_level($(NF - 2), $NF + 0) }
/ gpio_value: .* get / && $(NF - 2) == tvdet && borrowed { tell("read") }
/ ad723_check: / { tell($NF) }
