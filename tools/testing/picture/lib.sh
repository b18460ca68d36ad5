# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For tvsim's tests and benchmark. Given $top, it puts tvsim and picture on the
# PATH and moves to a scratch directory. TVSIM_BUILD names another build of both.

build=${TVSIM_BUILD:-${top:?}/build/host}
if [ -z "${TVSIM_BUILD:-}" ]; then
	MAKEFLAGS='' flock "$top/tools/testing/picture" \
		make -s -C "$top/tools/testing/picture" O="$build" >&2 || exit 1
fi
[ -x "$build/tvsim" ] || { echo "no $build/tvsim: run make tools" >&2; exit 1; }
PATH=$build:$PATH

scratch=$(mktemp -d) || exit 1
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1

# capture FILE PATTERN TIMING STANDARD [KEY=VALUE...]
# TIMING is 480i, 576i, or a modeline as one word. STANDARD sets the pins and the clock.
capture() {
	case $3 in
	480i) capture_timing='13.5 720 729 792 858 480 486 492 525 interlace' ;;
	576i) capture_timing='13.5 720 732 795 864 576 580 586 625 interlace' ;;
	*) capture_timing=$3 ;;
	esac
	case $4 in
	NTSC) capture_pins='stnd=1 sa=0 fsc4_hz=14318180' ;;
	PAL | PAL-60) capture_pins='stnd=0 sa=0 fsc4_hz=17734475' ;;
	PAL-M) capture_pins='stnd=1 sa=1 fsc4_hz=14302446' ;;
	PAL-N) capture_pins='stnd=1 sa=1 fsc4_hz=14328225' ;;
	esac
	capture_file=$1 capture_pattern=$2
	shift 4
	rm -f "$capture_file"
	# shellcheck disable=SC2086 # lists of words
	picture capture "$capture_file" "$capture_pattern" $capture_timing $capture_pins "$@"
}

# snap PATTERN TIMING STANDARD [KEY=VALUE...]: leaves frame.cap and screen.png.
snap() {
	rm -f screen.png
	capture frame.cap "$@" && tvsim snap frame.cap screen.png
}

# shows_bars NAME TIMING STANDARD [KEY=VALUE...]: the TV names that standard, and its bars are true.
shows_bars() {
	bars_name=$1
	shift
	bars_said=$(snap bars "$@" 2>&1)
	if bars_errors=$(picture bars frame.cap screen.png 2>&1) && [ "${bars_said%% *}" = "$2" ]; then
		pass "$bars_name: $bars_errors"
	else
		fail "$bars_name" "$bars_said" "$bars_errors"
	fi
}

# hacktv_bars MODE HZ FRAMES: prints that many 25ths of a second of hacktv's test card.
hacktv_bars() {
	hacktv -m "$1" -s "$2" -o file:- test:colourbars 2>/dev/null | head -c $(($2 * 2 * $3 / 25))
}

# word N COMMAND...: the Nth word that the command prints.
word() {
	word_index=$1
	shift
	"$@" | cut -d ' ' -f "$word_index"
}
