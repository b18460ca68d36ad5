#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh [ROUTE...]: installs and removes the driver in an armhf Debian guest. Prints TAP.
# The routes are "package", and from a clone of the last commit, "dkms" and "make".
# "initramfs" installs too, and then boots through Debian's initramfs several times.
# DEBIAN="12 13" chooses the releases.

top=$(cd "$(dirname "$0")/../../.." && pwd)
cd "$top" || exit
# shellcheck source=tools/testing/lib/tap.sh
. tools/testing/lib/tap.sh

(($#)) || set -- package dkms make initramfs
for route; do
	[[ $route =~ ^(package|dkms|make|initramfs)$ ]] && continue
	echo "no route '$route': choose package, dkms, make or initramfs" >&2
	exit 2
done

# The virtual board's kernel that each release has the headers of
declare -A kernel=([12]=stock [13]=rt)
: "${DEBIAN:=12 13}"
for debian in $DEBIAN; do
	[[ ${kernel[$debian]} ]] || { echo "no Debian '$debian': choose 12 or 13" >&2 && exit 2; }
done

work=$(mktemp -d) || exit
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$work"' EXIT
tools/vboard/need-packages git || exit
git clone -q --bare --depth 1 "file://$top" "$work/ad723.git" || exit
tools/release/deb >/dev/null || exit
cp build/ad723-dkms_*.deb "$work"

# The kernel's own image, and the module twice: as it is, and as its next version.
prepare_boots() {
	local kdir version source

	kdir=$(tools/vboard/vboard path build --kernel "${kernel[$debian]}") || return
	rm -rf "$work"/{boots,source} && mkdir "$work/boots" || return
	cp "$kdir"/../image/boot/{vmlinuz,config}-* "$work/boots" || return
	tools/release/dkms stage "$work/source" && source=$(echo "$work"/source/*) || return
	for version in this next; do
		MAKEFLAGS='' make -s -j"$(nproc)" -C "$kdir" M="$source" ARCH=arm \
			CROSS_COMPILE=arm-linux-gnueabihf- modules || return
		cp "$source/ad723.ko" "$work/boots/$version.ko"
		sed -i 's/\(define AD723_VERSION ".*\)"/\1.1"/' "$source/ad723_version.h"
	done
}

# start ROUTE
start() {
	local own=(--without ad723ctl tools/release/tests/guest.sh)

	if [[ $1 == initramfs ]]; then
		prepare_boots || exit
		own=(--add "$work/boots" tools/release/tests/initramfs.sh)
	fi
	: >"$work/$1.tap"
	tools/vboard/vboard run --kernel "${kernel[$debian]}" --root "$image" --no-modules \
		--board tools/release/tests/guest.dts --memory 1024 --timeout 7200 \
		--without driver --without tvsim --without kmstest \
		--add tools/testing/lib/tap.sh --add tools/release/tests/keep-hdmi.sh \
		--add tools/release/tests/stand-in.sh --add "$work/ad723.git" --add "$work"/*.deb \
		--env ROUTE="$1" --env AD723_VERSION="$(tools/release/version)" \
		"${own[@]}" >"$work/$1.tap" &
	guest[$1]=$!
}

# follow ROUTE
follow() {
	local name="Debian $debian, $1" line

	while IFS= read -r line; do
		case $line in
		'ok '*) pass "$name: ${line#* - }" ;;
		'not ok '*) fail "$name: ${line#* - }" ;;
		1..*) ;;
		*) echo "# ${line#\# }" ;;
		esac
	done < <(tail -n +1 -f --pid="${guest[$1]}" "$work/$1.tap")
	wait "${guest[$1]}"
	is "$name: the guest ends well" $? 0
}

declare -A guest
for debian in $DEBIAN; do
	image=$(tools/release/tests/debian-root "${kernel[$debian]}") || exit
	for route; do
		start "$route"
	done
	for route; do
		follow "$route"
	done
done

done_testing
