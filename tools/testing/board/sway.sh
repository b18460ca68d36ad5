# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Sway, which cannot interlace, still sends each board's own standard.
# run: kernels=stock tier=long also=next board=two-defaults console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

export SWAYSOCK=/run/sway/ipc

sent() {
	sleep 0.2
	chip standard hactive vactive interlaced
}

tv plug composite
sleep $off_s
ok "sway starts" start-sway
is "an NTSC board sends NTSC" "$(sent)" "NTSC 720 240 0"

swaymsg --quiet output $conn mode 720x288
is "swaymsg chooses the other family" "$(sent)" "PAL 720 288 0"
swaymsg --quiet output $conn dpms off
is "swaymsg turns the output off" "$(sent)" "none 0 0 0"

use SVIDEO-1 chip1
tv -c chip1 plug svideo
sleep $off_s
is "a PAL board sends PAL, to a TV plugged in later" "$(sent)" "PAL 720 288 0"
tv -c chip1 unplug
sleep $on_s
is "sway turns off a TV that is unplugged" "$(sent)" "none 0 0 0"

stop-sway
finish
