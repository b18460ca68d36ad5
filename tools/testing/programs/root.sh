# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A second root for the board, with the programs of the Debian that Raspberry Pi OS is built on.

programs_suite=trixie
programs_mb=900
programs_packages=(busybox-static kmod udev libc6-dev libpng16-16t64
	libegl-mesa0 libgl1-mesa-dri libgles2 retroarch retroarch-dev kodi mpv libsdl2-2.0-0
	gstreamer1.0-tools gstreamer1.0-plugins-base labwc seatd wlr-randr sway)

# Only one plugin and some headers are used from these, so their dependencies are left out.
programs_bare=(gstreamer1.0-plugins-bad libsdl2-dev)

# Dependencies that nothing here runs: installer tools, menu themes, X and Kodi's add-ons.
programs_unwanted=(adduser debconf dpkg perl perl-base ucf init-system-helpers systemd
	retroarch-assets libretro-core-info iso-codes xwayland mesa-utils x11-utils
	python3-pil python3-pycryptodome libjs-jquery libjs-iscroll swaybg)

# build_programs_root SUITE "BARE..." BUILD_ROOT_ARG...
build_programs_root() {
	apt_open "$1" "$1-security"
	# unpack_packages takes every package that it finds here.
	# shellcheck disable=SC2086 # a list of words
	(cd apt/archives && apt_get download $2)
	build_root "$1" "${@:3}"
}

# Sets $programs_sysroot, and $programs_image for "vboard run --root".
# shellcheck disable=SC2034 # for the caller
use_programs_root() {
	local dir

	step dir programs-root "making the root with the programs" build_programs_root \
		"$programs_suite" "${programs_bare[*]}" "${programs_packages[*]}" \
		"${programs_unwanted[*]}" 0 "$programs_mb" "$(declare -f build_root unpack_packages)"
	programs_sysroot=$dir/root
	programs_image=$dir/memory.img
}
