#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# binding.sh [FILE]: check the binding as the kernel's dt_binding_check does.

top=$(cd "$(dirname "$0")/../../.." && pwd)
"$top/tools/vboard/need-packages" yamllint || exit
# shellcheck source=tools/testing/dt/lib.sh
. "$top/tools/testing/dt/lib.sh"

# A binding's $id must match its path below ./schemas.
mkdir -p "$tmp/schemas/display/bridge"
ln -s "$bindings/media" "$tmp/schemas/media"
ln -s "$bindings/display/panel" "$tmp/schemas/display/panel"
cp "${1:-$binding}" "$tmp/schemas/display/bridge/adi,ad723.yaml" || exit
binding=$tmp/schemas/display/bridge/adi,ad723.yaml
cd "$tmp" || exit

# These tools often complain and exit 0, so any output is a failure.
silent() {
	if out=$("$@" 2>&1) && [ -z "$out" ]; then
		return
	fi
	printf 'binding: %s failed\n%s\n' "$1" "$out" >&2
	exit 1
}

extract_example() {
	dt-extract-example "$binding" >"$tmp/example.dts"
}

silent yamllint --strict -f parsable -c "$bindings/.yamllint" "$binding"
silent dt-doc-validate -u "$bindings" "$binding"
silent extract_example
silent dt_compile "$tmp/example.dts" "$tmp/example.dtb" -Wno-avoid_unnecessary_addr_size
schema=$(dt_schema </dev/null) || exit
silent dt_validate "$schema" -m "$tmp/example.dtb"
