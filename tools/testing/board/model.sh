#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The chip model catches each breach and each malformed check, and nothing else.
# No driver takes part: tools/vboard/models/chip/player.c works the pins.
# run: kernels=stock tier=long board=player --no-modules

# shellcheck source=tools/testing/lib/tap.sh
. /add/testing/lib/tap.sh

modprobe -a vboard_chip vboard_player i2c-dev || exit
echo 0 >/sys/module/suspend/parameters/pm_test_delay
echo devices >/sys/power/pm_test

ntsc="stnd=1 sa=0 hz=14318180"
pal="stnd=0 sa=0 hz=17734475"
power="analog=1 digital=1"
start="clock=1 ms=3"
wake="enable=1 ms=1"
# A raster is a line in pixels at 13.5 MHz, a frame in lines with its interlace
# flag, and the flags for positive HSYNC, positive VSYNC and composite sync.
line60=13500000,704,24,64,66
line50=13500000,704,20,64,76
i525=480,6,6,33,1
i625=576,5,5,39,1
r60=sync=$line60,$i525,0,0,0
r50=sync=$line50,$i625,0,0,0

use() {
	model=/sys/kernel/debug/vboard/chip$1
	player=/sys/kernel/debug/vboard-player/encoder$1
}

# Sets $said to what the steps report.
play() {
	echo "$*" >"$player" || fail "the steps play" "$*"
	read -r said <"$player"
}

control() {
	echo "$*" >"$model/control" || fail "the model takes: $*"
}

# Sets a variable s_KEY for each key of the state, and $breaches to NAME=COUNT...
look() {
	breaches=
	# shellcheck disable=SC2013 # a line is a word
	for pair in $(cat "$model/state"); do
		case $pair in
		violation_*) breaches="$breaches${breaches:+ }${pair#violation_}" ;;
		*) eval "s_$pair" ;;
		esac
	done
}

# Sets $value to that of a key at the last look.
key() {
	eval "value=\$s_$1"
}

# shows NAME KEY=VALUE...: the state has these values, and no violation.
shows() {
	name=$1 got=
	shift
	look
	for wanted; do
		key "${wanted%=*}"
		got="$got${wanted%=*}=$value "
	done
	is "$name" "$got$breaches" "$* "
}

# counted NAME BREACHES
counted() {
	look
	is "$1" "$breaches" "$2"
}

# Everything off, no TV, nothing counted.
rest() {
	play enable=0 listen=0 sync=0 clock=0 borrow=1 turn borrow=0 analog=0 digital=0 heard
	control unplug
	control clear
}

# breaks NAME BREACHES STEP...: from rest, the steps cause just these breaches.
breaks() {
	name=$1 wanted=$2
	shift 2
	rest
	play "$@"
	counted "$name" "$wanted"
}

# pulses FULL_NS LINE_NS HALF_NS: sets $pulses to those steps, and $valid to the
# wait from their end until TVDET is just valid.
pulses() {
	pulses="atomic=1 ns=1000 hsync=$active ns=$1 hsync=$idle ns=$(($2 - $1))"
	pulses="$pulses hsync=$active ns=$3 hsync=$idle"
	valid=$((18500 - $3))
}

# checks NAME FLAW SETUP STEPS: with a TV plugged in, CE high around the steps
# gives a true result if FLAW is none, or else a false one and that flaw.
checks() {
	rest
	control plug composite
	look
	key checks
	play "$power $3 $start enable=1 $4 atomic=0 enable=0"
	if [ "$2" = none ]; then
		shows "$1" checks=$((value + 1)) malformed=0 tvdet=1
	else
		shows "$1" checks="$value" malformed=1 malformed_why="$2" tvdet=0
	fi
}

# timed NAME FLAW SETUP FULL_NS LINE_NS HALF_NS
timed() {
	pulses "$4" "$5" "$6"
	checks "$1" "$2" "$3 borrow=1" "$pulses ns=$valid read"
}

# sends STANDARD SETUP RASTER [KEY=VALUE...]
sends() {
	rest
	play "$power $2 $start $3 $wake"
	name="$2 $3 is $1" standard=$1
	shift 3
	shows "$name" awake=1 standard="$standard" "$@"
}

# raster NAME BREACHES SETUP RASTER
raster() {
	breaks "$1" "$2" "$power $3 $start sync=$4 $wake"
}

freeze() {
	echo freeze >/sys/power/state
}

