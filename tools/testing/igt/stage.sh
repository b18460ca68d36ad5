# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Finds the user's build of IGT, and gathers what it needs on the board.

# What IGT links to, or may, beyond the libraries of the board's root.
library_packages=(libatomic1 libdw1 libpci3 libproc2-0 libasound2 libgsl27)

# A 32-bit little-endian ELF file for ARM, with the hard-float flag.
is_armhf() {
	local byte

	read -r -a byte < <(od -An -v -tx1 -w40 -N40 "$1") || return
	((${#byte[@]} == 40)) && [[ ${byte[*]:0:6} == '7f 45 4c 46 01 01' ]] &&
		[[ ${byte[*]:18:2} == '28 00' ]] && ((0x${byte[37]} & 4))
}

# find_build DIR PROGRAM...: sets $igt_build, and $igt_tests, the folder of its programs.
find_build() {
	local program

	igt_build=$1
	[[ -d $igt_build ]] || refuse "$igt_build is not a folder"
	igt_tests=$igt_build/libexec/igt-gpu-tools
	[[ -d $igt_tests ]] || igt_tests=$igt_build/tests
	[[ -d $igt_tests ]] || refuse "$igt_build is neither IGT's build folder nor its install prefix"
	for program in "${@:2}"; do
		[[ -f $igt_tests/$program ]] || refuse "$program is not built in $igt_tests"
		is_armhf "$igt_tests/$program" || refuse "$igt_tests/$program is not an armhf program"
	done
}

# fetch_libraries SUITE PKG...
fetch_libraries() {
	apt_open "$1" "$1-security"
	apt_pretend debconf dpkg
	unpack_packages root "${@:2}"
	rm -r apt
}

# stage_file FILE DIR: copies it to DIR, and the libraries that the board lacks to $staged_libraries.
stage_file() {
	local copy=$2/${1##*/} name found triplet=arm-linux-gnueabihf

	$triplet-strip --strip-debug -o "$copy" "$1" 2>/dev/null || refuse "$1 is damaged, or not for armhf"
	chmod +x "$copy"
	for name in $($triplet-readelf -d "$copy" | sed -n 's/.*(NEEDED).*\[\(.*\)\]$/\1/p'); do
		[[ ! -e $staged_libraries/$name ]] || continue
		for found in {"$igt_build","$debian_libraries/root"}/lib{,/$triplet}/"$name" ''; do
			[[ ! -e $found ]] || break
		done
		[[ $found == "$igt_build"/* || ! -e $sysroot/lib/$triplet/$name ]] || continue
		[[ $found ]] || refuse "${1##*/} needs $name: put an armhf copy in $igt_build/lib"
		stage_file "$found" "$staged_libraries"
	done
}

# stage_build DIR PROGRAM...: fills DIR/tests and DIR/lib. Follows find_build.
stage_build() {
	local program

	need binutils-arm-linux-gnueabihf
	sysroot=$("${vboard:?}/vboard" path sysroot)
	debian_libraries=
	step debian_libraries igt-libraries "downloading the libraries that IGT needs" \
		fetch_libraries "${guest_suite:?}" "${library_packages[@]}"
	staged_libraries=$1/lib
	mkdir -p "$1/tests" "$staged_libraries"
	for program in "${@:2}"; do
		stage_file "$igt_tests/$program" "$1/tests"
	done
}
