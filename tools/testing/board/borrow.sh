# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The sync pins are the controller's for as long as its CRTC runs.
# run: kernels=debug,next tier=ci also=stock board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s
listen

# Longer than the interval, so that a check falls due while no bridge hook has been called.
echo 1500 >/sys/module/vboard_crtc/parameters/linger_ms
after_check
is "no check while the CRTC starts" "$(growth checks light 720x480i) $(chip standard)" "0 NTSC"
is "nor in a change of mode" "$(growth checks light 720x576i) $(chip standard)" "0 PAL"
is "nor while it stops" "$(growth checks put DPMS Off) $(chip pixel_hz)" "0 0"
after_check
is "nor while DPMS starts it again" "$(growth checks put DPMS On) $(chip standard)" "0 PAL"
echo 0 >/sys/module/vboard_crtc/parameters/linger_ms

tv fail clock-enable error
light 720x480i
tv fail clock-enable off
is "nor while it runs for a chip that failed to wake" "$(growth checks sleep 3) $(chip standard)" "0 none"

kms off
refused "a VGA timing is refused" "Invalid argument" kms set 25175 640 656 752 800 480 490 492 525
tv unplug
is "the checks are back once it is off, a refused commit notwithstanding" "$(after $off_s)" "1 disconnected"

finish
