# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The driver's KUnit suite.
# run: kernels=debug,next tier=ci --no-modules

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

if [ "$VBOARD_KERNEL" = stock ]; then
	skip "KUnit" "Debian's kernel has none; make check KERNEL=debug runs it"
	done_testing
fi

ok "the suite loads" modprobe ad723_test
results=/sys/kernel/debug/kunit/ad723/results
sed -n 's/^  *\(not \)\{0,1\}ok [0-9]* /\1/p' $results >/tmp/cases
is "it ran every case" "$(wc -l </tmp/cases)" "$(sed -n 's/^  *1\.\.//p' $results)"
while read -r case; do
	case $case in
	"not "*) fail "${case#not }" "$(cat $results)" ;;
	*) pass "$case" ;;
	esac
done </tmp/cases
like "the suite passes" "$(cat $results)" "^ok 1 ad723"

done_testing
