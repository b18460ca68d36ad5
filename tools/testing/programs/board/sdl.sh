# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A full-screen SDL 2 program, straight on KMS.

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# draws WHAT SIGNAL [WIDTH HEIGHT HZ]
draws() {
	draws_what=$1 draws_signal=$2
	shift 2
	start SDL eval "exec env ${recipe% ./game} sdl-disc $*"
	gets "$draws_what gives $draws_signal" "$draws_signal"
	full_rate "$draws_what runs at full rate"
	round "the disc of $draws_what"
	stop
}

# shellcheck disable=SC2086 # a list of patterns
preload /add/content/sdl-disc $mesa
recipe '^SDL_VIDEODRIVER='

draws "SDL's desktop" "NTSC 720x480i"
like "SDL reports a 60 Hz desktop" "$(cat /out/log)" '^desktop 720x480@60$'
draws "a game that asks for 720x576 at 50 Hz" "PAL 720x576i" 720 576 50
draws "a game that asks for 720x240 at 60 Hz" "NTSC 720x240p" 720 240 60
gets "the console is back after SDL" "NTSC 720x480i"

fails "gets fails on another signal" gets x "PAL 720x576i" 1
fails "full_rate fails when nothing draws" full_rate x

finish
