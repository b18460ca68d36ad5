# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A sleep that loses the pin mux, the GPIOs and the clock's rate, behind Linux's own display drivers.
# run: kernels=debug tier=ci board=vc4 console=off
# run: kernels=stock,patched tier=slow board=pl111,imx6,tilcdc,mxsfb,sun4i console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s
listen
tv forget on

for mode in 720x240:NTSC 720x288:PAL; do
	light "${mode%:*}"
	sleep $on_s
	suspend_devices
	sleep $picture_s
	is "${mode#*:} is back after the sleep" "$(chip mux standard picture)" "display ${mode#*:} 1"
	is "${mode#*:}: there was no uevent" "$(after 5)" "0 connected"
done

put DPMS Off
suspend_devices
put DPMS On
sleep $picture_s
is "a blanked output comes on after the sleep" "$(chip standard picture) $(after 3)" "PAL 1 0 connected"

tv unplug
suspend_devices
is "an unplug at the sleep gives one uevent" "$(after $on_s)" "1 disconnected"

finish
