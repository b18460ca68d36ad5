# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# ad723ctl with musl as its C library, through those of its tests that need no board.

"$top/tools/vboard/need-packages" musl-tools linux-libc-dev libdrm-dev pkg-config || exit
multiarch=$(gcc -print-multiarch)
here=$PWD
enter_copy

# Linux's headers without glibc's, and libdrm
mkdir "$here"/{include,lib}
ln -s /usr/include/{linux,asm-generic,xf86drm.h,xf86drmMode.h,"$multiarch/asm"} "$here/include"
ln -s "/usr/lib/$multiarch/libdrm.a" "$here/lib"
musl-gcc -c -o "$here/fortify.o" tools/release/tests/fortify.c

quiet "musl: ad723ctl builds without a warning" make -s -j"$(nproc)" -C tools/ad723ctl CC=musl-gcc \
	CFLAGS="-O1 -Werror" CPPFLAGS="-isystem $here/include" LDFLAGS="-L$here/lib" LDLIBS="$here/fortify.o"
like "musl: it is linked with musl" "$(readelf -l build/host/ad723ctl)" 'interpreter: /lib/ld-musl'
for test in boot-files check fit input rule; do
	passes "musl: the test ad723ctl-$test" "tools/testing/host/ad723ctl-$test.sh"
done
