#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Device trees that were written for a released binding are still valid.
# data/format-* stand for the trees on users' boards: never edit them.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

formats=$(cd "$top/tools/testing/data" && dirname format-*/every-property.dts)
dts=$linux/arch/arm/boot/dts
mkdir "$tmp/trees" "$tmp/spoilt"

while read -r overlay base; do
	dt_compile "$base" "$tmp/base.dtb" -q -@ || exit
	for format in $formats; do
		ok "$format: $overlay applies" dt_apply "$top/tools/testing/data/$format/$overlay.dtso" \
			"$tmp/base.dtb" "$tmp/trees/$format-$overlay.dtb"
	done
done <<EOF
ad723-rpi $dts/broadcom/bcm2836-rpi-2-b.dts
ad723-rpi5 $top/tools/testing/data/dt/rpi5-stand-in.dts
ad723-boneblack $dts/ti/omap/am335x-boneblack.dts
ad723-colibri-imx6 $dts/nxp/imx/imx6dl-colibri-eval-v3.dts
EOF

encoders() {
	fdtget -l "$tmp/spoilt/$format.dtb" / | grep encoder || echo none
}

# A binding that had lost a compatible would pass that node in silence.
for format in $formats; do
	tree=$tmp/trees/$format-every-property.dtb
	dt_compile "$top/tools/testing/data/$format/every-property.dts" "$tree" -q || exit
	cp "$tree" "$tmp/spoilt/$format.dtb"
	for encoder in $(encoders); do
		fdtput "$tmp/spoilt/$format.dtb" "/$encoder" stray
	done
done

schema=$(echo "$bindings/mux/mux-consumer.yaml" | dt_schema) || exit
dt_validate "$schema" -l adi,ad723 "$tmp"/trees/*.dtb "$tmp"/spoilt/*.dtb >"$tmp/complaints" ||
	{ cat "$tmp/complaints"; exit 1; }

for tree in "$tmp"/trees/*.dtb; do
	is "${tree##*/} is valid" "$(grep "$tree:.*encoder" "$tmp/complaints")" ""
done
for format in $formats; do
	for encoder in $(encoders); do
		like "$format: the binding judges $encoder" "$(cat "$tmp/complaints")" \
			"spoilt/$format.dtb: $encoder: .*'stray'"
	done
done

done_testing
