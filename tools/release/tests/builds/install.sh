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
mkdir -p "$root/boot/firmware/overlays"
echo dtoverlay=vc4-kms-v3d >"$root/boot/firmware/config.txt"
ok "make install" cross arm KDIR="$kdir" INSTALL_MOD_PATH="$root" STANDARD=PAL install
is "the overlay is in place, built for STANDARD" \
	"$(fdtget "$root/boot/firmware/overlays/ad723-rpi.dtbo" /fragment@0/__overlay__/clock-ad723 clock-frequency)" \
	17734475
keep_hdmi=$(sed -n 's,.*RUN+="/bin/sh \([^ ]*\) .*,\1,p' "$root"/etc/udev/rules.d/*-ad723-keep-hdmi.rules)
ok "a udev rule runs the installed keep-hdmi" cmp tools/release/keep-hdmi "$root$keep_hdmi"
like "the device tree's name finds the module" "$(<"$root/lib/modules/$release/modules.alias")" \
	'^alias of:N\*T\*Cadi,ad723 ad723$'
ok "make uninstall" cross arm KDIR="$kdir" INSTALL_MOD_PATH="$root" uninstall
is "make uninstall leaves no trace" "$(find "$root" -name '*ad723*'; grep -rl ad723 "$root")" ""
rm -r build

# system FILE...: a new root with those boot files.
system() {
	rm -rf "$root"
	mkdir -p "$root"/{boot,var/lib}
	for file; do
		install -D /dev/stdin "$root/$file" <<<"the user's"
	done
	before=$(contents)
}

contents() {
	(cd "$root" && find . -type d && find . -type f -exec cksum {} +) | sort
}

overlays() {
	(cd "$root" && find . -name '*.dtbo' -printf '%P\n' | sort | xargs)
}

place() {
	INSTALL_MOD_PATH=$root tools/release/place-overlays "$@"
}

# goes_to NAME "BOOT_FILE..." OVERLAY...
goes_to() {
	# shellcheck disable=SC2086 # a list of words
	system $2
	ok "$1: the overlays install" place add make ntsc
	is "$1: where it looks for them" "$(overlays)" "${*:3}"
	place remove make >/dev/null
	is "$1: after removal, all is as it was" "$(contents)" "$before"
}

tools/release/overlays build ntsc
STANDARD=PAL tools/release/overlays build pal
goes_to "Raspberry Pi OS" "boot/config.txt boot/firmware/config.txt boot/firmware/overlays/README" \
	boot/firmware/overlays/ad723-rpi{,5}.dtbo
goes_to "an older Raspberry Pi OS" boot/config.txt boot/overlays/ad723-rpi{,5}.dtbo
goes_to Armbian boot/armbianEnv.txt boot/overlay-user/ad723-{boneblack,colibri-imx6,rpi,rpi5}.dtbo
goes_to BeagleBoard.org "boot/uEnv.txt lib/firmware/other" lib/firmware/ad723-boneblack.dtbo
goes_to "another system" boot/grub/grub.cfg
like "an unknown system is told that it got no overlay" \
	"$(INSTALL_MOD_PATH=$root tools/release/overlays install make)" '^no overlay installed'

rpi=$root/boot/overlays/ad723-rpi
system boot/config.txt boot/overlays/ad723-rpi.dtbo
like "the user's own overlay is kept" "$(place add make ntsc)" "^kept your own $rpi.dtbo"
place add make pal >/dev/null
ok "ours is replaced by the next" cmp pal/ad723-rpi5.dtbo "${rpi}5.dtbo"
place add package pal >/dev/null
place remove make
ok "an overlay stays while another route wants it" test -e "${rpi}5.dtbo"
place remove package >/dev/null
is "removal leaves only the user's" "$(contents)" "$before"

system boot/config.txt
place add make ntsc >/dev/null
cp pal/ad723-rpi.dtbo "$rpi.dtbo"
place remove make >/dev/null
is "removal keeps an overlay that the user has since replaced" \
	"$(overlays)" boot/overlays/ad723-rpi.dtbo

system boot/config.txt boot/overlays
refused "a boot partition that cannot be written" "cannot write $rpi.dtbo" place add make ntsc

system boot/config.txt
INSTALL_MOD_PATH=$root tools/release/overlays install dkms >/dev/null
place remove dkms >/dev/null
is "keep-hdmi and its folders go with the overlays" "$(contents)" "$before"

system etc/initramfs-tools/initramfs.conf
INSTALL_MOD_PATH=$root tools/release/overlays install make >/dev/null
ok "initramfs-tools gets our hook, whatever the boot loader" test -x "$root/etc/initramfs-tools/hooks/ad723"
like "another root's initramfs is left to the user" \
	"$(INSTALL_MOD_PATH=$root tools/release/refresh-initramfs)" "^on the system in $root, run: update-initramfs"
place remove make >/dev/null
is "the hook goes with the driver" "$(contents)" "$before"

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

refuses "Linux 6.0" "too old: ad723 needs 6.1 " include/generated/uapi/linux/version.h \
	"s/\(LINUX_VERSION_CODE\) .*/\1 $((6 << 16 | 255))/"
for option in DRM DRM_KMS_HELPER OF COMMON_CLK GPIOLIB MODULES; do
	refuses "no $option" "lacks CONFIG_$option," include/config/auto.conf "/^CONFIG_$option=/d"
done
refused "make refuses a kernel with no headers" "no kernel headers in /nowhere" make KDIR=/nowhere
refused "make refuses another machine's kernel" "not for arm64" cross arm64 KDIR="$kdir"
refused "make refuses an unknown standard" 'STANDARD is "SECAM"' \
	cross arm KDIR="$kdir" INSTALL_MOD_PATH="$root" STANDARD=SECAM install
ok "a refusal builds nothing" test ! -e build
