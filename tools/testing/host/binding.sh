#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The binding accepts the boards that can be built and rejects those that
# cannot, and its lint notices faults.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

pin='<&gpio 0 0>'
states='pinctrl-names = "default", "gpio"; pinctrl-0 = <&pins>; pinctrl-1 = <&pins>;'
ad722='compatible = "adi,ad722";'
ad724='compatible = "adi,ad724";'
ad725='compatible = "adi,ad725";'
timing='clock-frequency = <9600000>; hactive = <496>; hfront-porch = <18>; hsync-len = <45>;'
timing="$timing hback-porch = <51>; vactive = <240>; vfront-porch = <3>; vsync-len = <3>; vback-porch = <16>;"

# NAME|what the complaint must match, or nothing for a good node|changes to the least node
cat >"$tmp/cases" <<EOF
every pin strapped||
every pin wired||enable-gpios = $pin; stnd-gpios = $pin; sa-gpios = $pin; term-gpios = $pin; \
	tvdet-gpios = $pin; hsync-gpios = $pin; vsync-gpios = $pin; $states \
	avdd-supply = <&supply>; dvdd-supply = <&supply>; ddc-i2c-bus = <&pins>;
straps for PAL-M||adi,stnd-level = <1>; adi,sa-level = <1>; adi,default-standard = "PAL-M";
positive composite sync||adi,composite-sync; adi,vsync-level = <0>; hsync-gpios = $pin; $states
a progressive 16-bit source||adi,no-interlace; ports { port@0 { endpoint { bus-width = <16>; }; }; };
an AD725||$ad725 stnd-gpios = $pin; apos-supply = <&supply>; dpos-supply = <&supply>;
an AD724||$ad724 enable-gpios = $pin; select-gpios = $pin; apos-supply = <&supply>;
an AD722 on a crystal||$ad722 adi,select-level = <0>; dpos-supply = <&supply>;
oscillators chosen by STND||adi,stnd-selects-clock;
a multiplexer||mux-states = <&mux 5>;
two sockets||ports { port@1 { #address-cells = <1>; #size-cells = <0>; \
	endpoint@0 { reg = <0>; }; endpoint@1 { reg = <1>; }; }; };
frame modes||adi,frame-modes;
a widescreen TV||adi,widescreen;
a padded bus||adi,padded-bus; ports { port@0 { endpoint { bus-width = <18>; }; }; };
a timing of the board's||panel-timing { $timing };
several timings||display-timings { timing0 { $timing }; timing1 { $timing interlaced; }; };
a timing without its porches|'hback-porch' is a required|panel-timing { clock-frequency = <9600000>; };
frame modes without interlace|not be valid.*adi,frame-modes|adi,frame-modes; adi,no-interlace;
no clock|'clocks' is a required|/delete-property/ clocks;
two clocks|clocks: .* too long|clocks = <&clock>, <&clock>;
no input port|'port@0' is a required|ports { /delete-node/ port@0; };
no output port|'port@1' is a required|ports { /delete-node/ port@1; };
a 12-bit bus|bus-width.*12 is not one of|ports { port@0 { endpoint { bus-width = <12>; }; }; };
a misspelt property|'ce-gpios' does not match|ce-gpios = $pin;
two CE pins|enable-gpios: .* too long|enable-gpios = $pin, $pin;
SECAM|'SECAM' is not one of|adi,default-standard = "SECAM";
a strap at level 2|stnd-level.*2 is not one of|adi,stnd-level = <2>;
STND both wired and strapped|not be valid.*adi,stnd-level|stnd-gpios = $pin; adi,stnd-level = <1>;
SA both wired and strapped|not be valid.*adi,sa-level|sa-gpios = $pin; adi,sa-level = <1>;
a VSYNC pin with composite sync|not be valid.*adi,composite-sync|adi,composite-sync; \
	hsync-gpios = $pin; vsync-gpios = $pin; $states
a VSYNC strap with separate sync|'adi,composite-sync' is a dependency|adi,vsync-level = <0>;
VSYNC lent without HSYNC|'hsync-gpios' is a dependency|vsync-gpios = $pin; $states
HSYNC lent without pin states|'pinctrl-1' is a dependency|hsync-gpios = $pin;
a misnamed pin state|'gpio' was expected|pinctrl-names = "default", "sleep"; \
	pinctrl-0 = <&pins>; pinctrl-1 = <&pins>;
a DDC bus without TERM|'term-gpios' is a dependency|ddc-i2c-bus = <&pins>;
an AD725's supply on an AD723|apos-supply: False schema|apos-supply = <&supply>;
an AD723's supply on an AD725|avdd-supply: False schema|$ad725 avdd-supply = <&supply>;
TVDET on an AD725|tvdet-gpios: False schema|$ad725 tvdet-gpios = $pin;
SA on an AD725|sa-gpios: False schema|$ad725 sa-gpios = $pin;
TVDET on an AD724|tvdet-gpios: False schema|$ad724 tvdet-gpios = $pin;
SELECT on an AD723|select-gpios: False schema|select-gpios = $pin;
SELECT on an AD725|adi,select-level: False schema|$ad725 adi,select-level = <1>;
SELECT both wired and strapped|not be valid.*adi,select-level|$ad724 select-gpios = $pin; \
	adi,select-level = <1>;
STND both ours and the clock's|not be valid.*adi,stnd-selects-clock|stnd-gpios = $pin; \
	adi,stnd-selects-clock;
STND both strapped and the clock's|not be valid.*adi,stnd-selects-clock|adi,stnd-level = <1>; \
	adi,stnd-selects-clock;
two multiplexers|mux-states: .* too long|mux-states = <&mux 5>, <&mux 6>;
PAL-M on an AD725|'PAL-M' is not one of|$ad725 adi,default-standard = "PAL-M";
EOF

n=0
while IFS='|' read -r name complaint changes; do
	n=$((n + 1))
	echo "&encoder { $changes };" | cat "$top/tools/testing/data/dt/least-encoder.dts" - |
		dtc -q -o "$tmp/case$n.dtb" - || exit
done <"$tmp/cases"

schema=$(echo "$bindings/mux/mux-consumer.yaml" | dt_schema) || exit
dt_validate "$schema" "$tmp"/case*.dtb >"$tmp/complaints" || { cat "$tmp/complaints"; exit 1; }

n=0
while IFS='|' read -r name complaint changes; do
	n=$((n + 1))
	got=$(grep -F "/case$n.dtb:" "$tmp/complaints")
	if [ -z "$complaint" ]; then
		is "accepts $name" "$got" ""
	else
		like "rejects $name" "$got" "$complaint"
	fi
done <"$tmp/cases"

# lint_notices NAME PATTERN SED-SCRIPT
lint_notices() {
	sed "$3" "$binding" >"$tmp/spoilt.yaml"
	refused "the lint notices $1" "$2" \
		env LINUX_SOURCE="$linux" "$top/tools/testing/lint/binding.sh" "$tmp/spoilt.yaml"
}

lint_notices "bad YAML style" "redundantly quoted" 's/const: gpio/const: "gpio"/'
lint_notices "a bad schema" "'maxitems' is not one of" 's/maxItems/maxitems/'
lint_notices "a bad example" "17 is not one of" 's/bus-width = <18>/bus-width = <17>/'

done_testing
