# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# The make commands that Buildroot and Yocto run, and ad723ctl for another machine.

kernel_source=$("$vboard" path source --kernel stock)
kernel_build=$("$vboard" path build --kernel stock)
sysroot=$("$vboard" path sysroot)
release=$(<"$kernel_build/include/config/kernel.release")
triplet=arm-linux-gnueabihf
here=$PWD
enter_copy
checkout=$PWD
layer=$checkout/tools/release/meta-ad723

# A machine on which no Debian package seems installed, and which notes each try to install one.
mkdir "$here/bin"
ln -s /bin/false "$here/bin/dpkg-query"
for program in apt-get sudo dpkg; do
	printf '#!/bin/sh\necho %s "$*" >>%s\nexit 1\n' "$program" "$here/tried" >"$here/bin/$program"
done
cat >"$here/bin/target-pkg-config" <<END
#!/bin/sh
PKG_CONFIG_SYSROOT_DIR=$sysroot PKG_CONFIG_LIBDIR=$sysroot/usr/lib/$triplet/pkgconfig exec pkg-config "\$@"
END
chmod +x "$here"/bin/{apt-get,sudo,dpkg,target-pkg-config}
: >"$here/tried"

builder() {
	PATH=$here/bin:$PATH env -u VBOARD_NO_INSTALL "$@"
}

machine() {
	readelf -h "$@" | sed -n 's/^ *Machine: *//p' | sort -u
}

# installed_module NAME ROOT
installed_module() {
	local file

	file=$(find "$2/lib/modules/$release" -name '*.ko*')
	like "$1: one module is installed" "$(xargs <<<"$file")" '^[^ ]*/ad723\.ko(\.xz)?$'
	like "$1: it is for that kernel" "$(modinfo -F vermagic "$file")" " ARMv7 "
}

