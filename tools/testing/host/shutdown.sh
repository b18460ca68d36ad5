#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Powering off leaves CE low. The PL111's driver does not turn the bridge off for us.
# run: kernels=stock tier=long also=debug

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"

console=$(mktemp) || exit
trap 'rm -f "$console"' EXIT

for board in full pl111; do
	ok "$board: powers off with the output on" "$top/tools/vboard/vboard" run --board $board \
		--poweroff --console "$console" "$top/tools/testing/data/light.sh"
	like "$board: CE is low by then" "$(cat "$console")" "vboard-chip: shutdown ce=0"
done

done_testing
