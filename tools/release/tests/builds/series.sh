# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# The driver's series from "make patches", applied to the newest source in Debian. Two made-up
# fixes take the place of patches/, so that a real one that has gone stale cannot fail this part.

# shellcheck source=tools/release/tests/linux-tree.sh
. "$top/tools/release/tests/linux-tree.sh"

rm patches/*.patch
for file in README CREDITS; do
	{
		printf 'Subject: docs: Change %s\n\nFor a test.\n---\n' $file
		sed '1s/$/ (changed)/' "$source/$file" | diff -u --label=a/$file --label=b/$file "$source/$file" -
	} >patches/90-$file.patch
done

refused "no git identity, no patches" "set user.name and user.email" make patches
set_identity
refused "a folder that is not Linux" "not a kernel source tree" make patches LINUX_SOURCE=.
ok "a refusal writes nothing" test ! -e build

ok "make patches" make patches
patches=("$PWD"/build/patches/00*.patch)
cover=${patches[0]}
[[ -f $cover ]] || return
patches=("${patches[@]:1}")
is "the series is the binding, the driver and its page, signed off by the user" \
	"${#patches[@]} $(cat "${patches[@]}" | grep -cx "Signed-off-by: $identity")" "3 3"
is "each fix is a mail of its own" "$(grep -h '^Subject' build/patches/fixes/* | xargs)" \
	"Subject: [PATCH] docs: Change CREDITS Subject: [PATCH] docs: Change README"
like "the cover letter says that no chip was tested" "$(cat "$cover")" "not been run on a physical chip"
like "the cover letter says that models wrote the series" "$(cat "$cover")" "written by language models"
refused "the series has no quirk, no Kbuild and no test for a kernel's features" '^0$' \
	grep -Ech '^\+\+\+ .*(controllers/(console|rp1|tilcdc|vc4)|Kbuild)|^\+#.*(AD723_(LACKS|QUIRKS)|LINUX_VERSION)' <(cat "${patches[@]}")

# Linux moves on: it takes one of our fixes, or changes the same lines in another way.
git -C "$tree" apply "$PWD/patches/90-README.patch"
like "a fix that Linux has taken is named" "$(make patches LINUX_SOURCE="$tree" 2>&1)" \
	"^patches/90-README.patch is left out: Linux [0-9.]+ has it already"
is "only the other fix is written" "$(ls build/patches/fixes)" 90-CREDITS.patch
sed -i '1s/$/ (in another way)/' "$tree/CREDITS"
rm "$cover"
refused "a fix in conflict is named, with the kernel's version" \
	"^patches/90-CREDITS.patch does not apply to Linux [0-9.]+ in $tree" make patches LINUX_SOURCE="$tree"
ok "the driver's series is written despite that conflict" test -s "$cover"
is "after a conflict no fix is listed for applying" "$(patches/missing "$tree" 2>/dev/null; echo $?)" 1
cd "$tree" || exit

configure arm multi_v7_defconfig -m KUNIT
for patch in "${patches[@]}"; do
	silent "${patch##*/} applies" git apply "$patch"
done
scripts/config --file "$tree-arm/.config" -m DRM_AD723 -m DRM_AD723_KUNIT_TEST
cross arm O="$tree-arm" olddefconfig
patch_compiles "the driver" "${patches[1]}"

# The connector's hooks are a copy that is filled in at run time. make lint checks every other table.
silent "checkpatch --strict passes the series" scripts/checkpatch.pl --strict --terse --no-summary \
	--ignore CONST_STRUCT "${patches[@]}"
silent "the binding passes dt-schema" env LINUX_SOURCE="$tree" "$top/tools/testing/lint/binding.sh" \
	"$tree/Documentation/devicetree/bindings/display/bridge/adi,ad723.yaml"

configure arm64 tinyconfig -e OF -e COMMON_CLK -e GPIOLIB -e DRM -e DRM_AD723
like "with no more than Kconfig asks for, the driver can be built in" "$(cat "$tree-arm64/.config")" '^CONFIG_DRM_AD723=y'
silent "built in, W=1 has no warning" cross arm64 O="$tree-arm64" W=1 "$driver/"
ok "the built-in driver has its objects" test -s "$tree-arm64/$driver/ad723_drv.o"
unset GIT_CONFIG_GLOBAL GIT_CONFIG_NOSYSTEM
