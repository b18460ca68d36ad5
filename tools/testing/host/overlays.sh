#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Each overlay, applied to the trees of the boards that it is for.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

export LC_ALL=C
dt_tool dt-claims || exit

build() {
	dt_build "$top/dt-bindings/overlays" "$tmp" "$@"
}

# gained COMMAND: the lines that COMMAND prints for the merged $tree but not for its base.
gained() {
	"$1" "$tmp/base/$tree.dtb" | sort -u >"$tmp/before"
	"$1" "$tmp/merged/$tree.dtb" | sort -u | comm -13 "$tmp/before" -
}

# shellcheck disable=SC2317 # called through gained
shared_pins() {
	"$tmp/dt-claims" "$1" | dt_shared_pins
}

# An overlay cannot delete, so the disabled device that the encoder displaces keeps a dead link.
# shellcheck disable=SC2317 # called through gained
dtc_warnings() {
	dtc -I dtb -O dtb -o /dev/null "$1" 2>&1 | cut -d: -f2- |
		grep -Ev 'graph_endpoint.*/(tda19988@70|panel-dpi)/port'
}

# Prints, for each of the encoder's links, the far node and whether it links back.
links() {
	grep '^link /tv-encoder/' "$tmp/claims" | sort | while read -r _ near far; do
		node=${far%%/port*}
		grep -qxF "link $far $near" "$tmp/claims" && way=both || way=one
		printf '%s:%s ' "${node##*/}" "$way"
	done
}

# Prints the function, in each of the encoder's states, of the pad behind HSYNC and then VSYNC.
sync_functions() {
	for property in hsync-gpios vsync-gpios; do
		pad=$(sed -n "s|^gpio /tv-encoder \(.*\) $property\$|\1|p" "$tmp/claims")
		grep -F "mux /tv-encoder $pad " "$tmp/claims" | awk '{ printf "%s=%s ", $4, $5 }'
	done
}

# muxed STATE: the pads that $controller gives the display function in that state, as ranges.
muxed() {
	sed -n "s|^mux [^ ]*/$controller .*:\([0-9]*\) $1 $display\$|\1|p" "$tmp/claims" | dt_ranges
}

# check DTS: tests $overlay on one tree, and leaves its claims in $tmp/claims.
check() {
	tree=$(basename "$1" .dts)
	name="$overlay on $origin $tree"
	dt_compile "$1" "$tmp/base/$tree.dtb" -q -@ || exit
	ok "$name: applies" \
		fdtoverlay -i "$tmp/base/$tree.dtb" -o "$tmp/merged/$tree.dtb" "$tmp/$overlay.dtbo"
	"$tmp/dt-claims" "$tmp/merged/$tree.dtb" >"$tmp/claims" || exit

	is "$name: links both ways" "$(links)" "$controller:both tv-connector:both "
	is "$name: no pin is claimed twice" "$(gained shared_pins)" ""
	is "$name: the controller has its pins" "$(muxed default)" "$pads"
	is "$name: the sync GPIOs are the pads that the states switch" "$(sync_functions)" \
		"default=$display gpio=$gpio default=$display gpio=$gpio "
	is "$name: dtc has no new warning" "$(gained dtc_warnings)" ""
}

mkdir "$tmp/base" "$tmp/merged"
silent "the overlays build without a warning" build
dts=$linux/arch/arm/boot/dts

origin="mainline's"
overlay=ad723-rpi controller=dpi@7e208000 pads=4-21 display=6 gpio=0
for board in 2835-rpi-zero 2835-rpi-zero-w 2835-rpi-a-plus 2835-rpi-b-plus 2836-rpi-2-b \
	2837-rpi-zero-2-w 2837-rpi-3-a-plus 2837-rpi-3-b 2837-rpi-3-b-plus 2711-rpi-4-b 2711-rpi-400; do
	check "$dts/broadcom/bcm$board.dts"
done
ok "$name: asks for frame modes" fdtget "$tmp/merged/$tree.dtb" /tv-encoder adi,frame-modes

