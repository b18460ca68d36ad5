#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# "make in-tree" on the oldest kernel, which is then built without modules and booted.
# run: kernels=old tier=slow

set -eu
cd "$(dirname "$0")/../../.."
unset MAKEFLAGS

# The copy stays in the cache, so that the next run builds only what has changed.
# Links will do: nothing here writes into a file.
source=$(tools/vboard/vboard path source --kernel old)
linux=${source%/linux}-built-in
if [[ ! -d $linux ]]; then
	rm -rf "$linux.new"
	cp -al "$source" "$linux.new"
	sed -i '$a obj-y += vboard/' "$linux.new/drivers/Makefile"
	mv "$linux.new" "$linux"
fi
make -s in-tree LINUX_SOURCE="$linux" >&2

# With no modules, the kernel must hold the models too.
models=$linux/drivers/vboard
rm -rf "$models"
cp -rLp tools/vboard/models "$models"
sed -i '/^obj-m/d; $a obj-y += vboard_chip.o tap/vboard_tap.o tap/vboard_mxsfb_tap.o' "$models/Kbuild"

VBOARD_CONFIG=tools/testing/data/built-in.config exec tools/vboard/vboard run --kernel "$linux" \
	--board tools/testing/boards/tv-at-boot.dts --append 'console=tty0 rootdelay=2 console=ttyAMA0' \
	--add tools/testing tools/testing/data/built-in.sh
