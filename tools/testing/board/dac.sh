# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Behind Linux's simple-bridge, which forbids interlace and may make a VGA connector.
# run: kernels=stock tier=slow board=dac console=off --dts-define DAC="dumb-vga-dac"
# run: kernels=debug tier=ci board=dac console=off --dts-define DAC="adi,adv7123" --dts-define BRIDGE_CONNECTOR

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "probe says in one line what to change" \
	"$(dmesg | grep -c 'encoder0: the DAC /dac .*remove that node, and link port 0 to the controller')" 1

if [ -e /proc/device-tree/display/vboard,bridge-connector ]; then
	listen
	tv plug composite
	is "with the controller's connector, hotplug works all the same" "$(after $off_s)" "1 connected"
	light "$(preferred | cut -d ' ' -f 1)"
	is "interlace works behind the DAC" "$(chip standard interlaced)" "NTSC 1"
fi

finish
