# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# How the test runners judge a run.

# keep_tap FILE COMMAND...: keeps the command's TAP, and adds a failure if the run was not whole.
keep_tap() {
	local log=$1 status=0 plan ran
	shift

	"$@" >"$log" 2>&1 </dev/null || status=$?

	plan=$(sed -n 's/^1\.\.//p' "$log")
	ran=$(grep -Ec '^(not )?ok ' "$log") || :
	if ! grep -q '^not ok ' "$log" && [[ $status != 0 || $plan != "$ran" || $ran == 0 ]]; then
		echo "not ok - ended with status $status after $ran of ${plan:-its} tests" >>"$log"
	fi
	# The shell carries on after a missing command or file, and the next check may still pass.
	if grep -Eq "^[^ #]+: (line )?[0-9]+: .*(not found|can(no|')t (create|open))" "$log"; then
		echo "not ok - the test's shell missed a command or a file" >>"$log"
	fi
}
