#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl set --print-rule on a build machine. board/ad723ctl-save.sh gives such a rule to udev.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
ctl=${AD723CTL:-$top/build/host/ad723ctl}

if [ -e /sys/bus/platform/drivers/ad723 ]; then
	skip "--print-rule with no encoder" "this machine runs the driver"
	done_testing
fi

rule() {
	"$ctl" set --print-rule "$@"
}

is "the rule is for every encoder, and has only the settings given" \
	"$(rule --standard pal-60 --margins 32,30,24,20 | sed 1d)" \
	'ACTION=="add|bind", SUBSYSTEM=="platform", DRIVER=="ad723", \
	ATTR{margins}="32 30 24 20", \
	ATTR{tv_mode}="PAL"'
is "a mode runs the installed ad723ctl, not this one" "$(rule --mode 720x576i@50 | sed 1d)" \
	"ACTION==\"add\", SUBSYSTEM==\"graphics\", KERNEL==\"fb[0-9]*\", \\
	RUN+=\"'/usr/bin/ad723ctl' set --console --mode 720x576@50i\""
like "--json gives the rule as a string" "$(rule --json --flicker 50)" \
	'^\{"rule": "# Printed .*ATTR\{flicker_reduction\}=\\"50\\".*"\}$'

refused "a rule needs a setting" "no encoder, so --print-rule needs --standard" rule
refused "a margin of 101 is refused" "left margin must be 0 to 100" rule --margins 101
refused "a mode that no TV takes is refused" "no board has the mode 1920x1080" rule --mode 1920x1080
refused "so are margins that leave nothing of the mode" "leave no picture in 320x200" \
	rule --margins 100 --mode 320x200
refused "there is no connector to choose" "no encoder to choose" rule --flicker 0 --connector TV-1
refused "--save does not go with it" "takes no --save" rule --flicker 0 --save
refused "--forget does not go with it" "--forget takes no" rule --forget

done_testing
