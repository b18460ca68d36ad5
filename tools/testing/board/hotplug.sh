# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Sensing a TV with the output off and on, and what userspace is told.
# run: kernels=stock tier=ci board=full console=off
# run: kernels=next,patched tier=ci board=bridge-connector console=off
# run: kernels=stock tier=slow board=csync console=off
# run: kernels=debug,next tier=ci board=expander console=off
# run: kernels=debug tier=slow board=no-irq console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
# Without an interrupt, the poll adds its interval.
[ "$VBOARD_BOARD" != no-irq ] || on_s=3.7

is "boots dark and disconnected" "$(status) $(chip standard)" "disconnected none"
is "lists no mode without a TV" "$(mode_names)" ""

ce_ns=$(chip ce_high_ns)
checks=$(growth checks sleep 20)
within "checks once a second in standby" "$checks" 19 21
[ "$VBOARD_BOARD" = expander ] ||
	within "CE is high for 100 to 115 us a check" \
		$((($(chip ce_high_ns) - ce_ns) / (checks + !checks))) 100000 115000
within "standby wakes the driver once or twice a second" "$(wakeups sleep 4)" 3 10
is "the checks alone send no uevent" "$(uevents)" 0

after_check
is "between checks CE and the clock are off, and sync is the controller's" \
	"$(chip ce clock_on mux supplies)" "0 0 display 2"

for cable in composite svideo; do
	tv plug $cable
	is "off: plugging $cable gives one uevent" "$(after $off_s)" "1 connected"
	tv unplug
	is "off: unplugging $cable gives one uevent" "$(after $off_s)" "1 disconnected"
done

tv plug composite
after $off_s >/dev/null
light 720x480i
is "480i is NTSC" "$(chip standard stnd sa fsc4_hz interlaced lines)" "NTSC 1 0 14318180 1 525"
is "TVDET's noise at power-up gives no uevent" "$(after 4)" "0 connected"
light 720x576i
is "576i is PAL" "$(chip standard stnd sa fsc4_hz interlaced lines)" "PAL 0 0 17734475 1 625"
is "the longer settling at 50 Hz gives no uevent" "$(after 4)" "0 connected"

is "on: no power-down check runs" "$(growth checks sleep 5)" 0
if [ "$VBOARD_BOARD" = no-irq ]; then
	within "on: TVDET is polled once a second" "$(wakeups sleep 10)" 9 11
	is "the log says once that TVDET has no interrupt" "$(dmesg | grep -c 'encoder0: no interrupt for tvdet')" 1
else
	is "on: nothing is polled" "$(wakeups sleep 10)" 0
fi

is "100 probes move no pin" "$(growth pin_changes kms probe 100)" 0
within "no probe waits for a check (us)" "$(kms probe 100)" 0 5000
is "probes send no uevent" "$(after 0.1)" "0 connected"

tv unplug
is "on: unplugging gives one uevent" "$(after $on_s)" "1 disconnected"
is "the output stays on without a TV" "$(chip standard)" PAL
dark
# Without a TV no mode is listed.
light 13500 720 732 795 864 576 580 586 625 interlace -hsync -vsync
is "no phantom TV appears at power-up" "$(after 4) $(chip standard)" "0 disconnected PAL"
tv plug composite
is "on: plugging gives one uevent" "$(after $on_s)" "1 connected"

light 720x480i
tv unplug
is "an unplug while the chip settles is not lost" "$(after $on_s)" "1 disconnected"
kms off
tv plug composite
is "a plug just after the output goes off is not lost" "$(after $off_s)" "1 connected"

force off
after 0.1 >/dev/null
tv unplug
sleep $off_s
tv plug composite
is "forced off: the cable changes nothing" "$(after $off_s)" "0 disconnected"
force on
after 0.1 >/dev/null
tv unplug
is "forced on: the cable changes nothing" "$(after $off_s)" "0 connected"
force detect
is "ending the force shows the cable as it is now" "$(after $off_s)" "1 disconnected"

finish
