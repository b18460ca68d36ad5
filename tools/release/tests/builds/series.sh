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
patches=("$PWD"/build/patches/00*.patch)
cover=${patches[0]}
[[ -f $cover ]] || return
patches=("${patches[@]:1}")
stored=(patches/*.patch)
mapfile -t missing < <(patches/missing "$source")
is "patches/, the binding, the driver and its page are signed off by the user" \
	"$(cat "${patches[@]}" | grep -cx 'Signed-off-by: Series Test <series@example.org>')" $((${#missing[@]} + 3))
is "each subject starts with its subsystem" "$(grep -EL '^Subject: \[PATCH [0-9/]+\] [a-z][a-z0-9/ -]+: ' "${patches[@]}")" ""
is "patches/ itself names no author" "$(grep -El '^(From|Signed-off-by):' "${stored[@]}")" ""
like "the cover letter says that no chip was tested" "$(cat "$cover")" "not been run on a physical chip"
is "nothing of compat/" "$(grep -El 'compat/|# compat |AD723_(HAS|COMPAT)|LINUX_VERSION|Kbuild' "${patches[@]}")" ""
is "nor its properties" "$(grep -El 'adi,(frame-modes|no-interlace|default-standard)' "${patches[@]}")" ""

# Links will do: git apply replaces a file, and never writes into one.
cp -al "$source" "$tree" 2>/dev/null || { rm -rf "$tree" && cp -a "$source" "$tree"; }

# Linux moves on: it takes one of our patches, or changes the same lines in another way.
taken=${missing[-1]}
git -C "$tree" apply "$taken"
like "a patch that Linux has taken is named" "$(make patches LINUX_SOURCE="$tree" 2>&1)" \
	"^patches/${taken##*/} is left out: Linux [0-9.]+ has it already"
is "and the series has all the others" "$(sed -n 's/^Subject: .PATCH 00.\([0-9]*\).*/\1/p' "$cover")" \
	$((${#patches[@]} - 1))
git -C "$tree" apply -R "$taken"
rival=$tree/$(sed -n '/^+++ b/ { s|^+++ b/||p; q }' "$taken")
sed -i.before 's/$/ /' "$rival"
before=$(cksum build/patches/*)
refused "a patch in conflict is named, with the kernel's version" \
	"^patches/[0-9]+-.*\.patch does not apply to Linux [0-9.]+ in $tree" make patches LINUX_SOURCE="$tree"
is "and the series is kept" "$(cksum build/patches/*)" "$before"
is "and no patch is listed for applying" "$(patches/missing "$tree" 2>/dev/null)" ""
mv "$rival.before" "$rival"
ok "make patches, for a tree that is named" make patches LINUX_SOURCE="$tree"
cd "$tree" || exit

# configure ARCH BASE_CONFIG SCRIPTS_CONFIG_ARG...
configure() {
	cross "$1" O="$tree-$1" "$2" >/dev/null
	scripts/config --file "$tree-$1/.config" "${@:3}"
	ok "in the tree, $1 $2 is prepared" cross "$1" O="$tree-$1" W=1 olddefconfig prepare
}

configure arm multi_v7_defconfig -m KUNIT -m DRM_KUNIT_TEST -m DRM_TILCDC -m DRM_SIMPLE_BRIDGE
for patch in "${patches[@]}"; do
	name=${patch##*/}
	quiet "${name:0:4} applies" git apply "$patch"
	mapfile -t objects < <(sed -n 's|^+++ b/\(.*\)\.c$|\1.o|p' "$patch")
	((${#objects[@]})) || continue
	if [[ ${objects[0]} == "$driver"/* ]]; then
		scripts/config --file "$tree-arm/.config" -m DRM_AD723 -m DRM_AD723_KUNIT_TEST
		cross arm O="$tree-arm" olddefconfig
	fi
	quiet "${name:0:4} compiles, W=1" cross arm O="$tree-arm" W=1 "${objects[@]}"
	ok "${name:0:4} has made its objects" ls "${objects[@]/#/$tree-arm/}"
done

is "a tree with the whole series lacks no patch" \
	"$("$top/patches/missing" . 2>&1 | sed 's/.* has it already$/had/' | uniq -c | xargs)" "${#stored[@]} had"

# MAINTAINERS covers DRM's tests folder already.
quiet "checkpatch --strict passes patches/" scripts/checkpatch.pl --strict --terse --no-summary \
	--ignore FILE_PATH_CHANGES "${patches[@]:0:${#missing[@]}}"
quiet "checkpatch --strict passes the last three" scripts/checkpatch.pl --strict --terse --no-summary \
	"${patches[@]: -3}"
quiet "the binding passes dt-schema" env LINUX_SOURCE="$tree" "$top/tools/testing/lint/binding.sh" \
	"$tree/Documentation/devicetree/bindings/display/bridge/adi,ad723.yaml"

configure arm64 tinyconfig -e OF -e COMMON_CLK -e GPIOLIB -e DRM -e DRM_AD723
like "with no more than Kconfig asks for, the driver can be built in" "$(cat "$tree-arm64/.config")" '^CONFIG_DRM_AD723=y'
quiet "built in, W=1 has no warning" cross arm64 O="$tree-arm64" W=1 "$driver/"
ok "built in, it is there" test -s "$tree-arm64/$driver/ad723_drv.o"
unset GIT_CONFIG_GLOBAL GIT_CONFIG_NOSYSTEM
