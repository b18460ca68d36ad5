# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The KUnit suites of Linux that patches/ adds or extends.
# run: kernels=patched tier=ci --no-modules

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

for module in drm_bridge_hpd_test drm_probe_helper_test drm_bridge_test device_link_test \
	drm_vblank_test; do
	ok "$module loads" modprobe $module
	for results in /sys/kernel/debug/kunit/*/results; do
		suite=$(basename "${results%/*}")
		like "$suite passes" "$(cat "$results")" "^ok 1 $suite\$"
		silent "$suite skips nothing" sed -n /SKIP/p "$results"
	done
	ok "$module unloads" rmmod $module
done

done_testing
