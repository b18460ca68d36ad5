# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernels: their sources, their build trees and their boot images.

stock_version=6.12
old_version=6.1
rt_suite=trixie
source_packages=(ca-certificates debian-archive-keyring xz-utils patch)
# shellcheck disable=SC2034 # for the caller
kernel_packages=("${source_packages[@]}" make gcc libc6-dev gcc-arm-linux-gnueabihf
	flex bison bc libssl-dev perl kmod u-boot-tools)

kmake() {
	clean_make ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- "$@"
}

# The image, its headers and its source come together, to be of one version.
fetch_stock() {
	local image version

	apt_open "$2" "$2-security"
	image=$(apt_cache depends "linux-image-$1-armmp" | sed -n 's/^ *Depends: linux-image-//p')
	version=$(apt_cache show --no-all-versions "linux-image-$image" | sed -n 's/^Version: //p')
	rm -f ./*.deb
	apt_get download {"linux-source-$1",linux-{image,headers}-"$image"}="$version"
	rm -r apt
}

# fetch_old VERSION SUITE: likewise, the kernel that the release came with.
fetch_old() {
	local image

	apt_open "$2" "$2-security"
	image=$(apt_cache depends linux-image-armmp | sed -n 's/^ *Depends: linux-image-//p')
	rm -f ./*.deb
	apt_get download {"linux-source-$1",linux-{image,headers}-"$image"}="$(apt_version "linux-image-$image")"
	rm -r apt
}

# fetch_rt VERSION SUITE: likewise, from a release that has a PREEMPT_RT kernel.
fetch_rt() {
	local image version

	apt_open "$2"
	image=$(apt_cache depends linux-image-rt-armmp | sed -n 's/^ *Depends: linux-image-//p')
	version=$(apt_version "linux-image-$image")
	rm -f ./*.deb
	apt_get download {"linux-source-$1",linux-{image,headers}-"$image"}="$version" \
		"linux-headers-${image%-rt-armmp}-common-rt=$version"
	mkdir -p common
	mv ./*-common-rt_*.deb common
	rm -r apt
}

# fetch_backport VERSION|newest
fetch_backport() {
	local package=linux-source-$1

	apt_open stable-backports
	[[ $1 != newest ]] ||
		package=$(apt_cache pkgnames linux-source- | sort -V | tail -n 1)
	rm -f ./*.deb
	apt_get download "$package"
	rm -r apt
}

unpack_source() {
	rm -rf linux
	mkdir linux
	dpkg-deb --fsys-tarfile "$1"/linux-source-*.deb |
		tar -xO --wildcards './usr/src/linux-source-*.tar.xz' | xz -d -T0 |
		tar -x -C linux --strip-components=1 --no-same-owner
}

# On 32-bit ARM, PREEMPT_RT takes patches that Debian's source package lacks.
# A module needs only their headers, and the options that they select.
unpack_rt() {
	unpack_source "$1"
	dpkg-deb -x "$1"/common/*.deb common
	cp -r common/usr/src/*/include linux
	cp -r common/usr/src/*/arch/arm/include linux/arch/arm
	rm -r common
	printf '%s\n' 'config ARM_RT' 'def_bool y' \
		'select '{ARCH_SUPPORTS_RT,HAVE_POSIX_CPU_TIMERS_TASK_WORK,PREEMPT_BUILD} \
		>>linux/arch/arm/Kconfig
}

# patch_source SOURCE DIFF: DIFF, all of patches/, only names the step.
# patch replaces a file, so links to the rest will do.
patch_source() {
	"${top:?}/patches/missing" "$1" | xargs -rd '\n' cat >missing.diff
	rm -rf linux
	cp -al "$1" linux
	patch -d linux -p1 --fuzz=0 --no-backup-if-mismatch <missing.diff
	sed -n 's|^+++ b/||p' missing.diff | sort -u >changed
}

# use_source VERSION|newest: sets $kernel_source.
use_source() {
	local unpacked

	if [[ $1 == "$stock_version" ]]; then
		step kernel_debs "debs-$1" "downloading Linux $1" fetch_stock "$1" "${guest_suite:?}"
	elif [[ $1 == "$old_version" ]]; then
		step kernel_debs "debs-$1" "downloading Linux $1" fetch_old "$1" "$guest_suite"
	else
		step kernel_debs "debs-$1" "downloading Linux ($1)" fetch_backport "$1"
	fi
	step unpacked "source-$1" "unpacking Linux ($1)" unpack_source "${kernel_debs:?}"
	kernel_source=$unpacked/linux
}

# use_kernel_source KERNEL
use_kernel_source() {
	local unpacked

	case $1 in
	tree-*)
		kernel_source=${kernel_tree:?}
		;;
	old)
		use_source "$old_version"
		;;
	next)
		use_source newest
		;;
	patched)
		use_source newest
		# Without the messages, so that rewording one builds nothing.
		step unpacked source-patched "applying patches/" patch_source "$kernel_source" \
			"$(sed -s '1,/^---$/d' "${top:?}"/patches/*.patch)"
		kernel_source=$unpacked/linux
		;;
	rt)
		step kernel_debs debs-rt "downloading Linux (rt)" fetch_rt "$stock_version" "$rt_suite"
		step unpacked source-rt "unpacking Linux (rt)" unpack_rt "$kernel_debs"
		kernel_source=$unpacked/linux
		;;
	*)
		use_source "$stock_version"
		;;
	esac
}

# Debian's own build tree cannot link 32-bit modules on a 64-bit host, so make
# one from the source, with the shipped configuration and symbol versions.
prepare_stock() {
	local debs=$1 source=$2 release

	mkdir -p build
	dpkg-deb -x "$debs"/linux-image-*.deb image
	dpkg-deb -x "$debs"/linux-headers-*.deb headers
	release=$(basename image/lib/modules/*)
	cp headers/usr/src/*/{.config,Module.symvers} build
	"$source/scripts/config" --file build/.config -e DEBUG_INFO_NONE \
		-d DEBUG_INFO_DWARF_TOOLCHAIN_DEFAULT
	kmake -C "$source" O="$PWD/build" KERNELRELEASE="$release" olddefconfig modules_prepare
}

