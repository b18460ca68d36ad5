#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The config.txt parameters of the Pi overlays, on a mainline Pi's tree and our Pi 5 stand-in.
# DTMERGE=PROGRAM names Raspberry Pi's dtmerge, which must then give the same trees as dt-merge.
# PI_TREES=DIR adds the vendor's bcm27*.dtb in that folder.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

export LC_ALL=C
dt_tool dt-claims && dt_tool dt-merge || exit
tree=$tmp/tree.dtb
phandle_stem=0x7ad723

build() {
	dt_build "$top/dt-bindings/overlays" "$tmp" "$overlay" "$@" &&
		dt_build "$top/tools/testing/data/format-2" "$tmp/format-2" "$overlay" "$@" &&
		dt_build "$top/tools/testing/data/format-3" "$tmp/format-3" "$overlay" "$@"
}

# merge PROGRAM DTB PARAMETERS [FOLDER]
merge() {
	rm -f "$2"
	# shellcheck disable=SC2046 # a list of words
	"$1" "$base" "$2" "${4:-$tmp}/$overlay.dtbo" $(echo "$3" | tr , ' ')
}

# get NODE PROPERTY [TYPE]
get() {
	fdtget ${3:+-t "$3"} -d - "$tree" "$1" "$2"
}

# node_of PHANDLE: among the overlay's clocks
node_of() {
	for node in /clock-ad723 /clock-ad723-mux /clock-ad723-ntsc /clock-ad723-pal \
		/clock-ad723-xtal /i2c-ad723/clock-generator; do
		[ "$(get "$node" phandle)" != "$1" ] || { echo "$node" && return; }
	done
}

# clock PHANDLE: follows it to its oscillators.
clock() {
	node=$(node_of "$1")
	[ "$(get "$node" status)" = - ] || printf disabled:
	case $(get "$node" compatible) in
	fixed-clock)
		get "$node" clock-frequency
		;;
	gpio-mux-clock)
		parents=$(get "$node" clocks)
		echo "low:$(clock "${parents% *}"),high:$(clock "${parents#* }")"
		;;
	silabs,si5351a-msop)
		echo "si5351:$(get "$node/clkout@0" clock-frequency),xtal:$(clock "$(get "$node" clocks)")"
		;;
	esac
}

# muxed NODE STATE
muxed() {
	sed -n "s|^mux [^ ]*/$1[^ ]* .*:\([0-9]*\) $2 .*|\1|p" "$tmp/claims" | dt_ranges | tr ' ' ,
}

# Prints what $tree says of the circuit, a KEY=VALUE a line, and leaves its claims in $tmp/claims.
describe() {
	"$tmp/dt-claims" "$tree" >"$tmp/claims"
	echo "chip=$(get /tv-encoder compatible)"
	echo "clock=$(clock "$(get /tv-encoder clocks | cut -d ' ' -f 1)")"
	echo "microvolts=$(get /regulator-ad723 regulator-max-microvolt)"
	echo "width=$(get /tv-encoder/ports/port@0/endpoint bus-width)"
	echo "dpi=$(muxed dpi default)"
	echo "sync=$(muxed tv-encoder default)"
	echo "lent=$(muxed tv-encoder gpio)"
	sed -En 's,^gpio /tv-encoder .*:([0-9]+) (.*)-gpios,\2=\1,p
		s,^gpio /([a-z0-9]*)-ad723.*:([0-9]+) (.*)-gpios,\1-\3=\2,p' "$tmp/claims"
	for property in $(fdtget -p "$tree" /tv-encoder | grep '^adi,'); do
		value=$(get /tv-encoder "$property")
		echo "${property#adi,}=${value:-yes}"
	done
	get /chosen bootargs | sed -n 's/^.\+ drm_rp1_dpi\.//p'
	printf sockets=
	sed -n 's|^link \(/tv-encoder/ports/port@1[^ ]*\) |\1 |p' "$tmp/claims" | sort |
		while read -r near far; do
			! grep -qxF "link $far $near" "$tmp/claims" || get "${far%/port*}" compatible
		done | sed 's/-.*//' | paste -s -d ,
}