overlay=ad723-boneblack controller=lcdc@0 pads=40-55 display=0 gpio=7
check "$dts/ti/omap/am335x-boneblack.dts"
ok "$name: says that tilcdc cannot interlace" \
	fdtget "$tmp/merged/$tree.dtb" /tv-encoder adi,no-interlace

# The pads are in alphabetical order, so DISP0_DAT18 to 23 leave gaps.
overlay=ad723-colibri-imx6 controller=disp0 pads="44-53 56-56 61-67" display=0 gpio=5
check "$dts/nxp/imx/imx6dl-colibri-eval-v3.dts"

origin="our own"
overlay=ad723-rpi5 controller=dpi pads="1-1 4-21" display=dpi gpio=gpio
check "$top/tools/testing/data/dt/rpi5-stand-in.dts"
is "$name: pinctrl-0 lists GPIO1 to 3, for interlace" \
	"$(muxed "$(fdtget "$tmp/merged/$tree.dtb" /dpi pinctrl-names | cut -d' ' -f1)")" 1-21
refused "$name: keeps the true interlaced modes" NOTFOUND \
	fdtget "$tmp/merged/$tree.dtb" /tv-encoder adi,frame-modes

# A spoilt copy of a merged tree, to show that the checks can fail.
tree=spoilt
cp "$tmp/base/bcm2835-rpi-zero.dtb" "$tmp/base/spoilt.dtb"
cp "$tmp/merged/bcm2835-rpi-zero.dtb" "$tmp/merged/spoilt.dtb"
fdtput -ts "$tmp/merged/spoilt.dtb" /soc/i2c@7e804000 status okay
fdtput "$tmp/merged/spoilt.dtb" /tv-connector no-such-property
like "I2C left on the sync pins is noticed" "$(gained shared_pins)" ":3 /tv-encoder /soc/i2c@"

# dt-schema is slow, so it gets one tree for each kind of SoC. Beside the core's
# bindings and ours, it gets those of the nodes that the overlays add or change.
trees="bcm2835-rpi-zero bcm2711-rpi-4-b am335x-boneblack imx6dl-colibri-eval-v3 rpi5-stand-in"
changed='composite-video-connector|fixed-clock|regulator-fixed|brcm,bcm2835-(dpi|gpio|i2c)'
changed="$changed|pinctrl-single|ti,am33xx-tilcdc|ti,omap4-i2c|nxp,tda998x|simple-audio-card"
changed="$changed|fsl,imx6dl-iomuxc|fsl,imx-parallel-display"
schema=$(grep -rlE --include='*.yaml' "(-|const:) ($changed)\$" "$bindings" | dt_schema) || exit

set --
for tree in $trees spoilt; do
	set -- "$@" "$tmp/base/$tree.dtb" "$tmp/merged/$tree.dtb"
done
dt_validate "$schema" "$@" >"$tmp/complaints" || { tail "$tmp/complaints"; exit 1; }

# shellcheck disable=SC2317 # called through gained
complaints() {
	grep -F "$1:" "$tmp/complaints" | cut -d: -f2-
}

for tree in $trees; do
	is "$tree with its overlay: dt-schema has no new complaint" "$(gained complaints)" ""
done
tree=spoilt
like "a stray property is noticed" "$(gained complaints)" "tv-connector: 'no-such-property'"

# built_with OPTION NODE PROPERTY
built_with() {
	build ad723-rpi5 "$1" &&
		fdtoverlay -i "$tmp/base/rpi5-stand-in.dtb" -o "$tmp/option.dtb" "$tmp/ad723-rpi5.dtbo" &&
		fdtget "$tmp/option.dtb" "$2" "$3"
}

for pair in NTSC=14318180 PAL=17734475 pal-m=14302446 PAL-N=14328225; do
	is "STANDARD=${pair%=*} sets the oscillator" \
		"$(built_with "STANDARD=${pair%=*}" /clock-ad723 clock-frequency)" "${pair#*=}"
done
is "CONNECTOR=S-Video sets the socket" \
	"$(built_with CONNECTOR=S-Video /tv-connector compatible)" svideo-connector
refused "an unknown standard is refused" 'STANDARD is "SECAM"' build STANDARD=SECAM
refused "an unknown socket is refused" 'CONNECTOR is "scart"' build CONNECTOR=scart

done_testing
