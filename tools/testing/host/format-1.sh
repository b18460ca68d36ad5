#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Device trees that were written for the first released binding are still valid.
# data/format-1 stands for the trees on users' boards: never edit it.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

old=$top/tools/testing/data/format-1
dts=$linux/arch/arm/boot/dts
mkdir "$tmp/trees"

while read -r overlay base; do
	dt_compile "$base" "$tmp/base.dtb" -q -@ || exit
	ok "$overlay applies" dt_apply "$old/$overlay.dtso" "$tmp/base.dtb" "$tmp/trees/$overlay.dtb"
done <<EOF
ad723-rpi $dts/broadcom/bcm2836-rpi-2-b.dts
ad723-rpi5 $top/tools/testing/data/dt/rpi5-stand-in.dts
ad723-boneblack $dts/ti/omap/am335x-boneblack.dts
ad723-colibri-imx6 $dts/nxp/imx/imx6dl-colibri-eval-v3.dts
EOF
dt_compile "$old/every-property.dts" "$tmp/trees/every-property.dtb" -q || exit

# A binding that had lost a compatible would pass that node in silence.
encoders=$(fdtget -l "$tmp/trees/every-property.dtb" / | grep tv-encoder) || exit
cp "$tmp/trees/every-property.dtb" "$tmp/spoilt.dtb"
for encoder in $encoders; do
	fdtput "$tmp/spoilt.dtb" "/$encoder" stray
done

schema=$(dt_schema </dev/null) || exit
dt_validate "$schema" -l adi,ad723 "$tmp"/trees/*.dtb "$tmp/spoilt.dtb" >"$tmp/complaints" ||
	{ cat "$tmp/complaints"; exit 1; }

for tree in "$tmp"/trees/*.dtb; do
	is "${tree##*/} is valid" "$(grep "$tree:.*tv-encoder" "$tmp/complaints")" ""
done
for encoder in $encoders; do
	like "the binding judges $encoder" "$(cat "$tmp/complaints")" "spoilt.dtb: $encoder: .*'stray'"
done

done_testing
