#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints "KEY MEDIAN WORST" for 720x480 behind an unmodified vc4:
#   vc4_flicker_off  how far the TV's two fields differ, of 255, for black and white lines
#   vc4_flicker_on   the same with flicker reduction
#   vc4_client_fps   the frame rate of a client of Weston
#   vc4_frame_ms     the time between its pictures

set -eu

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

# The faster CPU keeps drawing from being the limit.
"$top/tools/vboard/vboard" run --kernel stock --board vc4 --speedup 4 --out . \
	--append drm_kms_helper.fbdev_emulation=0 - >&2 <<-'END'
	set -e
	tv plug composite
	sleep 1.1
	kmstest -p lines set 720x480
	sleep 1.4
	tv snap /out/off.png >/dev/null
	kmstest put "flicker reduction" 100
	sleep 1.4
	tv snap /out/on.png >/dev/null
	kmstest put "flicker reduction" 0
	start-weston
	WAYLAND_DISPLAY=weston timeout -s INT 3 weston-presentation-shm -f >/out/pictures || :
	stop-weston
END

for filter in off on; do
	flicker=$(picture flicker $filter.png)
	echo "vc4_flicker_$filter $flicker $flicker"
done

# 61 intervals, after the first 10.
sed -n 's/.*p2p *\([0-9]*\) us.*/\1/p' pictures | sed -n 11,71p | sort -n | awk '
	{ us[NR] = $1 }
	END {
		if (NR < 61) {
			print "the client drew too few pictures" >"/dev/stderr"
			exit 1
		}
		printf "vc4_client_fps %.2f %.2f\n", 1e6 / us[31], 1e6 / us[61]
		printf "vc4_frame_ms %.2f %.2f\n", us[31] / 1000, us[61] / 1000
	}'
