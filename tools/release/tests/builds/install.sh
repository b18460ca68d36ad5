# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# "make" and "make install" into a scratch root, and the kernels that they refuse.

kdir=$("$vboard" path build --kernel stock)
release=$(<"$kdir/include/config/kernel.release")
root=$PWD/root
headers=$PWD/headers
enter_copy
rm -r tools/vboard tools/testing

ok "make, with nothing from the virtual board" cross arm KDIR="$kdir"
ok "make install" cross arm KDIR="$kdir" INSTALL_MOD_PATH="$root" install
like "the device tree's name finds the module" "$(<"$root/lib/modules/$release/modules.alias")" \
	'^alias of:N\*T\*Cadi,ad723 ad723$'
ok "make uninstall" cross arm KDIR="$kdir" INSTALL_MOD_PATH="$root" uninstall
is "it leaves no trace" "$(find "$root" -name '*ad723*'; grep -rl ad723 "$root")" ""
rm -r build

# refuses NAME PATTERN FILE SED_SCRIPT: given the stock kernel's headers, edited so.
refuses() {
	local said

	rm -rf "$headers"
	mkdir "$headers"
	(cd "$kdir" && cp -r --parents Makefile include/config/auto.conf include/generated "$headers")
	sed -i "$4" "$headers/$3"
	said=$(cross arm KDIR="$headers" INSTALL_MOD_PATH="$root" install 2>&1)
	is "$1: make fails, in one line" "$? $(wc -l <<<"$said")" "2 1"
	like "$1: it names the cause" "$said" "$2"
}

refuses "Linux 6.11" "too old: ad723 needs 6.12" include/generated/uapi/linux/version.h \
	"s/\(LINUX_VERSION_CODE\) .*/\1 $((6 << 16 | 11 << 8 | 255))/"
for option in DRM DRM_KMS_HELPER OF COMMON_CLK GPIOLIB MODULES; do
	refuses "no $option" "lacks CONFIG_$option," include/config/auto.conf "/^CONFIG_$option=/d"
done
refused "no headers" "no kernel headers in /nowhere" make KDIR=/nowhere
refused "another machine's kernel" "not for arm64" cross arm64 KDIR="$kdir"
ok "a refusal builds nothing" test ! -e build
