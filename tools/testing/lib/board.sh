# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tests that run on the board have in common.
# shellcheck disable=SC2034 # the tests use these

# shellcheck source=tools/testing/lib/tap.sh
. /add/testing/lib/tap.sh

# Seconds within which a change of cable must be known: with the output off,
# and with it on, even if it has only just come on.
off_s=1.1
on_s=2.7
# And within which a chip that has woken must have switched its output on.
picture_s=1.4

encoders=/sys/bus/platform/drivers/ad723
controllers=/sys/bus/platform/drivers/vboard-crtc
interval=/sys/module/ad723/parameters/check_interval_ms
tracing=/sys/kernel/tracing
drm_debug=/sys/module/drm/parameters/debug
failed_steps=/tmp/failed-steps
conn=Composite-1
chip=chip0

# use CONNECTOR CHIP: the pair that the functions below speak of.
use() {
	conn=$1
	chip=$2
}

# step COMMAND...: if it fails, so does "finish", even from a subshell. Otherwise a test of
# "nothing has changed" would pass after a step that never happened. See may_fail and refused.
step() {
	"$@" && return
	step_status=$?
	# shellcheck disable=SC2031 # may_fail runs the step in its subshell
	[ -n "${TAP_MAY_FAIL:-}" ] || echo "$*: status $step_status" >>$failed_steps
	return $step_status
}

# Not a step, so that a test can use it for a commit that may be refused.
kms() {
	kmstest -c "$conn" "$@"
}

# Whatever changes the board is a step.
tv() {
	case " $* " in
	*" state "* | *" snap "* | *" capture "*) command tv "$@" ;;
	*) step command tv "$@" ;;
	esac
}

# write VALUE FILE
write() {
	echo "$1" >"$2"
}

# values FILE KEY...: those values from one reading of a key=value file, on one line.
values() {
	values_file=$1
	shift
	awk -F = -v keys="$*" '{ value[$1] = $2 } END {
		n = split(keys, key, " ")
		for (i = 1; i <= n; i++)
			printf "%s%s", (key[i] in value) ? value[key[i]] : "?", i < n ? " " : "\n"
	}' "$values_file"
}

# What the chip model, the controller and the driver each say.
chip() {
	values "/sys/kernel/debug/vboard/$chip/state" "$@"
}

crtc() {
	values "/sys/kernel/debug/vboard-crtc/$chip/state" "$@"
}

driver() {
	for driver_file in /sys/kernel/debug/dri/[0-9]*/"$conn"/ad723; do
		values "$driver_file" "$@"
		return # A render node has the same file.
	done
}

# As last reported, with no probe.
status() {
	cat /sys/class/drm/card*-"$conn"/status
}

# The DRM core sends the uevent for this. On 7.3 it may wait for its next ten-second poll.
force() {
	step write "$1" /sys/class/drm/card*-"$conn"/status || return
	case $VBOARD_KERNEL in
	next | patched) sleep 11 ;;
	*) sleep 0.1 ;;
	esac
}

# Sets a mode, and gives the clock time to start and the chip to wake.
light() {
	step kms set "$@" && sleep 0.03
}

put() {
	step kms put "$@" && sleep 0.03
}

# Turns the output off, and gives the chip the 100 ms within which it must sleep.
dark() {
	step kms off && sleep 0.1
}

blank_console() {
	step write 4 /sys/class/graphics/fb0/blank
}

unblank_console() {
	step write 0 /sys/class/graphics/fb0/blank
}

mode_names() {
	step kms modes | cut -d ' ' -f 1 | sort | xargs
}

preferred() {
	step kms modes | awk '/preferred/ { print $1 }' | xargs
}

listen() {
	step kmstest uevents >>/tmp/uevents
}

# How many hotplug uevents came since the last call. It needs "listen".
uevents() {
	step test -e /tmp/uevents && wc -l </tmp/uevents && : >/tmp/uevents
}

# after SECONDS: waits, then prints the count of uevents and the status.
after() {
	sleep "$1"
	echo "$(uevents) $(status)"
}

# retry TRIES MICROSECONDS COMMAND...: until the command succeeds, with that pause between tries.
retry() {
	retry_tries=$1 retry_us=$2
	shift 2
	until "$@"; do
		[ $((retry_tries -= 1)) -gt 0 ] || return 1
		usleep "$retry_us"
	done
}

# Returns soon after a power-down check, with most of a second to go until the next.
after_check() {
	step retry 200 100000 ce_rose_since "$(chip ce_rises)" && sleep 0.05
}

# ce_rose_since COUNT
ce_rose_since() {
	[ "$(chip ce_rises)" != "$1" ]
}

# growth KEY COMMAND...: by how much the command raises that count of the chip's.
growth() {
	growth_key=$1
	growth_from=$(chip "$1")
	shift
	"$@" >/dev/null || { echo "failed: $*" && return 1; }
	case $growth_from in
	'' | '?') echo "no key $growth_key" && return 1 ;;
	esac
	echo $(($(chip "$growth_key") - growth_from))
}

# keeps_picture NAME COMMAND...: it costs no more picture than the controller's gap and two fields.
keeps_picture() {
	keeps_name=$1 keeps_from=$(chip dark_ns no_sync_ns)
	shift
	"$@" || { fail "$keeps_name keeps the picture" "failed: $*" && return; }
	sleep $picture_s
	[ "$(chip picture)" = 1 ] || { fail "$keeps_name keeps the picture" "there is none" && return; }
	# shellcheck disable=SC2046,SC2086 # lists of numbers
	set -- $keeps_from $(chip dark_ns no_sync_ns field_millihz)
	within "$keeps_name keeps the picture (ns lost)" $(($3 - $1)) 0 $(($4 - $2 + 2000000000000 / $5))
}

# How often the driver's work items run during the command. All its timers end in one.
wakeups() {
	echo >$tracing/trace
	write workqueue:workqueue_execute_start $tracing/set_event && "$@" >/dev/null
	wakeups_status=$?
	echo >$tracing/set_event
	[ $wakeups_status = 0 ] || { echo "failed: $*" && return 1; }
	grep -c 'function ad723' $tracing/trace
}

# The controller goes with the encoder, and comes back by itself after it.
unbind() {
	step write encoder0 $encoders/unbind
}

bind() {
	echo encoder0 >$encoders/bind && settle && [ -e $controllers/display ]
}

# Whether the driver is built with its quirks. On the patched kernel, that takes vboard's --compat.
has_quirks() {
	[ "$VBOARD_KERNEL" != patched ] || [ "${VBOARD_COMPAT:-}" ]
}

# needs_tv_mode NAME: fails, and skips NAME, on a kernel that drops any video= with tv_mode=.
needs_tv_mode() {
	case $(uname -r) in
	6.[12].*) skip "$1" "Linux has tv_mode= from 6.3" && return 1 ;;
	esac
}

# Every device's suspend and resume.
suspend_devices() {
	step write devices /sys/power/pm_test && step write freeze /sys/power/state
}

# What the kernel has logged since the last call.
log() {
	dmesg -c
}

# Ends a test: no step may have failed, and no chip may have seen a violation of its
# data sheet, or a malformed check.
finish() {
	[ ! -e $failed_steps ] || fail "every step succeeded" "$(cat $failed_steps)"
	for model in /sys/kernel/debug/vboard/*; do
		is "${model##*/} saw no violation of the data sheet" \
			"$(grep -E '^(violation|malformed=)' "$model/state" | xargs)" \
			"malformed=${allowed_malformed:-0} violations=0"
	done
	done_testing
}
