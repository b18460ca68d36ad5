# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A controller's own connector has its properties and events without the core's polling.
# run: kernels=stock tier=ci also=next board=bridge-connector console=off --append drm_kms_helper.poll=0

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "polling is off" "$(cat /sys/module/drm_kms_helper/parameters/poll)" N
listen
tv plug composite
is "a plug gives one uevent" "$(after $off_s)" "1 connected"
light 720x480i
put "TV mode" PAL-M
is "the properties work" "$(chip standard) $(kms get 'left margin')" "PAL-M 0"

finish
