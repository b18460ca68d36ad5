#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh [ROUTE...]: installs and removes the driver in an armhf Debian guest. Prints TAP.
# The routes are "package", and from a clone of the last commit, "dkms" and "make".
# DEBIAN="12 13" chooses the releases.

top=$(cd "$(dirname "$0")/../../.." && pwd)
cd "$top" || exit
# shellcheck source=tools/testing/lib/tap.sh
. tools/testing/lib/tap.sh

(($#)) || set -- package dkms make
for route; do
	[[ $route =~ ^(package|dkms|make)$ ]] && continue
	echo "no route '$route': choose package, dkms or make" >&2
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

# start ROUTE
start() {
	: >"$work/$1.tap"
	tools/vboard/vboard run --kernel "${kernel[$debian]}" --root "$image" --no-modules \
		--board tools/release/tests/guest.dts --memory 1024 --timeout 7200 \
		--without driver --without ad723ctl --without tvsim --without kmstest \
		--add tools/testing/lib/tap.sh --add tools/release/tests/keep-hdmi.sh \
		--add "$work/ad723.git" --add "$work"/*.deb \
		--env ROUTE="$1" --env AD723_VERSION="$(tools/release/version)" \
		tools/release/tests/guest.sh >"$work/$1.tap" &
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
