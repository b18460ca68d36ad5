# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# An Si5351 behind Linux's own driver. The chip's clock comes from its registers.
# run: kernels=next tier=ci board=si5351 console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "every standard is supported" "$(driver offered)" NTSC,NTSC-J,PAL,PAL-60,PAL-M,PAL-N
is "the log is silent when every standard is supported" "$(dmesg | grep -c 'ad723 encoder0')" 0

listen
tv plug composite
is "a TV is sensed" "$(after $off_s)" "1 connected"
after_check
is "the clock is off between checks" "$(chip clock_on)" 0

# The subcarrier may be 10 Hz out. Here even 4FSC is within 2.
while read -r standard mode hz; do
	kms put "TV mode" "$standard"
	light "$mode"
	is "$standard is sent" "$(chip standard)" "$standard"
	within "$standard has its clock at $hz Hz" "$(chip fsc4_hz)" $((hz - 2)) $((hz + 2))
	dark
done <<EOF
PAL 720x576i 17734475
PAL-M 720x480i 14302446
PAL-N 720x576i 14328225
NTSC 720x480i 14318180
EOF

light 720x480i
light 720x576i
is "the standard changes with the output on" "$(chip standard)" PAL
suspend_devices
sleep 0.03
is "the standard outlasts a suspend" "$(chip standard)" PAL

finish
