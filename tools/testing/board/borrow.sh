# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The sync pins are the controller's for as long as its CRTC runs.
# run: kernels=next tier=ci also=debug board=full console=off
# And as Raspberry Pi's kernel does, with no check of the bridge unless the mode changes:
# run: kernels=debug tier=ci board=full console=off --append vboard_crtc.lazy_check=1
# run: kernels=debug tier=slow board=bridge-connector console=off --append vboard_crtc.lazy_check=1

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# A check may rightly follow as soon as the CRTC has stopped, so this counts until just before.
checks_while_stopping() {
	put DPMS Off >/dev/null &
	stopping=$(growth checks sleep 1.4)
	wait $! || stopping="failed: DPMS Off"
	echo "$stopping"
}

tv plug composite
sleep $off_s
listen

# Longer than the interval, so that a check falls due while no bridge hook has been called.
echo 1500 >/sys/module/vboard_crtc/parameters/linger_ms
after_check
is "no check while the CRTC starts" "$(growth checks light 720x480i) $(chip standard)" "0 NTSC"
is "no check during a change of mode" "$(growth checks light 720x576i) $(chip standard)" "0 PAL"
is "no check while the CRTC stops" "$(checks_while_stopping) $(chip pixel_hz)" "0 0"
after_check
is "no check while DPMS starts the CRTC" "$(growth checks put DPMS On) $(chip standard)" "0 PAL"
put "left margin" 10
is "no check while the CRTC stops after a commit that changed only a margin" \
	"$(checks_while_stopping) $(chip pixel_hz)" "0 0"
within "the checks go on while DPMS has the CRTC off" "$(growth checks sleep 3)" 2 4
echo 0 >/sys/module/vboard_crtc/parameters/linger_ms

# The clock still runs at PAL's rate, which would do for a check.
tv fail clock-rate error
light 720x480i
put "left margin" 20
is "no check while the CRTC runs for a chip that cannot wake" \
	"$(growth checks sleep 3) $(chip standard)" "0 none"
tv fail clock-rate off

kms off
refused "a VGA timing is refused" "Invalid argument" kms set 25175 640 656 752 800 480 490 492 525
tv unplug
is "the checks go on after a refused commit" "$(after $off_s)" "1 disconnected"

finish
