# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The framebuffer console, on a TV that comes after boot.
# run: kernels=stock,next tier=ci board=full
# run: kernels=stock tier=slow board=bridge-connector

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
is "the console leaves the output off without a TV" "$(chip standard)" none

tv plug composite
is "a plug gives one uevent, though the console answers with a modeset" "$(after 4)" "1 connected"
is "the console comes up in the preferred mode" "$(chip standard hactive vactive)" "NTSC 720 480"

frame=/sys/kernel/debug/vboard-crtc/chip0/frame
printf '\033[?25l\033[2J' >/dev/tty1
sleep 0.2
is "a cleared console is black" "$(tr -d '\0' <$frame | wc -c)" 0
echo "Hello, television" >/dev/tty1
sleep 0.2
within "text shows on the console" "$(tr -d '\0' <$frame | wc -c)" 300 10000

tv unplug
is "an unplug gives one uevent" "$(after $on_s)" "1 disconnected"
tv plug composite
is "plugging again gives one uevent" "$(after $on_s)" "1 connected"
is "the console is back after the second plug" "$(chip standard)" NTSC

finish
