#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Damaged files and random timings through ad723ctl's parser and fitter, under sanitizers.
# run: kernels=stock tier=long

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
seed=${SEED:-1}

ok "the harness builds" make -s -C "$top/tools/testing/fuzz" O="$top/build/fuzz"
if out=$("$top/build/fuzz/seeded" "$seed" 4000 "$top"/tools/testing/data/timings/* 2>&1); then
	pass "every property holds with seed $seed"
else
	fail "every property holds with seed $seed" "$out"
fi
for count in timings problems fits untouched resized frames clocked; do
	within "the run reached at least 1000 cases of the kind \"$count\"" "$(echo "$out" | sed -n "s/^$count=//p")" 1000 1000000
done
within "the run moved timings to a clock that the board makes" \
	"$(echo "$out" | sed -n "s/^moved=//p")" 200 1000000
is "the run read each of the ten formats at least 20 times" "$(echo "$out" | awk '$1 == "read" && $3 >= 20' | wc -l)" 10

done_testing
