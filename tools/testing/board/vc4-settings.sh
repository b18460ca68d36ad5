# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# Behind vc4, no setting keeps the output from going off, or blocks another setting.
# run: kernels=stock tier=ci also=next board=vc4 console=off

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

tv plug composite
sleep $off_s

for plane in cursor overlay; do
	light 800x600
	step kms $plane 100 100 64 64
	ok "a scaled mode goes off with its $plane showing" kms off

	for setting in margins flicker_reduction; do
		step write 50 $settings/$setting
		light 720x480
		step kms $plane 100 100 64 64
		ok "a mode with $setting goes off with its $plane showing" kms off
		step write 0 $settings/$setting
	done
done

light 1280x720
step write 70 $settings/margins
step kms adjust "flicker reduction" 50
ok "a flicker value that the scaler cannot carry does not block DPMS" kms put DPMS Off
ok "in either direction" kms put DPMS On
ok "nor another setting" write NTSC-J $settings/tv_mode
refused "but it cannot be applied" "No space" write 50 $settings/flicker_reduction
step write 0 $settings/flicker_reduction
step write 0 $settings/margins

step write 600x400i $settings/mode
light 600x400
for width in $(seq 602 2 668); do
	step write "${width}x400i" $settings/mode
	step kms modes >/dev/null
done
ok "the frame mode in use outlasts 34 other sizes" kms put DPMS Off
refused "a size that vc4 does not take is refused" "Invalid argument" write 2049x480 $settings/mode
step write "" $settings/mode

show white 720x480
put "left margin" 10
put "underscan hborder" 36
put "underscan vborder" 24
is "the borders do nothing while underscan is off" "$(kms box)" "10 0 710 480"
put underscan on
is "underscan adds to the margins" "$(kms box)" "46 24 638 432"
is "each property reads back what was set" \
	"$(kms get underscan) $(kms get 'underscan hborder') $(kms get 'underscan vborder') $(margins)" \
	"on 36 24 10 0 0 0"
step kms off
step write 720x240 $settings/mode
refused "an underscan that leaves no picture is refused while the output is off" "out of range" \
	kms put "underscan vborder" 128
refused "so are margins that leave none beside it" "out of range" write 0,0,100,100 $settings/margins

# Two programs ask about the pixel clock at once.
clock=$(echo /sys/kernel/debug/dri/[0-9]/"$conn"/ad723_pixel_clock)
exec 3<>"$clock" 4<>"$clock"
echo 13500000 >&3
echo 9600000 >&4
is "each open file has its own answer, and a new one the last" \
	"$(cat <&3) $(cat <&4) $(cat "$clock")" "13503296 9600000 9600000"
exec 3>&- 4>&-

finish_vc4
