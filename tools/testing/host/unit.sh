#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The driver's KUnit suites, and that of its power machine, on the host. This is make check-unit.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
driver=$(realpath "${VBOARD_DRIVER:-$top/drivers/gpu/drm/bridge/ad723}") || exit
out=$top/build/unit/$(echo "$driver" | cksum | cut -d ' ' -f 1)
unset MAKEFLAGS MAKELEVEL

"$top/tools/vboard/need-packages" gcc libc6-dev pkg-config libdrm-dev &&
	make -s -j"$(nproc)" -C "$top/tools/testing/unit" DRIVER="$driver" O="$out" &&
	exec "$out/unit"
