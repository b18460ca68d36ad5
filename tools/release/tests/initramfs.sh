# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# The board's half of "install.sh initramfs". It reboots with kexec, through the initramfs that
# Debian's tools have made, and the board then starts this script again.

# The board starts this under BusyBox, whose own dpkg and find would hide Debian's.
[ -n "$DEBIAN_SHELL" ] || DEBIAN_SHELL=1 exec /bin/dash "$0"

# shellcheck source=tools/testing/lib/tap.sh
. /add/tap.sh
# shellcheck source=tools/release/tests/keep-hdmi.sh
. /add/keep-hdmi.sh

release=$(uname -r)
initrd=/boot/initrd.img-$release
margins=/sys/bus/platform/devices/tv-encoder/margins

# reboot_to FUNCTION
reboot_to() {
	echo "next=$1 tap_count=$tap_count tap_failed=$tap_failed" >/root/progress
	# By its own estimate of the size, kexec puts the initramfs where the kernel unpacks itself.
	kexec -l "/boot/vmlinuz-$release" --image-size=0x4000000 --initrd="$initrd" --dtb=/boot/board.dtb \
		--command-line="$(cat /boot/cmdline)" && sync && kexec -e
	fail "the board reboots"
	done_testing
}

# ours [INITRAMFS]: the names of our files in it.
ours() {
	lsinitramfs "${1:-$initrd}" | sed -n '/ad723/s,.*/,,p' | grep -vx ad723 | sort | xargs
}

# use_module this|next: DKMS copies this module. The other routes have it compile one.
use_module() {
	printf '%s\n' "MAKE[0]='cp /add/boots/$1.ko ad723.ko'" CLEAN=true >/etc/dkms/ad723.conf
}

# quietly NAME COMMAND...: it succeeds, and neither it nor a hook has complained.
quietly() {
	is "$1" "$({ shift && "$@" 2>&1 || echo "E: status $?"; } | grep -E '^E: |ad723: warning')" ""
}

script() {
	mkdir -p "${1%/*}" && { echo '#!/bin/sh' && cat; } >"$1" && chmod +x "$1"
}

