# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The story that "make demo" tells, on the virtual board. It stops at the first wrong step.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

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
tell "Breaches of the data sheet: $(chip violations)." "$(chip violations malformed)" "0 0"

echo "What the TV showed:"
printf '  build/out/%s\n' ntsc.png pal.png
