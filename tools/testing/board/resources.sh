# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Each resource defers or fails in turn at probe. recovery.sh has the faults that come later.
# run: kernels=debug,next tier=ci board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

bound() {
	[ -e $encoders/encoder0 ] && echo bound || echo unbound
}

tv plug composite
unbind

# Each call fails in turn, until so many succeed that the probe does.
for fault in "gpio defer" "gpio error" "gpio-output error" "irq defer" "clock defer" "clock error" \
	"clock-enable error" "supply defer" "supply error" "pinctrl defer" "pinctrl error"; do
	skip=0
	while [ $skip -lt 20 ]; do
		# shellcheck disable=SC2086 # two words
		tv fail $fault $skip
		! bind 2>/dev/null || break
		is "probe, $fault after $skip: nothing stays enabled" \
			"$(bound) $(chip ce stnd sa term clock_on supplies)" "unbound 0 0 0 0 0 0"
		skip=$((skip + 1))
	done
	tv fail "${fault% *}" off
	within "probe, $fault: that stops a probe (at how many calls)" $skip 1 19
	sleep 0.2
	is "probe, $fault: the probe after those works" "$(bound) $(status)" "bound connected"
	unbind
done

tv fail irq error
step bind
is "an interrupt that cannot be had leaves polling" "$(driver sensing) $(status)" "polled connected"
unbind
tv fail irq off

tv fail clock-rate error
step bind
is "a clock that refuses every change still serves the checks" "$(driver sensing) $(status)" "irq connected"
tv fail clock-rate off

finish
