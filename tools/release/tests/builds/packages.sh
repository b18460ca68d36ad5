# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# The Debian packages. "make check-install" installs them.

enter_copy
ok "make deb" make deb
quiet "lintian has no error or warning" lintian --allow-root --fail-on error,warning build/*.deb
like "ad723ctl has its manual page" "$(dpkg-deb -c build/ad723ctl_*.deb)" 'man1/ad723ctl\.1\.gz$'
like "ad723ctl has its bash completion" \
	"$(dpkg-deb -c build/ad723ctl_*.deb)" 'bash-completion/completions/ad723ctl$'

like "ad723-dkms has its hook for the initramfs" \
	"$(dpkg-deb -c build/ad723-dkms_*.deb)" '^-rwx.*/initramfs-tools/hooks/ad723$'

dpkg-deb -x build/ad723ctl_*.deb unpacked
like "the packaged ad723ctl runs" \
	"$(unpacked/usr/bin/ad723ctl check '13.5 720 736 800 858 480 486 492 525 interlace -hsync -vsync')" '^NTSC'
is "ad723ctl --version gives its package's" "$(unpacked/usr/bin/ad723ctl --version)" \
	"ad723ctl $(dpkg-deb -f build/ad723ctl_*.deb Version)"
dpkg-deb -x build/ad723-dkms_*.deb unpacked
ok "ad723-dkms holds all that the module is built from" cross arm CONFIG_DRM_AD723=m \
	-C "$("$vboard" path build --kernel stock)" M="$(echo "$PWD"/unpacked/usr/src/ad723-*)" ad723.o

# Its scripts, on a root of their own. That has no DKMS.
mkdir -p root/boot/firmware && touch root/boot/firmware/config.txt
dpkg-deb -x build/ad723-dkms_*.deb root
dpkg-deb -e build/ad723-dkms_*.deb scripts
sed -i '/^# Automatically added/,/^# End automatically added/d' scripts/{postinst,prerm}
ok "ad723-dkms is configured" env DPKG_ROOT="$PWD/root" scripts/postinst configure
ok "the package gives a Pi the overlay" \
	cmp root/{usr/share/ad723,boot/firmware}/overlays/ad723-rpi.dtbo
ok "ad723-dkms is removed" env DPKG_ROOT="$PWD/root" scripts/prerm remove
is "removing the package takes the overlay away" "$(ls root/boot/firmware)" config.txt

sed -i 's/\(AD723_VERSION "\)/\19/' "$driver/ad723_version.h"
refused "make deb stops if the changelog is at another version" "changelog is at .*, but .* says 9" make deb
