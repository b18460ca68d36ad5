# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# TAP output for shell tests, on the host and on the board.

tap_count=0
tap_failed=0

pass() {
	tap_count=$((tap_count + 1))
	echo "ok $tap_count - $1"
}

# fail NAME [DETAIL...]
fail() {
	tap_count=$((tap_count + 1))
	tap_failed=$((tap_failed + 1))
	echo "not ok $tap_count - $1"
	shift
	[ $# -eq 0 ] || printf '%s\n' "$@" | sed 's/^/#   /'
}

# skip NAME REASON
skip() {
	pass "$1 # SKIP $2"
}

# ok NAME COMMAND...: the command succeeds. It runs in a subshell.
ok() {
	tap_name=$1
	shift
	if tap_out=$("$@" 2>&1) && [ $# -gt 0 ]; then
		pass "$tap_name"
	else
		fail "$tap_name" "failed: $*" "$tap_out"
	fi
}

# silent NAME COMMAND...: the command succeeds and prints nothing.
silent() {
	tap_name=$1
	shift
	is "$tap_name" "$([ $# -gt 0 ] && "$@" 2>&1 || echo "status $?")" ""
}

# may_fail COMMAND...: tells the steps of lib/board.sh that a failure is expected.
may_fail() {
	(export TAP_MAY_FAIL=1 && "$@")
}

# refused NAME PATTERN COMMAND...: the command fails, and its output names the cause.
# A command that cannot be run, aborts or crashes has not refused anything.
refused() {
	tap_name=$1
	tap_pattern=$2
	shift 2
	tap_out=$(may_fail "$@" 2>&1) && tap_status=0 || tap_status=$?
	case $tap_status in
	0) fail "$tap_name" "succeeded: $*" "$tap_out" ;;
	126 | 127 | 134 | 139) fail "$tap_name" "status $tap_status: $*" "$tap_out" ;;
	*) like "$tap_name" "$tap_out" "$tap_pattern" ;;
	esac
}

# is NAME GOT WANTED
is() {
	if [ $# -ge 3 ] && [ "$2" = "$3" ]; then
		pass "$1"
	else
		fail "$1" "got:    $2" "wanted: $3"
	fi
}

# like NAME TEXT PATTERN: a line of the text matches the extended regular expression.
like() {
	if [ -n "$3" ] && printf '%s\n' "$2" | grep -Eq -e "$3"; then
		pass "$1"
	else
		fail "$1" "no match for: $3" "$2"
	fi
}

# within NAME INTEGER LOWEST HIGHEST
within() {
	if [ "$2" -ge "$3" ] 2>/dev/null && [ "$2" -le "$4" ]; then
		pass "$1"
	else
		fail "$1" "got:    $2" "wanted: $3 to $4"
	fi
}

# near NAME GOT WANTED TOLERANCE: each integer of a list is that close.
near() {
	if echo "$2 $3" | awk -v n="$(echo "$3" | wc -w)" -v most="$4" '
		!n || NF != 2 * n || /[^-0-9 ]/ { exit 1 }
		{
			for (i = 1; i <= n; i++)
				if ($i - $(n + i) > most || $(n + i) - $i > most)
					exit 1
		}'; then
		pass "$1"
	else
		fail "$1" "got:    $2" "wanted: $3, within $4"
	fi
}

# fails NAME COMMAND...: the command prints a failed test. This is for testing the tests'
# own helpers, so it relies on none of the assertions above.
fails() {
	tap_name=$1
	shift
	tap_out=$("$@" 2>&1)
	case $tap_out in
	*"not ok "*) pass "$tap_name" ;;
	*) fail "$tap_name" "$tap_out" ;;
	esac
}

# Prints the plan and exits. A test that ends in any other way has failed.
done_testing() {
	echo "1..$tap_count"
	exit $((tap_failed > 0 || tap_count == 0))
}