# Moves what the board brought along to the disk, and configures the initramfs.
make_bootable() {
	mkdir /tmp/disk && mount --bind / /tmp/disk && cp -a --parents /add /vboard /tmp/disk &&
		cp -a /lib/modules /tmp/disk/usr/lib && umount /lib/modules || exit
	ln -s "/usr/src/linux-headers-$release" "/lib/modules/$release/build"
	cp /add/boots/vmlinuz-* /add/boots/config-* /boot
	# The kernel has wiped the seed in its copy.
	cp /sys/firmware/fdt /boot/board.dtb
	# shellcheck disable=SC2046 # a list of words
	fdtput -t u /boot/board.dtb /chosen rng-seed $(seq 16)
	echo "$(cat /proc/cmdline) root=$(findmnt -no SOURCE /) rootfstype=ext4 rw init=/sbin/init" \
		>/boot/cmdline

	# Making a key takes long here.
	echo sign_file=/nowhere >>/etc/dkms/framework.conf

	script /sbin/init <<-'END'
		rm -f /run/udev/control
		mount -t tmpfs tmpfs /tmp
		mount -t debugfs debugfs /sys/kernel/debug
		exec /vboard/busybox sh /vboard/session
	END
	printf '%s\n' MODULES=list COMPRESS=gzip COMPRESSLEVEL=1 RESUME=none BUSYBOX=n FSTYPE=ext4 \
		>/etc/initramfs-tools/conf.d/board
	printf '%s\n' virtio_mmio virtio_blk crc32c_generic ext4 >/etc/initramfs-tools/modules
	# As Plymouth's hook does. The encoder's GPIOs, clock and supplies are left for ours to find.
	script /usr/share/initramfs-tools/hooks/plymouth <<-'END'
		[ "$1" != prereqs ] || exit 0
		. /usr/share/initramfs-tools/hook-functions
		manual_add_modules vc4 vboard_vc4_tap
	END
	# Where a disk's password would be asked for, note what the screens show.
	script /etc/initramfs-tools/scripts/local-top/note <<-'END'
		[ "$1" != prereqs ] || exit 0
		mkdir /run/early /debug
		mount -t debugfs debugfs /debug
		echo plug composite >/debug/vboard/chip0/control
		sleep 4
		cd /sys/class/drm && echo card*-* >/run/early/outputs
		cat /debug/vboard/chip0/state >/run/early/tv
		cat /debug/vboard-crtc/hdmi/state >/run/early/hdmi
		cat /sys/class/vtconsole/*/name >/run/early/consoles
		cat /sys/module/ad723/version >/run/early/version
		cat /sys/bus/platform/devices/tv-encoder/margins >/run/early/margins
		umount /debug
	END
}

# early FILE KEY_PATTERN
early() {
	sed -En "s/^($2)=//p" "/run/early/$1" | xargs
}

early_outputs() {
	sed 's/card[0-9]*-//g' /run/early/outputs
}

install_package() {
	make_bootable
	modprobe vboard_chip
	# A newer kernel with no display driver. Debian's trigger would refresh only this one.
	other=$release-other
	mkdir "/lib/modules/$other"
	cp "/boot/config-$release" "/boot/config-$other"
	touch "$initrd" "/boot/initrd.img-$other" "/boot/vmlinuz-$other"

	use_module this
	quietly "dpkg installs ad723-dkms" dpkg -i /add/ad723-dkms_*.deb
	is "the initramfs has the module and keep-hdmi" "$(ours)" "$all_ours"
	ok "another kernel's initramfs is refreshed too" test -s "/boot/initrd.img-$other"
	is "it has no display driver, and so nothing of ours" "$(ours "/boot/initrd.img-$other")" ""
	rm -r "/lib/modules/$other" /boot/*-"$other"
	reboot_to first_boot
}

first_boot() {
	is "before the root is mounted, vc4 runs" "$(early_outputs)" "Composite-1 HDMI-A-1"
	is "HDMI has a picture then" "$(early hdmi 'active|hactive|vactive')" "1 1280 720"
	is "the TV has a picture then" "$(early tv ce) $(early tv standard)" "1 NTSC"
	like "the picture is the console" "$(cat /run/early/consoles)" "frame buffer device"
	is "the chip's rules are kept" "$(early tv violations)" 0
	is "the module is this release's" "$(cat /run/early/version)" "$AD723_VERSION"

	ok "a setting is saved" ad723ctl set --margins 32,32,24,24 --save
	use_module next
	quietly "dpkg upgrades ad723-dkms" dpkg -i /add/ad723-dkms_*.deb
	is "the saved setting stays out of the initramfs" "$(ours)" "$all_ours"
	reboot_to after_upgrade
}

after_upgrade() {
	is "after an upgrade, the new module runs" "$(cat /run/early/version)" "$AD723_VERSION.1"
	is "the saved setting applies from the root" "$(xargs <$margins)" "32 32 24 24"
	ok "the setting is forgotten" ad723ctl set --forget
	reboot_to after_forget
}

after_forget() {
	is "it does not come back from the initramfs" "$(xargs <$margins)" "0 0 0 0"
	# This leaves the system as a new kernel with no headers does.
	ok "DKMS removes the module" dkms uninstall "ad723/$AD723_VERSION"
	ok "the initramfs is made without it" update-initramfs -u
	reboot_to without_module
}

without_module() {
	is "with no module, HDMI alone has a picture before the root is mounted" \
		"$(early_outputs) $(early hdmi 'active|hactive|vactive')" "HDMI-A-1 1 1280 720"
	like "the note for doctor says why" "$(cat /run/ad723-no-tv)" \
		"^the module ad723 is not installed for Linux .*, in the initramfs"
	is "the root's keep-hdmi does not act again" "$(dmesg | grep -c 'TV output is off')" 1

	quietly "DKMS installs the module when the headers come" dkms autoinstall
	is "the initramfs gets it at once" "$(ours)" "$all_ours"
	quietly "dpkg purges ad723-dkms" dpkg --purge ad723-dkms
	is "nothing of ours is left in the initramfs" "$(ours)" ""

	git clone -q file:///add/ad723.git /tmp/ad723 && cd /tmp/ad723 || exit
	mkdir -p /boot/firmware && touch /boot/firmware/config.txt
	quietly "make install-dkms" make install-dkms
	is "make install-dkms refreshes the initramfs" "$(ours)" "$all_ours"
	quietly "make uninstall-dkms" make uninstall-dkms
	is "make uninstall-dkms does too" "$(ours)" ""
	done_testing
}

all_ours="85-ad723-keep-hdmi.rules ad723.ko keep-hdmi"
next=install_package
if [ -e /root/progress ]; then
	# shellcheck source=/dev/null
	. /root/progress
	start-udev
	coldplug
fi
$next
