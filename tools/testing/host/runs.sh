#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Which runs the test runner makes and fails, and that the driver's tests meet the debug checks.
# run: kernels=stock tier=long

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
unset KERNEL ALL LONG TAP_DIR TIMEOUT
work=$(mktemp -d) && cd "$work" || exit
trap 'rm -rf "$work"' EXIT

# The tests that never run on debug or next, less those that test something else than the
# driver, and those for a kernel of their own.
without_checks() {
	"$1" --list | awk '
		NR > 1 { sub(/-[0-9]+$/, "", $1); checked[$1] += ($3 "," $4) ~ /debug|next/ }
		END { for (test in checked) if (!checked[test]) print test }' |
		grep -Ev '^(host-.*|ad723ctl.*|model|drm-kunit|rt|rp1.*|coarse-clock)$' | xargs
}

ok "every test's runs can be read" "$top/tools/testing/run" --list
is "in make check-all, every test of the driver meets KASAN and lockdep" \
	"$(without_checks "$top/tools/testing/run")" ""
in_ci=$(for kernel in stock next; do KERNEL=$kernel "$top/tools/testing/run" --dry-run; done)
like "CI tests scaling" "$in_ci" '^vc4-scaling-'
like "CI tests the flicker filter" "$in_ci" '^vc4-flicker-'
like "CI runs a test of vc4's workarounds under KASAN" "$in_ci" '^vc4-[^ ]* [^ ]* next '
for board in vc4 tilcdc; do
	like "$board's workarounds meet the patched kernel" \
		"$(KERNEL=patched "$top/tools/testing/run" --dry-run)" " --board $board .*--compat"
done

mkdir -p tools/testing/board tools/testing/host
cp -r "$top/tools/testing/run" "$top/tools/testing/lib" tools/testing
run=tools/testing/run
echo '# run: kernels=stock tier=slow' >tools/testing/host/h.sh
cat >tools/testing/board/a.sh <<'END'
	# run: kernels=stock tier=ci also=debug,next
	# run: kernels=next tier=ci board=ddc,csync video=e --env tier=1
	# run: kernels=stock tier=slow
	# run: kernels=patched tier=ci
	# every run: --cpus 2
END
sed -i 's/^\t//' tools/testing/board/a.sh
echo '# run: kernels=stock tier=ci' >tools/testing/board/b.sh

# made [VARIABLE=VALUE...]
made() {
	env "$@" $run --dry-run | cut -d ' ' -f 1 | xargs
}

is "a test with only stock runs is found" "$(without_checks $run)" b
is "the default is stock's runs in the tier ci" "$(made)" "a-1 b-1"
is "ALL=1 adds the slow runs" "$(made ALL=1)" "a-1 a-4 b-1 host-h"
is "a kernel in also= needs ALL=1" "$(made KERNEL=debug)/$(made KERNEL=debug ALL=1)" /a-1
is "the patched kernel makes only the runs that name it" "$(made KERNEL=patched ALL=1)" a-5
is "the rt kernel makes next's runs, but not what only also= gives next" "$(made KERNEL=rt ALL=1)" "a-2 a-3"
echo '# run: kernels=stock tier=long' >tools/testing/board/l.sh
is "on stock, a long run needs LONG=1 or ALL=1" "$(made) / $(made LONG=1) / $(made ALL=1)" \
	"a-1 b-1 / l-1 / a-1 a-4 b-1 l-1 host-h"
is "on another kernel it is a quick run" "$(made KERNEL=old)" "a-1 b-1 l-1"
rm tools/testing/board/l.sh
is "a named test makes every run, and patched's on patched" \
	"$($run --dry-run a | cut -d ' ' -f 3 | xargs)" "stock stock stock stock patched"
is "one run can be named" "$($run --dry-run a-4 host-h a-2 | cut -d ' ' -f 1 | xargs)" "a-4 host-h a-2"
is "a run that is named twice is made once" "$($run --dry-run b b-1 | cut -d ' ' -f 1)" b-1
refused "a run that its test lacks is refused" 'no run called "a-6"' $run --dry-run a-6
refused "a run of an unknown test is refused" 'no test called "c-1"' $run --dry-run c-1
is "fields become options for vboard" "$($run --dry-run a | sed -n 's/^a-3 .* stock //p')" \
	"--board csync --append video=e --env tier=1 --cpus 2"

# verdict LINES: the runner's count for a host test that is made of those.
verdict() {
	printf '%s\n' '#!/bin/sh' '# run: kernels=stock tier=slow' "$@" >tools/testing/host/h.sh
	$run h | tail -n 1
}

chmod +x tools/testing/host/h.sh
mkdir tools/vboard
ln -s /bin/true tools/vboard/vboard
is "a whole run passes" "$(verdict 'echo ok 1' 'echo 1..1')" "1 passed, 0 failed"
echo '# run: kernels=tree tier=ci' >tools/testing/board/t.sh
like "a run that needs a source tree says so" "$($run t)" "^ok - t-1: .*skipped: .*KERNEL=DIR"
is "it is among stock's runs, and is made on a tree" \
	"$(made) / $(KERNEL=/linux $run --dry-run t | cut -d ' ' -f 3)" "a-1 b-1 t-1 / /linux"
like "a run's times are kept" "$(cat build/out/times)" '^host-h stock( [0-9]+[.,][0-9]){3}$'
while IFS='|' read -r fault line; do
	is "a run fails if it $fault" "$(verdict 'echo ok 1' "$line" 'echo 1..1')" "1 passed, 1 failed"
done <<'END'
ends early|exit 0
ends with a bad status|trap 'exit 1' EXIT
calls a missing command|no-such-command
writes into a missing folder|echo 4 >no/such/file
END

ln -sf /bin/echo tools/vboard/vboard
TIMEOUT=1234 $run b >/dev/null
like "TIMEOUT reaches vboard" "$(cat build/out/tap/stock/b-1.tap)" "--timeout 1234 "

while IFS='|' read -r fault line message; do
	echo "$line" >tools/testing/board/b.sh
	refused "a test with $fault is refused" "b.sh.*$message" $run --list
done <<'END'
no run|# nothing|has no "# run:" line
no tier|# run: kernels=stock|needs tier=
an unknown kernel|# run: kernels=stock,nxet tier=ci|needs kernels
an unknown field|# run: kernels=stock tier=ci borad=ddc|unknown field borad
END

done_testing
