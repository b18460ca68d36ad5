# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Behind Linux's own PL111 driver, which cannot interlace and does not say so.
# vboard: --board pl111 --append drm_kms_helper.fbdev_emulation=0

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
tv plug composite
is "a plug gives one uevent" "$(after $off_s)" "1 connected"
is "no interlaced mode is offered" "$(mode_names), $(preferred)" "720x240 720x288, 720x240"

light 720x240
is "240p, as the PL111's registers have it" \
	"$(chip standard interlaced lines line_hz clamp_tint)" "NTSC 0 262 15734 0"
light 720x288
is "288p" "$(chip standard interlaced lines line_hz clamp_tint)" "PAL 0 312 15625 0"
refused "an interlaced mode of the user's is refused" "Invalid argument" \
	kms set 13500 720 729 792 858 480 486 492 525 interlace -hsync -vsync

# This controller has no suspend hook, so the bridge is still on.
suspend_devices
sleep 0.1
is "the picture is back after suspend" "$(chip standard) $(after $on_s)" "PAL 0 connected"

tv unplug
is "an unplug gives one uevent" "$(after $on_s)" "1 disconnected"
kms off
is "the output goes off" "$(chip standard pixel_hz)" "none 0"

finish
