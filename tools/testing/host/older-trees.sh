#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make in-tree", patches/missing and a missing controller, on the sources of Linux 6.1 and 6.12.
# run: kernels=old tier=ci

top=$(realpath "$(dirname "$0")/../../..")
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
unset MAKEFLAGS MAKELEVEL

bridges=drivers/gpu/drm/bridge
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
linux="$tmp/a tree"

# copy KERNEL: makes $linux anew, from the files that matter here.
copy() {
	local source

	source=$("$top/tools/vboard/vboard" path source --kernel "$1") || exit
	rm -rf "$linux"
	mkdir "$linux"
	(cd "$source" && {
		echo Makefile $bridges/{Kconfig,Makefile,panel.c}
		find "$top/patches" -name '*.patch' -exec sed -n 's|^+++ b/||p' {} +
	} | sort -u | xargs ls 2>/dev/null | xargs cp --parents -t "$linux")
}

# shellcheck disable=SC2317 # ok and refused call it
in_tree() {
	make -s -C "$top" in-tree LINUX_SOURCE="$linux"
}

state() {
	find "$linux" -printf '%p %T@ %s\n' | sort
}

test_missing() {
	local all=("$top"/patches/*.patch) before list

	before=$(state)
	ok "$1: missing succeeds" "$top/patches/missing" "$linux"
	list=$("$top/patches/missing" "$linux" 2>"$tmp/said")
	is "$1: missing changes nothing" "$(state)" "$before"
	is "$1: every patch is either listed or named as left out" \
		"$(echo "$list" | cat - "$tmp/said" | sed 's/ is left out: .*//; s|.*/||' | sort | xargs)" "${all[*]##*/}"
	like "$1: some do not apply" "$(<"$tmp/said")" "left out: it does not apply to Linux $1\."
	is "$1: both halves of the i.MX6 fix are listed" "$(grep -c '/1[23]-imx' <<<"$list")" 2
	ok "$1: the list applies" patch -s -d "$linux" -p1 --fuzz=0 -i <(xargs -rd '\n' cat <<<"$list")
	is "$1: then nothing is missing" "$("$top/patches/missing" "$linux" 2>/dev/null)" ""
}

test_in_tree() {
	local before

	ok "$1: make in-tree" in_tree
	is "$1: the whole driver is there" "$(diff -r "$top/$bridges/ad723" "$linux/$bridges/ad723" 2>&1)" ""
	before=$(state)
	ok "$1: make in-tree again" in_tree
	is "$1: the second time touches nothing" "$(state)" "$before"
	is "$1: Kconfig names the driver once, inside its menu" \
		"$(grep -Eo 'ad723/Kconfig|^endmenu' "$linux/$bridges/Kconfig" | xargs)" "ad723/Kconfig endmenu"
	is "$1: the Makefile names it once" "$(grep -c ad723/ "$linux/$bridges/Makefile")" 1

	echo old | tee "$linux/$bridges/ad723"/{ad723_drv.c,gone.h} >/dev/null
	ok "$1: make in-tree over an earlier version" in_tree
	is "$1: nothing of that version is left" "$(diff -r "$top/$bridges/ad723" "$linux/$bridges/ad723" 2>&1)" ""
}

for kernel in old:6.1 stock:6.12; do
	copy "${kernel%:*}"
	test_missing "${kernel#*:}"
	test_in_tree "${kernel#*:}"
done

said=$("$top/tools/vboard/vboard" run --kernel old --board tidss /dev/null 2>&1 </dev/null)
like "a board whose controller the kernel lacks is named, with status 126" "$? ${said##*vboard: }" \
	'^126 Linux 6\.1.* has no driver for ti,am625-dss'

copy stock
echo '/* rewritten by a vendor */' >"$linux/drivers/gpu/drm/imx/ipuv3/ipuv3-plane.c"
like "half of the i.MX6 fix is never listed alone" "$("$top/patches/missing" "$linux" 2>&1)" \
	'^patches/13-imx.* is left out: it needs patches/12-imx'

sed -i 's/^PATCHLEVEL = .*/PATCHLEVEL = 0/' "$linux/Makefile"
before=$(state)
refused "make in-tree refuses Linux 6.0" "Linux 6.0 is too old" in_tree
is "the refusal changes nothing" "$(state)" "$before"
linux=$tmp
refused "make in-tree refuses another folder" "is not a kernel source tree" in_tree
linux=''
refused "make in-tree asks for the tree" "LINUX_SOURCE=DIR" in_tree

done_testing
