#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Which kernels the installer builds for, what it advises, and what it says before it installs
# a package. The system's commands are stand-ins; "make check-install" has the real DKMS.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"

tmp=$(mktemp -d) || exit
trap 'rm -rf "$tmp"' EXIT
export INSTALL_MOD_PATH=$tmp/root PATH=$tmp/bin:$PATH
unset VBOARD_NO_INSTALL

# stand_in COMMAND SCRIPT
stand_in() {
	install -D /dev/stdin "$tmp/bin/$1" <<<"#!/bin/sh"$'\n'"$2"
}

# pi SOC MACHINE BITS RUNNING [RELEASE...]: only the releases after RUNNING have headers.
pi() {
	local release

	rm -rf "$tmp/root"
	mkdir -p "$tmp/root"/{proc/device-tree,lib/modules/"$4"}
	printf 'raspberrypi,model\0brcm,%s\0' "$1" >"$tmp/root/proc/device-tree/compatible"
	stand_in uname "[ \$1 = -m ] && echo $2 || echo $4"
	stand_in getconf "echo $3"
	for release in "${@:5}"; do
		mkdir -p "$tmp/root/lib/modules/$release/build/include"
	done
	: >"$tmp/built"
}

stand_in dkms "case \$1:\$4 in
	status:*) ! grep -qx \$4 $tmp/built || echo \"\$2, \$4, arm: installed\" ;;
	install:5.15.*) exit 77 ;;
	install:*-broken) exit 10 ;;
	install:*) echo \$4 >>$tmp/built ;;
	esac"

# Prints what the installer says, and then the kernels that have the module.
build() {
	"$top/tools/release/dkms-kernels" 0.2 2>&1 || echo "status $?"
	sort "$tmp/built" | xargs
}

four=(6.18.{34,50}-{2712,v8})
pi bcm2712 aarch64 64 6.18.34-2712 "${four[@]}"
echo 6.18.50-v8 >"$tmp/built"
is "a Pi 5 after an upgrade: each kernel is built for, once" "$(build)" "${four[*]}"

pi bcm2711 aarch64 64 6.18.34-v8 5.15.0-v8 6.18.1-broken 6.18.34-v8
is "an old kernel is skipped, and one that fails is named and stops no other" "$(build)" \
	$'ad723: warning: the module does not build for Linux 6.18.1-broken\n6.18.34-v8'

pi bcm2711 aarch64 64 5.15.0-v8 5.15.0-v8
like "a running kernel that is too old gets a warning" "$(build)" "no TV output under the running Linux 5.15.0-v8"

pi bcm2711 aarch64 64 6.18.34-v8
like "a running kernel without headers: their package is named" "$(build)" \
	"no TV output .*: install the package linux-headers-6.18.34-v8$"
pi bcm2711 aarch64 64 6.18.34+rpt-rpi-v8
like "on Raspberry Pi OS, that is the package that follows upgrades" "$(build)" "linux-headers-rpi-v8$"

pi bcm2711 x86_64 64 6.8.0-host 6.18.34-v8
rmdir "$tmp/root/lib/modules/6.8.0-host"
is "in a chroot, the running kernel is ignored" "$(build)" 6.18.34-v8

# on_64_bits WHAT ADVICE SOC RELEASE...
on_64_bits() {
	pi "$3" aarch64 32 6.12.48-v8 "${@:4}"
	like "a 32-bit system on $1: the package advises '$2'" "$(build)" \
		"32-bit system cannot build modules for its 64-bit Linux 6.12.48-v8: $2"
}

on_64_bits "a Pi 3" "put arm_64bit=0" bcm2837 6.12.48-{v6,v7}
on_64_bits "a Pi 4 that has v7l" "put arm_64bit=0" bcm2711 6.12.48-{v6,v7,v7l}
is "a 32-bit system's own kernels get the module" "$(xargs <"$tmp/built")" "$(echo 6.12.48-{v6,v7,v7l})"
on_64_bits "a Pi 4 without v7l" "install a 64-bit system" bcm2711 6.12.48-{v6,v7}
on_64_bits "a Pi 5" "install a 64-bit system" bcm2712 6.12.48-{v6,v7,v7l}
refused "make gives a 32-bit system the same advice" "cannot build modules .*: install a 64-bit system" \
	env -u KDIR -u MAKEFLAGS make -C "$top"

need() {
	setsid -w env "$@" "$top/tools/vboard/need-packages" ad723-absent 2>>"$tmp/log"
}

stand_in id "echo 0"
stand_in apt-get "echo apt-get ran >>$tmp/log"
need
is "need-packages says what it installs, and how to forbid that, before it does" "$(<"$tmp/log")" \
	$'need-packages: installing ad723-absent with apt-get; VBOARD_NO_INSTALL=1 forbids this\napt-get ran'
rm "$tmp/log"
need VBOARD_NO_INSTALL=1
is "with VBOARD_NO_INSTALL=1 it only names what is missing" "$? $(xargs <"$tmp/log")" \
	"0 need-packages: VBOARD_NO_INSTALL is set; not installing ad723-absent"

done_testing