# wanted KEY=VALUE...: the last value of each key. "KEY=" is for an absent one.
wanted() {
	printf '%s\n' "$@" | awk -F = '{ value[$1] = $2 } END { for (key in value) print key "=" value[key] }'
}

tidy() {
	grep -v '=$' | sort | xargs
}

source_of() {
	dtc -q -s -I dtb -O dts "$1" | sed '/__symbols__ {/,/};/d'
}

# The same, with the overlay's phandles numbered in order of appearance. A new label shifts them.
# They stand out from other cells, since use() makes them all begin with $phandle_stem.
# Format 2 lacked the kernel argument, without which some modes had no composite sync on a Pi 5.
renumbered() {
	source_of "$1" | sed 's/ drm_rp1_dpi.force_csync=1"/"/' | awk -v phandle="${phandle_stem}[0-9a-f][0-9a-f]" '{
		while (match($0, phandle)) {
			old = substr($0, RSTART, RLENGTH)
			sub(old, "\\&" (old in new ? new[old] : new[old] = ++count))
		}
		print
	}'
}

# On mainline's trees the header's UART is left holding a spare pin, as an input.
new_shared_pins() {
	grep -v '^mux [^ ]*/serial@[^ ]* [^ ]*:27 default 0$' "$tmp/claims" | dt_shared_pins |
		comm -13 "$tmp/shared-before" -
}

# gives PARAMETERS KEY=VALUE...: the circuit is $usual but for those.
# The overlay as released in format $released must give the very same tree.
gives() {
	name="$overlay${1:+,$1} on $model"
	merge "$tmp/dt-merge" "$tree" "$1"
	if [ -n "${DTMERGE:-}" ]; then
		source_of "$tree" >"$tmp/ours"
		merge "$DTMERGE" "$tree" "$1"
		is "$name: dtmerge agrees" "$(source_of "$tree" | diff "$tmp/ours" -)" ""
	fi
	merge "${DTMERGE:-$tmp/dt-merge}" "$tmp/released.dtb" "$1" "$tmp/format-$released"
	renumbered "$tmp/released.dtb" >"$tmp/released"
	is "$name: the tree is format $released's" "$(renumbered "$tree" | diff "$tmp/released" -)" ""
	echo "$1" | tr , '\n' | sed 's/=.*//' >>"$tmp/compared"
	shift
	# shellcheck disable=SC2086 # a list of words
	is "$name" "$(describe | tidy)" "$(wanted $usual "$@" | tidy)"
	is "$name: no pin is claimed twice" "$(new_shared_pins)" ""
}

# valid PARAMETERS KEY=VALUE...: the same, and dt-schema is to see it.
valid() {
	gives "$@"
	cp "$tree" "$tmp/judged/$model,$1.dtb"
}

# dt-schema is slow, so it sees these only along with the vendor's trees.
also() {
	if [ -n "${PI_TREES:-}" ]; then valid "$@"; else gives "$@"; fi
}

straps="enable= stnd= sa= tvdet="
five_volts="microvolts=5000000 sa= tvdet= hsync= vsync= lent="
pal="clock=17734475 default-standard=PAL"
two="clock=low:17734475,high:14318180 clock-select=26"
si5351="i2c-sda=26 i2c-scl=27"

# The pins differ between the two overlays. The rest is common.
# shellcheck disable=SC2086 # lists of words
check_pins() {
	valid ""
	valid chip=ad725,standard=pal,strapped chip=adi,ad725 $five_volts $straps $pal
	valid ce=26,stnd=27,sa=22,tvdet=23,term=24 enable=26 stnd=27 sa=22 tvdet=23 term=24
	valid rgb565,ce=20 width=16 dpi=${read_back}4-19 enable=20
	also rgb888 width=24 dpi=${read_back}4-27 $straps sa-level=0
	valid csync $csync dpi=$csync_dpi
	also frame_modes frame-modes=yes
	also frame_modes=off frame-modes=
	valid osc_stnd=23,socket=both $two clock-select=23 stnd= stnd-selects-clock=yes \
		sockets=composite,svideo
	valid oscillator=si5351,chip=ad724,select=24 chip=adi,ad724 $five_volts select=24 \
		clock=si5351:14318180,xtal:25000000 $si5351
}

