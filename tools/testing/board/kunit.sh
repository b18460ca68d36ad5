# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The driver's KUnit suites.
# run: kernels=debug,next,patched tier=ci --no-modules

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

if [ "$VBOARD_KERNEL" = stock ]; then
	skip "KUnit" "Debian's kernel has none; make check KERNEL=debug runs it"
	done_testing
fi

ok "the suites load" modprobe ad723_test
for suite in ad723 ad723_cmdline ad723_convert ad723_list ad723_prefer; do
	results=/sys/kernel/debug/kunit/$suite/results
	# A case is indented by four spaces, and a row of its table by eight.
	is "$suite ran every case" "$(grep -Ec '^    (not )?ok ' $results)" "$(sed -n 's/^    1\.\.//p' $results)"
	sed -n 's/^  *\(not \)\{0,1\}ok [0-9]* /\1/p' $results >/tmp/cases
	while read -r case; do
		case $case in
		"not "*) fail "$suite: ${case#not }" "$(cat $results)" ;;
		*) pass "$suite: $case" ;;
		esac
	done </tmp/cases
	like "$suite passes" "$(cat $results)" "^ok 1 $suite\$"
done

done_testing
