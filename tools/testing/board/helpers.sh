# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317,SC2030,SC2031 # functions are called by name, in subshells
# The helpers in lib/ fail when they should.
# run: kernels=stock tier=long also=next console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# then_finish COMMAND...: as in a test that ignores the command's status.
then_finish() {
	failed_steps=/tmp/trial && rm -f "$failed_steps"
	("$@")
	finish
}

complain() {
	echo "no such mode" && return "$1"
}

lost() {
	use Composite-9 chip9 && "$@"
}

fails "ok fails if the command does" ok x false
fails "ok fails without a command" ok x
fails "is fails on a difference" is x 1 2
fails "is fails if an empty value has dropped out" is x ""
fails "like fails without a match" like x abc '^b'
fails "like fails on an empty pattern" like x abc ""
fails "within fails below the range" within x 0 1 2
fails "within fails above the range" within x 3 1 2
fails "within fails on an empty value" within x "" 0 2
fails "near fails if one number is too far off" near x "1 5" "1 2" 2
fails "near fails on a missing number" near x 1 "1 2" 2
fails "near fails on empty lists" near x "" "" 2
fails "near fails on a missing key" near x 0 "?" 2
fails "silent fails on output" silent x echo word
fails "silent fails if the command does" silent x false
fails "refused fails if the command succeeds" refused x mode complain 0
fails "refused fails on another message" refused x busy complain 1
fails "refused fails on a crash" refused x mode complain 139
fails "refused fails on a missing command" refused x found no-such-command
is "done_testing fails after a failure" "$( (fail x && done_testing) >/dev/null; echo $?)" 1
is "done_testing fails without a test" "$( (tap_count=0 && done_testing) >/dev/null; echo $?)" 1

is "a missing key reads as a question mark" "$(chip ce no_such_key | cut -d ' ' -f 2)" "?"
is "growth reports a failed command" "$(growth pin_changes false)" "failed: false"
is "growth reports a missing key" "$(growth no_such_key true)" "no key no_such_key"
is "wakeups reports a failed command" "$(wakeups false)" "failed: false"
within "wakeups counts the checks in standby" "$(wakeups sleep 3)" 2 8

fails "finish fails after uevents with no listener" then_finish uevents
fails "finish fails after a failed light" then_finish light 1x1
fails "finish fails after a failed put" then_finish put "left margin" 101
fails "finish fails after a failed force" then_finish force sideways
fails "finish fails after a failed tv" then_finish tv storm soon
for helper in dark mode_names preferred; do
	fails "finish fails after a failed $helper" then_finish lost $helper
done
for helper in blank_console unblank_console; do
	fails "finish fails after $helper with no console" then_finish $helper
done

tv plug composite
sleep $off_s
light 720x480i
sleep $picture_s
fails "finish fails after a wait for a check that never comes" then_finish after_check
fails "keeps_picture fails if the command does" keeps_picture x false
fails "keeps_picture fails on a change of standard" keeps_picture x light 720x576i
fails "keeps_picture fails if the output goes off" keeps_picture x dark

mount --bind /dev/full /sys/power/state
fails "finish fails after a failed suspend" then_finish suspend_devices
umount /sys/power/state
unbind
fails "finish fails after a failed unbind" then_finish unbind
bind

tv slow 3000
sleep $off_s
tv slow 0
fails "finish fails after a malformed check" then_finish true
tv clear

may_fail light 1x1 2>/dev/null
refused "a step may be refused" "Invalid argument" put "left margin" 101
ok "an expected failure is not held against the test" test ! -e $failed_steps

finish
