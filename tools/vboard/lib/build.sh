# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The project's own modules and programs, built for the guest under build/.

driver_source=${VBOARD_DRIVER:-${top:?}/drivers/gpu/drm/bridge/ad723}
programs=(tools/ad723ctl tools/tvsim tools/testing/kmstest)

# The kernel's modules that the board carries, where they are not built in,
# beside those that ours depend on.
kernel_modules=(mtdblock phram ext4 crc32c_generic virtio_mmio virtio_blk
	display-connector simple-bridge evdev i2c-dev)

has_makefile() {
	[[ -f $1/Makefile || -f $1/Kbuild ]]
}

# wanted NAME: it was not left out with --without.
wanted() {
	[[ " ${without[*]:-} " != *" $1 "* ]]
}

# kernel_has OPTION
kernel_has() {
	grep -q "^CONFIG_$1=" "${kernel_build:?}/.config"
}

# claim DIR BASE: lock the build folder, and empty it unless it was built on BASE.
claim() {
	mkdir -p "$1"
	lock "$1.lock" "building in $1"
	[[ -f $1/.base && $(<"$1/.base") == "$2" ]] && return
	rm -rf "$1"
	mkdir "$1"
	echo "$2" >"$1/.base"
}

# The hash and name of each source file in a folder.
manifest() {
	(cd "$1" && find -L . -type f \( -name '*.[ch]' -o -name 'Kbuild*' -o -name 'Makefile*' \
		-o -name '*.mk' -o -name '*.sh' \) ! -name '*.mod.c' -exec sha256sum {} + | sort)
}

# build_modules SOURCE DIR MAKE_ARG...
# 6.12 builds external modules only beside their sources, so DIR gets a copy of
# each file that has changed. DIR/.built is the manifest of the last good build.
build_modules() {
	local source=$1 dir=$2 files file

	shift 2
	claim "$dir" "${kernel_build:?}${kernel_stamp:-} $*"
	files=$(manifest "$source")
	[[ -f $dir/.built && $(<"$dir/.built") == "$files" ]] && return
	rm -f "$dir/.built"
	manifest "$dir" | while read -r _ file; do
		cmp -s "$source/$file" "$dir/$file" || rm "$dir/$file"
	done
	while read -r _ file; do
		[[ -e $dir/$file ]] || install -D -m 644 "$source/$file" "$dir/$file"
	done <<<"$files"
	logged "$dir/.log" "building ${source#"$top"/} for ${kernel_release:?}" \
		kmake -s -C "$kernel_build" M="$dir" "$@" modules
	cat "$dir/.log" >&2
	echo "$files" >"$dir/.built"
}

# stage_modules NAME SOURCE STAGE MAKE_ARG...: build, and copy the results to STAGE.
stage_modules() {
	local dir=$top/build/${kernel:?}/$1 object

	has_makefile "$2" || return 0
	(
		build_modules "$2" "$dir" "${@:4}"
		cd "$dir" || exit
		while read -r object; do
			cp "${object%.*}.ko" "$3"
		done <modules.order
	)
}

# add_kernel_modules DIR NAME...: those that the kernel has, and what they need.
add_kernel_modules() {
	local dir=$1 name file

	for name in "${@:2}"; do
		file=$(grep -E "/${name//[-_]/[-_]}\.ko(\.xz)?$" "${kernel_boot:?}/modules") || continue
		name=$dir/$(basename "$file" .xz)
		[[ ! -e $name ]] || continue
		xz -dcf "$file" >"$name"
		# shellcheck disable=SC2046 # a list of words
		add_kernel_modules "$dir" $(dependencies "$name")
	done
}

dependencies() {
	modinfo -F depends "$@" | tr , '\n' | sort -u
}

# collect_kernel_modules BOOT RELEASE NAME...
collect_kernel_modules() {
	rm -rf kernel
	mkdir kernel
	add_kernel_modules kernel "${@:3}"
	# This drops the signatures, which are slow to check under emulation.
	find kernel -name '*.ko' -exec arm-linux-gnueabihf-strip --strip-debug {} +
	cp "$1"/modules.builtin* .
}

# stage_all_modules STAGE: fills STAGE/lib/modules.
stage_all_modules() {
	local dir=$1/lib/modules/$kernel_release name=ad723 options=(CONFIG_DRM_AD723=m)
	local ours needed=() collected

	mkdir -p "$dir/extra"
	# Without modules, the kernel must hold the driver and the models itself.
	if ! kernel_has MODULES; then
		cp "$kernel_boot"/modules.builtin* "$dir"
		: >"$dir/modules.dep"
		return
	fi
	[[ -z ${VBOARD_DRIVER:-} ]] || name+=-$(realpath "$VBOARD_DRIVER" | digest)
	! kernel_has KUNIT || options+=(CONFIG_DRM_AD723_KUNIT_TEST=m)
	if [[ $kernel == patched ]] && ! ${compat:-false}; then
		name+=-bare
		options+=(AD723_COMPAT=n)
	fi
	! wanted models || stage_modules models "$top/tools/vboard/models" "$dir/extra"
	! wanted driver || stage_modules "$name" "$driver_source" "$dir/extra" "${options[@]}"

	ours=("$dir"/extra/*.ko)
	[[ ! -e ${ours[0]} ]] || mapfile -t needed < <(dependencies "${ours[@]}" | grep .)
	step collected "modules-$kernel" "collecting the kernel's modules" collect_kernel_modules \
		"$kernel_boot" "$kernel_release" "${kernel_modules[@]}" "${needed[@]}"
	cp -r "$collected"/{kernel,modules.builtin*} "$dir"
	: >"$dir/modules.order"
	depmod -b "$1" "$kernel_release"
}

lacks_driver() {
	say "Linux $kernel_release has no driver $1, which this board needs"
	exit 126
}

# stage_board_modules STAGE NAME...: adds those of the kernel's that only this board needs.
stage_board_modules() {
	local collected name

	(($# > 1)) || return 0
	for name in "${@:2}"; do
		grep -qE "/${name//[-_]/[-_]}\.ko(\.xz)?$" "$kernel_boot"/modules{,.builtin} || lacks_driver "$name"
	done
	kernel_has MODULES || return 0
	step collected "modules-$kernel" "collecting the board's modules" collect_kernel_modules \
		"$kernel_boot" "$kernel_release" "${@:2}"
	cp -r "$collected/kernel" "$1/lib/modules/$kernel_release"
	depmod -b "$1" "$kernel_release"
}

# stage_programs DIR: build each program that there is, and copy it to DIR.
stage_programs() (
	local out=$top/build/armhf program name log

	claim "$out" "${sysroot:?}"
	cat >"$out/pkg-config" <<-END
		#!/bin/sh
		export PKG_CONFIG_SYSROOT_DIR=$sysroot
		export PKG_CONFIG_LIBDIR=$sysroot/usr/lib/arm-linux-gnueabihf/pkgconfig:$sysroot/usr/share/pkgconfig
		exec pkg-config "\$@"
	END
	chmod +x "$out/pkg-config"
	for program in "${programs[@]}"; do
		name=${program##*/}
		has_makefile "$top/$program" || continue
		wanted "$name" || continue
		log=$(clean_make -s -C "$top/$program" O="$out" PKG_CONFIG="$out/pkg-config" \
			CC="arm-linux-gnueabihf-gcc --sysroot=$sysroot" 2>&1) ||
			die "$program does not build for the board:"$'\n'"$log"
		cp "$out/$name" "$1"
	done
)
