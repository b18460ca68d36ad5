# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the scripts in this folder share.
# shellcheck disable=SC2034 # for the caller

release_dir=$(cd "$(dirname "$0")" && pwd)
top=${release_dir%/tools/release}
driver_path=drivers/gpu/drm/bridge/ad723
driver=$top/$driver_path
PATH=$PATH:/usr/sbin:/sbin

die() {
	echo "$*" >&2
	exit 1
}

# What "uname -r" prints under the kernel that $KDIR is for.
kernel_release() {
	sed -n 's/^#define UTS_RELEASE "\(.*\)"/\1/p' "$KDIR/include/generated/utsrelease.h"
}

# The options that a kernel must have. Of those that Kconfig selects, the module needs only one.
needed_options() {
	printf 'CONFIG_%s\n' MODULES DRM
	sed -En '/^config DRM_AD723$/,/^\thelp/s/^\tdepends on //p' "$driver/Kconfig" |
		grep -v '||' | tr -s ' &' '\n' | sed 's/^/CONFIG_/'
	echo CONFIG_DRM_KMS_HELPER
}

# The files that the module is built from, out of the tree.
module_sources() {
	printf '%s\n' "$driver/Kbuild" "$driver/Makefile"
	find "$driver" -path "$driver/tests" -prune -o -name '*.[ch]' ! -name '*.mod.c' -print | LC_ALL=C sort
}
