#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The part of "make lint" that keeps each of the driver's folders to its own business.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT
cp -r "$top/drivers/gpu/drm/bridge/ad723/." "$work"

ok "the driver passes" "$top/tools/testing/lint/folders" "$work"

while IFS='|' read -r folder line rule; do
	echo "$line" >"$work/$folder/new.c"
	refused "$folder/ may not have: $line" "$folder/ must not $rule" \
		"$top/tools/testing/lint/folders" "$work"
	rm "$work/$folder/new.c"
done <<'END'
tv|#include "../board/board.h"|include
tv|static int count;|keep state
board|gpiod_set_value(pin, 1);|touch hardware
chip|#include "../kms/kms.h"|include
chip|struct drm_bridge *bridge;|name an object
controllers|#include "../chip/chip.h"|include
kms|#include "../chip/chip_priv.h"|include
kms|clk_set_rate(clk, hz);|touch a GPIO or a clock
END

done_testing
