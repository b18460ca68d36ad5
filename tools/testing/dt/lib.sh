# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Device-tree tools for the lint and the host tests. The caller sets $top to
# the checkout. LINUX_SOURCE names a kernel tree to use instead of vboard's.

: "${top:?}"
"$top/tools/vboard/need-packages" cpp device-tree-compiler dt-schema make || exit
linux=${LINUX_SOURCE:-$("$top/tools/vboard/vboard" path source)} || exit
linux=$(realpath -m "$linux")
bindings=$linux/Documentation/devicetree/bindings
binding=$top/dt-bindings/adi,ad723.yaml
if [ ! -d "$bindings" ]; then
	echo "$linux is not a kernel source tree" >&2
	exit 1
fi

# Debian's dt-schema runs only under Debian's python3.
PATH=/usr/bin:$PATH

mkdir -p "$top/build/dt" || exit
tmp=$(mktemp -d "$top/build/dt/tmp.XXXXXX") || exit
trap 'rm -rf "$tmp"' EXIT
trap 'exit 1' HUP INT TERM

# dt_compile DTS DTB [DTC-OPTION...]
dt_compile() {
	dt_source=$1
	dt_blob=$2
	shift 2
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp \
		-I "$linux/scripts/dtc/include-prefixes" -I "$linux/arch/arm/boot/dts" \
		-I "$top/tools/vboard/boards" -o "$dt_blob.pp" "$dt_source" &&
		dtc -i "$(dirname "$dt_source")" -I dts -O dtb -o "$dt_blob" "$@" "$dt_blob.pp"
}

# dt_tool NAME: builds a program of this folder as $tmp/NAME.
dt_tool() {
	[ ! -e "$tmp/$1" ] || return 0
	"$top/tools/vboard/need-packages" gcc libc6-dev libfdt-dev &&
		cc -Wall -Wextra -Werror -o "$tmp/$1" "$top/tools/testing/dt/$1.c" -lfdt
}

# dt_build FOLDER OUT OVERLAY [OPTION...]: as a user would, from the sources in FOLDER.
dt_build() {
	dt_folder=$1 dt_out=$2
	shift 2
	MAKEFLAGS='' make -s -C "$dt_folder" -f "$top/dt-bindings/overlays/Makefile" OUT="$dt_out" "$@" \
		>/dev/null
}

# dt_apply DTSO BASE-DTB DTB [PARAMETER...]: builds the overlay, and merges it.
dt_apply() {
	dt_overlay=$(basename "$1" .dtso) dt_base=$2 dt_blob=$3
	dt_build "$(dirname "$1")" "$tmp" "$dt_overlay" || return
	shift 3
	if [ $# -eq 0 ]; then
		fdtoverlay -i "$dt_base" -o "$dt_blob" "$tmp/$dt_overlay.dtbo"
	else
		dt_tool dt-merge && "$tmp/dt-merge" "$dt_base" "$dt_blob" "$tmp/$dt_overlay.dtbo" "$@"
	fi
}

# open_board NAME: the overlay parameters that the manual gives for that open hardware board.
open_board() {
	case $1 in
	vga2ntsc) echo chip=ad725,standard=ntsc,strapped,socket=both ;;
	open-video-modulator) echo chip=ad724,standard=pal,fsc,strapped,csync,socket=both ;;
	rgb-svideo-converter) echo chip=ad723,standard=pal,strapped,socket=both ;;
	esac
}

# dt_shared_pins <CLAIMS: the pins that two nodes claim. Nothing selects the state "wiring".
dt_shared_pins() {
	awk '$1 != "link" && $4 != "wiring" { print $3, $2 }' | sort -u |
		awk '$1 == pin { print $0, node } { pin = $1; node = $2 }'
}

# dt_ranges <NUMBERS: prints them as FIRST-LAST ...
dt_ranges() {
	sort -n | awk '$1 != last + 1 || NR == 1 { printf "%s%s-", NR == 1 ? "" : last " ", $1 }
		       { last = $1 } END { print last }'
}

# dt_schema <BINDINGS: prints the name of a processed schema that holds the core's
# bindings, ours, those listed and all that they refer to. It is cached by their content.
dt_schema() {
	{ echo "$binding"; cat; } >"$tmp/wanted"
	find "$bindings" -name '*.yaml' >"$tmp/all"
	: >"$tmp/used"
	until cmp -s "$tmp/wanted" "$tmp/used"; do
		cp "$tmp/wanted" "$tmp/used"
		xargs -d '\n' -a "$tmp/used" sed -n 's|.*[$]ref:.*[ /"]\([^ /"]*\.yaml\).*|/\1|p' |
			grep -Ff - "$tmp/all" | sort -u - "$tmp/used" >"$tmp/wanted"
	done

	dt_json=$({ dt-mk-schema -V; xargs -d '\n' cat <"$tmp/used"; } | cksum | tr ' ' -)
	dt_json=$top/build/dt/schema-$dt_json.json
	if [ ! -s "$dt_json" ]; then
		# It leaves out a binding that it cannot read, with only a warning.
		dt-mk-schema -j -o "$tmp/schema.json" "@$tmp/used" 2>"$tmp/schema.log" ||
			echo "dt-mk-schema failed" >>"$tmp/schema.log"
		if [ -s "$tmp/schema.log" ]; then
			cat "$tmp/schema.log" >&2
			return 1
		fi
		mv "$tmp/schema.json" "$dt_json"
	fi
	echo "$dt_json"
}

# dt_validate SCHEMA ARG...: prints the complaints. Complaints alone do not make it fail.
dt_validate() {
	dt-validate -s "$@" 2>&1
}
