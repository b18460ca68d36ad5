# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Modesets, probes and plugs at once, on two CPUs.
# run: kernels=next tier=ci also=debug board=full console=off --cpus 2
# run: kernels=debug tier=slow board=bridge-connector console=off --cpus 2

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "two CPUs are up" "$(nproc)" 2
is "the board senses" "$(driver sensing)" irq
[ "$tap_failed" = 0 ] || done_testing

echo 50 >$interval
ok "one uevent for each plug, from seed 723" kmstest race 723 8
echo 0 >$interval
sleep 0.02

# The emulator stalls a CPU at will, which can stretch a pulse or the time that CE is high.
within "the driver discarded every malformed check" "$(driver discards)" \
	$(($(chip malformed) + $(chip interrupted))) 100000
silent "the only violations are those that a stall can cause" \
	awk '/^violation_/ && !/^violation_late_/' /sys/kernel/debug/vboard/chip0/state

done_testing
