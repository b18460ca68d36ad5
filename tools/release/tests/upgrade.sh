# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The half of builds/upgrade.sh that runs in the new system. Debian's cloud kernel has no DRM.

# shellcheck source=tools/testing/lib/tap.sh
. /add/tap.sh
# shellcheck source=tools/release/tests/stand-in.sh
. /add/stand-in.sh

flavour=cloud-$(dpkg --print-architecture)

installed_for() {
	dkms status | sed -n 's/^ad723[^ ]* \([^,]*\),.*: installed.*/\1/p' | xargs
}

echo MODULES=list >/etc/initramfs-tools/conf.d/small
ok "dpkg installs ad723-dkms" dpkg -i /add/ad723-dkms_*.deb
ok "apt installs Debian's cloud kernel" apt-get -y install "linux-image-$flavour" "linux-headers-$flavour"
release=$(linux-version list)
ok "the kernel has its initramfs" test -s "/boot/initrd.img-$release"
is "the module is not built for it" "$(installed_for)" ""

stand_in 6.12.0-good
ok "the hook runs for a kernel that suits" /etc/kernel/postinst.d/dkms 6.12.0-good
is "the module is built for that one" "$(installed_for)" 6.12.0-good

# DKMS now reads dkms.conf for the kernel that has the module.
ok "the cloud kernel is configured again" dpkg-reconfigure "linux-image-$release"
stand_in 5.10.0-old
ok "the hook runs for a kernel that is too old" /etc/kernel/postinst.d/dkms 5.10.0-old
stand_in 7.0.0-good
ok "and for a second one that suits" /etc/kernel/postinst.d/dkms 7.0.0-good
is "only those that suit have the module" "$(installed_for)" "6.12.0-good 7.0.0-good"

echo AUTOINSTALL=yes | tee -a /usr/src/ad723-*/dkms.conf >/dev/null
refused "the upgrade would fail if DKMS tried" "failed to install during autoinstall" \
	dpkg-reconfigure "linux-image-$release"

done_testing
