# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# vc4 starts without the TV when the encoder gets no driver, and only then.
# "make check-install" makes the same checks on an installed package.
# run: kernels=stock tier=slow also=next board=vc4 --dts-define HDMI --no-modules --add tools/release

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/release/tests/keep-hdmi.sh
. /add/release/tests/keep-hdmi.sh

mkdir -p /usr/share/ad723
cp /add/release/keep-hdmi /usr/share/ad723
cp /add/release/*.rules /usr/lib/udev/rules.d
modprobe -a vboard_chip vboard_vc4_tap
start-udev

check_keep_hdmi
boots_with_tv "a sound installation"

done_testing
