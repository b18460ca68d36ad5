#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl as it is installed: its version, its manual page and its bash completion.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset MAKEFLAGS MAKELEVEL

ok "make install succeeds" make -s -C "$top/tools/ad723ctl" install DESTDIR="$work" PREFIX=/usr
ctl=$work/usr/bin/ad723ctl
manual=$(sed 's/\\-/-/g' "$work/usr/share/man/man1/ad723ctl.1")
# shellcheck source=tools/ad723ctl/ad723ctl.bash
. "$work/usr/share/bash-completion/completions/ad723ctl"

version=$(sed -n 's/^#define AD723_VERSION.*"\(.*\)"/\1/p' \
	"$top/drivers/gpu/drm/bridge/ad723/ad723_version.h")
is "--version gives the driver's release" "$("$ctl" --version)" "ad723ctl ${version:?}"
is "--version --json gives the release" "$("$ctl" --version --json)" "{\"version\": \"$version\"}"
flags=$(env -u CFLAGS make -n -B -C "$top/tools/ad723ctl" O="$work" | grep -o -e '-W[a-z]*' | sort -u)
is "a user's build warns, but has no -Werror" "$(echo "$flags" | xargs)" "-Wall -Wextra"

# completions WORD...: what Tab offers for the last word.
completions() {
	COMP_WORDS=(ad723ctl "$@") COMP_CWORD=$#
	"$(complete -p ad723ctl | awk '{ print $3 }')"
	printf '%s\n' "${COMPREPLY[@]}" | sort | xargs
}

# listed ARG...: the choices that ad723ctl names when it refuses these arguments.
listed() {
	"$ctl" "$@" 2>&1 | sed -E 's/.*(takes|use) //; s/, not .*//; s/,| or / /g' | xargs -n 1 | sort | xargs
}

commands=$(completions "")
is "completion offers every command" "$commands" "$(listed bogus)"
is "completion offers the commands after --json" "$(completions --json wa)" watch
is "completion offers show's pictures" "$(completions show "")" "$(listed show bogus)"
is "completion narrows a value" "$(completions show --standard PAL-)" "PAL-60 PAL-M PAL-N"
is "completion handles --option=value" "$(completions fit --chip = ad725)" ad725
is "completion offers nothing for a number" "$(completions show --seconds "")" ""
for option in --chip --format --frame-modes --standard --sync; do
	is "completion offers every value of $option" "$(completions fit $option "")" \
		"$(listed fit $option bogus)"
done

options=$("$ctl" --help | grep -o -e '--[a-z][a-z-]*' | sort -u | grep -vxE -e '--(help|version|verbose)')
for command in $commands; do
	# The unknown option at the end keeps the command from running.
	taken=$(for option in $options; do
		"$ctl" "$command" "$option" 1 --bogus 2>&1 | grep -q "no option $option;" || echo "$option"
	done)
	is "completion offers exactly the options of $command" "$(completions "$command" --)" \
		"$(printf '%s\n' "$taken" --help | sort | xargs)"
	like "the manual page describes $command" "$manual" "^\.SS $command$"
done

done_testing
