# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # builds.sh sets them
# For the parts of builds.sh that test "make patches". Makes $tree, a copy of the newest source
# in Debian, and enters a copy of the project in which git has no identity.

source=$("$vboard" path source --kernel next)
tree=$PWD/linux
identity="Series Test <series@example.org>"

# Links will do: git apply and sed -i replace a file, and never write into one.
cp -al "$source" "$tree" 2>/dev/null || { rm -rf "$tree" && cp -a "$source" "$tree"; }
enter_copy
export GIT_CONFIG_GLOBAL=$PWD/../gitconfig GIT_CONFIG_NOSYSTEM=1
unset GIT_{AUTHOR,COMMITTER}_{NAME,EMAIL} EMAIL

set_identity() {
	git config --global user.name "${identity% <*}"
	git config --global user.email series@example.org
}

# configure ARCH BASE_CONFIG SCRIPTS_CONFIG_ARG...
configure() {
	cross "$1" O="$tree-$1" "$2" >/dev/null
	scripts/config --file "$tree-$1/.config" "${@:3}"
	ok "in the tree, $1 $2 is prepared" cross "$1" O="$tree-$1" W=1 olddefconfig prepare
}

# patch_compiles NAME PATCH [MAKE_ARG...]: every C file that the patch touches.
patch_compiles() {
	local objects

	mapfile -t objects < <(sed -n 's|^+++ b/\(.*\)\.c$|\1.o|p' "$2")
	silent "$1 compiles with W=1" cross arm O="$tree-arm" W=1 "${@:3}" "${objects[@]}"
	ok "$1 has made its objects" ls "${objects[@]/#/$tree-arm/}"
}
