# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Two encoders behind one video multiplexer. The model counts CE high on the wrong input.
# run: kernels=stock,next tier=ci board=mux console=off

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
is "the input stays selected through a modeset in the same standard" \
	"$(growth mux_switches first light 720x288) $(seen)" "0 1 PAL none"
first light 720x480i
is "the input is selected after a change of standard" "$(seen)" "1 NTSC none"

log >/dev/null
switches=$(chip mux_switches)
second light 720x576i
is "the other encoder finds the multiplexer busy, and says so" "$(log | sed -n 's/.*ad723 //p')" \
	"encoder1: cannot send PAL: the video multiplexer is busy"
is "the encoder that waits stays off, and disturbs nothing" \
	"$(seen) $(second chip ce) $(second driver output) $(chip mux_switches)" "1 NTSC none 0 off $switches"
second dark
is "turning the waiting encoder off leaves the holder's input" "$(seen)" "1 NTSC none"

first dark
is "off releases the input" "$(seen)" "none none none"
second light 720x576i
is "the other encoder can then select its own input" "$(seen)" "2 none PAL"

second kms off
first light 720x480i
sleep 0.2
is "an encoder that has just gone off hands the multiplexer over, with no line in the log" \
	"$(seen) $(log | grep -c 'ad723 encoder')" "1 NTSC none 0"

switches=$(chip mux_switches)
suspend_devices
sleep 0.03
is "suspend releases the multiplexer, and resume takes it again" "$(($(chip mux_switches) > switches)) $(seen)" \
	"1 1 NTSC none"

first dark
tv fail clock-rate error
first light 720x576i
is "an output that fails for its clock does not keep the multiplexer" "$(seen)" "none none none"
tv fail clock-rate off

first light 720x480i
unbind
is "unbinding releases the multiplexer" "$(seen)" "none none none"

finish
