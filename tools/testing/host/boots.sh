#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays on their boards' own trees, booted on QEMU's models of the SoCs.
# There is no encoder on the pins: this is about Linux's pinctrl and GPIO drivers.
# run: kernels=stock tier=slow

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

# seen TOPIC
seen() {
	sed -n "s/^$1: //p" "$tmp/console"
}

# boots MACHINE DTSO [PARAMETER...]: on $tmp/base.dtb
boots() {
	machine=$1 source=$2
	shift 2
	name="${source#"$top"/}${*:+ $*} on $machine"
	dt_apply "$source" "$tmp/base.dtb" "$tmp/board.dtb" "$@" || exit
	if "$top/tools/testing/dt/boot" "$machine" "$tmp/board.dtb" >"$tmp/console" 2>"$tmp/errors"; then
		pass "$name: boots with no fault"
	else
		fail "$name: boots with no fault" "$(grep -v '^[a-z]*: ' "$tmp/console" | tail -n 60)" \
			"$(cat "$tmp/errors")"
	fi
	is "$name: the encoder binds" "$(seen driver)" ad723
}

# check MACHINE DTSO VARIABLE=VALUE...: the variables are those of borrowings.awk.
check() {
	boots "$1" "$2"
	shift 2
	awk -f "$top/tools/testing/dt/borrowings.awk" "$@" "$tmp/console" >"$tmp/borrowings"

	is "$name: it holds the control GPIOs, and not the sync ones" \
		"$(seen gpio | sed -En 's/.*\|(enable|stnd|sa|tvdet|.sync) *\) ([a-z]+) +(..).*/\1=\2,\3/p' |
			sort | xargs)" "enable=out,lo sa=out,lo stnd=out,hi tvdet=in,lo"
	like "$name: it has TVDET's interrupt" "$(seen interrupts)" " $interrupt Edge +tv-encoder"
	is "$name: each check borrows the pins, is in time, and gives them back" \
		"$(sort -u "$tmp/borrowings")" "borrow enable pulse pulse read disable result=0 return"
	within "$name: one check at probe, and then one a second" "$(wc -l <"$tmp/borrowings")" 3 4
	is "$name: between checks, its default state has the pins" \
		"$(seen owners | grep -Ec "$sync_pins: tv-encoder .GPIO UNCLAIMED. .*$default")" 2
	like "$name: the pins are listed after unbinding" "$(seen unbound)" "$sync_pins"
	is "$name: unbinding lets go of every pin, GPIO and interrupt" \
		"$(seen unbound | grep -E 'tv-encoder|\|(enable|stnd|sa|tvdet|.sync) ')" ""
}

dts=$linux/arch/arm/boot/dts

dt_compile "$dts/broadcom/bcm2836-rpi-2-b.dts" "$tmp/base.dtb" -q -@ || exit
interrupt="pinctrl-bcm2835 +25" sync_pins='\(gpio[23]\)' default="function alt2"
for folder in dt-bindings/overlays tools/testing/data/format-1 tools/testing/data/format-2; do
	check raspi2b "$top/$folder/ad723-rpi.dtso" hsync=515 vsync=514 ce=534 tvdet=537 \
		hsync_pad=3 vsync_pad=2 display=alt2 gpio=gpio_out
	is "$name: the mux register reads back as DPI" \
		"$(seen registers | grep -Ec "$sync_pins .* $default")" 2
done

boots raspi2b "$top/dt-bindings/overlays/ad723-rpi.dtso" chip=ad725 standard=pal strapped
like "$name: the GPIOs are listed" "$(seen gpio)" '^gpiochip0'
is "$name: it holds no GPIO" "$(seen gpio | grep -E '\|(enable|stnd|sa|tvdet|.sync) ')" ""
is "$name: the sync pins are DPI's" "$(seen registers | grep -Ec "$sync_pins .* $default")" 2

# dpi_pins: those whose mux register reads back as DPI.
dpi_pins() {
	seen registers | sed -En "s/.*\(gpio([0-9]+)\) .* $default .*/\1/p" | dt_ranges
}

boots raspi2b "$top/dt-bindings/overlays/ad723-rpi.dtso" rgb888 de
is "$name: the whole header is DPI's" "$(dpi_pins)" 0-27

# An i.MX6DL's tree on an i.MX6Q. They differ in the pin controller, which QEMU lacks.
dt_compile "$dts/nxp/imx/imx6dl-colibri-eval-v3.dts" "$tmp/base.dtb" -q -@ || exit
interrupt="gpio-mxc +6" sync_pins='\(MX6DL_PAD_DI0_PIN[23]\)' default="group ad723syncgrp"
check sabrelite "$top/dt-bindings/overlays/ad723-colibri-imx6.dtso" \
	hsync=114 vsync=115 ce=35 tvdet=38 hsync_pad=0xa4 vsync_pad=0xa8 display=0x0 gpio=0x5
is "$name: imx-drm attaches it, and there is no TV" "$(seen status)" disconnected
is "$name: forced on, it lists the interlaced modes" "$(seen modes | sort | xargs)" \
	"288x216 320x240 640x216 640x432i 640x480i 704x240 704x480i 720x240 720x480i 736x240 736x480i"

done_testing
