# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A raster that stops as soon as it has started must not keep the chip awake without sync.
# The i.MX ends such a commit at once if a vblank interrupt is left over from the last raster.
# run: kernels=stock tier=ci also=next board=imx6 console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s
# By its numbers, since Linux 7.2 and later do not list it.
light 13500 720 729 792 858 480 486 492 525 interlace
# DRM masks the vblank interrupt after five idle seconds.
sleep 6
step kms blink 60
sleep 0.2
is "after a blink of the output, the chip sleeps in time" "$(chip ce violations)" "0 0"

finish
