# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The checks of keep-hdmi, for the board vc4 with HDMI, once the udev rule and the module are installed.
# vc4 must not have run with the encoder yet: the link that this makes outlasts forget_boot.

# As at boot, for the devices of the display.
coldplug() {
	udevadm trigger --action=add --subsystem-match=platform --sysname-match='*.dpi' \
		--sysname-match=gpu --sysname-match=tv-encoder && udevadm settle --timeout=3600
	sleep 1
}

# Takes the display drivers back to before the coldplug.
forget_boot() {
	# Some versions of vc4 leave the picture running when they go.
	[ ! -e /sys/class/graphics/fb0 ] || echo 4 >/sys/class/graphics/fb0/blank
	for module in vc4 ad723; do
		[ ! -d /sys/module/$module ] || rmmod $module
	done
	echo | tee /sys/bus/platform/devices/*.dpi/driver_override >/dev/null
	rm -f /run/ad723-no-tv /etc/modprobe.d/test.conf
	udevadm control --reload
	udevadm settle --timeout=3600
	dmesg -c >/dev/null
}

module_option() {
	mkdir -p /etc/modprobe.d
	echo "$1" >/etc/modprobe.d/test.conf
	udevadm control --reload
}

outputs() {
	find /sys/class/drm/ -name 'card*-*' 2>/dev/null | cut -d - -f 2- | sort | xargs
}

hdmi_picture() {
	sed -En 's/^(active|hactive|vactive)=//p' /sys/kernel/debug/vboard-crtc/hdmi/state | xargs
}

# boots_without_tv WHEN REASON
boots_without_tv() {
	coldplug
	is "$1: HDMI alone has a picture" "$(outputs) $(hdmi_picture)" "HDMI-A-1 1 1280 720"
	like "$1: the kernel's log says why" "$(dmesg)" "ad723: the TV output is off .*HDMI works: $2"
	like "$1: the note for doctor says why" "$(cat /run/ad723-no-tv)" "^$2"
}

boots_with_tv() {
	coldplug
	is "$1: vc4 starts with the TV" "$(outputs)" "Composite-1 HDMI-A-1"
	is "$1: nothing says otherwise" "$(dmesg | grep 'TV output is off'; ls /run/ad723* 2>/dev/null)" ""
}

check_keep_hdmi() {
	forget_boot
	file=$(/sbin/modinfo -n ad723)
	mv "$file" /tmp/ad723.away && /sbin/depmod
	missing="the module ad723 is not installed for Linux $(uname -r | sed 's/[.+]/[&]/g')"
	boots_without_tv "no module" "$missing"
	coldplug
	is "no module: a second coldplug does not act again" "$(dmesg | grep -c 'TV output is off')" 1
	forget_boot
	/sbin/modprobe vc4
	is "vc4 from the initramfs waits for the encoder" "$(outputs)" ""
	boots_without_tv "no module, and vc4 waiting" "$missing"
	forget_boot
	cp /tmp/ad723.away "$file" && /sbin/depmod

	echo damaged >"$file"
	boots_without_tv "a damaged module" "the module ad723 does not load: [A-Z]"
	forget_boot
	mv /tmp/ad723.away "$file"

	module_option "blacklist ad723"
	boots_without_tv "a blacklisted module" "the module ad723 does not load: it is blacklisted"
	forget_boot

	tv fail gpio error
	boots_without_tv "a failed probe" "the driver ad723 has not bound to tv-encoder in 60 s"
	forget_boot

	tv fail gpio defer
	(sleep 45 && tv fail gpio off && echo tv-encoder >/sys/bus/platform/drivers_probe) &
	boots_with_tv "GPIOs that come 45 s late"
	wait $!
	forget_boot

	module_option "install ad723 sleep 75; /sbin/modprobe --ignore-install ad723"
	boots_with_tv "a module that comes 75 s late"
	forget_boot
}
