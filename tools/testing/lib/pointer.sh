# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The pointer on all four edges of a scaled desktop. There it has a pixel or two on
# the screen, and vc4 refuses a plane that shrinks to nothing. The test defines:
#
#   set_mode WIDTHxHEIGHT  at 60 Hz
#   point X Y              moves the pointer
#   draws                  succeeds if a new picture reaches the screen

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

# seen_at NAME X Y: the pointer goes there, and is seen where the desktop's box puts that.
seen_at() {
	step point "$2" "$3"
	sleep 0.2
	near "$1" "$(kms box | cut -d ' ' -f 1,2)" \
		"$((36 + $2 * 648 / width)) $((lines / 20 + $3 * lines * 9 / 10 / height))" 4
}

# tour NAME WIDTH HEIGHT FLICKER: to each edge and the last corner, and back after each.
tour() {
	name="$1, ${2}x$3, flicker reduction $4" width=$2 height=$3 lines=$(($4 ? 240 : 480))
	step write "$4" "$settings/flicker_reduction"
	step set_mode "${2}x$3"
	sleep 0.5
	seen_at "$name: the pointer is in its place" 100 100
	ok "$name: it has a plane of its own" grep -q size=64x64 /sys/kernel/debug/dri/0/state

	while read -r edge x y; do
		step point "$x" "$y"
		ok "$name: drawing goes on with the pointer on the $edge" draws
		seen_at "$name: the pointer comes back from the $edge" $((200 + x / 8)) $((200 + y / 8))
	done <<-EOF
		left 0 $((height / 2))
		right $((width - 1)) $((height / 2))
		top $((width / 2)) 0
		bottom $((width / 2)) $((height - 1))
		corner $((width - 1)) $((height - 1))
	EOF
}
