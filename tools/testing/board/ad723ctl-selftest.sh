#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl selftest, with a script in place of the person: it does as it is told,
# and answers from what the chip model sends.
# run: kernels=stock tier=long board=full
# run: kernels=stock tier=slow board=miswired console=off
# run: kernels=stock tier=slow board=bridge-connector
# run: kernels=stock tier=slow board=strapped

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

plug=composite

sight() {
	case $(chip picture standard) in
	"0 "*) echo 5 ;;
	"1 $shown") echo 1 ;;
	*) echo 2 ;;
	esac
}

# selftest QUIT_AT [OPTION...]: presses Ctrl-C at a line that matches. Sets $ended and $report.
selftest() {
	quit_at=$1
	shift
	rm -f keys questions
	mkfifo keys questions
	ad723ctl selftest --connector "$conn" --seconds 2 "$@" <keys 2>questions >report &
	tester=$!
	while read -r question; do
		# shellcheck disable=SC2254 # it is a pattern
		case $question in
		$quit_at) sleep 0.3 && kill -INT $tester ;;
		Connect* | Plug*) tv -c "$chip" plug $plug && echo ;;
		Pull*) tv -c "$chip" unplug && echo ;;
		Leave*) ${meanwhile:-} ;;
		"Showing the"*) shown=$(driver standard) ;;
		Showing*) shown=$(echo "$question" | cut -d ' ' -f 2) ;;
		What*) printf '%b' "${typo:-}" && sight ;;
		esac
	done >keys <questions
	wait $tester
	ended=$?
	report=$(cat report)
}

# steps RESULT: the steps that had it.
steps() {
	awk -v result="$1" '$1 == result { print $2 }' report | uniq | xargs
}

pictures() {
	awk '$1 == "ok" && $2 == "picture" { print $3, $5 }' report | tr -d : | xargs
}

# figure STEP KEY: from a JSON report.
figure() {
	tr '{' '\n' <report | sed -n "s/^\"step\": \"$1\".*\"$2\": \([0-9]*\).*/\1/p"
}

breaches() {
	sed -n 's/^violation_\(.*\)=.*/\1/p' "/sys/kernel/debug/vboard/$chip/state" | xargs
}

good_chip() {
	hostname private-host
	echo "private-line" >/dev/kmsg
	tv plug composite
	sleep $on_s
	# While a card stays open, the kernel does not put the console back by itself.
	exec 3</dev/dri/card0 4</dev/dri/card0 3<&-
	put "left margin" 7
	before=$(display)

	typo='9\n\n12\n '
	selftest none
	typo=
	is "a good chip passes every step" "$ended $(steps ok)/$(steps wrong)$(steps unknown)" \
		"0 unplug-off quiet plug-off pulses picture unplug-on plug-on cycles/"
	is "the selftest shows every standard" "$(pictures)" \
		"NTSC 720x480i NTSC 720x240 PAL 720x576i PAL 720x288 PAL-60 720x480i PAL-M 720x480i PAL-N 720x576i"
	like "the report names the board" "$report" "^fact +board +ad723 behind vboard-crtc as Composite-1"
	like "the report has the release" "$report" "^fact +version +$(ad723ctl --version), driver "
	is "the report has nothing personal" "$(grep -cE 'private|console=|root' report) $(grep -c '^fact *machine' report)" "0 1"
	sleep 0.1
	is "the selftest restores the display" "$(display)" "$before"

	selftest "Showing NTSC*" --json
	like "Ctrl-C still gives a report" "$ended $report" '^1 \{"result": "unknown".*"by a signal"'
	within "the plug is timed" "$(figure plug-off took_ms)" 1 1100
	for span in full line half; do
		within "the $span span is the one that the chip saw" "$(chip check_${span}_ns)" \
			$(($(figure pulses ${span}_min_ns) - 300)) $(($(figure pulses ${span}_max_ns) + 300))
	done

	for moment in "Pull*" "Showing PAL-M*" "Turning*"; do
		selftest "$moment" --seconds 0
		sleep 0.1
		is "Ctrl-C at $moment leaves the display and the tracer as they were" \
			"$ended $(display) $(ls $tracing/instances)" "1 $before "
	done

	refused "the end of the input stops the selftest" "^unknown +stopped +at the end of the input" \
		ad723ctl selftest
	chmod 666 /dev/dri/card0
	refused "the selftest needs root" "cannot see the driver's state for Composite-1 without root" \
		as_user ad723ctl selftest
}

# miswired NAME NUMBER WRONG_STEPS PATTERN BREACHES
miswired() {
	use Composite-$(($2 + 1)) "chip$2"
	selftest none
	is "$1: fails" "$ended $(steps wrong)" "1 $3"
	like "$1: the report says how" "$report" "$4"
	is "$1: violations of the data sheet" "$(breaches)" "$5"
}

# Not under KASAN: there the model takes so long over a spoilt check that the driver discards it.
miswired_chips() {
	cable="unplug-off plug-off unplug-on plug-on"
	miswired "TVDET inverted" 0 "$cable" "TVDET is inverted" ""
	miswired "TVDET dead" 1 "$cable" "no TV is there, plugged or not" ""
	miswired "STND and SA exchanged" 2 "unplug-off plug-off picture cycles" \
		"^fix +picture .*STND and SA" sa_without_stnd
	miswired "the wrong oscillator" 3 "unplug-off plug-off picture cycles" \
		"^fix +plug-off .*only with it off.*4FSC clock" clock_wrong

	tv -c chip5 slow 3000
	miswired "a slow GPIO" 5 "unplug-off plug-off discards" \
		"^wrong +discards +([0-9]+) of \\1 checks" ""
	tv -c chip5 slow 0

	plug=ac-coupled
	miswired "a TV behind a capacitor" 6 "unplug-off plug-off picture unplug-on plug-on cycles" \
		"no picture" ""
	plug=composite

	use Composite-8 chip7
	meanwhile="tv -c chip7 storm 9000"
	selftest "Plug*" --seconds 10
	meanwhile=
	is "the selftest finds noise on TVDET" "$ended $(steps wrong)" "1 quiet"

	use Composite-5 chip4
	selftest none
	is "without sync GPIOs, the plug is tested with the output on" "$ended $(steps ok)" \
		"0 picture unplug-on plug-on cycles"
	done_testing
}

case $VBOARD_BOARD in
full) good_chip ;;
miswired) miswired_chips ;;
bridge-connector)
	selftest none
	by_timing="NTSC 720x480i NTSC 720x240 PAL 720x576i PAL 720x288"
	is "on a controller's connector, TV mode reaches every standard" "$ended $(pictures)" \
		"0 $by_timing PAL-60 720x480i PAL-M 720x480i PAL-N 720x576i"
	;;
strapped)
	selftest none
	is "a board with no GPIO has only its pictures tested" "$ended $(steps ok)" "0 picture cycles"
	;;
esac

finish
