# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# The board's half of install.sh: installs by $ROUTE, shows a picture, and removes.

# The board starts this under BusyBox, whose own dpkg and find would hide Debian's.
[ -n "$DEBIAN_SHELL" ] || DEBIAN_SHELL=1 exec /bin/dash "$0"

# shellcheck source=tools/testing/lib/tap.sh
. /add/tap.sh
# shellcheck source=tools/release/tests/keep-hdmi.sh
. /add/keep-hdmi.sh
# shellcheck source=tools/release/tests/stand-in.sh
. /add/stand-in.sh

modules=/lib/modules/$(uname -r)

# Every file and folder, less the records of dpkg, debconf and depmod, and DKMS's signing key.
files() {
	find / /lib/modules/ /boot/firmware -xdev |
		grep -Ev '^/var/(log/dpkg|cache/debconf/|lib/dpkg/(lock|status|triggers))' |
		grep -Fv -e "$modules/modules." -e /var/lib/dkms/mok. | sort -u
}

loaded() {
	grep -c '^ad723 ' /proc/modules
}

clone() {
	ok "git clone" git clone -q file:///add/ad723.git /tmp/ad723
	cd /tmp/ad723 || exit
}

built_by_dkms() {
	release=$(uname -r | sed 's/[.+]/[&]/g')
	like "DKMS has built and installed it" "$(dkms status)" "^ad723/[^,]*, $release, [^,]*: installed"
	is "DKMS has signed the module" "$(modinfo -F signer ad723)" "DKMS module signing key"
}

install_package() {
	# Only another flavour has headers, one that DKMS would not choose by itself.
	# A real build takes a quarter of an hour here, so only the upgrade below makes one.
	other=$modules-other
	stand_in "${other##*/}"
	mv "$modules/build" /tmp
	said=$(dpkg -i /add/ad723-dkms_*.deb 2>&1)
	is "dpkg installs ad723-dkms" "$?" 0
	like "the module is built for a kernel that is not running" "$(dkms status)" '-other, .*: installed'
	like "the package warns that the running kernel has no headers" "$said" \
		'no TV output under the running kernel: install the package linux-headers-'
	boots_without_tv "with no headers" "the module ad723 is not installed for Linux"
	forget_boot
	dkms remove "ad723/$AD723_VERSION" -k "${other##*/}" >/dev/null
	mv /tmp/build "$modules" && rm -r "$other"

	echo 'of the last version' >/tmp/ad723-rpi.dtbo
	cp /usr/share/ad723/overlays/ad723-rpi5.dtbo /tmp
	/usr/share/ad723/place-overlays add package /tmp >/dev/null
	ok "dpkg upgrades it" dpkg -i /add/ad723-dkms_*.deb
	built_by_dkms
	ok "the overlay on FAT is upgraded too" \
		cmp /usr/share/ad723/overlays/ad723-rpi.dtbo /boot/firmware/overlays/ad723-rpi.dtbo
}

remove_package() {
	ok "dpkg purges ad723-dkms" dpkg --purge ad723-dkms
}

install_dkms() {
	clone
	ok "make install-dkms" make install-dkms
	built_by_dkms
}

remove_dkms() {
	ok "make uninstall-dkms" make uninstall-dkms
}

install_make() {
	clone
	ok "make" make
	ok "a key is made" openssl req -new -x509 -nodes -days 36500 -subj "/CN=ad723 module key" \
		-newkey rsa:2048 -keyout /tmp/mok.key -outform DER -out /tmp/mok.der
	ok "the key signs the module" \
		"$modules/build/scripts/sign-file" sha256 /tmp/mok.key /tmp/mok.der \
		build/module/ad723.ko
	ok "make install" make install
	is "the signature is kept" "$(modinfo -F signer ad723)" "ad723 module key"
	ok "make install-tools" make install-tools
	is "only build/ is written to" "$(git status --porcelain --ignored)" '!! build/'
}

remove_make() {
	like "ad723ctl sees the output" "$(/usr/local/bin/ad723ctl status)" Composite-1
	ok "make uninstall uninstall-tools" make uninstall uninstall-tools
}

# The headers package has this link, but the board mounts its own /lib/modules.
ln -s "/usr/src/linux-headers-$(uname -r)" "$modules/build"
# A configured system has these, or shares them with other programs.
mkdir -p /usr/local/bin /usr/local/share/man/man1 /usr/local/share/bash-completion/completions \
	/etc/modprobe.d
export KERNEL=kernel8

# The boot partition of Raspberry Pi OS
modprobe -a brd vfat nls_cp437 nls_ascii && mkfs.vfat /dev/ram0 >/dev/null &&
	mkdir -p /boot/firmware && mount -t vfat /dev/ram0 /boot/firmware || exit
mkdir /boot/firmware/overlays
echo dtoverlay=vc4-kms-v3d >/boot/firmware/config.txt

start-udev
udevadm trigger --action=add --subsystem-match=platform
coldplug
tv plug composite
sleep 2
is "at first there is no driver, and no display" "$(loaded) $(tv state standard) $(outputs)" "0 none "
tv unplug
# The model turns its two supplies on as it loads, and the coldplug can come between them.
tv clear
files >/tmp/before

"install_$ROUTE"
is "the Pi's overlays are on its boot partition" "$(cd /boot/firmware/overlays && echo *)" \
	"ad723-rpi.dtbo ad723-rpi5.dtbo"
ok "the Pi's overlay has its parameters" \
	fdtget /boot/firmware/overlays/ad723-rpi.dtbo /__overrides__ strapped
is "installing does not load the driver" "$(loaded)" 0
is "the module has the release's number" "$(modinfo -F version ad723)" "$AD723_VERSION"
check_keep_hdmi
boots_with_tv "a sound installation"
is "udev loads it from the device tree" "$(loaded)" 1
tv plug composite
sleep 4
is "the connector senses the TV" "$(cat /sys/class/drm/card*-Composite-1/status)" connected
is "the TV has a picture" "$(tv state ce) $(tv state standard)" "1 NTSC"
is "the installed driver breaks no rule of the data sheet" \
	"$(tv state | grep ^violation | xargs)" violations=0

"remove_$ROUTE"
is "removal leaves no file behind" "$(files | diff /tmp/before -)" ""
is "config.txt is as it was" "$(cat /boot/firmware/config.txt)" dtoverlay=vc4-kms-v3d
is "no entry is left in the module indexes" "$(grep -lE 'ad723(\.ko|$)' "$modules"/modules.*)" ""

done_testing
