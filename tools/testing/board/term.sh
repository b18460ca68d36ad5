# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# TERM follows a monitor on the same RGB lines.
# run: kernels=next tier=ci also=stock board=monitor console=off
# run: kernels=stock tier=slow board=monitor console=off --dts-define NO_TERM
# run: kernels=stock tier=ci board=ddc console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s
if [ ! -e /proc/device-tree/encoder0/term-gpios ]; then
	light 720x480i
	is "without TERM, the monitor's bus is left alone" "$(chip standard) $(sleep 2 && wakeups sleep 3)" "NTSC 0"
	finish
fi
is "TERM is high with no monitor" "$(chip term)" 1

light 720x480i
for phase in 0.1 0.5 0.9; do
	sleep $phase
	tv monitor on
	sleep 1.9
	is "TERM falls within two seconds of a monitor" "$(chip term standard)" "0 NTSC"
	tv monitor off
	sleep 1.9
	is "TERM rises when the monitor goes" "$(chip term standard)" "1 NTSC"
done

dark
tv monitor on
light 720x480i
is "a monitor that came while off counts as the output comes on" "$(chip term)" 0

unbind
step bind
is "a monitor that is there at probe counts" "$(chip term)" 0

finish
