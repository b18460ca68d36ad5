# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The guest's root: Debian packages, unpacked but never configured.

root_packages=(busybox-static kmod udev libdrm-tests
	xserver-xorg-core x11-xserver-utils x11-xkb-utils xkb-data weston sway seatd
	libc6-dev libdrm-dev libudev-dev libpng-dev libxcb-present-dev)

# Dependencies that nothing here runs: installer tools, OpenGL, remote desktops,
# sway's bar and wallpaper.
root_unwanted=(adduser cpp debconf dpkg keyboard-configuration perl perl-base ucf
	libgl1 libegl-mesa0 libfreerdp2-2 libwinpr2-2 libpipewire-0.3-0
	libgstreamer1.0-0 libgstreamer-plugins-base1.0-0 libcolord2 libnsl-dev libtirpc-dev
	init-system-helpers libgl1-mesa-dri polkitd swaybg libgdk-pixbuf-2.0-0
	libxau-dev libxdmcp-dev libpthread-stubs0-dev)

# The guest finds its root disk in memory, above the most RAM that it can have.
# A virtio disk would answer in the host's time, and while the guest waited
# for it, -icount would wind the guest's clock on by seconds.
max_memory_mb=1024
root_mb=160

# unpack_packages DIR PKG...: these and what they depend on. Follows apt_open.
unpack_packages() {
	local root=$1 dir deb link

	shift
	apt_get autoclean
	apt_get install --download-only "$@"
	rm -rf "$root"
	mkdir -p "$root"/{dev,proc,sys,run,tmp,root,var/log}
	for dir in bin sbin lib; do
		mkdir -p "$root/usr/$dir"
		ln -s "usr/$dir" "$root/$dir"
	done
	for deb in apt/archives/*.deb; do
		echo "${deb##*/}"
		dpkg-deb --fsys-tarfile "$deb" |
			tar -x -C "$root" --keep-directory-symlink --no-same-owner \
				--exclude=./usr/share/{doc,info,locale,man}
	done
	# A cross linker would follow absolute links out into the host.
	find "$root/usr/lib" -lname '/*' | while read -r link; do
		ln -sfnr "$root$(readlink "$link")" "$link"
	done
}

# build_root SUITE "PKG..." "UNWANTED..." RAM_MB DISK_MB [what else the result depends on]
# shellcheck disable=SC2086 # lists of words
build_root() {
	local applet

	apt_open "$1" "$1-security"
	apt_pretend $3
	unpack_packages root $2
	# This host cannot run "busybox --install", so read the binary's list of applets.
	for applet in $(tr '\0' '\n' <root/bin/busybox | sed -n '/^\[\[$/,/^zcat$/p') [; do
		[[ -L root/sbin/$applet || -L root/bin/$applet || -e root/bin/$applet ]] ||
			ln -s busybox "root/bin/$applet"
	done
	[[ -L root/bin/sh ]]
	printf '%s:/bin/sh\n' root:x:0:0::/root sway:x:1000:44::/run/sway >root/etc/passwd
	printf '%s:x:%s:\n' root 0 tty 5 disk 6 video 44 input 101 render 102 >root/etc/group
	ln -s ../run root/var/run
	rm -f memory.img
	truncate -s $(($4 + $5))M memory.img
	mke2fs -q -t ext2 -b 4096 -m 0 -E offset=$(($4 << 20)) -d root memory.img "$5M"
	rm -r apt
}

# Sets $sysroot, and $root_memory, the file that the board's memory starts as.
# shellcheck disable=SC2034 # for the caller
use_root() {
	local dir

	step dir root "making the armhf root" build_root "${guest_suite:?}" \
		"${root_packages[*]}" "${root_unwanted[*]}" "$max_memory_mb" "$root_mb" \
		"$(declare -f unpack_packages)"
	sysroot=$dir/root
	root_memory=$dir/memory.img
}
