# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A clock, a GPIO, the pin mux or a read of TVDET fails for a while, and the driver recovers by itself.
# run: kernels=stock tier=ci also=next board=full console=off
# run: kernels=stock tier=slow board=expander,no-irq console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# The driver's own lines. The pinctrl core adds one of its own, in our name, at each attempt.
logged() {
	log | grep -v 'Error applying setting' | grep -c 'ad723 encoder0'
}

# slows_down NAME FAILED_CALLS: the fault began a second ago, at that count of failed calls.
slows_down() {
	first=$(($(chip failed_calls) - $2))
	sleep 2
	later=$(growth failed_calls sleep 10)
	within "$1: the driver still tries, about once a second (failed calls in 10 s)" "$later" 9 21
	within "$1: it tried more often at first (failed calls in 1 s)" $first $((later / 4 + 1)) 20
}

# enable_fails NAME KIND FAULT REPAIR: KIND is what debugfs calls it.
enable_fails() {
	light 720x480i
	dark
	after_check
	eval "$3"
	log >/dev/null
	calls=$(chip failed_calls)
	light 720x576i
	sleep 1
	case $3 in
	*fail*) slows_down "$1" "$calls" ;;
	esac
	like "$1: the chip stays off, and debugfs says why" "$(chip ce picture) $(driver fault error)" \
		"^0 0 $2 -[0-9]+$"
	is "$1: the log has one line" "$(logged)" 1

	eval "$4"
	sleep 3
	is "$1: the picture is back within 3 s of the fault's end" \
		"$(chip standard picture) $(driver fault error)" "PAL 1 none 0"
	is "$1: there was no uevent" "$(after 1)" "0 connected"
}

listen
tv plug composite
after $off_s >/dev/null

enable_fails "clock gate" clock "tv fail clock-enable error" "tv fail clock-enable off"
enable_fails "clock rate" clock-rate "tv fail clock-rate error" "tv fail clock-rate off"
enable_fails "wrong clock rate" clock-rate "tv clock-lie 17734475" "tv clock-lie 0"
enable_fails GPIO gpio "tv fail gpio-output error" "tv fail gpio-output off"
# The sync pins were borrowed for a check, and cannot be given back.
enable_fails "pin mux" pinmux "tv fail pinctrl error 1; after_check" "tv fail pinctrl off"

# Whichever call it is, one failure must not cost the picture.
resources=gpio-output
if may_fail tv fail gpio-value error 2>/dev/null; then
	tv fail gpio-value off
	resources="$resources gpio-value"
else
	skip "a failed GPIO write" "it cannot fail on this kernel"
fi
for resource in $resources; do
	for skip in 0 1 2 3 4 5; do
		# From PAL to NTSC and back, so that CE falls and every pin moves.
		set -- 720x480i NTSC
		[ $((skip % 2)) = 0 ] || set -- 720x576i PAL
		tv fail "$resource" once $skip
		light "$1"
		sleep 3
		tv fail "$resource" off
		is "one $resource fails after $skip: the picture comes" "$(chip standard picture)" "$2 1"
	done
done

# While the controller sends its sync to a chip that cannot wake, nothing can look for the TV.
dark
tv fail clock-enable error
light 720x480i
tv unplug
sleep 5
tv fail clock-enable off
is "an unplug during a fault is reported once it ends" "$(after 3)" "1 disconnected"
tv plug composite
is "a plug after that fault is reported" "$(after $on_s) $(chip picture)" "1 connected 1"

dark
tv fail clock-rate error
light 720x576i
dark
tv unplug
is "with the output off, checks go on at the rate that the clock is stuck at" \
	"$(after $off_s) $(driver fault)" "1 disconnected none"
tv fail clock-rate off
tv plug composite
is "a picture that is no longer wanted does not come back" "$(after 3) $(chip ce)" "1 connected 0"

# The first read follows TVDET's edge, and the others make sure that the level is steady.
light 720x480i
sleep $on_s
for skip in 0 1 8; do
	tv fail tvdet once $skip
	tv unplug
	is "one read of TVDET fails after $skip: the unplug is reported" "$(after $on_s)" "1 disconnected"
	tv fail tvdet off
	tv plug composite
	after $on_s >/dev/null
done

log >/dev/null
tv fail tvdet error
tv unplug
sleep 3
within "TVDET cannot be read: the driver tries about once a second (failed calls in 10 s)" \
	"$(growth failed_calls sleep 10)" 9 21
sleep 30
is "TVDET cannot be read: the chip stays on, the status is kept, and debugfs says why" \
	"$(chip standard) $(after 0) $(driver fault error)" "NTSC 0 connected tvdet -5"
is "TVDET cannot be read: the log has one line" "$(logged)" 1
tv fail tvdet off
is "TVDET can be read again: the unplug is reported" "$(after $off_s) $(driver fault)" \
	"1 disconnected none"

dark
for resource in tvdet clock-enable gpio gpio-output pinctrl; do
	after_check
	log >/dev/null
	tv fail $resource error
	tv plug composite
	is "standby, $resource fails: the status is kept" "$(after 40) $(chip ce)" "0 disconnected 0"
	is "standby, $resource fails: the log has one line" "$(logged)" 1
	tv fail $resource off
	is "standby, $resource works again: the plug is reported" "$(after $off_s)" "1 connected"
	tv unplug
	after $off_s >/dev/null
done

finish
