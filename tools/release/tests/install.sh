#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# install.sh [ROUTE...]: installs and removes the driver in an armhf Debian guest. Prints TAP.
# The routes are "package", and from a clone of the last commit, "dkms" and "make".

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

work=$(mktemp -d) || exit
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$work"' EXIT
tools/vboard/need-packages git || exit
git clone -q --bare --depth 1 "file://$top" "$work/ad723.git" || exit
tools/release/deb >/dev/null || exit
cp build/ad723-dkms_*.deb "$work"
image=$(tools/release/tests/debian-root) || exit

declare -A guest
for route; do
	: >"$work/$route.tap"
	tools/vboard/vboard run --kernel stock --root "$image" --no-modules --without driver \
		--board tools/release/tests/guest.dts \
		--without ad723ctl --without tvsim --without kmstest --memory 1024 --timeout 7200 \
		--add tools/testing/lib/tap.sh --add "$work/ad723.git" --add "$work"/*.deb \
		--env ROUTE="$route" tools/release/tests/guest.sh >"$work/$route.tap" &
	guest[$route]=$!
done

for route; do
	while IFS= read -r line; do
		case $line in
		'ok '*) pass "$route: ${line#* - }" ;;
		'not ok '*) fail "$route: ${line#* - }" ;;
		1..*) ;;
		*) echo "# ${line#\# }" ;;
		esac
	done < <(tail -n +1 -f --pid="${guest[$route]}" "$work/$route.tap")
	wait "${guest[$route]}"
	is "$route: the guest ends well" $? 0
done

done_testing
