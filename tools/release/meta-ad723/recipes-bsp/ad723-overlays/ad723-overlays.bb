# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "Device tree overlays for the AD722 to AD725 TV encoders"
DESCRIPTION = "Overlays that add the encoder to a Raspberry Pi, a BeagleBone Black or a Colibri iMX6."

DEPENDS = "dtc-native"
INHIBIT_DEFAULT_DEPS = "1"

AD723_FILES = "dt-bindings/overlays"
require recipes-kernel/ad723/ad723.inc

inherit deploy

# The oscillator's standard: NTSC, PAL, PAL-M or PAL-N. The socket: composite or svideo.
AD723_STANDARD ?= "NTSC"
AD723_CONNECTOR ?= "composite"

B = "${WORKDIR}/build"

do_compile() {
	oe_runmake -C ${S}/dt-bindings/overlays OUT=${B} CPP="${BUILD_CPP}" \
		STANDARD="${AD723_STANDARD}" CONNECTOR="${AD723_CONNECTOR}"
}

do_install() {
	install -D -m 0644 -t ${D}/boot/overlays ${B}/*.dtbo
}

do_deploy() {
	install -D -m 0644 -t ${DEPLOYDIR}/ad723 ${B}/*.dtbo
}
addtask deploy after do_compile before do_build

FILES:${PN} = "/boot/overlays"
PACKAGE_ARCH = "${MACHINE_ARCH}"