# shellcheck disable=SC2086 # lists of words
check_newer_pins() {
	padded="padded-bus=yes $straps sa-level=0"
	valid rgb666-padhi $padded dpi=${read_back}4-9,12-17,20-25
	also rgb666-padhi,ce=10,stnd=11,sa=18,tvdet=19 padded-bus=yes \
		dpi=${read_back}4-9,12-17,20-25 enable=10 stnd=11 sa=18 tvdet=19
	gives rgb888,rgb666-padhi $padded dpi=${read_back}4-9,12-17,20-25
	gives rgb666-padhi,rgb565 $padded padded-bus= width=16 dpi=${read_back}4-19
	gives rgb666-padhi,rgb888 $padded padded-bus= width=24 dpi=${read_back}4-27
	also pclk dpi=$pclk_dpi,4-21
	valid de,aspect=16:9 dpi=0-1,4-21 widescreen=yes
	gives rgb888,de width=24 dpi=0-1,4-27 $straps sa-level=0
	gives pclk,rgb888 width=24 dpi=$pclk_dpi,4-27 $straps sa-level=0
	gives de,csync $csync dpi=0-0,$csync_dpi
	gives csync,de $csync dpi=0-0,$csync_dpi
}

# shellcheck disable=SC2086 # lists of words
check_open_boards() {
	both="$straps sockets=composite,svideo"
	gives "$(open_board vga2ntsc)" chip=adi,ad725 $five_volts $both default-standard=NTSC
	gives "$(open_board open-video-modulator)" chip=adi,ad724 $csync dpi=$csync_dpi \
		$five_volts $both $pal clock=4433619
	gives "$(open_board rgb-svideo-converter)" $both $pal sa-level=0
}

# shellcheck disable=SC2086 # lists of words
check_the_rest() {
	also chip=ad723
	also chip=AD722 chip=adi,ad722 $five_volts
	also strapped,standard=PAL,chip=ad725 chip=adi,ad725 $five_volts $straps $pal
	also chip=ad724,fsc chip=adi,ad724 $five_volts clock=3579545
	also chip=ad724,fsc,standard=pal chip=adi,ad724 $five_volts $pal clock=4433619
	also standard=ntsc-j default-standard=NTSC-J
	also standard=pal-60 $pal default-standard=PAL-60
	also standard=pal-n clock=14328225 default-standard=PAL-N
	valid standard=pal-m,strapped clock=14302446 default-standard=PAL-M $straps sa-level=1
	also no_sa,standard=pal-n clock=14328225 default-standard=PAL-N sa= sa-level=1
	also strapped,chip=ad723 $straps sa-level=0
	also strapped=on,ce=26,sa=27 $straps enable=26 sa=27
	also no_ce,no_tvdet enable= tvdet=
	also no_stnd stnd=
	also oscillator=fixed
	also oscillator=two,standard=pal $two default-standard=PAL
	also chip=ad724,osc_gpio=24,fsc chip=adi,ad724 $five_volts \
		clock=low:4433619,high:3579545 clock-select=24
	also chip=ad724,fsc,oscillator=si5351,standard=pal,xtal=27,sda=24,scl=25 chip=adi,ad724 \
		$five_volts $pal clock=si5351:4433619,xtal:27000000 i2c-sda=24 i2c-scl=25
	also socket=svideo sockets=svideo
	also socket=composite

	released=3
	gives aspect=16x9 widescreen=yes
	gives aspect=16:9,aspect=4:3
	gives aspect=4x3
	for bad in chip=ad726 standard=secam oscillator=three socket=scart ce=4 tvdet=x xtal=26 \
		strapped=off aspect=16:10 pclk=off; do
		for program in "$tmp/dt-merge" ${DTMERGE:+"$DTMERGE"}; do
			refused "${program##*/} refuses $bad" "no match for '${bad#*=}'" \
				merge "$program" "$tree" $bad
		done
	done
}

