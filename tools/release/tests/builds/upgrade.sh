# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# A new Debian 12 system for this machine, with ad723-dkms, gets a kernel that the driver cannot use.

"$top/tools/vboard/need-packages" mmdebstrap uidmap || exit
mirror=${VBOARD_MIRROR:-$(with_vboard host_mirror Debian '')}
enter_copy
ok "make deb" make deb
mkdir add
cp build/ad723-dkms_*.deb tools/testing/lib/tap.sh tools/release/tests/{stand-in,upgrade}.sh add

# shellcheck disable=SC2016 # mmdebstrap expands it
passes "a kernel upgrade" mmdebstrap --variant=apt --include=dkms,initramfs-tools \
	--customize-hook='copy-in add /' --customize-hook='chroot "$1" sh /add/upgrade.sh' \
	bookworm /dev/null "$mirror"
