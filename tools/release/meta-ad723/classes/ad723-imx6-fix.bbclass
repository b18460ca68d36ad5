# SPDX-License-Identifier: GPL-2.0-only
# Patches the kernel for interlace on an i.MX6, whatever its recipe is called. In local.conf:
#   KERNEL_CLASSES:append = " ad723-imx6-fix"

ad723_imx6_fix() {
	${AD723_TOP}/tools/release/imx6-fix ${S}
}

do_patch[postfuncs] += "ad723_imx6_fix"
do_patch[file-checksums] += "${AD723_TOP}/tools/release/imx6-fix:True ${AD723_TOP}/patches:True"