# use DTB
use() {
	base=$tmp/base.dtb model=$(basename "$1" .dtb) released=2
	cp "$1" "$base"
	fdtput -p -t x "$base" /last-phandle phandle "${phandle_stem}00"
	usual="chip=adi,ad723 clock=14318180 microvolts=3300000 width=18 sockets=composite
		enable=22 stnd=23 sa=24 tvdet=25 hsync=3 vsync=2 sync=2-3 lent=2-3"
	csync="composite-sync=yes hsync=1 vsync= sync=1-1 lent=1-1"
	case $model in
	bcm2712* | rpi5*)
		overlay=ad723-rpi5 read_back=1-1, csync_dpi=2-21 pclk_dpi=0-1 usual="$usual dpi=1-1,4-21"
		csync="$csync force_csync=1"
		;;
	*)
		overlay=ad723-rpi read_back='' csync_dpi=4-21 pclk_dpi=0-0
		usual="$usual dpi=4-21 frame-modes=yes"
		;;
	esac
	build || exit
	"$tmp/dt-claims" "$base" | dt_shared_pins >"$tmp/shared-before"
}

mkdir "$tmp/judged"
dt_compile "$linux/arch/arm/boot/dts/broadcom/bcm2835-rpi-zero.dts" "$tmp/rpi-zero.dtb" -q -@ || exit
dt_compile "$top/tools/testing/data/dt/rpi5-stand-in.dts" "$tmp/rpi5-stand-in.dtb" -q -@ || exit

for dtb in "$tmp/rpi-zero.dtb" "$tmp/rpi5-stand-in.dtb" ${PI_TREES:+"$PI_TREES"/bcm27*.dtb}; do
	use "$dtb"
	check_pins
	check_open_boards
	[ "$model" = rpi-zero ] || check_the_rest
	released=3
	check_newer_pins

	dt_apply "$top/tools/testing/data/format-1/$overlay.dtso" "$base" "$tree" || exit
	# shellcheck disable=SC2086 # a list of words
	is "$overlay on $model: but for frame modes, the usual circuit is the first release's" \
		"$(describe | tidy)" "$(wanted $usual frame-modes= | tidy)"
done

use "$tmp/rpi-zero.dtb"
merge "$tmp/dt-merge" "$tree" strapped
is "a strapped board leaves the pulls of GPIO22 to 25 alone" \
	"$(get /soc/gpio@7e200000/ad723-control-pins brcm,pins)" 4
build STANDARD=PAL-M CONNECTOR=svideo || exit
gives no_sa clock=14302446 sockets=svideo sa= sa-level=1
gives standard=ntsc,socket=composite default-standard=NTSC
is "every released parameter has been compared" \
	"$(fdtget -p "$tmp/format-3/$overlay.dtbo" /__overrides__ | grep -vxFf "$tmp/compared")" ""

# Only our own nodes are judged: the vendor's have no bindings here.
cp "$tree" "$tmp/spoilt.dtb"
fdtput -t u "$tmp/spoilt.dtb" /tv-encoder adi,sa-level 1
schema=$(printf "$bindings/%s.yaml\n" clock/fixed-clock clock/gpio-mux-clock clock/silabs,si5351 \
	display/connector/analog-tv-connector i2c/i2c-gpio pinctrl/pinmux-node \
	regulator/fixed-regulator | dt_schema) || exit
# dt-schema cannot read /aliases with a phandle, as the vendor's has.
for dtb in "$tmp"/judged/*.dtb; do
	fdtput -c -p "$dtb" /aliases && fdtput -r "$dtb" /aliases /__symbols__
done
dt_validate "$schema" "$tmp"/judged/*.dtb "$tmp/spoilt.dtb" >"$tmp/complaints" ||
	{ tail "$tmp/complaints"; exit 1; }
for dtb in "$tmp"/judged/*.dtb; do
	is "dt-schema accepts $(basename "$dtb" .dtb)" \
		"$(grep -F "$dtb:" "$tmp/complaints" | cut -d : -f 2- |
			grep -E '^[^:]*(ad723|tv-|clock-generator|clkout)')" ""
done
like "dt-schema notices SA both wired and strapped" \
	"$(cat "$tmp/complaints")" "spoilt.dtb: tv-encoder: "

done_testing
