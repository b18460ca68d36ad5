# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The story that "make demo" tells, on the virtual board. It stops at the first wrong step.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/lib/manual.sh
. /add/testing/lib/manual.sh

# tell SENTENCE GOT WANTED
tell() {
	echo "$1"
	[ "$2" = "$3" ] || { echo "demo: that is wrong: got \"$2\", wanted \"$3\"" && exit 1; }
}

# cable SENTENCE STATUS TV_COMMAND...
cable() {
	sentence=$1 wanted=$2
	shift 2
	uevents >/dev/null
	start_ms=$(kmstest now)
	tv "$@" || exit
	echo "$sentence"
	sleep 3
	took_ms=$(($(head -n 1 /tmp/uevents) - start_ms))
	count=$(uevents)
	tell "  $count hotplug uevent after $took_ms ms." "$count" 1
	line=$(xrandr --current | grep -o "^$conn [a-z]*")
	tell "  xrandr: $line" "$line" "$conn $wanted"
}

# show MODE STANDARD
show() {
	xrandr --output $conn --mode "$1" && sleep 0.1
	# shellcheck disable=SC2046 # a list of words
	set -- "$1" "$2" $(chip standard lines stnd fsc4_hz interlaced)
	tell "xrandr sets $1. The chip sends $3: $4 lines interlaced, STND=$5, 4FSC $6 Hz." \
		"$3 $7" "$2 1"
}

# snap MODE STANDARD FILE
snap() {
	mkfifo "/tmp/$3"
	ad723ctl show bars --mode "$1" >"/tmp/$3" &
	read -r _ <"/tmp/$3"
	sleep $picture_s
	seen=$(tv snap "/out/$3")
	kill $! && wait $!
	tell "  The TV locks to $1 and finds ${seen%% *}." "${seen%% *}" "$2"
}

# desktop MODE TERMINAL_OPTION...: Weston, with a terminal full of text and thin lines.
desktop() {
	start-weston '[output]' name=$conn mode="$1" || exit
	shift
	WAYLAND_DISPLAY=weston weston-terminal --font='DejaVu Sans Mono' "$@" \
		--shell=/add/testing/data/demo-text >/tmp/terminal.log 2>&1 &
	until [ -e /tmp/text-shown ]; do
		[ -e /proc/$!/exe ] || { cat /tmp/terminal.log && exit 1; }
		sleep 0.2
	done
	rm /tmp/text-shown
	sleep 2
}

# screen SENTENCE RASTER FILE
screen() {
	tv snap "/out/$3" >/dev/null || exit
	tell "$1" "$(chip standard vactive interlaced picture)" "$2 1"
	pictures="$pictures $3"
}

# The console behind a controller that cannot scale, booted as own-board.rst says.
console_story() {
	echo "Next is a board of one's own, with Linux's mxsfb driver, which cannot scale or interlace."
	echo "It boots with $(grep -o 'video=[^ ]*' /proc/cmdline)"
	tv plug composite && sleep $on_s
	{
		printf '\033[2J\033[H\033[44m'
		seq 26 | xargs printf '%2d The quick brown fox jumps over.\033[K\n'
		printf '\033[0mlogin: '
	} >/dev/tty1
	tv snap /out/console.png >/dev/null || exit
	# shellcheck disable=SC2046 # a list of words
	set -- $(chip standard hactive vactive picture violations) $(cat /sys/class/graphics/fb0/virtual_size)
	tell "The margins leave a console of $2x$3 square pixels, which a CRT shows whole." \
		"$*" "NTSC 288 216 1 0 288,216"
	command=$(manual_command /add/own-board.rst /dev/fb0) && sh -c "$command"
	tell "A first program runs: $command" $? 0
	printf 'What the TV showed:\n  build/out/console.png\n'
}

if [ "$VBOARD_BOARD" = mxsfb ]; then
	console_story
	exit
fi

echo "Linux $(uname -r) on a virtual ARM board. The AD723 is a model of its data sheet."
ntsc=720x480i pal=720x576i
if [ "$VBOARD_BOARD" = vc4 ]; then
	echo "The display driver is the Raspberry Pi's vc4, unmodified, on stand-ins for its registers."
	ntsc=720x480 pal=720x576
fi
listen
start-x || exit
tell "Xorg is up. $conn is $(status), and the chip sends $(chip standard | sed s/none/nothing/)." \
	"$(status) $(chip standard)" "disconnected none"

cable "A TV is plugged in." connected plug composite
modes=$(xrandr --current | awk '/^ / { print $1 }' | xargs)
tell "  modes: $modes" "${modes%% *}" $ntsc
show $ntsc NTSC
show $pal PAL

sleep 2
cable "The TV is unplugged." disconnected unplug
xrandr --output $conn --off
tell "xrandr turns the output off. The chip sends $(chip standard | sed s/none/nothing/)." \
	"$(chip standard)" none

sleep 0.2
ce_ns=$(chip ce_high_ns)
checks=$(growth checks sleep 10)
ce_us=$((($(chip ce_high_ns) - ce_ns) / 1000))
tell "In 10 s of standby, $checks checks for a TV held CE high for $ce_us us in all." \
	$((checks >= 9 && ce_us <= 115 * checks)) 1
stop-x

tv plug composite
sleep $off_s
echo "The TV is back, and ad723ctl sends it colour bars."
snap $ntsc NTSC ntsc.png
snap $pal PAL pal.png
pictures='ntsc.png pal.png'

if [ "$VBOARD_BOARD" = vc4 ] && has_quirks; then
	desktop 800x600@60 --font-size=14
	screen "Weston sets 800x600, and vc4 scales it into the middle of 480i." "NTSC 480 1" desktop.png
	stop-weston

	desktop 720x480 --font-size=14 --fullscreen
	screen "In 720x480 each field has half of the lines, so thin ones flicker." "NTSC 480 1" text.png
	echo 100 >$encoders/tv-encoder/flicker_reduction && sleep $picture_s
	screen "With flicker reduction, both fields show the same 240 averaged lines." "NTSC 240 0" \
		text-filtered.png
	stop-weston
fi
tell "Violations of the data sheet: $(chip violations)." "$(chip violations malformed)" "0 0"

echo "What the TV showed:"
# shellcheck disable=SC2086 # a list of words
printf '  build/out/%s\n' $pictures
