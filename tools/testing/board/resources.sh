# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Each resource defers or fails in turn, at probe and at enable.
# run: kernels=debug,next tier=ci also=stock board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

bound() {
	[ -e $encoders/encoder0 ] && echo bound || echo unbound
}

tv plug composite
unbind

# A resource, how many of its calls succeed first, and the ways in which it then fails.
while read -r resource skip ways; do
	for way in $ways; do
		tv fail "$resource" "$way" "$skip"
		bind 2>/dev/null
		is "probe, $resource $way after $skip: nothing stays enabled" \
			"$(bound) $(chip ce stnd sa term clock_on supplies)" "unbound 0 0 0 0 0 0"

		tv fail "$resource" off
		bind 2>/dev/null
		sleep 0.2
		is "probe, $resource $way after $skip: the next attempt works" \
			"$(bound) $(status)" "bound connected"
		unbind
	done
done <<EOF
gpio 0 defer error
gpio 2 error
gpio 4 defer error
gpio 5 defer error
gpio 6 defer error
gpio-output 0 error
gpio-output 6 error
irq 0 defer
clock 0 defer error
clock-enable 0 error
supply 0 defer error
supply 1 defer error
pinctrl 0 defer error
pinctrl 1 defer error
pinctrl 2 error
EOF

tv fail irq error
bind
is "an interrupt that cannot be had leaves polling" "$(driver sensing) $(status)" "polled connected"
unbind
tv fail irq off

tv fail clock-rate error
bind
is "a clock that refuses every change still serves the checks" "$(driver sensing) $(status)" "irq connected"
tv fail clock-rate off

listen
# enable_fails NAME FAULT REPAIR
enable_fails() {
	eval "$2"
	light 720x576i
	is "enable, $1: the chip stays off" "$(chip standard ce clock_on)" "none 0 0"
	like "enable, $1: the log says so" "$(log)" "encoder0: cannot (send PAL|raise CE)"
	eval "$3"
	kms off
	light 720x576i
	is "enable, $1: the next attempt works" "$(chip standard) $(after 3)" "PAL 0 connected"
	light 720x480i
	kms off
}

enable_fails clock "tv fail clock-enable error" "tv fail clock-enable off"
enable_fails rate "tv fail clock-rate error" "tv fail clock-rate off"
enable_fails "wrong rate" "tv clock-lie 17734475" "tv clock-lie 0"
for skip in 0 1 2 3 4; do
	enable_fails "GPIO $skip" "tv fail gpio-output error $skip" "tv fail gpio-output off"
done

# The sync pins were borrowed, and cannot be given back.
enable_fails pinctrl "tv fail pinctrl error 1; sleep $off_s" "tv fail pinctrl off"

for resource in gpio gpio-output clock-enable pinctrl; do
	tv fail $resource error
	tv unplug
	is "standby, $resource: the status is kept" "$(after 3) $(chip ce)" "0 connected 0"
	tv fail $resource off
	is "standby, $resource: the checks recover" "$(after $off_s)" "1 disconnected"
	tv plug composite
	after $off_s >/dev/null
done

finish
