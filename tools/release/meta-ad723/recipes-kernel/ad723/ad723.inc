# SPDX-License-Identifier: GPL-2.0-only
SECTION = "graphics"
LICENSE = "GPL-2.0-only"
LIC_FILES_CHKSUM = "file://COPYING;md5=b234ee4d69f5fce4486a80fdaf4a4263"
PV = "0.3"

# Each recipe lists what it needs of the checkout in AD723_FILES.
FILESEXTRAPATHS:prepend := "${AD723_TOP}:"
SRC_URI = "${@' '.join('file://%s;subdir=source' % f for f in ['COPYING'] + d.getVar('AD723_FILES').split())}"
S = "${WORKDIR}/source"
