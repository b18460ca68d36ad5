# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernel of a source tree that the user names. The tree is only read. Unlike the other
# kernels it may change, so it is built again, as far as needed, whenever it does.

# Of board.config, the options that the board can do without, or that older trees do not have.
dispensable='FB_DEVICE|DRM_BRIDGE_CONNECTOR|DRM_TIDSS|COMMON_CLK_SI5351|MUX_GPIO'

# check_tree DIR
check_tree() {
	local file

	[[ -f $1/Kbuild && -f $1/Makefile && -d $1/drivers/gpu/drm ]] ||
		refuse "$1 is not a kernel source tree"
	[[ $1 != *[[:space:]:]* ]] || refuse "Linux cannot be built under a path with a space or colon: $1"
	[[ -f $1/arch/arm/mach-versatile/Kconfig ]] ||
		refuse "$1 lacks arch/arm/mach-versatile, which the board needs"
	for file in .config include/config arch/arm/include/generated; do
		[[ ! -e $1/$file ]] ||
			refuse "$1 has been built in place: use a clean copy, or run \"make ARCH=arm mrproper\" there"
	done
	[[ ${VBOARD_CONFIG:-} ]] || return 0
	[[ -f $VBOARD_CONFIG ]] || refuse "VBOARD_CONFIG: no file $VBOARD_CONFIG"
	VBOARD_CONFIG=$(realpath -- "$VBOARD_CONFIG")
}

# The options in some files, as CONFIG_NAME=VALUE. The last value of each counts.
read_options() {
	sed -sE '1s/^\xef\xbb\xbf//; s/^\s+|\s+$//g; s/^# (CONFIG_\w+) is not set$/\1=n/' "$@" |
		grep '^CONFIG_' | tac | sort -s -u -t = -k 1,1
}

# configure_tree SOURCE OPTIONS
configure_tree() {
	local lost

	echo "$2" >wanted.config
	# Elsewhere, since after a step through the tiny configuration make would rebuild everything.
	kmake -C "$1" O="$PWD/tiny" tinyconfig
	mkdir -p build
	cat tiny/.config wanted.config >build/.config
	# Before Linux 6.6, a console needs the whole of fbdev.
	grep -qs '^config FB_CORE' "$1/drivers/video/fbdev/core/Kconfig" || echo CONFIG_FB=y >>build/.config
	kmake -C "$1" O="$PWD/build" olddefconfig

	lost=$(read_options "${vboard:?}/kernel/board.config" ${VBOARD_CONFIG:+"$VBOARD_CONFIG"} |
		grep -xFf wanted.config | grep -vE "=n$|^CONFIG_($dispensable)=" |
		sed 's/=m$/=y/' | grep -vxFf <(sed 's/=m$/=y/' build/.config) | sed 's/=.*//' | xargs) || :
	[[ -z $lost ]] || die "$1 lacks these options, or what they depend on: $lost"
}

# build_tree SOURCE OPTIONS
build_tree() {
	local targets=(Image modules)

	rm -f built
	date +%s.%N >started
	configure_tree "$@"
	grep -qx CONFIG_MODULES=y build/.config || targets=(Image)
	kmake -C build "${targets[@]}"
	mv started built
}

# use_tree SOURCE: sets $tree, the folder of the build, and $kernel_stamp, which each build changes.
use_tree() {
	local options

	options=$(read_options "$vboard"/kernel/{board,controllers,tree/*}.config \
		${VBOARD_CONFIG:+"$VBOARD_CONFIG"})
	tree=${cache:?}/kernel-${kernel:?}
	(
		mkdir -p "$tree"
		cd "$tree" || exit
		lock lock "building $1"
		[[ -e built && $(<wanted.config) == "$options" &&
			-z $(find "$1" -name .git -prune -o -newer built -print -quit) ]] ||
			logged "$tree/log" "building $1" build_tree "$1" "$options"
	)
	# shellcheck disable=SC2034 # for the caller
	kernel_stamp=$(<"$tree/built")
}