# From Debian 13 on, the modules are under /usr.
prepare_rt() {
	mkdir -p image
	ln -sfn usr/lib image/lib
	prepare_stock "$@"
	grep -qx CONFIG_PREEMPT_RT=y build/.config || die "PREEMPT_RT did not survive the configuration"
}

# configure_kernel OPTIONS: adds them to build/.config.
configure_kernel() {
	local lost

	echo "$1" >wanted.config
	cat wanted.config >>build/.config
	kmake -C build olddefconfig
	lost=$(
		grep -v '=n$' wanted.config | grep -vxFf build/.config || :
		sed -n 's/=n$/=/p' wanted.config | grep -Ff - build/.config || :
	)
	[[ -z $lost ]] || die "these options did not come out as asked:" "$lost"
}

# build_kernel SOURCE OPTIONS
# Among links to the sources, so that a copy of the tree is still up to date.
build_kernel() {
	if [[ ! -d build ]]; then
		rm -rf links
		cp -al "$1" links
		mv links build
	fi
	kmake -C build tinyconfig
	configure_kernel "$2"
	kmake -C build Image modules
}

# rebuild_kernel TREE SOURCE: builds SOURCE as TREE was built, from a copy of its objects.
rebuild_kernel() {
	local build=$PWD/build source=$2 file

	rm -rf build
	cp -al "$source" build
	# Only what was built has a single link. It is copied, since make writes into it.
	(cd "$1/build" && find . ! -type d -links 1 -exec cp -a --parents -t "$build" {} +)
	# The patches may have been applied before TREE was built.
	while read -r file; do
		cp --remove-destination "$source/$file" "build/$file"
	done <"$source/../changed"
	kmake -C build Image modules
}

# boot_image IMAGE TEXT_OFFSET: an uncompressed kernel, which saves the guest
# seconds, under a header that tells QEMU where it must lie.
boot_image() {
	local address

	printf -v address %x $((0x80000000 + $2))
	mkimage -A arm -O linux -T kernel -C none -a "$address" -e "$address" -d "$1" uImage
}

# The word at a byte offset in a file.
word_at() {
	od -An -tu4 --endian=little -j $(($2)) -N4 "$1"
}

