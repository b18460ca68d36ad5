# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# Each of patches/ applies and compiles alone, on the newest source in Debian.

# shellcheck source=tools/release/tests/linux-tree.sh
. "$top/tools/release/tests/linux-tree.sh"

set_identity
for fix in patches/*.patch; do
	like "patches/README.md names a test for ${fix##*/}" "$(cat patches/README.md)" "^\| ${fix:8:2} "
done
refused "patches/ itself names no author" '^0$' grep -Ech '^(From|Signed-off-by):' <(cat patches/*.patch)

ok "make patches" make patches
fixes=("$PWD"/build/patches/fixes/*.patch)
[[ -f ${fixes[0]} ]] || return
is "each fix that Linux lacks is written, and signed off by the user" \
	"$(cat "${fixes[@]}" | grep -cx "Signed-off-by: $identity")" "$(patches/missing "$source" | wc -l)"
is "each subject starts with its subsystem" \
	"$(cat "${fixes[@]}" | grep -Ec '^Subject: \[PATCH\] [a-z][a-z0-9/ -]+: ')" ${#fixes[@]}
stored=(patches/*.patch)
cd "$tree" || exit

configure arm multi_v7_defconfig -m KUNIT -m DRM_KUNIT_TEST -m DM_KUNIT_TEST -m DRM_TILCDC
for fix in "${fixes[@]}"; do
	silent "${fix##*/} applies alone" git apply "$fix"
	# Some of these files have kernel-doc warnings of their own.
	patch_compiles "${fix##*/}" "$fix" KERNELDOC=/dev/null
	git apply -R "$fix"
done

silent "the fixes apply together" git apply "${fixes[@]}"
is "a tree with all the fixes lacks none" \
	"$("$top/patches/missing" . 2>&1 | sed 's/.* has it already$/had/' | uniq -c | xargs)" "${#stored[@]} had"

# MAINTAINERS covers the folders of the new tests already.
silent "checkpatch --strict passes the fixes" scripts/checkpatch.pl --strict --terse --no-summary \
	--ignore FILE_PATH_CHANGES "${fixes[@]}"
unset GIT_CONFIG_GLOBAL GIT_CONFIG_NOSYSTEM
