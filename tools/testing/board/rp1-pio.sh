# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# On a Pi 5, the PIO block's driver starts late or never.
# run: kernels=tree tier=ci --env PIO=late
# run: kernels=tree tier=slow --env PIO=never
# run: kernels=tree tier=slow --env PIO=late --env CSYNC=1 --dts-define CSYNC
# every run: board=rp1 --no-modules --append deferred_probe_timeout=10

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

firmware=/sys/bus/platform/devices/rp1-firmware

waits() {
	is "$1: there is no card yet" "$(echo /sys/class/drm/card*)" "/sys/class/drm/card*"
	like "$1: the encoder says what it waits for" \
		"$(grep ^tv-encoder /sys/kernel/debug/devices_deferred)" "needs the driver rp1-pio"
}

# rp1-pio waits for the firmware's driver, and this keeps that from binding.
step write none $firmware/driver_override
for module in vboard_chip display-connector ad723 vboard_rp1_tap drm-rp1-dpi; do
	step modprobe $module
done
tv plug composite
sleep 3
waits "at first"

if [ "$CSYNC" ]; then
	sleep 12
	waits "with composite sync, after the kernel's timeout"
elif [ "$PIO" = never ]; then
	sleep 12
	is "after the kernel's timeout, the console comes up in 240p" \
		"$(chip standard interlaced vactive vsync)" "NTSC 0 240 3"
	like "the log says why" "$(log)" "no interlace: the driver rp1-pio"
	is "no interlaced mode is listed" "$(mode_names | grep -c i)" 0
	refused "one of the user's is refused" "Invalid argument" \
		kms set 13500 720 729 792 858 480 486 492 525 interlace
	finish
fi

step write '' $firmware/driver_override
step write rp1-firmware /sys/bus/platform/drivers_probe
settle
sleep $on_s
is "once PIO is there, the console comes up in 480i" "$(chip standard interlaced vactive vsync)" \
	"NTSC 1 480 6"
is "rp1-dpi never went without it" "$(log | grep -c 'Could not open PIO')" 0

finish
