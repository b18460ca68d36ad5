# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Set-up steps whose results are kept outside the checkout. The caller sets
# $vboard to tools/vboard, and runs under "set -euo pipefail".

cache=$(realpath -m "${VBOARD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/ad723}")
PATH=$PATH:/usr/sbin:/sbin
export LC_ALL=C

say() {
	echo "vboard: $*" >&2
}

die() {
	say "$@"
	exit 1
}

need() {
	"${vboard:?}/need-packages" "$@"
}

# Prints a short hash of its input.
digest() {
	local sum

	sum=$(sha256sum)
	echo "${sum:0:12}"
}

# make, untouched by the variables and the jobserver of a make that called us.
clean_make() {
	env -i PATH="$PATH" LC_ALL=C TMPDIR="${TMPDIR:-/tmp}" make -j"$(nproc)" "$@"
}

# lock FILE WHAT: held until the calling subshell ends.
lock() {
	exec 8>"$1"
	flock -n 8 || flock -w 3 8 || {
		say "waiting for another run that is $2"
		flock 8
	}
}

# progress WHAT: swallows its input, and shows the latest line now and then.
progress() {
	local start=$SECONDS shown=$SECONDS line last=

	while read -r -t 5 line || (($? > 128)); do
		last=${line:-$last}
		((SECONDS - shown >= 20)) || continue
		shown=$SECONDS
		say "  $1, $((SECONDS - start)) s${last:+: }${last:0:60}"
	done
}

# logged LOG WHAT COMMAND...: shows the command's output only if it fails.
# Never call this, or step, as a condition: bash would ignore failures inside.
logged() {
	local log=$1 what=$2 status

	shift 2
	say "$what"
	set +e
	(set -e; "$@") 2>&1 </dev/null | tee "$log" | progress "$what"
	status=${PIPESTATUS[0]}
	set -e
	((status)) || return 0
	tail -n 40 "$log" >&2
	die "failed while $what; the log is $log"
}

# step VARIABLE NAME WHAT FUNCTION ARG...
#
# Sets VARIABLE to a folder in which FUNCTION ARG... has run to its end. The
# folder is named by a hash of the function and its arguments, so it never
# changes once done. After an interruption the function runs there again.
step() {
	local step_dir

	step_dir=$cache/$2-$({ declare -f "$4"; printf '%s\n' "${@:5}"; } | digest)
	printf -v "$1" %s "$step_dir"
	[[ ! -e $step_dir/done ]] || return 0
	(
		mkdir -p "$step_dir"
		cd "$step_dir" || exit
		lock lock "$3"
		[[ ! -e ./done ]] || exit 0
		logged "$step_dir/log" "${@:3}"
		: >./done
	)
}
