# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "Driver for the AD722 to AD725 TV encoders"
DESCRIPTION = "A DRM bridge driver for the Analog Devices AD722, AD723, AD724 and AD725, \
which turn parallel RGB into NTSC or PAL video. It needs Linux 6.1 or later."

AD723_FILES = "Makefile drivers tools/release"
require ad723.inc

inherit module

MODULES_MODULE_SYMVERS_LOCATION = "build/module"

RPROVIDES:${PN} += "kernel-module-ad723"
