#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The two patches for interlace on an i.MX6 apply to an older kernel, and work there. Only the
# modules that they change are built again, and the test "controllers" runs with those.
# run: kernels=stock,old,tree tier=slow

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"

vboard=$top/tools/vboard/vboard
source=$("$vboard" path source) && build=$("$vboard" path build) || exit
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

for fix in "$top"/patches/6.1/*.patch; do
	is "6.1/${fix##*/} differs only in its paths" "$(cat "$fix")" \
		"$(sed 's|/imx/ipuv3/|/imx/|g' "$top/patches/${fix##*/}")"
done

folder=drivers/gpu/drm/imx/ipuv3 patches=$top/patches
[ -d "$source/$folder" ] || folder=drivers/gpu/drm/imx patches=$top/patches/6.1
mkdir -p "$work/$folder" "$work/fixed"
cp "$source/$folder"/*.[ch] "$source/$folder/Makefile" "$work/$folder"

for fix in "$patches"/1[23]-*.patch; do
	ok "${fix##*/} applies" patch -d "$work" -p1 --fuzz=0 -i "$fix"
done
echo 'obj-m := imxdrm.o parallel-display.o' >>"$work/$folder/Makefile"
ok "the patched drivers build" make -C "$build" M="$work/$folder" ARCH=arm \
	CROSS_COMPILE=arm-linux-gnueabihf- modules
cp "$work/$folder"/*.ko "$work/fixed"

said=$("$vboard" run --board imx6 --no-modules --append drm_kms_helper.fbdev_emulation=0 \
	--env IMX_FIXED=1 --add "$top/tools/testing" --add "$work/fixed" - <<'EOF'
for module in /add/fixed/*.ko; do
	cp "$module" "$(find "/lib/modules/$(uname -r)/" -name "${module##*/}")" || exit
done
modprobe -a vboard_chip display-connector ad723 vboard_imx6_tap imx-ipu-v3 imxdrm parallel-display
settle
. /add/testing/board/controllers.sh
EOF
)
is "the test \"controllers\" passes with them" "$? $(echo "$said" | grep -A 4 '^not ok')" "0 "
like "each field has its own lines, and the driver knows it" "$said" \
	"^ok .* the fields take turns at the lines, and the driver knows it"

done_testing
