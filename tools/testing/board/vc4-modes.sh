# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# True interlace and frame modes behind an unmodified vc4.
# run: kernels=stock tier=ci also=next
# run: kernels=stock tier=slow --dts-define CRYSTAL_HZ=54000000 --dts-define WIDESCREEN
# run: kernels=stock tier=slow --dts-define CSYNC --dts-define PADDED_BUS
# run: kernels=stock tier=slow --dts-define NO_FRAME_MODES
# run: kernels=patched tier=ci --compat
# every run: board=vc4 console=off

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

ntsc='13500 720 729 792 858 480 486 492 525'
pal='13500 720 733 796 864 576 580 586 625'
csync=0 aspect=4:3 size=400x300
! wired adi,composite-sync || csync=1
! wired adi,widescreen || aspect=16:9 size=480x270

wire() {
	chip standard pixel_hz hactive hfront hsync hback vactive vfront vsync vback interlaced \
		hsync_positive vsync_positive composite_sync
}

# own TIMING FLAG...: sets a modeline.
own() {
	# shellcheck disable=SC2048,SC2086 # a list of words
	light $*
}

# paced NAME: programs get one vblank for each field, and the count steps by one.
paced() {
	near "$1 has a vblank for each field" "$(kms vblanks)" "$(chip field_millihz)" 20
	is "$1 counts each vblank once" "$(kms steps)" "1 1"
}

tv plug composite
sleep $off_s
like "the connector reports a $aspect screen" "$(modetest -M vc4 -c)" "$conn +[[:space:]]$size"

own 13500 720 729 792 858 240 243 246 262
is "a progressive modeline with no polarity gets its sync" \
	"$(chip standard hsync vsync hsync_positive composite_sync)" "NTSC 63 3 0 $csync"

if ! wired adi,frame-modes; then
	is "without adi,frame-modes, only progressive rasters, of 262 or 312 lines, are listed" \
		"$(modetest -M vc4 -c | awk '$1 ~ /^#[0-9]/ { print $11 }' | sort -u | xargs)" "262 312"
	refused "without adi,frame-modes, a frame mode is refused" \
		"Invalid argument" own "$ntsc" -hsync -vsync
	finish_vc4
fi

is "720x480 is still the preferred mode" "$(preferred)" "720x480 720x480i"

# NAME STANDARD CENTIHERTZ KHZ, then the picture, front porch, sync and back porch, across and down.
while read -r mode standard centihertz khz raster; do
	is "${mode}i is listed as it is sent" "$(timing "${mode}i")" "$centihertz $khz $aspect"
	like "$mode is listed at its field rate" "$(timing "$mode")" "^$centihertz [0-9]+ $aspect$"
	hz=$((crystal_hz * 256 / (crystal_hz * 256 / (khz * 1000))))
	for name in "${mode}i" "$mode"; do
		light "$name"
		is "$name is sent interlaced" "$(wire)" "$standard $hz $raster 1 0 0 $csync"
	done
done <<EOF
720x480 NTSC 5994 13500 720 9 63 66 480 6 6 33
720x576 PAL 5000 13500 720 12 63 69 576 4 6 39
640x480 NTSC 5994 12273 640 22 58 60 480 6 6 33
768x576 PAL 5000 14750 768 22 69 85 576 4 6 39
EOF

for mode in 720x480i 720x480 720x576 720x240; do
	light $mode
	paced $mode
done
for mode in 720x480i 720x480; do
	light $mode
	put "left margin" 0
	is "a commit that keeps $mode keeps that count" "$(kms steps)" "1 1"
done

show lines 720x480i
is "720x480i shows every line as it is drawn" "$(kms levels) $(kms box)" "0 255 0 0 720 479"
show lines 720x480
is "720x480 shows every line as it is drawn" "$(kms levels) $(kms box)" "0 255 0 0 720 479"

for flags in "interlace -hsync -vsync" interlace "-hsync -vsync" ""; do
	own "$pal" "$flags"
	is "a 625-line modeline with the flags \"$flags\" is sent as 576i" \
		"$(sent) $(chip hfront hsync vsync hsync_positive composite_sync)" \
		"PAL 720 576 1 13 63 6 0 $csync"
done
own "$ntsc" -hsync -vsync
is "a user's frame mode at 30 Hz is sent as 480i" "$(sent)" "NTSC 720 480 1"
paced "that mode"

refused "VGA's 640x480 is refused" "Invalid argument" own 25175 640 656 752 800 480 490 492 525
refused "CTA's 480p is refused, though it has the size and rate of a frame mode" \
	"Invalid argument" \
	own 27000 720 736 798 858 480 489 495 525 -hsync -vsync
is "the picture stays after refused modes" "$(sent)" "NTSC 720 480 1"

finish_vc4
