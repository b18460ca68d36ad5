#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# How "make igt" judges results, and the builds that it refuses. IGT itself is not needed.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
unset BOARD
igt=$top/tools/testing/igt
work=$(mktemp -d) && cd "$work" || exit
trap 'rm -rf "$work"' EXIT

printf '# Known.\na@bad,Fail\n' >x-fails.txt
printf '# Varies.\na@flaky\n' >x-flakes.txt
printf '# Needs two.\na@2x-.*\n' >x-skips.txt
printf '%s\n' a@good,Pass a@bad,Fail a@flaky,Timeout a@2x-one,NotRun >results

# judge SED_SCRIPT: the results, edited so.
# shellcheck disable=SC2317 # called by name
judge() {
	sed "$1" results | "$igt/compare" x
}

ok "the expected results pass" judge ''
like "the expected results are counted" \
	"$(judge '')" '^1 passed, 0 failed, 2 known to fail, 1 skipped$'
ok "a flake may pass" judge s/Timeout/Pass/
refused "compare fails on a new failure" '^not ok 1 - a@good$' judge s/good,Pass/good,Fail/
refused "compare fails on a new skip" '^not ok 1 - a@good$' judge s/good,Pass/good,Skip/
refused "compare fails on an unexpected pass" '^not ok 2 - a@bad$' judge s/bad,Fail/bad,Pass/
refused "compare fails on a kernel warning in a known failure" '^not ok 2 - a@bad$' judge s/bad,Fail/bad,KernelWarning/
refused "compare fails on a violation, even in a flake" '^not ok 3 - a@flaky$' judge s/Timeout/Breach/
refused "compare fails on an entry for no test" 'a@bad names no test' judge /bad/d
refused "compare fails on a board that stopped" '^not ok .* status 124' judge '4a the board ended with status 124'
echo a@bad,Fail >x-fails.txt
refused "compare fails on an entry with no reason" 'gives no reason for a@bad' judge ''

refused "run refuses to start without a build" 'make igt IGT=DIR' "$igt/run" ''
refused "run refuses a board with no lists" "'ad725': choose from full vc4" env BOARD=ad725 "$igt/run" .
refused "run refuses a folder that is not IGT" 'neither' "$igt/run" .
mkdir tests
refused "run refuses a program that is not built" 'core_hotunplug is not built' "$igt/run" .
cp /bin/true tests/core_hotunplug
refused "run refuses a build for the host" 'not an armhf program' "$igt/run" .

done_testing
