# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# The kernels and the machine that no test boots: the driver must compile there without a word.

# compiles VERSION ARCH DEFCONFIG
compiles() {
	local source tree=$PWD/$1-$2

	source=$("$vboard" source "$1") || {
		fail "Linux $1: Debian has its source"
		return
	}
	ok "Linux $1, $2: $3 is prepared" cross "$2" -C "$source" O="$tree" "$3" modules_prepare
	cp -r "$top/$driver" "$tree-driver"
	quiet "Linux $1, $2: W=1 has no warning" cross "$2" -C "$tree" M="$tree-driver" W=1 \
		CONFIG_DRM_AD723=m ad723.o
}

compiles 7.2 arm multi_v7_defconfig
compiles 6.12 arm64 defconfig