# unpack RECIPE: enters a folder with only the files that the layer's recipe lists.
unpack() {
	local files

	read -ra files < <(sed -n 's/^AD723_FILES = "\(.*\)"$/\1/p' "$layer"/recipes-*/*/"$1.bb")
	mkdir "$here/$1.source" && cd "$checkout" && cp -r --parents "${files[@]}" "$here/$1.source" &&
		cd "$here/$1.source" || exit
}

recipe=$(<"$layer/recipes-kernel/ad723/ad723.inc")
like "the layer has the release's number" "$recipe" "^PV = \"$(tools/release/version)\"$"
like "the layer has the licence's checksum" "$recipe" "md5=$(md5sum <COPYING | cut -c -32)"

unpack ad723-overlays
ok "Yocto: the overlays" builder make -C dt-bindings/overlays OUT="$here/overlays" CPP="gcc -E" \
	STANDARD=PAL CONNECTOR=composite
is "Yocto: they are for that standard" \
	"$(fdtget "$here/overlays/ad723-rpi.dtbo" /fragment@0/__overlay__/clock-ad723 clock-frequency)" 17734475

# yocto MAKE_ARG...: as module.bbclass calls make. Debian's kernel would sign, but has no key here.
yocto() {
	builder ARCH=arm CROSS_COMPILE=$triplet- KBUILD_OUTPUT="$kernel_build" KERNEL_VERSION="$release" \
		make -j"$(nproc)" KERNEL_SRC="$kernel_source" O="$kernel_build" \
		CC="$triplet-gcc  -fuse-ld=bfd -fdebug-prefix-map=$here=/usr/src/debug " \
		LD="$triplet-ld.bfd " OBJCOPY="$triplet-objcopy " STRIP=$triplet-strip \
		KBUILD_EXTRA_SYMBOLS= CONFIG_MODULE_SIG_ALL= "$@"
}

yocto_install() {
	yocto DEPMOD=echo MODLIB="$here/yocto/lib/modules/$release" \
		INSTALL_FW_PATH="$here/yocto/lib/firmware" modules_install
}

unpack ad723
refused "modules_install before make" "not built: run make first" yocto_install
ok "Yocto: do_compile" yocto KERNEL_PATH="$kernel_source" KERNEL_VERSION="$release" AR="$triplet-ar "
ok "Yocto: do_install" yocto_install
installed_module Yocto "$here/yocto"
ok "Yocto: Module.symvers is where the recipe says" test -e build/module/Module.symvers
ok "KDIR with O, and a root to install in" builder make ARCH=arm CROSS_COMPILE=$triplet- \
	KDIR="$kernel_source" O="$kernel_build" INSTALL_MOD_PATH="$here/plain" modules_install
installed_module "KDIR with O" "$here/plain"
refused "a kernel's source without its build folder" "no kernel headers in $kernel_source" \
	builder make ARCH=arm CROSS_COMPILE=$triplet- KERNEL_SRC="$kernel_source"

# buildroot SUBDIR TARGET: as pkg-kernel-module.mk calls make.
buildroot() {
	builder make -j"$(nproc)" -C "$kernel_build" HOSTCC="gcc -O2" ARCH=arm KCFLAGS=-Wno-attribute-alias \
		INSTALL_MOD_PATH="$here/buildroot" CROSS_COMPILE=$triplet- WERROR=0 REGENERATE_PARSERS=1 \
		DEPMOD="$(command -v depmod)" CONFIG_MODULE_SIG_ALL= PWD="$PWD/$1" M="$PWD/$1" "$2"
}

cd "$checkout" || exit
for subdir in "$driver" .; do
	rm -rf "$here/buildroot" "$driver/ad723.ko"
	ok "Buildroot, in $subdir: modules" buildroot "$subdir" modules
	ok "Buildroot, in $subdir: modules_install" buildroot "$subdir" modules_install
	installed_module "Buildroot, in $subdir" "$here/buildroot"
done

fix=tools/release/imx6-fix
imx=drivers/gpu/drm/imx
mkdir "$here/linux"
(cd "$kernel_source" && cp -r --parents $imx "$here/linux")
cp -r "$here/linux" "$here/vendor"
ok "the i.MX6 fix applies" $fix "$here/linux"
is "it changes two files" "$(diff -rq {"$kernel_source","$here/linux"}/$imx | wc -l)" 2
quiet "a second time, it does nothing" $fix "$here/linux"
: >"$here/vendor/$imx/ipuv3/parallel-display.c"
refused "a tree that one patch does not fit" "13-imx.* does not apply" $fix "$here/vendor"
ok "that tree does not get the other" cmp {"$kernel_source","$here/vendor"}/$imx/ipuv3/ipuv3-plane.c
refused "a folder that is no kernel" "not a kernel's source" $fix "$here"

tool=$here/root/usr/bin/ad723ctl
objects=$PWD/build/host/ad723ctl.objs

# install_tool [VARIABLE=VALUE...] make [MAKE_ARG...]
install_tool() {
	rm -f "$tool"
	builder "$@" -j"$(nproc)" install-tools DESTDIR="$here/root" PREFIX=/usr
}

ok "ad723ctl with CROSS_COMPILE, and this machine's CC in the environment" install_tool CC=gcc make \
	CROSS_COMPILE=$triplet- PKG_CONFIG=target-pkg-config CFLAGS="-O0 --sysroot=$sysroot"
is "it is for ARM" "$(machine "$tool")" ARM

# Both builders give these in the environment.
target=(CC="$triplet-gcc --sysroot=$sysroot" PKG_CONFIG=target-pkg-config
	CFLAGS="-O0 -frecord-gcc-switches" "LDFLAGS=-Wl,-z,now")
ok "ad723ctl for this machine" install_tool CFLAGS=-O0 make
ok "it runs" "$tool" --version
ok "then with another CC, in the same folder" install_tool "${target[@]}" make
is "no object is left from the first compiler" "$(machine "$tool" "$objects"/{,*/}*.o)" ARM
like "CFLAGS is used" "$(readelf -p .GCC.command.line "$tool")" ' -O0'
like "LDFLAGS is used" "$(readelf -d "$tool")" BIND_NOW
is "it needs only libdrm and the C library" \
	"$(readelf -d "$tool" | sed -n 's/.*NEEDED.*\[\(lib[a-z]*\).*/\1/p' | grep -vx libm | xargs)" "libdrm libc"
touch "$here/stamp"
ok "the same command again" install_tool "${target[@]}" make
is "compiles nothing" "$(find "$objects" -name '*.o' -newer "$here/stamp")" ""
refused "a cross compiler that is missing" "no-such-gcc.* not found" install_tool make CROSS_COMPILE=no-such-
refused "a sysroot without libdrm" "libdrm.* not found" \
	install_tool PKG_CONFIG_LIBDIR=/nowhere make CROSS_COMPILE=$triplet-
ok "a refusal installs nothing" test ! -e "$tool"
ok "make tools with CROSS_COMPILE" builder make -j"$(nproc)" tools CROSS_COMPILE=$triplet- \
	PKG_CONFIG=target-pkg-config CFLAGS="-O0 --sysroot=$sysroot"
is "it is for ARM too" "$(machine "build/$triplet/ad723ctl")" ARM

unpack ad723ctl
ok "ad723ctl as both recipes build it" builder "${target[@]}" make -j"$(nproc)" -C tools/ad723ctl \
	O="$here/objects" PREFIX=/usr DESTDIR="$here/image" install
is "it is installed for ARM" "$(machine "$here/image/usr/bin/ad723ctl")" ARM
cd "$checkout" || exit

is "none of this called apt or sudo" "$(<"$here/tried")" ""
builder make tools >/dev/null 2>&1
like "a build for this machine would have" "$(<"$here/tried")" 'apt-get .*install'
