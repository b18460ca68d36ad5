#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Mistakes look as they would on a TV.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

# grey NAME TIMING STANDARD [KEY=VALUE...]
grey() {
	name=$1
	shift
	said=$(snap bars "$@")
	is "$name: MONO" "$? ${said%% *}" '0 MONO'
	is "$name: no pixel has colour" "$(word 4 picture colour screen.png 0 0 640 480)" 0
	within "$name: there is a picture" "$(word 1 picture colour screen.png 0 0 640 480)" 40 140
}

grey "NTSC pins, PAL clock" 480i NTSC fsc4_hz=17734475
grey "PAL pins, NTSC clock" 576i PAL fsc4_hz=14318180
grey "PAL-M pins, NTSC clock" 480i PAL-M fsc4_hz=14318180
grey "PAL-N pins, NTSC clock" 576i PAL-N fsc4_hz=14318180
grey "NTSC pins, PAL-N clock" 480i NTSC fsc4_hz=14328225
grey "NTSC pins, PAL-M clock" 480i NTSC fsc4_hz=14302446
grey "a clock 300 ppm fast" 576i PAL fsc4_hz=17739795
grey "the pixel clock as 4FSC, 13 line rates off" 480i NTSC fsc4_hz=13500000
grey "SA high for NTSC" 480i NTSC sa=1
grey "NTSC at 50 Hz" 576i NTSC
grey "PAL-M from an AD725" 480i PAL-M chip=ad725
grey "PAL-N from an AD724" 576i PAL-N chip=ad724
grey "5.4 us of sync in NTSC" '10 500 520 574 636 240 243 246 262' NTSC
grey "5.5 us of sync in PAL" '10 500 520 575 640 288 290 293 312' PAL
grey "2.7 us of sync in NTSC" '10 500 520 547 636 240 243 246 262' NTSC
grey "3.2 us of sync in PAL" '10 500 520 552 640 288 290 293 312' PAL
refused "grey bars fail the bar test" 'chroma 100' picture bars frame.cap screen.png

# The grey part of the edge pattern: 1 for its luma, 2 its chroma, 3 its hue.
background() {
	word "$1" picture colour screen.png 200 100 500 400
}

stock='13.5 720 736 798 858 480 489 495 525 interlace'
like "picture inside the clamp still locks" "$(snap edge "$stock" NTSC)" '^NTSC '
within "picture inside the clamp tints its grey" "$(background 2)" 10 60
within "blue inside the clamp tints the picture yellow" "$(background 3)" 160 180
snap edge 480i NTSC >/dev/null
within "the listed 480i clears the clamp" "$(background 2)" 0 1
snap edge "$stock" NTSC chip=ad725 >/dev/null
within "the AD725 clamps during sync" "$(background 2)" 0 1
snap edge "$stock" NTSC chip=ad724 >/dev/null
within "the AD724 is taken to clamp during sync" "$(background 2)" 0 1
snap edge '13.5 720 744 807 864 576 580 586 625 interlace' PAL >/dev/null
within "picture inside the clamp tints PAL" "$(background 2)" 10 60
snap edge 576i PAL >/dev/null
within "the listed 576i clears the clamp" "$(background 2)" 0 1

# The last fifth of the input clamp sees white, so 143 mV comes off the rest of the line.
# That deepens sync to 429 mV below the clamped porch, and the TV turns its gain down to match.
like "picture inside the DC restore locks" \
	"$(snap white '10 500 562 609 636 240 243 246 262' NTSC)" '^NTSC '
within "picture inside the DC restore is darkened" "$(background 1)" 130 145

# no_picture NAME PATTERN TIMING STANDARD [KEY=VALUE...]
no_picture() {
	name=$1 pattern=$2
	shift 2
	said=$(snap bars "$@")
	like "$name" "$? $said" "^1 $pattern"
}

no_picture "31 kHz gives no lock" 'NO-LOCK line rate 31\.469 kHz' \
	'25.175 640 656 752 800 480 490 492 525' NTSC
ok "31 kHz gives a torn picture" picture box screen.png
no_picture "480 lines without interlace" 'NO-LOCK field rate 29\.97 Hz' 480i NTSC interlaced=0
no_picture "mixed sync polarity" 'NO-LOCK' 480i NTSC +hsync
capture frame.cap bars 576i PAL +vsync
refused "composite sync against its strap" '^NO-LOCK' tvsim snap --sync broadcast frame.cap screen.png
no_picture "no VSYNC" 'NO-LOCK no vertical sync' '13.5 720 729 792 858 240 243 243 262' NTSC
no_picture "no HSYNC" 'NO-LOCK' '13.5 720 729 729 858 240 243 246 262' NTSC
no_picture "CE low" 'NO-SIGNAL CE is low' 480i NTSC ce=0
no_picture "no clock" 'NO-SIGNAL the 4FSC clock' 480i NTSC fsc4_hz=0
no_picture "no TV" 'NO-SIGNAL no TV' 480i NTSC output=none
no_picture "no controller" 'NO-SIGNAL the display controller' '0 0 0 0 0 0 0 0 0' NTSC
refused "no controller gives a black screen" 'all black' picture box screen.png

# The bar test itself must bite.
capture frame.cap bars 480i NTSC
tvsim snap --typical frame.cap screen.png >/dev/null
refused "bars 9 % too bright fail it" 'chroma 9\.' picture bars frame.cap screen.png
snap bars '13.5 720 729 792 858 400 486 492 525 interlace' NTSC >/dev/null
capture frame.cap bars 480i NTSC
refused "bars that stop short fail it" 'luma' picture bars frame.cap screen.png
snap black 480i NTSC >/dev/null
refused "a capture without bars fails it" 'no 75 % white bar' picture bars frame.cap screen.png

done_testing
