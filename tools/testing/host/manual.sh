#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The manual's commands, as they are written there.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

cd "$top/Documentation" || exit
sed -n -E 's/^    (xrandr|echo|sudo) /\1 /p' using.rst standards.rst adjusting.rst detection.rst \
	>"$scratch/commands"
cd "$scratch" || exit

"$top/tools/vboard/vboard" run --board vc4 --append drm_kms_helper.fbdev_emulation=0 \
	--add "$top/tools/testing" --add commands --out . "$top/tools/testing/data/run-commands.sh" >results
is "the manual's commands cause no violation of the data sheet" $? 0
is "the board runs every command of the manual" "$(wc -l <results)" "$(wc -l <commands)"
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
within "flicker is back without the half-line transform" "$(flicker 'transform none')" 230 255

# Each example in ad723ctl.rst is a line "$ COMMAND", and then its output up to an empty line.
awk '/^  \$ / { file = "example" ++n } /^$/ { file = "" } file { print substr($0, 3) >file }' \
	"$top/Documentation/ad723ctl.rst"
for example in example*; do
	command=$(sed -n '1s/^\$ //p' "$example")
	is "$command prints what the manual shows" "$(sh -c "$command" 2>errors; cat errors)" \
		"$(sed 1d "$example" || echo "no example")"
done

done_testing
