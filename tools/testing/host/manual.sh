#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The manual's commands for a running board, as they are written there.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

sed -n -E 's/^    (xrandr|echo|sudo) /\1 /p' "$top"/Documentation/using.rst \
	"$top"/Documentation/detection.rst >commands
"$top/tools/vboard/vboard" run --append vboard_crtc.fbdev=0 --add "$top/tools/testing" \
	--add commands --out . "$top/tools/testing/data/run-commands.sh" >results
is "the board runs them with no breach" $? 0
is "and runs them all" "$(wc -l <results)" "$(wc -l <commands)"
while read -r status standard command; do
	is "$command ($standard)" "$status" 0
done <results

like "the PAL-60 example gives PAL-60" "$(cat results)" '^0 PAL-60 .*"TV mode" PAL'

# flicker PATTERN: the difference between the fields after the command that matches.
flicker() {
	tvsim snap "$(grep -n -e "$1" commands | cut -d : -f 1).cap" screen.png >/dev/null &&
		picture flicker screen.png
}

within "the half-line transform ends flicker" "$(flicker bilinear)" 0 10
within "which is back without it" "$(flicker 'transform none')" 230 255

done_testing
