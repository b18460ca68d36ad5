# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Composite sync from a Pi 5's PIO block: as the overlay asks for it, and in a tree of one's own.
# run: kernels=tree tier=ci --dts-define CSYNC=1 --env POSITIVE=0 --append drm_rp1_dpi.force_csync=1
# run: kernels=tree tier=slow --dts-define CSYNC=0 --env POSITIVE=1
# every run: board=rp1 console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
tv plug composite
is "the load check finds the TV" "$(after $off_s)" "1 connected"

while IFS=: read -r mode wanted; do
	# shellcheck disable=SC2086 # a list of words
	light $mode
	is "$mode has composite sync" \
		"$(chip standard interlaced hsync hback vsync composite_sync hsync_positive violations)" \
		"$wanted 1 $POSITIVE 0"
done <<EOF
720x480i:NTSC 1 63 66 6
720x576i:PAL 1 63 69 6
720x240:NTSC 0 63 66 3
720x288:PAL 0 63 69 3
13500 720 729 792 858 240 243 246 262:NTSC 0 63 66 3
13500 720 729 792 858 480 486 492 525 interlace:NTSC 1 63 66 6
13500 720 729 792 858 480 486 492 527 interlace:NTSC 1 63 66 6
EOF

step kms -p lines set 720x480i
sleep 0.05
is "the upper field has the even lines" \
	"$(od -An -tu1 -N 1 /sys/kernel/debug/vboard-crtc/chip0/frame | xargs)" 243

ok "the output goes off" kms put DPMS Off
ok "and on again" kms put DPMS On
ok "a setting can be changed" write NTSC-J "$(echo $encoders/*encoder*)/tv_mode"
sleep $on_s
is "the picture is back" "$(chip picture composite_sync hsync_positive)" "1 1 $POSITIVE"

uevents >/dev/null
tv unplug
is "an unplug gives one uevent" "$(after $on_s)" "1 disconnected"
dark
tv plug composite
is "the load check works again once PIO has stopped" "$(after $on_s)" "1 connected"

finish
