# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# More roots for the board, with the programs of the Debian that Raspberry Pi OS is built on.

programs_suite=trixie
programs_common="busybox-static kmod udev libc6-dev libpng16-16t64 libegl-mesa0 libgl1-mesa-dri libgles2"
programs_gstreamer="gstreamer1.0-tools gstreamer1.0-plugins-base"
programs_qml="qml-qt6 qml6-module-qtquick qml6-module-qtquick-window qml6-module-qtqml-workerscript"

declare -A programs_mb=([pi]=900 [embedded]=600 [desktops]=900)
declare -A programs_packages=(
	[pi]="$programs_gstreamer retroarch retroarch-dev kodi mpv libsdl2-2.0-0 labwc seatd wlr-randr sway"
	[embedded]="$programs_gstreamer $programs_qml qt6-qpa-plugins plymouth"
	[desktops]="$programs_qml qt6-wayland dbus dbus-daemon elogind libpam-elogind util-linux
		mutter mutter-common-bin gsettings-desktop-schemas libglib2.0-bin kwin-wayland libkscreen-bin")

# Only some plugins and headers are used from these, so their dependencies are left out.
declare -A programs_bare=(
	[pi]="gstreamer1.0-plugins-bad libsdl2-dev"
	[embedded]="gstreamer1.0-plugins-bad plymouth-themes")

# Dependencies that nothing here runs: installer tools, menu themes, X and Kodi's add-ons.
programs_unwanted=(adduser debconf dpkg perl perl-base ucf init-system-helpers systemd
	retroarch-assets libretro-core-info iso-codes xwayland mesa-utils x11-utils
	python3-pil python3-pycryptodome libjs-jquery libjs-iscroll swaybg
	initramfs-tools systemd-sysv libpam-systemd adwaita-icon-theme breeze fonts-cantarell)

# build_programs_root SUITE "BARE..." BUILD_ROOT_ARG...
build_programs_root() {
	apt_open "$1" "$1-security"
	# unpack_packages takes every package that it finds here.
	# shellcheck disable=SC2086 # a list of words
	[[ ! $2 ]] || (cd apt/archives && apt_get download $2)
	build_root "$1" "${@:3}"
}

# use_programs_root NAME: sets $programs_sysroot, and $programs_image for "vboard run --root".
# shellcheck disable=SC2034 # for the caller
use_programs_root() {
	local dir

	step dir "programs-$1" "making the root with the programs ($1)" build_programs_root \
		"$programs_suite" "${programs_bare[$1]:-}" "$programs_common ${programs_packages[$1]}" \
		"${programs_unwanted[*]}" 0 "${programs_mb[$1]}" "$(declare -f build_root unpack_packages)"
	programs_sysroot=$dir/root
	programs_image=$dir/memory.img
}
