# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# Margins behind a controller that does not scale: the bordered mode, and the console in it.
# run: kernels=stock,next tier=ci board=mxsfb video=Composite-1:margin_left=40,margin_right=24,margin_top=12,margin_bottom=12
# run: kernels=debug tier=ci board=tilcdc video=Composite-1:720x480i,margin_left=40,margin_right=24,margin_top=24,margin_bottom=24
# run: kernels=stock tier=slow board=imx6 video=Composite-1:margin_left=40,margin_right=24,margin_top=12,margin_bottom=12
# run: kernels=stock tier=slow board=sun4i video=Composite-1:margin_left=40,margin_right=24,margin_top=12,margin_bottom=12
# run: kernels=stock tier=slow board=pl111 video=Composite-1:margin_left=40,margin_right=24,margin_top=12,margin_bottom=12
# run: kernels=stock tier=slow board=tidss video=Composite-1:margin_left=40,margin_right=24,margin_top=12,margin_bottom=12
# run: kernels=tree tier=ci board=rp1 video=Composite-1:720x240,margin_left=40,margin_right=24,margin_top=12,margin_bottom=12

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

files=$(echo $encoders/*encoder*)
fb=/sys/class/graphics/fb0

# The picture and its porches on the wire, and the console's framebuffer.
picture() {
	echo "$(chip pixel_hz hactive hfront hback vactive vfront vback) $(cat $fb/virtual_size)"
}

margins() {
	write "$*" "$files/margins" && sleep 0.1
}

with_fb_open() {
	"$@" 3</dev/fb0
}

tv plug composite
sleep $on_s
is "video= starts the console in the bordered mode" "$(picture)" "13500000 656 33 106 216 15 28 656,216"
is "it alone is preferred, and the others stay" "$(preferred), $(kms modes | grep -c '^720x240 ')" "656x216, 1"
is "the driver says what margins do" "$(driver effects margins bordered)" "margins bordered 656x216"

step write 720x240 "$files/mode"
step margins 0
is "without margins, the console grows to the whole mode" "$(picture)" "13500000 720 9 66 240 3 16 720,240"

listen
step margins 32,48,8,16
is "sysfs moves the console at once" "$(picture)" "13500000 640 57 98 216 19 24 640,216"
is "that gives an event for each margin, and one for the list" "$(uevents)" 5
printf '\033[?25l\033[2J\033[H\033[47m\033[K\033[m' >/dev/tty1
sleep 0.2
is "the console's first row is straight" "$(kms box | cut -d ' ' -f 1-3)" "0 0 640"

step margins 32,48,8,16
is "the same margins again give no event" "$(uevents)" 0

step margins 30,20,0,0
case $VBOARD_BOARD in
tilcdc | pl111) width=656 ;;
imx6) width=664 ;;
*) width=670 ;;
esac
is "the width is one that the controller takes" "$(chip hactive) $(preferred)" "$width ${width}x240"

before=$(picture)
refused "a program that has /dev/fb0 open keeps its size" "busy" with_fb_open margins 16
is "and nothing changes" "$(cat "$files/margins"), $(picture)" "30 20 0 0, $before"

exec 3</dev/fb0
step write 320x240 "$files/mode"
is "a new mode leaves an open /dev/fb0 alone" "$(cat $fb/virtual_size)" "$width,240"
exec 3<&-
sleep 1
is "and resizes it after the close" "$(chip hactive),240 $(preferred)" \
	"$(cat $fb/virtual_size) $(chip hactive)x240"
within "to the new mode less the margins" "$(chip hactive)" 256 270
refused "there is no underscan where nothing scales" "underscan" kms get underscan

step margins 0
step write 192x192 "$files/mode"
refused "margins that leave no mode are refused" "out of range" margins 96,96,0,0
[ "$VBOARD_BOARD" != mxsfb ] ||
	refused "so is a mode that is too small for the controller" "out of range" margins 0,0,0,96
is "refused margins change nothing" "$(cat "$files/margins") $(chip vactive)" "0 0 0 0 192"

step write 720x240 "$files/mode"
uevents >/dev/null
put "left margin" 80
sleep 0.2
is "a property lists the bordered mode, with one event" "$(uevents) $(preferred) $(kms get 'left margin')" \
	"1 640x240 80"
is "the console follows" "$(picture)" "13500000 640 9 146 240 3 16 640,240"

finish