# Debian leaves out some drivers that the board needs. They build unchanged.
pack_stock() {
	local tree=$1 source=$2 zimage payload

	zimage=$(echo "$tree"/image/boot/vmlinuz-*)
	payload=$(grep -obaP '\xfd7zXZ\x00\x00' "$zimage" | sed -n '$s/:.*//p')
	xz -d --single-stream < <(tail -c +$((payload + 1)) "$zimage") >Image
	# The word at 0x38 points to a table whose fifth word is TEXT_OFFSET.
	boot_image Image "$(word_at "$zimage" "$(word_at "$zimage" 0x38) + 16")"
	rm Image

	mkdir -p extra
	cp -r "$source"/drivers/{gpu/drm/{pl111,mxsfb,tidss,bridge/simple-bridge.c},mtd/devices/phram.c} extra
	cp "$source/drivers/mux/gpio.c" extra/mux-gpio.c
	echo 'obj-m := mux-gpio.o phram.o simple-bridge.o pl111/ mxsfb/ tidss/' >extra/Kbuild
	kmake -C "$tree/build" M="$PWD/extra" CONFIG_DRM_{PL111,MXSFB,TIDSS}=m modules
	find "$PWD/extra" "$tree/image" -name '*.ko' -o -name '*.ko.xz' >modules
	cp "$tree"/image/lib/modules/*/modules.builtin* .
}

pack_built() {
	boot_image "$1/build/arch/arm/boot/Image" 0x8000
	find "$1/build" -name '*.ko' >modules
	cp "$1"/build/modules.builtin{,.modinfo} .
}

# pack_rp1 TREE SOURCE: Raspberry Pi's tree, with the Pi 5's drivers. See kernel/rp1/Kbuild.
pack_rp1() {
	pack_built "$1"
	mkdir -p extra
	if cp "${vboard:?}"/kernel/rp1/* "$2"/drivers/gpu/drm/{rp1/rp1-dpi/*.[ch],drm_fbdev_ttm.c} \
		"$2"/drivers/{misc,firmware}/rp1*.[ch] extra &&
		kmake -C "$1/build" M="$PWD/extra" modules; then
		find "$PWD/extra" -name '*.ko' >>modules
	else
		echo "The Pi 5's drivers do not build. The other boards do not need them."
	fi
}

# pack_patched TREE SOURCE SUITE...: Kconfig has one switch for all of a subsystem's KUnit
# suites. Build just those that the patches touch.
pack_patched() {
	pack_built "$1"
	mkdir -p extra
	cp "$2"/drivers/{gpu/drm/tests,base/test}/*.[ch] extra
	printf 'obj-m += %s.o\n' drm_kunit_{helpers,edid} "${@:3}" >extra/Kbuild
	kmake -C "$1/build" M="$PWD/extra" modules
	find "$PWD/extra" -name '*.ko' >>modules
}

# use_kernel KERNEL: sets $kernel_source; $kernel_build, the tree that modules
# build against; $kernel_release; and $kernel_boot, a folder with uImage and
# "modules", a list of the kernel's own module files.
use_kernel() {
	local tree pack=pack_built pack_arguments=()

	[[ $1 != patched ]] || use_kernel next
	use_kernel_source "$1"
	case $1 in
	tree-*)
		use_tree "$kernel_source"
		pack_arguments=("${kernel_stamp:?}")
		if [[ -d $kernel_source/drivers/gpu/drm/rp1/rp1-dpi ]]; then
			pack=pack_rp1
			pack_arguments+=("$(cat "${vboard:?}"/kernel/rp1/*)")
		fi
		;;
	stock | old | rt)
		pack=pack_stock
		step tree "kernel-$1" "preparing the $1 kernel" \
			"prepare_${1/old/stock}" "$kernel_debs" "$kernel_source"
		;;
	patched)
		pack=pack_patched
		mapfile -t pack_arguments < <(sed -n 's|^+++ b/.*/\(.*[-_]test\)\.c$|\1|p' \
			"$top"/patches/*.patch | sort -u)
		kernel_modules+=("${pack_arguments[@]}")
		step tree kernel-patched "building the patched kernel" \
			rebuild_kernel "${kernel_build%/build}" "$kernel_source"
		;;
	*)
		step tree "kernel-$1" "building the $1 kernel" \
			build_kernel "$kernel_source" "$(grep -h ^CONFIG_ "${vboard:?}"/kernel/*.config)"
		;;
	esac
	step kernel_boot "boot-$1" "packing the $1 kernel" "$pack" "$tree" "$kernel_source" \
		"${pack_arguments[@]}"
	kernel_build=$tree/build
	# shellcheck disable=SC2034 # for the caller
	kernel_release=$(cut -d \" -f 2 "$kernel_build/include/generated/utsrelease.h")
}
