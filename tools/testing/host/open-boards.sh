#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Three open hardware boards, each with its overlay line from the manual, behind Linux's vc4.
# The chip model is strapped and clocked as the board's schematic says, whatever the overlay does.
# run: kernels=stock tier=slow

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

# The board vc4, as it is before its overlay.
{
	sed '/^#include "ad723-rpi.dtso"/,$d' "$top/tools/vboard/boards/vc4.dts"
	echo 'i2c0: &gpio { };'
} >"$tmp/base.dts"
dt_compile "$tmp/base.dts" "$tmp/base.dtb" -q -@ || exit

# picture FOLDER BOARD CHIP CLOCK_HZ STANDARD PIN=LEVEL...
picture() {
	name="$2 with $1" chip=$3 clock_hz=$4 standard=$5
	# shellcheck disable=SC2046 # a list of words
	dt_apply "$top/$1/ad723-rpi.dtso" "$tmp/base.dtb" "$tmp/board.dtb" $(open_board "$2" | tr , ' ') ||
		exit
	shift 5
	case $* in
	*vsync=*) sync_pin='vboard,composite-sync;' ;;
	*) sync_pin= ;;
	esac
	# The virtual board has no pin controller of a Pi's. parameters.sh checks the pins.
	{
		dtc -q -I dtb -O dts "$tmp/board.dtb" | sed '/pinctrl-/d'
		echo "/ {
			chip0 {
				compatible = \"vboard,$chip\";
				clock-frequency = <$clock_hz>;
				vboard,clock-fixed;
				$(printf '%s\n' "$@" | sed 's/\(.*\)=\(.*\)/vboard,\1-strap = <\2>;/')
				analog { regulator-always-on; };
				digital { regulator-always-on; };
			};
			tap@14000000 { $sync_pin };
		};"
	} >"$tmp/board.dts"

	is "$name: the console is in $standard, with no violation" \
		"$("$top/tools/vboard/vboard" run --board "$tmp/board.dts" --out "$tmp/out" - 2>"$tmp/log" <<-'END' ||
			tv plug composite
			sleep 3
			echo $(tv state standard) $(tv state picture) $(tv state | grep ^violation)
		END
		cat "$tmp/log")" "$standard 1 violations=0"
}

for folder in dt-bindings/overlays tools/testing/data/format-2; do
	picture $folder vga2ntsc ad725 14318180 NTSC ce=1 stnd=1
	picture $folder open-video-modulator ad724 4433619 PAL ce=1 stnd=0 select=0 vsync=1
	picture $folder rgb-svideo-converter ad723 17734475 PAL ce=1 stnd=0 sa=0 term=1
done

done_testing
