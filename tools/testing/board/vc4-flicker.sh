# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Flicker reduction behind vc4: a progressive raster, with the lines averaged.
# run: kernels=debug,next tier=ci board=vc4 console=off
# run: kernels=patched tier=ci board=vc4 console=off --compat

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

flicker='flicker reduction'

tv plug composite
sleep $off_s

show lines 720x480
put "$flicker" 49
is "flicker reduction 49 changes nothing" "$(sent) $(kms levels)" "NTSC 720 480 1 0 255"
put "$flicker" 50
is "50 sends 720x480 as 240p" "$(sent)" "NTSC 720 240 0"
near "black and white lines become one grey" "$(kms levels)" "128 128" 5
is "the margins still read as 0" "$(margins)" "0 0 0 0"
near "each field has its vblank" "$(kms vblanks)" "$(chip field_millihz)" 20
is "a filtered mode counts each vblank once" "$(kms steps)" "1 1"
is "a change from 50 to 100 costs no sync" "$(growth no_sync_ns put "$flicker" 100)" 0
put DPMS Off
put DPMS On
is "DPMS keeps the raster" "$(sent) $(kms box)" "NTSC 720 240 0 0 0 720 240"

show lines 720x576
is "720x576 is sent as 288p" "$(sent)" "PAL 720 288 0"
near "720x576's black and white lines become one grey" "$(kms levels)" "128 128" 5

light 720x480i
is "a true interlaced mode stays interlaced" "$(sent)" "NTSC 720 480 1"
show lines 720x240
is "a progressive mode keeps its lines under flicker reduction" \
	"$(sent) $(kms levels)" "NTSC 720 240 0 0 255"

show white 800x600@60
is "800x600 is sent as 240p" "$(sent)" "NTSC 720 240 0"
near "a filtered 800x600 stays in the middle 90 % of the screen" "$(kms box)" "36 12 648 216" 1
show white 720x480
margins 30 10 20 4
near "margins keep their size on the screen" "$(kms box)" "30 10 680 228" 0
margins 0 0 0 0

light 720x480
kms cursor 100 200 64 64
is "a cursor is halved with the picture" "$(kms box)" "100 100 64 32"
put "$flicker" 0
is "a cursor is whole again when flicker reduction ends" \
	"$(sent) $(kms box)" "NTSC 720 480 1 100 200 64 64"
kms cursor off

for change in 100,480,240 0,240,480; do
	value=${change%%,*} lines=${change#*,}
	show white 720x480
	ok "a commit that may not do a modeset can set $value" kms adjust "$flicker" "$value"
	is "$value reads back, and the picture stays whole" "$(kms get "$flicker") $(kms box)" \
		"$value 0 0 720 ${lines%,*}"
	kms adjust "top margin" 40
	is "a margin is then right for the raster in force" "$(kms box | cut -d ' ' -f 2)" \
		$((40 * ${lines%,*} / 480))
	kms adjust "top margin" 0
	put DPMS Off
	put DPMS On
	is "DPMS does not apply the untested $value" "$(kms box)" "0 0 720 ${lines%,*}"
	step kms off
	show white 720x480
	is "the next mode applies $value" "$(kms box)" "0 0 720 ${lines#*,}"
done

finish_vc4
