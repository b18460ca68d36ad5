#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The device tree that the manual gives for a board of one's own, as it is written there.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/lib/manual.sh
. "$top/tools/testing/lib/manual.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

dt_tool dt-claims || exit
manual_block "$top/Documentation/own-board.rst" imx6ul-tv.dts >"$tmp/tv.dts" || exit
dt_compile "$tmp/tv.dts" "$tmp/tv.dtb" 2>"$tmp/warnings"
is "the tree compiles" $? 0
is "dtc finds no fault in our nodes, or in any link" "$(grep -E 'tv\.dts|graph_' "$tmp/warnings")" ""

"$tmp/dt-claims" "$tmp/tv.dtb" | sed -n 's|/soc/[^ ]*/lcdif@[0-9a-f]*|/lcdif|; s/^link //p' >"$tmp/links"
for link in "/lcdif/port /tv-encoder/ports/port@0" "/tv-encoder/ports/port@1 /tv-connector/port"; do
	near=${link% *}/endpoint far=${link#* }/endpoint
	is "$near and $far lead to each other" "$(grep -cxF -e "$near $far" -e "$far $near" "$tmp/links")" 2
done

cp "$tmp/tv.dtb" "$tmp/spoilt.dtb"
fdtput -d "$tmp/spoilt.dtb" /tv-encoder clocks
schema=$(printf "$bindings/%s.yaml\n" clock/fixed-clock display/connector/analog-tv-connector \
	display/fsl,lcdif | dt_schema) || exit
dt_validate "$schema" "$tmp/tv.dtb" "$tmp/spoilt.dtb" >"$tmp/complaints" || { cat "$tmp/complaints"; exit 1; }
is "the bindings accept the display's nodes" \
	"$(grep -E '/tv\.dtb: .*(tv-|clock-tv|lcdif)' "$tmp/complaints")" ""
like "a missing clock is noticed" "$(cat "$tmp/complaints")" "/spoilt.dtb: tv-encoder.*'clocks' is a required"

done_testing
