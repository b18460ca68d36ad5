#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl doctor on what goes wrong only on a Raspberry Pi. The model's name, config.txt,
# the kernel's architecture, keep-hdmi's note and rp1-dpi's log and parameter are stand-ins.
# run: kernels=stock tier=slow board=pi5-like,pi4-composite
# run: kernels=stock tier=slow board=unreached --dts-define NO_NODE
# run: kernels=stock tier=slow board=pi5-like --dts-define CSYNC --env CSYNC=1
# shellcheck disable=SC2119 # stop's arguments are optional

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh
# shellcheck source=tools/testing/data/ad723ctl-doctor.sh
. /add/testing/data/ad723ctl-doctor.sh

boot=/boot/firmware
mkdir -p $boot/overlays
: >$boot/config.txt

# model NAME SOC
model() {
	cover /sys/firmware/devicetree/base/compatible "raspberrypi,$1\\0000brcm,$2\\0000"
}

overlays() {
	model 5-model-b bcm2712
	printf '#dtoverlay=ad723-rpi5\r\ndtoverlay=ad723-rpi,standard=pal\r\n' >$boot/config.txt
	finds "a Pi 4's overlay on a Pi 5" device-tree "ad723-rpi, which is for another model.*=ad723-rpi5,"

	model 4-model-b bcm2711
	finds "an overlay that is not installed" device-tree "Install $boot/overlays/ad723-rpi\.dtbo"
	: >$boot/overlays/ad723-rpi.dtbo
	finds "an overlay that the firmware did not apply" device-tree "vclog"
	echo dtoverlay=ad723-rpi5 >$boot/config.txt
	finds "a Pi 5's overlay on a Pi 4" device-tree "ad723-rpi5, which is for another model.*=ad723-rpi,"
	echo dtoverlay=vc4-kms-v3d >$boot/config.txt
	finds "a config.txt without the overlay" device-tree "Add dtoverlay=ad723-rpi to $boot/config.txt"
}

pi5() {
	tv plug composite
	sleep $on_s
	finds "the console on another card" console "console is on fb0 .simple., not on the TV's fb1.*drm_fb0_rp1_dpi"

	show --mode 720x480i
	like "doctor does not vouch for a PIO block that it cannot see" "$(ad723ctl doctor)" "^unknown +sync"
	echo "drm-rp1-dpi display: [drm] *ERROR* Could not open PIO" >/dev/kmsg
	finds "a PIO driver that came late" sync "Could not open PIO.*setting the mode again"
	echo "drm-rp1-dpi display: [drm] Using PIO to generate VSync on GPIO2" >/dev/kmsg
	well "once the PIO block has started" "the PIO block makes the sync"
	stop
	echo "drm-rp1-dpi display: [drm] *ERROR* Could not open PIO" >/dev/kmsg
	show --mode 720x240
	well "in a progressive mode, which needs no PIO" "sends NTSC"
	stop
}

composite_sync() {
	tv plug composite
	sleep $on_s
	echo "drm-rp1-dpi display: [drm] Using PIO to generate CSync on GPIO1" >/dev/kmsg
	show --mode 720x240
	well "in a listed mode, which asks for composite sync" "the PIO block makes the sync"
	stop

	show --mode "13.5 720 732 795 864 288 290 293 312 -hsync -vsync"
	finds "a modeline that does not ask for composite sync" sync "makes none.*force_csync=1"
	mkdir -p /tmp/module/ad723 /tmp/module/drm_rp1_dpi/parameters
	echo Y >/tmp/module/drm_rp1_dpi/parameters/force_csync
	mount -o bind /sys/module/ad723 /tmp/module/ad723 && mount -o rbind /tmp/module /sys/module
	well "when rp1-dpi forces composite sync" "the PIO block makes the sync"
	stop
}

no_module() {
	mkdir -p /lib/modules/6.12.0-rpi-v7/build
	echo "the module ad723 is not installed for Linux $(uname -r)" >/run/ad723-no-tv
	finds "a module that came after vc4 had started without it" controller \
		"started without it.*only after a reboot"

	unbind
	rmmod ad723
	sed -i 's|/ad723.ko:|/other.ko:|' "/lib/modules/$(uname -r)/modules.dep"
	finds "a kernel with no module" module "not installed.*linux-headers-$(uname -r | cut -c 1-4).*only after a reboot"
	like "doctor says that the TV was given up for HDMI" "$said" \
		"^fact +boot +.*to keep HDMI working: the module ad723 is not installed for Linux"
	rm /run/ad723-no-tv

	cover /proc/sys/kernel/arch 'aarch64\n'
	cause="64-bit kernel .*32-bit system cannot build"
	finds "a 32-bit system on a Pi 5" module "$cause.*module +Install a 64-bit system"
	model 3-model-b bcm2837
	finds "a 64-bit kernel on a Pi 3 that has a 32-bit one" module "$cause.*Put arm_64bit=0"
	model 4-model-b bcm2711
	finds "a 64-bit kernel on a Pi 4 that has no other" module "$cause.*module +Install a 64-bit system"
	mkdir -p /lib/modules/6.12.0-rpi-v7l/build
	finds "a 64-bit kernel on a Pi 4 that has a 32-bit one" module "$cause.*Put arm_64bit=0"
}

case $VBOARD_BOARD in
unreached) overlays ;;
pi4-composite) finds "vc4-kms-v3d,composite on a Pi 4" controller 'pixelvalve.* disabled.*Remove ",composite"' ;;
pi5-like)
	if [ -n "$CSYNC" ]; then
		composite_sync
	else
		pi5
		no_module
	fi
	;;
esac

finish
