# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "Tool for TV outputs with an AD722 to AD725 encoder"
DESCRIPTION = "ad723ctl shows and adjusts a TV output that the ad723 driver runs, \
and finds out why its screen is dark."

DEPENDS = "libdrm"

AD723_FILES = "drivers tools/ad723ctl"
require recipes-kernel/ad723/ad723.inc

inherit bash-completion pkgconfig

B = "${WORKDIR}/build"
EXTRA_OEMAKE = "-C ${S}/tools/ad723ctl O=${B} PREFIX=${prefix}"

do_compile() {
	oe_runmake
}

do_install() {
	oe_runmake DESTDIR=${D} install
}
