# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The AD724's clock modes, two oscillators and two sockets.
# run: kernels=next tier=ci also=stock board=wiring console=off
# run: kernels=stock tier=slow board=wiring console=off --dts-define BRIDGE_CONNECTOR
# run: kernels=stock tier=slow board=ad724 console=off
# run: kernels=stock tier=slow board=two-oscillators console=off
# run: kernels=stock tier=slow board=two-oscillators console=off --dts-define BY_STND
# run: kernels=stock tier=slow board=two-sockets console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# sends MODE KEY...: what the chip then sees.
sends() {
	light "$1" && shift && chip standard "$@"
}

# switches NAME AT_60 AT_50 KEY...: there and back, with the output on all the while.
switches() {
	name=$1 at_60="NTSC $2" at_50="PAL $3"
	shift 3
	is "$name: offers both standards" "$(driver offered)" NTSC,NTSC-J,PAL,PAL-60
	is "$name: switches between NTSC and PAL" \
		"$(sends 720x240 "$@"), $(sends 720x288 "$@"), $(sends 720x240 "$@")" "$at_60, $at_50, $at_60"
	dark
}

ad724() {
	is "an AD724 is connected, and asleep" "$(status) $(driver chip) $(chip chip ce supplies)" \
		"connected ad724 ad724 0 2"
	switches "SELECT on a GPIO" "1 14318180" "1 17734475" select clock_hz
	is "off, ENCD and the clock are off" "$(chip ce clock_on)" "0 0"
}

two_oscillators() {
	tv -c "$chip" plug composite
	sleep $off_s
	is "$1: a TV is sensed" "$(status)" connected
	switches "$1" "1 14318182" "0 17734475" stnd fsc4_hz
}

two_sockets() {
	listen
	tv -c "$chip" plug svideo
	is "two sockets are one connector, of type TV" "$(after $off_s)" "1 connected"
	tv -c "$chip" plug both
	is "a second TV is no event" "$(after $off_s)" "0 connected"
	light 720x288
	sleep $on_s
	is "with two TVs, the chip sends its picture" "$(chip standard picture)" "PAL 1"
	tv -c "$chip" plug svideo
	is "one TV leaves, and the other keeps its picture" "$(after $on_s) $(chip picture)" "0 connected 1"
	tv -c "$chip" unplug
	is "the last TV to leave is one event" "$(after $on_s)" "1 disconnected"
	dark
}

case $VBOARD_BOARD in
ad724) ad724 ;;
two-oscillators) two_oscillators "two oscillators" ;;
two-sockets) use TV-1 chip0 && two_sockets ;;
esac
[ "$VBOARD_BOARD" = wiring ] || finish

ad724

use Composite-2 chip1
switches "SELECT strapped low" "0 3579545" "0 4433619" select clock_hz

use Composite-3 chip2
is "a strapped AD722 on a PAL crystal" "$(driver chip offered) $(sends 720x288 fsc4_hz)" \
	"ad722 PAL,PAL-60 PAL 17734476"
is "the driver reports 4FSC" "$(driver clock_hz)" 17734476
is "the log names the AD722's standards" "$(dmesg | sed -n 's/.*ad723 encoder2: //p')" \
	"offers PAL PAL-60 (the clock is at 4433619 Hz)"
dark

use Composite-4 chip3
is "a strapped AD724 at NTSC's 4FSC" "$(driver offered) $(sends 720x240)" "NTSC,NTSC-J NTSC"
dark

use Composite-5 chip4
switches "one oscillator at 4FSC and one at FSC" "1 14318182" "0 4433619" select clock_hz

use Composite-6 chip5
two_oscillators "oscillators chosen by a GPIO"
use Composite-7 chip6
two_oscillators "oscillators chosen by STND"

use TV-1 chip7
is "a standard must suit both sockets" "$(driver offered)" NTSC,NTSC-J,PAL
two_sockets

finish
