# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Shared by the tests of ad723ctl doctor.

# A command to run doctor through, such as as_user.
run=

# finds SITUATION STEP PATTERN [OPTION...]: doctor stops at that step, says that, and gives a fix.
finds() {
	name=$1 step=$2 pattern=$3
	shift 3
	said=$($run ad723ctl doctor "$@")
	like "doctor finds $name" "$? $(echo "$said" | tail -n 3 | tr '\n' '|')" \
		"^1 wrong +$step +.*$pattern.*\|Fix that"
	like "doctor has a fix for $name" "$said" "^fix +$step +[A-Z/]"
}

# well SITUATION PATTERN [OPTION...]
well() {
	name=$1 pattern=$2
	shift 2
	said=$(ad723ctl doctor "$@")
	like "doctor says that all is well $name" "$? $(echo "$said" | tr '\n' '|')" \
		"^0 .*$pattern.*All is well"
}

# cover PATH TEXT: the kernel's file reads as TEXT until it is unmounted, which spares a boot.
cover() {
	stand_in=$(mktemp)
	printf '%b' "$2" >"$stand_in"
	chmod 644 "$stand_in"
	! grep -q " $1 " /proc/mounts || umount "$1"
	mount -o bind "$stand_in" "$1"
}