test_power_down_check() {
	timed "the standard's own pulses make a check" none "$ntsc" 4700 63556 2300
	is "TVDET reads true once valid" "$said" "14318180 1"
	for figure in check_full_ns=4700 check_half_ns=2300 check_line_ns=63556; do
		key "${figure%=*}"
		within "${figure%=*} is measured" "$value" $((${figure#*=} - 200)) $((${figure#*=} + 200))
	done
	key check_ce_ns
	within "check_ce_ns is measured" "$value" 83000 90000
	control unplug
	play ms=3000
	shows "the result holds until the next check" tvdet=1
	play "enable=1 $pulses ns=$valid enable=0"
	shows "the next load check finds an unplugged TV gone" tvdet=0 malformed=0
	play "listen=1 ms=1 heard enable=1 ns=20000 $pulses atomic=0 ns=300000 heard enable=0"
	is "a check's garbage and its result each interrupt, at once" "${said##* }" 2

	timed "NTSC's shortest pulses and line" none "$ntsc" 3000 62200 1700
	timed "NTSC's longest pulses and line" none "$ntsc" 5100 65800 2600
	timed "PAL takes a longer half pulse" none "$pal" 5200 64000 3100
	timed "PAL-N's clock suits STND high" none "stnd=1 hz=14328225" 4700 64000 2300
	timed "NTSC's full pulse too short" full_short "$ntsc" 2600 63556 2300
	timed "PAL's full pulse too short" full_short "$pal" 3100 64000 2300
	timed "NTSC's full pulse too long" full_long "$ntsc" 5500 63556 2300
	timed "PAL's full pulse too long" full_long "$pal" 5600 64000 2300
	timed "the line too short" line_short "$ntsc" 4700 61800 2300
	timed "the line too long" line_long "$ntsc" 4700 66200 2300
	timed "the half pulse too short" half_short "$ntsc" 4700 63556 1300
	timed "NTSC's half pulse too long" half_long "$ntsc" 4700 63556 3000
	timed "PAL's half pulse too long" half_long "$pal" 4700 64000 3500
	timed "a clock that does not suit STND" clock "stnd=0 hz=14318180" 4700 64000 2300
	timed "CSYNC idling low" idle_low "$ntsc vsync=1" 4700 63556 2300
	checks "one pulse" missing_pulse "$ntsc borrow=1" "atomic=1 hsync=1 ns=4700 hsync=0"
	checks "pins that were not borrowed" missing_pulse "$ntsc" "$pulses ns=$valid"
	checks "a third pulse" extra_pulse "$ntsc borrow=1" "$pulses hsync=1 hsync=0 ns=$valid"
	control slow 6000
	timed "slow GPIOs stretch the pulses" full_long "$ntsc" 4700 63556 2300
	control slow 0

	ready="$power $ntsc $start borrow=1 enable=1 $pulses"
	breaks "TVDET read too soon" tvdet_read_early=1 "$ready ns=15000 read ns=2000 enable=0"
	is "TVDET is garbage when it is read too soon" "$said" "14318180 1"
	breaks "CE dropped too soon" ce_dropped_early=1 "$ready ns=15000 enable=0 ns=5000 read"
	is "TVDET stays garbage after CE dropped too soon" "$said" "14318180 1"
	breaks "three rising edges leave the chip asleep" "" "$ready ns=$valid hsync=1 hsync=0 enable=0"
	breaks "four wake it" woken_by_gpio=1 "$ready ns=$valid hsync=1 hsync=0 hsync=1 hsync=0 enable=0"
}

test_order() {
	on="$power $ntsc $start $r60 $wake"
	breaks "on and off in the right order" "" \
		"$on ms=3000 enable=0 sync=0 clock=0 stnd=0 analog=0 digital=0 ms=100"
	breaks "CE with no supply" "ce_before_supply=1 ce_before_clock=1 input_unpowered=1" \
		enable=1 enable=0
	breaks "CE with no clock" ce_before_clock=1 "$power enable=1 enable=0"
	breaks "CE as the clock starts" ce_before_clock=1 "$power clock=1 ms=2 enable=1 enable=0"
	breaks "CE as the rate changes" ce_before_clock=1 "$power $ntsc $start $pal ms=2 enable=1 enable=0"
	breaks "STND changes under CE" "stnd_changed=1 clock_wrong=1" "$on stnd=0"
	breaks "SA changes under CE" "sa_changed=1 clock_wrong=1" "$on sa=1"
	breaks "the rate changes under CE" "clock_changed=1 clock_wrong=1" "$on hz=14318200"
	breaks "the clock stops under CE" "clock_changed=1 clock_wrong=1" "$on clock=0"
	for input in stnd=1 sa=1 term=1 clock=1 "borrow=1 hsync=1" "$r60"; do
		breaks "$input with no supply" input_unpowered=1 "$input"
	done
	breaks "a supply lost under a high pin" input_unpowered=1 "$power stnd=1 analog=0 analog=1"
	breaks "supplies 15 ms apart" "" analog=1 ms=15 digital=1
	breaks "supplies 25 ms apart" late_supplies_apart=1 analog=1 ms=25 digital=1
	breaks "CE high with no sync" late_ce_no_sync=1 "$power $ntsc $start enable=1 ms=2 enable=0"
	breaks "sync stops under CE, for a change of mode" "" "$on sync=0 ms=98 $r60 ms=200"
	breaks "sync stops under CE, for good" late_sleep=1 "$on sync=0 ms=102"
	control clear
	play ms=102
	counted "a breach that stands outlives clear" late_sleep=1
	breaks "sync borrowed under CE" "sync_borrowed=1 late_ce_no_sync=1" "$on borrow=1 ms=2"
	breaks "sync GPIOs turned in the display's state" sync_pin_taken=2 turn
	breaks "a sync GPIO requested in the display's state" sync_pin_taken=1 reclaim
	breaks "sync GPIOs requested and turned in their own state" "" borrow=1 reclaim turn

	control monitor on
	breaks "TERM with a monitor, briefly" "" "$on term=1 ms=1900 term=0"
	breaks "TERM with a monitor, for long" late_term=1 "$on term=1 ms=2100 term=0"
	breaks "TERM with a monitor but no picture" "" "$power term=1 ms=2100"
	control monitor off
	breaks "TERM with no monitor" "" "$on term=1 ms=2100"

	breaks "shutdown with CE low" "" shutdown
	breaks "shutdown with CE high" ce_at_shutdown=1 "$on shutdown"
	is "each shutdown is logged with the level of CE" \
		"$(dmesg | sed -n 's/.*vboard-chip: shutdown //p' | xargs)" "ce=0 ce=1"
	freeze
	counted "suspend with CE high" "ce_at_suspend=1 ce_at_shutdown=1"
}

test_rasters() {
	sends NTSC "$ntsc" "$r60" lines=525 interlaced=1 line_hz=15734 field_millihz=59940 clamp_tint=0
	sends PAL "$pal" "$r50" lines=625 line_hz=15625 field_millihz=50000
	sends PAL-60 "$pal" "$r60"
	sends PAL-M "stnd=1 sa=1 hz=14302446" "$r60"
	sends PAL-N "stnd=1 sa=1 hz=14328225" "$r50"
	sends NTSC "stnd=1 hz=14319500" "sync=$line60,240,3,3,16,0,1,1,0" lines=262 interlaced=0
	sends NTSC "$ntsc" "sync=13500000,720,16,62,60,$i525,0,0,0" clamp_tint=1
	play enable=0
	shows "CE low ends the picture" awake=0 standard=none

	raster "a clock 110 ppm off" clock_wrong=1 "stnd=1 hz=14319760" "${r60#*=}"
	is "a clock 110 ppm off makes no standard" "$(tv state standard)" none
	raster "PAL-N's clock with SA low" clock_wrong=1 "stnd=1 hz=14328225" "${r60#*=}"
	raster "SA with STND low" sa_without_stnd=1 "$pal sa=1" "${r50#*=}"
	raster "NTSC at 50 Hz" field_rate=1 "$ntsc" "${r50#*=}"
	# Lines at 15.6 kHz: 300 of them make 52 Hz, and 269 make 57.99 Hz.
	arcade=13384800,704,24,64,66,240,3,3
	sends NTSC "$ntsc" "sync=$arcade,54,0,0,0,0" field_millihz=52000
	sends PAL-M "stnd=1 sa=1 hz=14302446" "sync=$arcade,54,0,0,0,0"
	sends PAL "$pal" "sync=$arcade,54,0,0,0,0"
	sends PAL-N "stnd=1 sa=1 hz=14328225" "sync=$arcade,23,0,0,0,0" field_millihz=57992
	sends PAL-60 "$pal" "sync=$arcade,23,0,0,0,0"
	raster "NTSC at 51.8 Hz" field_rate=1 "$ntsc" "$arcade,55,0,0,0,0"
	raster "PAL-N at 58.2 Hz" field_rate=1 "stnd=1 sa=1 hz=14328225" "$arcade,22,0,0,0,0"
	raster "a 2.74 us sync in NTSC" sync_width=1 "$ntsc" "13500000,704,24,37,93,$i525,0,0,0"
	raster "a 2.81 us sync in NTSC" "" "$ntsc" "13500000,704,24,38,92,$i525,0,0,0"
	raster "a 3.26 us sync in PAL" sync_width=1 "$pal" "13500000,704,24,44,86,$i525,0,0,0"
	raster "a 5.33 us sync in NTSC" sync_width=1 "$ntsc" "13500000,704,24,72,58,$i525,0,0,0"
	raster "a 5.33 us sync in PAL" "" "$pal" "13500000,704,24,72,58,$i525,0,0,0"
	raster "a 5.41 us sync in PAL" sync_width=1 "$pal" "13500000,704,24,73,57,$i525,0,0,0"
	raster "8.15 us of blanking in NTSC" blanking=1 "$ntsc" "13500000,704,44,64,46,$i525,0,0,0"
	raster "8.15 us of blanking in PAL" "" "$pal" "13500000,704,44,64,46,$i525,0,0,0"
	raster "8.07 us of blanking in PAL" blanking=1 "$pal" "13500000,704,45,64,45,$i525,0,0,0"
	raster "mixed polarity" sync_polarity=1 "$ntsc" "$line60,$i525,1,0,0"
	raster "a VSYNC of no lines" no_vertical_sync=1 "$ntsc" "$line60,480,12,0,33,1,0,0,0"
	raster "15 kHz" line_rate=1 "$ntsc" "13500000,704,66,64,66,$i525,0,0,0"
	raster "31 kHz" line_rate=1 "$ntsc" "27000000,574,24,128,132,480,6,6,33,0,0,0,0"
}

# 64 fields at 59.94 Hz last 1068 ms, so the checks fall at 1168, 2236, 3303 and 4371 ms.
test_awake() {
	rest
	control plug composite
	play "$power $ntsc $start $r60 listen=1 ms=1 heard enable=1 ms=101 heard read ms=1060 read" \
		"heard ms=10 read heard"
	# shellcheck disable=SC2086 # a list of numbers
	set -- $said
	within "TVDET is noise for 100 ms" "$3" 10 51
	is "after power-up's noise, TVDET is wrong for 64 fields and then right" \
		"$4 $5 $6 $7 $8" "0 0 0 1 1"
	look
	key tvdet_edge_ns
	first_ns=$value
	control unplug
	play read ms=1100 read heard
	is "an unplug shows only later, with one interrupt" "$said" "1 0 1"
	look
	key tvdet_edge_ns
	within "just 64 fields after the last check" $((value - first_ns)) 1067733000 1067734000

	play listen=0
	control plug svideo
	play ms=1100 heard listen=1 ms=1 heard read
	is "a disabled interrupt is replayed" "$said" "0 1 1"
	control bounce 1500 none
	play ms=2600 read
	shows "a bouncing cable ends as told" output=none tvdet=0

	play heard
	control storm 200
	play read read read read read read read read read read read read
	like "reads are random in a storm" "$said" "0 1|1 0"
	play ms=300 heard ms=100 heard read
	within "a storm interrupts all the time" "${said%% *}" 300 2000
	is "a storm ends on TVDET's true level" "${said#* }" "0 0"
}

# The checks fall as in test_awake.
test_stages() {
	rest
	control plug composite
	look
	key dark_ns
	before_ns=$value
	play "$power $ntsc $start $r60 enable=1 ms=1150"
	shows "no output is on before the first check" awake=1 output_on=0 picture=0
	play ms=20
	shows "the first check switches on the output that has a load" output_on=1 picture=1
	key dark_ns
	within "dark_ns has counted until then" $((value - before_ns)) 1168000000 1250000000
	control plug svideo
	shows "a TV moved to the other output gets no picture, though TVDET is high" \
		tvdet=1 picture=0
	play ms=1068
	shows "the next check gives a moved TV its picture" tvdet=1 picture=1
	control plug ac-coupled
	play ms=2200
	shows "an AC-coupled input is no load" output=composite tvdet=0 picture=0

	control plug composite
	play ms=1100 sync=0 ms=50 "sync=$line60,240,3,3,16,0,0,0,0"
	shows "the stage stays on through a gap in the sync" tvdet=1 picture=1

	rest
	control plug composite
	play "$power $ntsc $start $r60 enable=1 ms=610 sync=0 ms=50 $r60 ms=562 read ms=8 read"
	is "fields count on after a gap, but for the one that it cut short" "$said" "14318180 0 1"
	play "sync=0 ms=102 $r60 ms=1"
	control clear
	shows "after a long gap the chip starts afresh" awake=1 picture=0

	use 2
	control plug composite
	play "$power $ntsc $start $r60 ms=3000"
	is "with no vertical sync, no check is ever made" "$(tv -c chip2 state output_on)" 0
	rest
	use 0
}

test_forget() {
	rest
	play "$power $ntsc"
	freeze
	shows "suspend keeps the pins" stnd=1 mux=display
	control forget on
	freeze
	control forget off
	play stnd=1 clock=1
	shows "a sleep that is told to forget loses the pins, the mux and the rate" \
		stnd=0 mux=gpio fsc4_hz=27000000
	play "turn borrow=1 borrow=0 $ntsc"
	counted "the mux is in its GPIO state after a sleep that lost it" ""
	shows "pins, mux and rate can be set again after a sleep lost them" \
		stnd=1 mux=display fsc4_hz=14318180
}

rebind() {
	cd /sys/bus/platform/drivers/vboard-player || exit
	[ ! -e encoder0 ] || echo encoder0 >unbind
	echo encoder0 2>/dev/null >bind
	cd /tmp || exit
}

test_failures() {
	rest
	for fault in "gpio error" "gpio defer 6" "gpio-output error 2" "irq error" "irq defer" \
		"clock error" "clock defer" "supply defer" "supply defer 1" "pinctrl error 1" \
		"pinctrl defer"; do
		control fail "$fault"
		rebind
		got=
		[ ! -e "$player" ] || got=bound
		control fail "${fault%% *}" off
		rebind
		[ -e "$player" ] || got="not bound afterwards"
		is "fail $fault stops a probe" "$got" ""
	done
	control fail gpio error 7
	rebind
	ok "SKIP lets that many calls pass" test -e "$player"
	control fail gpio off

	for fault in supply:analog=1 "clock-enable:clock=1" "clock-rate:hz=1234567"; do
		control fail "${fault%:*}" error
		refused "fail ${fault%:*} error" "I/O|Input/output|busy" sh -c "echo ${fault#*:} >$player"
		control fail "${fault%:*}" off
	done
	shows "a failed call changes nothing" supplies=0 clock_on=0
	key failed_calls
	control fail tvdet once 1
	play read read read
	like "one read of TVDET fails, after SKIP" "$said" "^[01] -5 [01]$"
	control fail tvdet error
	play read read
	control fail tvdet off
	is "TVDET can be made to fail at every read" "$said" "-5 -5"
	shows "the calls that failed are counted" failed_calls=$((value + 3))
	if said=$(tv fail gpio-value once 2>&1); then
		play "$power stnd=1 sa=1"
		shows "a GPIO write that fails moves no pin" stnd=0 sa=1
		rest
	else
		is "tv says why a GPIO write cannot be made to fail" "$said" \
			"tv: a GPIO write cannot fail on this kernel"
	fi
	control clock-lie 17734475
	play hz=14318180 hz=17734475
	is "the clock can lie about one rate" "$said" "14318180 17911819"
	control clock-lie 0
}

test_wirings() {
	use 1
	pulses 4700 63556 2300
	checks "CE and TVDET on the expander" none "$ntsc borrow=1" "$pulses atomic=0 read"
	breaks "an expander gets longer with no sync" "" "$power $start enable=1 ms=8 enable=0"
	breaks "an expander with no sync for 11 ms" \
		late_ce_no_sync=1 "$power $start enable=1 ms=11 enable=0"
	rest
	play "$power $ntsc $start $r60 listen=1 $wake ms=1200 heard"
	control plug composite
	play ms=1100 heard listen=0
	is "the expander interrupts" "$said" 1
	control unplug
	play ms=1100 heard listen=1 ms=1 heard
	is "the expander replays an interrupt that was masked" "$said" "0 1"
	rest

	use 2
	composite=sync=$line60,$i525,0,0,1
	breaks "CE strapped: changes with no sync" "" "$power $pal $start $ntsc ms=50 $composite ms=1"
	shows "CE strapped: sync wakes the chip" ce=1 standard=NTSC
	play sa=1
	counted "CE strapped: a change under sync" "sa_changed=1 clock_wrong=1"
	refused "a pin with no interrupt refuses a listener" "No such device or address" sh -c "echo listen=1 >$player"
	raster "positive sync against VSYNC high" sync_polarity=1 "$ntsc" "$line60,$i525,1,1,1"
	raster "composite sync that marks no field" no_vertical_sync=1 "$ntsc" "$line60,240,6,0,16,0,0,0,1"
	raster "separate sync with VSYNC strapped" no_vertical_sync=1 "$ntsc" "${r60#*=}"
	rest

	use 3
	sends PAL "sa=1 hz=14318180" "sync=13500000,720,22,64,58,$i625,0,0,0" \
		chip=ad725 sa=0 fsc4_hz=17734475 clamp_tint=0 checks=0
	control plug ac-coupled
	shows "an AD725 drives any load, at once" picture=1
	rest

	use 4
	active=0 idle=1
	timed "a check with STND, VSYNC and the clock fixed" none "hz=17734475 hsync=1" 4700 63556 2300
	active=1 idle=0
	rest
	use 0
}

test_ad724_and_mux() {
	use 5
	shows "a multiplexer starts with no input" chip=ad724 mux_input=none
	on="input=2 $power select=0 stnd=1 hz=3579545 $start $r60 $wake"
	breaks "an AD724 on FSC" "" "$on"
	control plug composite
	shows "makes 4FSC of it" standard=NTSC fsc4_hz=14318180 mux_input=2 picture=1
	breaks "4FSC with SELECT low" clock_wrong=1 "$power $ntsc $start $r60 $wake"
	breaks "SELECT changes under ENCD" "select_changed=1 clock_changed=1 clock_wrong=1" "$on select=1"
	breaks "the input is selected late" wrong_mux_input=1 "input=1 ${on#* } input=2"
	breaks "the input is released early" wrong_mux_input=1 "$on input=1"
	control plug composite
	is "another input is no picture" "$(tv -c chip5 state picture)" 0
	rest
	use 0
}

test_monitor() {
	bus=$(grep -lx chip0-ddc /sys/bus/i2c/devices/*/name)
	bus=${bus%/name}
	bus=${bus##*-}
	refused "no monitor, no EDID" "No such device" i2ctransfer -y "$bus" w1@0x50 0 r1
	control monitor on
	edid=$(i2ctransfer -y "$bus" w1@0x50 0 r128 | xargs)
	control monitor off
	like "a monitor's EDID has its header" "$edid" "^0x00( 0xff){6} 0x00 "
	is "a monitor's EDID has a valid checksum" $((($(echo "$edid" | tr ' ' +)) % 256)) 0
}

test_tv() {
	tv -c chip1 plug svideo
	is "tv reaches one chip only" "$(tv -c chip1 state output) $(tv state output)" "svideo none"
	is "tv state KEY takes the whole key" "$(tv state chip) $(tv state ce)" "ad723 0"
	refused "tv refuses an unknown key" 'no key "colour"' tv state colour
	refused "tv refuses an unknown chip" 'no chip model "chip9"' tv -c chip9 state
	refused "tv refuses an unknown command" 'cannot understand "plug scart"' tv plug scart
	refused "tv refuses a capture with the output off" "output is off" tv capture /tmp/capture
	for words in "" nonsense plug "plug none" "unplug now" "storm -1" "storm 1x" "slow" \
		"bounce 5" "monitor 1" "fail gpio" "fail cable error" "fail gpio error 1 2"; do
		refused "control refuses \"$words\"" "I/O error|Invalid argument" \
			sh -c "echo '$words' >$model/control"
	done
}

active=1 idle=0 value=
use 0
shows "nothing is on, or plugged in, at boot" ce=0 supplies=0 fsc4_hz=0 output=none tvdet=0
test_power_down_check
test_order
test_rasters
test_awake
test_stages
test_forget
test_failures
test_wirings
test_ad724_and_mux
test_monitor
test_tv
ok "the modules unload" rmmod vboard_player vboard_chip
done_testing
