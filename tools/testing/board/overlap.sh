# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A commit copies the state of a non-blocking modeset that is still under way. If that modeset
# changed its state later, the copy would lack the change, and DPMS would then send it.
# run: kernels=next,patched tier=ci board=tilcdc console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

sent() {
	chip standard vactive hsync_positive vsync_positive
}

tv plug composite
sleep $off_s
light 720x240

ok "a flip overlaps a non-blocking modeset" kms overlap 720x288
sleep 0.1
is "the new mode is sent" "$(sent)" "PAL 288 0 0"
put DPMS Off
put DPMS On
is "DPMS sends the same sync again" "$(sent)" "PAL 288 0 0"

finish
