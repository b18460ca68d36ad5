# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The KUnit suites of the DRM core that patches/ adds or extends.
# run: kernels=patched tier=ci --no-modules

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

for module in drm_managed_test drm_vblank_test drm_bridge_tv_test drm_bridge_hpd_test \
	drm_bridge_link_test; do
	ok "$module loads" modprobe $module
	for results in /sys/kernel/debug/kunit/*/results; do
		suite=$(basename "${results%/*}")
		like "$suite passes" "$(cat "$results")" "^ok 1 $suite\$"
		is "$suite skips nothing" "$(grep SKIP "$results")" ""
	done
	ok "$module unloads" rmmod $module
done

done_testing
