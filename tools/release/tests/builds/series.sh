# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# "make patches", applied to the newest source in Debian.

source=$("$vboard" path source --kernel next)
tree=$PWD/linux
enter_copy
export GIT_CONFIG_GLOBAL=$PWD/../gitconfig GIT_CONFIG_NOSYSTEM=1
unset GIT_{AUTHOR,COMMITTER}_{NAME,EMAIL} EMAIL

refused "no git identity, no patches" "set user.name and user.email" make patches
git config --global user.name "Series Test"
git config --global user.email series@example.org
refused "a folder that is not Linux" "not a kernel source tree" make patches LINUX_SOURCE=.
ok "a refusal writes nothing" test ! -e build

ok "make patches" make patches
patches=("$PWD"/build/patches/000[1-9]-*.patch)
is "each of three is signed off by the user" \
	"$(cat "${patches[@]}" | grep -cx 'Signed-off-by: Series Test <series@example.org>')" 3
like "the cover letter says that no chip was tested" "$(cat build/patches/0000-*)" "not been run on a physical chip"
is "no compat code" "$(grep -El 'ad723_compat|AD723_HAS|LINUX_VERSION|Kbuild' "${patches[@]}")" ""

# Links will do: git apply replaces a file, and never writes into one.
cp -al "$source" "$tree" 2>/dev/null || { rm -rf "$tree" && cp -a "$source" "$tree"; }
cd "$tree" || exit
for patch in "${patches[@]}"; do
	name=${patch##*/}
	quiet "${name:0:4} applies" git apply "$patch"
	quiet "${name:0:4} passes checkpatch --strict" scripts/checkpatch.pl --strict --terse --no-summary "$patch"
done
quiet "the binding passes dt-schema" env LINUX_SOURCE="$tree" "$top/tools/testing/lint/binding.sh" \
	"$tree/Documentation/devicetree/bindings/display/bridge/adi,ad723.yaml"

# builds ARCH BASE_CONFIG "SCRIPTS_CONFIG_ARG..." OBJECT...
builds() {
	local out=$tree-$1 object

	cross "$1" O="$out" "$2" >/dev/null
	# shellcheck disable=SC2086 # a list of words
	scripts/config --file "$out/.config" $3
	ok "in the tree, $1 $2 is prepared" cross "$1" O="$out" olddefconfig modules_prepare
	quiet "in the tree, $1: W=1 has no warning" cross "$1" O="$out" W=1 "$driver/"
	for object in "${@:4}"; do
		ok "in the tree, $1: $object is built" test -s "$out/$driver/$object"
	done
}

builds arm64 defconfig "-m DRM_AD723 -m KUNIT -m DRM_AD723_KUNIT_TEST" ad723.o tests/ad723_test.o
# Built in, and with no more than Kconfig asks for.
builds arm tinyconfig "-e MMU -e MODULES -e OF -e COMMON_CLK -e GPIOLIB -e DRM -e DRM_AD723" built-in.a ad723_drv.o
unset GIT_CONFIG_GLOBAL GIT_CONFIG_NOSYSTEM
