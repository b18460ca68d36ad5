# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Desktop sizes, which vc4 scales into the middle 90 % of 480i or 576i.
# run: kernels=stock tier=ci also=next console=off
# run: kernels=stock tier=slow console=off --dts-define WIDESCREEN --dts-define CRYSTAL_HZ=54000000
# run: kernels=stock tier=slow video=Composite-1:1024x768@50 --env WANTED=PAL,1024,768
# run: kernels=stock tier=slow video=Composite-1:1280x720@60,margin_left=40 --env WANTED=NTSC,1280,720
# run: kernels=patched tier=ci console=off --compat
# every run: board=vc4

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

tv plug composite

if [ "${WANTED:-}" ]; then
	sleep 3
	is "video= gives the console that size" \
		"$(chip standard),$(cat /sys/class/graphics/fb0/virtual_size)" "$WANTED"
	is "a scaled mode from video= is sent interlaced" \
		"$(chip hactive interlaced picture)" "720 1 1"
	is "a scaled mode from video= is preferred" "$(preferred | cut -d ' ' -f 1)" "$(echo "${WANTED#*,}" | tr , x)"
	is "the margins read as they were given" "$(margins)" \
		"$(sed 's/.*margin_left=\([0-9]*\).*/\1/; t; s/.*/0/' /proc/cmdline) 0 0 0"
	finish_vc4
fi

# centred WIDTH HEIGHT LINES: that box, in the middle of the raster.
centred() {
	echo $(((720 - $1) / 2)) $((($3 - $2) / 2)) "$1" "$2"
}

# lands NAME PLANE X Y WIDTH HEIGHT: a plane on 800x600 appears where the desktop's box puts it.
lands() {
	kms "$2" "$3" "$4" "$5" "$6"
	# shellcheck disable=SC2086 # four numbers
	set -- "$@" $desktop
	near "$1" "$(kms box)" \
		"$(($7 + $3 * $9 / 800)) $(($8 + $4 * ${10} / 600)) $(($5 * $9 / 800)) $(($6 * ${10} / 600))" 1
	kms "$2" off
}

sleep $off_s
is "no scaled mode is preferred" "$(preferred)" "720x480 720x480i"

# The share of the screen's width and height, in thousandths, on a 4:3 TV and on a 16:9 one.
while read -r mode narrow wide; do
	share=$narrow
	! wired adi,widescreen || share=$wide
	for raster in 60,NTSC,480 50,PAL,576; do
		hz=${raster%%,*} lines=${raster##*,}
		show white "$mode@$hz"
		is "$mode@$hz is sent interlaced" "$(sent | tr ' ' ,)" \
			"$(echo "$raster" | cut -d , -f 2),720,$lines,1"
		near "$mode@$hz keeps its shape, in the middle" "$(kms box)" \
			"$(centred $((720 * ${share%,*} / 1000)) $((lines * ${share#*,} / 1000)) "$lines")" 2
	done
done <<EOF
800x600 900,900 675,900
1024x768 900,900 675,900
1280x720 900,675 900,900
EOF
near "a scaled mode has a vblank for each field" "$(kms vblanks)" "$(chip field_millihz)" 20
is "a scaled mode counts each vblank once" "$(kms steps)" "1 1"
is "the margins still read as 0" "$(margins)" "0 0 0 0"

show white 800x600@60
read -r x y width height <<EOF
$(kms box)
EOF
margins 30 10 20 4
is "margins read back as they were set" "$(margins)" "30 10 20 4"
desktop=$(kms box)
near "margins move a scaled desktop's edges" "$desktop" \
	"$((x + 30)) $((y + 20)) $((width - 40)) $((height - 24))" 1
put DPMS Off
put DPMS On
is "DPMS keeps a scaled desktop's place and margins" \
	"$(sent) $(kms box) $(margins)" "NTSC 720 480 1 $desktop 30 10 20 4"
show white 720x480
is "in a frame mode, only those margins are left" "$(kms box)" "30 20 680 456"

light 800x600@60
lands "a cursor in the top left corner lands there" cursor 0 0 64 64
lands "a cursor in the bottom right corner lands there" cursor 736 536 64 64
lands "an overlay lands in its place" overlay 200 100 400 300
lands "an overlay beyond the raster's own size lands in its place" overlay 730 500 60 90

# vc4 refuses a plane that shrinks to nothing. Nothing may be lost by asking.
kms cursor 799 599 64 64
is "a cursor with one pixel on the screen is shown" "$(kms box | cut -d ' ' -f 3,4)" "1 1"
if kms cursor 800 600 64 64 2>/dev/null; then
	is "a cursor that has left the screen is not seen" "$(kms box)" none
else
	is "a cursor that has left the screen is refused, and changes nothing" \
		"$(kms box | cut -d ' ' -f 3,4)" "1 1"
fi
kms cursor off

margins 100 100 100 100
show white 1280x720@60
like "the largest margins leave a picture" "$(sent) $(kms box)" '^NTSC 720 480 1( [0-9]+){4}$'
margins 0 0 0 0

for aspect in 16:9,432 4:3,324; do
	write "${aspect%,*}" "$settings/aspect"
	near "a change to ${aspect%,*} reshapes a live picture" "$(kms box)" \
		"$(centred 648 "${aspect#*,}" 480)" 2
done

refused "VESA's 800x600 is still refused" "Invalid argument" \
	kms set 40000 800 840 968 1056 600 601 605 628 +hsync +vsync

finish_vc4
