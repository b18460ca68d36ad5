#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# builds.sh [PART...]: tests each way of building the driver, on the host. Prints TAP.
# The parts are the files in builds/. Each runs in a scratch folder.
# shellcheck disable=SC2034,SC2317 # the parts use these
# shellcheck disable=SC2030,SC2031 # with_vboard means to keep its variables to itself

top=$(cd "$(dirname "$0")/../../.." && pwd)
parts=$top/tools/release/tests/builds
vboard=$top/tools/vboard/vboard
driver=drivers/gpu/drm/bridge/ad723
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
unset MAKEFLAGS MAKELEVEL KDIR INSTALL_MOD_PATH CROSS_COMPILE
PATH=$PATH:/usr/sbin:/sbin

# quiet NAME COMMAND...: the command succeeds without a word.
quiet() {
	is "$1" "$("${@:2}" 2>&1 || echo "status $?")" ""
}

# cross arm|arm64 MAKE_ARG...
cross() {
	local -A triplet=([arm]=arm-linux-gnueabihf [arm64]=aarch64-linux-gnu)

	make -s -j"$(nproc)" ARCH="$1" CROSS_COMPILE="${triplet[$1]}-" "${@:2}"
}

# Runs a function of the virtual board's libraries, with its private apt state in this folder.
with_vboard() (
	set -euo pipefail
	# shellcheck disable=SC2034 # for the libraries
	vboard=$top/tools/vboard apt_conf=$PWD/apt/conf
	for library in cache apt kernel; do
		# shellcheck source=/dev/null
		. "$vboard/lib/$library.sh"
	done
	"$@"
)

# passes NAME COMMAND...: another test, which prints TAP, passes whole.
passes() {
	local said

	if said=$("${@:2}" 2>&1) && [[ $said =~ $'\n'1\.\.([0-9]+) ]]; then
		pass "$1, with ${BASH_REMATCH[1]} checks"
	else
		fail "$1" "$(grep -v '^ok ' <<<"$said")"
	fi
}

# Enters a copy of the project, as it is now but without build/.
enter_copy() {
	mkdir ad723 && tar -c -C "$top" --exclude=./{build,.git} . | tar -x -C ad723 && cd ad723 || exit
}

(($#)) || set -- install images musl packages kernels series
for part; do
	[[ -f $parts/$part.sh ]] || { echo "no part '$part': see $parts" >&2 && exit 2; }
done
"$top/tools/vboard/need-packages" gcc-aarch64-linux-gnu git lintian || exit
"$vboard" path build --kernel stock >/dev/null || exit

work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT
for part; do
	mkdir -p "$work/$part" && cd "$work/$part" || exit
	# shellcheck source=/dev/null
	. "$parts/$part.sh"
done

done_testing
