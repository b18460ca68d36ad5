# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The file "tv" and its uevent, for a box that forces its connector on.
# run: kernels=stock tier=ci also=next board=full video=Composite-1:e
# run: kernels=stock tier=slow board=strapped

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

file=$encoders/encoder0/tv

if [ "$VBOARD_BOARD" = strapped ]; then
	is "a board that cannot sense says so" "$(cat $file)" unknown
	finish
fi

listen
step kmstest cable >>/tmp/cable
sleep $on_s
is "there is a console, and no TV" "$(cat $file) $(status) $(echo /dev/fb?)" "absent connected /dev/fb0"

tv plug composite
is "poll() wakes on a plug" "$(timeout 5 kmstest await $file)" present
tv unplug
is "and on an unplug" "$(timeout 5 kmstest await $file)" absent
is "each gives one uevent of the encoder's, and none of DRM's" "$(after 0.1), $(xargs </tmp/cable)" \
	"0 connected, present absent"

: >/tmp/cable
step write display $controllers/unbind
tv plug composite
sleep $on_s
is "it needs no controller" "$(cat $file) $(xargs </tmp/cable)" "present present"

step write 0 $interval
is "without sensing, the answer is unknown, and no news" "$(sleep 0.1 && cat $file) $(xargs </tmp/cable)" \
	"unknown present"

finish
