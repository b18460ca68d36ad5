#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints "KEY MEDIAN WORST" in milliseconds of CPU time, for one 625-line PAL frame:
#   tvsim_frame_ms   tvsim snap, from start to exit: encode, decode and the PNG
#   hacktv_frame_ms  hacktv making its test card at the same rate, without its start-up

set -eu

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"
"$top/tools/vboard/need-packages" hacktv

HZ=17734475
TVSIM_RUNS=21
HACKTV_RUNS=5
# So many that the scatter of hacktv's slow start-up hardly shows.
HACKTV_FRAMES=200

cpu_ms() {
	local LC_ALL=C TIMEFORMAT='%3U %3S' times

	times=$({ time "$@" >/dev/null 2>&3; } 3>&2 2>&1) || return
	times=${times//./}
	echo $((10#${times% *} + 10#${times#* }))
}

# summary KEY FILE
summary() {
	sort -n "$2" | awk -v key="$1" '{ ms[NR] = $1 } END { print key, ms[(NR + 1) / 2], ms[NR] }'
}

# Prints the CPU time of hacktv alone, cut off after that many frames.
hacktv_ms() {
	local LC_ALL=C TIMEFORMAT='%3U %3S' bytes=$((HZ * 2 * $1 / 25)) got

	got=$({ time hacktv -m pal -s $HZ -o file:- test:colourbars 2>/dev/null || :; } 2>spent |
		head -c $bytes | wc -c)
	[ "$got" -eq $bytes ] || { echo "hacktv stopped early" >&2; return 1; }
	awk 'END { print 1000 * ($1 + $2) }' spent
}

capture frame.cap bars 576i PAL
for _ in $(seq $TVSIM_RUNS); do
	cpu_ms tvsim snap frame.cap screen.png
done >tvsim.ms
picture bars frame.cap screen.png >/dev/null
summary tvsim_frame_ms tvsim.ms

for _ in $(seq $HACKTV_RUNS); do
	short=$(hacktv_ms 1)
	long=$(hacktv_ms $((1 + HACKTV_FRAMES)))
	awk "BEGIN { printf \"%.1f\\n\", ($long - $short) / $HACKTV_FRAMES }"
done >hacktv.ms
summary hacktv_frame_ms hacktv.ms
