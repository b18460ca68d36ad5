# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The KUnit suites of Linux that patches/ adds or extends.
# run: kernels=patched tier=ci --no-modules

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

while read -r module suite; do
	# Only this suite: some of the others in drm_bridge_test trip lockdep by themselves.
	printf %s "$suite" >/sys/module/kunit/parameters/filter_glob
	ok "$module loads" modprobe "$module"
	results=/sys/kernel/debug/kunit/$suite/results
	like "$suite passes" "$(cat "$results")" "^ok 1 $suite\$"
	silent "$suite skips nothing" sed -n /SKIP/p "$results"
	ok "$module unloads" rmmod "$module"
done <<EOF
drm_bridge_test drm_bridge_alloc
device_link_test device-link
drm_vblank_test drm_vblank
EOF

done_testing
