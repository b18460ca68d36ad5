# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Controllers that cannot interlace, without adi,no-interlace. Either a quirk refuses the
# interlaced modes or, on the patched kernel, the controller does.
# run: kernels=stock tier=ci also=next --dts-define MXSFB
# run: kernels=patched tier=ci --dts-define MXSFB
# run: kernels=patched tier=ci --dts-define TILCDC
# run: kernels=patched tier=ci --dts-define SUN4I
# run: kernels=patched tier=ci --dts-define PL111 --env UNBIND=1
# every run: board=may-interlace console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

tv plug composite
sleep $off_s
is "only the progressive modes are listed" "$(mode_names)" \
	"288x216 320x240 336x256 384x288 640x216 688x256 704x240 704x288 720x240 720x288 736x240"
refused "an interlaced mode of the user's is refused" "Invalid argument" \
	kms set 13500 720 729 792 858 480 486 492 525 interlace -hsync -vsync
light 720x240
is "a progressive mode is sent" "$(chip standard interlaced)" "NTSC 0"
dark

[ "$UNBIND" ] || finish

# A forced change leaves the poll work queued, for up to ten seconds. If it outlives
# the device, the kernel warns, which fails the run.
pl111=$(echo /sys/bus/amba/drivers/drm-clcd-pl111/*.clcd)
step write off /sys/class/drm/card*-"$conn"/status
step write "${pl111##*/}" "${pl111%/*}/unbind"
tv unplug
sleep 11
is "the controller alone can be unbound" "$(echo /sys/class/drm/card*)" "/sys/class/drm/card*"
step write "${pl111##*/}" "${pl111%/*}/bind"
settle
listen
tv plug composite
is "hotplug works once the controller is back" "$(after $off_s)" "1 connected"

finish
