# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A device tree of format 2 still gives a picture on each of its encoders.
# run: kernels=stock tier=ci also=next console=off --board tools/testing/data/format-2/every-property.dts

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# shows CONNECTOR CHIP WHAT SENT: in its first preferred mode.
shows() {
	use "$1" "$2"
	tv -c "$chip" plug composite
	sleep $off_s
	light "$(preferred | cut -d ' ' -f 1)" && sleep $picture_s
	is "format 2: $3 starts as released" "$(status) $(preferred | cut -d ' ' -f 1) $(chip standard)" \
		"connected $4"
	dark
}

shows TV-1 chip0 "a wired AD723 with two sockets and frame modes" "720x576 PAL-N"
shows Composite-1 chip1 "an AD724 with panel-timing, behind a multiplexer" "496x240 NTSC"
shows Composite-2 chip2 "an AD722 on a crystal with display-timings" "496x288 PAL"
shows Composite-3 chip3 "an AD725 whose STND selects its clock" "720x576i PAL"
shows Composite-4 chip4 "an AD723 strapped for PAL-M, with composite sync" "720x240 PAL-M"

finish
