# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh

# stand_in RELEASE: headers that have every option, and that build an empty module.
stand_in() {
	mkdir -p "/lib/modules/$1/build/include"
	printf 'CONFIG_%s=y\n' DRM DRM_KMS_HELPER OF COMMON_CLK GPIOLIB MODULES >"/lib/modules/$1/build/.config"
	# shellcheck disable=SC2016 # make expands it
	printf 'modules:\n\tgcc -c -x c -o $(M)/ad723.ko /dev/null\nclean:\n' >"/lib/modules/$1/build/Makefile"
}
