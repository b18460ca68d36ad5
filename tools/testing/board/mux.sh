# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Two encoders behind one video multiplexer. The model counts CE high on the wrong input.
# run: kernels=stock,next tier=ci also=debug board=mux console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

first() {
	(use Composite-1 chip0 && "$@")
}

second() {
	(use SVIDEO-1 chip1 && "$@")
}

seen() {
	echo "$(chip mux_input) $(first chip standard) $(second chip standard)"
}

tv plug composite
tv -c chip1 plug svideo
sleep $off_s
is "a TV is sensed with no input selected" "$(first status) $(second status) $(chip mux_switches)" \
	"connected connected 0"

first light 720x576i
is "a picture selects its input" "$(seen)" "1 PAL none"
is "which stays selected through a modeset in the same standard" \
	"$(growth mux_switches first light 720x288) $(seen)" "0 1 PAL none"
first light 720x480i
is "and is selected after a change of standard" "$(seen)" "1 NTSC none"

log >/dev/null
switches=$(chip mux_switches)
second light 720x576i
is "the other encoder finds it busy, and says so" "$(log | sed -n 's/.*ad723 //p')" \
	"encoder1: cannot send PAL: the video multiplexer is busy"
is "it stays off, and disturbs nothing" \
	"$(seen) $(second chip ce) $(second driver output) $(chip mux_switches)" "1 NTSC none 0 off $switches"
second dark
is "nor does it release what it never had" "$(seen)" "1 NTSC none"

first dark
is "off releases the input" "$(seen)" "none none none"
second light 720x576i
is "for the other encoder" "$(seen)" "2 none PAL"

second kms off
first light 720x480i
is "which may hand it over at once" "$(seen)" "1 NTSC none"

switches=$(chip mux_switches)
suspend_devices
sleep 0.03
is "suspend releases it, and resume takes it again" "$(($(chip mux_switches) > switches)) $(seen)" \
	"1 1 NTSC none"

first dark
tv fail clock-rate error
first light 720x576i
is "an output that fails for its clock does not keep it" "$(seen)" "none none none"
tv fail clock-rate off

first light 720x480i
unbind
is "unbinding releases it" "$(seen)" "none none none"

finish
