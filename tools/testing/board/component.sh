# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A component of the controller may hold the bridge's pointer, so it must go with the encoder.
# run: kernels=debug,next,patched tier=ci board=component console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

outputs=/sys/bus/platform/drivers/simple-pm-bus

bound() {
	for device in $outputs/parallel-output $controllers/display; do
		[ ! -e "$device" ] || echo "${device##*/}"
	done | xargs
}

for round in 1 2; do
	is "$round: the output and the controller are bound" "$(bound)" "parallel-output display"
	unbind
	is "$round: both go with the encoder" "$(bound)" ""
	bind
done
is "the output and the controller come back with the encoder" "$(bound)" "parallel-output display"

finish
