# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# On a Pi 0 to 3, HDMI's PLL divides to the usual pixel clocks exactly, but the firmware retunes it.
# The pixel clock must not use it. And a clock that cannot be set must leave the sync pins quiet.
# run: kernels=stock tier=ci --dts-define PLLH_HZ=108000000 --dts-define CSYNC
# run: kernels=debug tier=slow --dts-define PLLH_HZ=216000000
# run: kernels=stock tier=slow --dts-define PLLH_HZ=108000000 --dts-define CSYNC --dts-define STRAPPED
# every run: board=vc4 console=off

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

tap=/sys/kernel/debug/vboard-crtc/$chip
clocks=/sys/kernel/debug/clk
pllh_hz=$(cat $clocks/pllh_aux/clk_rate)
has_ce=1
wired enable-gpios || has_ce=0

# As Linux's clock framework has it.
parent() {
	cat $clocks/*.tap/clk_parent
}

tv plug composite
sleep $off_s

for mode in $(mode_names | xargs -n 1 | uniq); do
	light "$mode"
	echo "$(parent) $(driver clock_parent)"
done >/tmp/parents
is "every listed mode takes the crystal, and the driver says so" "$(sort -u /tmp/parents)" "xosc xosc"
like "the modes that divide the crystal evenly are listed" "$(mode_names)" 992x480

# PLLH makes each of these exactly.
light 36000 1920 1960 2130 2288 240 243 246 262
is "a fast mode takes PLLD" "$(parent) $(driver clock_parent pixel_hz)" \
	"plld_per plld_per $(chip pixel_hz)"
refused "a mode that only PLLH can make is refused" "Invalid argument" \
	kms set 27000 1440 1464 1590 1716 240 243 246 262

# vc4 alone would take the sync from this mode, which names none, and not from the raster.
light 13500 720 729 792 858 240 243 246 262
is "vc4 sends the raster's sync" "$(chip standard hsync vsync)" "NTSC 63 3"

light 720x480
step write $((pllh_hz * 1485 / 864)) $tap/pllh_aux_hz
is "the picture stays as it is when the firmware retunes PLLH" "$(sent 0.1) $(chip pixel_hz)" \
	"NTSC 720 480 1 13503296"

# At this rate, 720x480 would have lines of 22 kHz.
dark
is "with the output off, the clock has no parent to show" "$(driver clock_parent)" none
light 992x480
dark
step write 19200000 $tap/held_hz
log >/dev/null
light 720x480
like "a clock that cannot be set is logged" "$(log)" "sending no sync: .* 19200000 Hz"
is "the fault shows" "$(driver fault output)" "pixel-clock off"
like "doctor explains it" "$(ad723ctl doctor)" "^wrong +encoder .*pixel clock is not at the mode's rate"
is "the raster runs, but no sync reaches the chip" "$(crtc active) $(chip pixel_hz standard)" "1 0 none"
within "programs still get their vblanks (mHz)" "$(kms vblanks)" 85000 85500
[ $has_ce = 0 ] || is "CE is low" "$(sleep 0.1 && chip ce)" 0

# Straight from a good picture, the chip is awake when the fault comes.
light 992x480
is "a mode that suits the held clock is sent" "$(sent) $(driver fault)" "NTSC 992 480 1 none"
light 720x480
is "a change of mode into the fault stops the sync" "$(chip pixel_hz) $(driver fault)" "0 pixel-clock"
[ $has_ce = 0 ] || is "CE falls" "$(sleep 0.1 && chip ce)" 0

dark
is "the fault ends with the output" "$(driver fault)" none
step write 0 $tap/held_hz
light 720x480
is "the picture is back once the clock is free" "$(sent) $(driver fault)" "NTSC 720 480 1 none"

finish_vc4
