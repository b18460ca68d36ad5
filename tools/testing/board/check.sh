# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The power-down check: its timing, its trace and its interval.
# run: kernels=stock tier=ci also=next board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

traced() {
	echo >$tracing/trace
	echo ad723:ad723_check >$tracing/set_event
	"$@"
	echo >$tracing/set_event
	grep 'ad723_check:' $tracing/trace
}

listen
# The first check of the work is one that lockdep studies.
sleep $off_s $off_s
within "the full pulse is 4.7 us" "$(chip check_full_ns)" 4400 4900
within "the half pulse is 2.3 us" "$(chip check_half_ns)" 2000 2500
within "one line lies between the two pulses" "$(chip check_line_ns)" 63500 64500
# The debug checks add to each GPIO call, and nothing makes up for that in these two.
[ "$VBOARD_KERNEL" = stock ] && slower_ns=0 || slower_ns=2000
within "CE leads by about 10 us" "$(chip check_lead_ns)" 9500 $((12000 + slower_ns))
within "TVDET is read about 30 us after the half pulse starts" "$(chip check_read_ns)" \
	29000 $((33000 + slower_ns))

tv plug composite
after $off_s >/dev/null
within "the tracepoint marks each check" \
	"$(traced sleep 5 | grep -c 'encoder0 full_ns=4... line_ns=6.... half_ns=2... .* result=1')" 4 5

tv slow 3000
tv unplug
is "a stretched check keeps the last status" "$(after 5)" "0 connected"
like "the tracepoint shows the discard" "$(traced sleep $off_s)" "result=-"
tv slow 0
is "the next good check counts" "$(after $off_s)" "1 disconnected"
within "the chip found the stretched checks malformed" "$(chip malformed)" 50 70
is "debugfs counts each malformed check as a discard" "$(driver discards tvdet)" "$(chip malformed) 0"

# Around the limit of the half pulse, a check may pass or not; a bad one must never count.
for ns in 200 400 600 900 1300 1800 2200 2600 5000 40000; do
	tv slow $ns
	sleep 2.1
done
tv slow 0
is "no delay in the GPIO makes a phantom TV" "$(after 0)" "0 disconnected"

sleep $off_s
tv slow 3000
log >/dev/null
sleep 70
is "checks that keep failing are logged, once" "$(log | grep -c 'the check for a TV keeps failing')" 1

unbind
bind
is "a GPIO that is slow from the start gives up sensing, and says so once" \
	"$(log | grep -c 'cannot sense a TV, as hsync-gpios is too slow') $(status)" "1 connected"
unbind
sleep 0.1 && tv slow 0 &
bind
is "a GPIO that is slow for only a moment at probe keeps sensing" "$(driver sensing) $(status)" "irq disconnected"
tv clear
uevents >/dev/null

echo 200 >$interval
within "check_interval_ms sets the rate" "$(growth checks sleep 10)" 47 53
for bad in 1 -5 3600001 often; do
	refused "an interval of $bad is refused" "Invalid argument" sh -c "echo $bad >$interval"
done
like "the log gives the range" "$(log)" "check_interval_ms must be 0, or 50 to 3600000"
is "a refused interval changes nothing" "$(cat $interval)" 200

echo 0 >$interval
is "an interval of 0 reports a TV" "$(after 0.1)" "1 connected"
is "an interval of 0 stops the timer" "$(wakeups sleep 10)" 0
light 720x480i
is "with an interval of 0, no check runs when the output goes off" "$(growth checks dark) $(growth checks sleep 1)" "0 0"
light 720x480i
is "the output stays connected while on" "$(chip standard) $(after 4)" "NTSC 0 connected"
echo 1000 >$interval
is "sensing starts again with the output on" "$(after 0.1) $(chip standard)" "1 disconnected NTSC"
kms off
echo 0 >$interval
after 0.1 >/dev/null
echo 1000 >$interval
is "sensing starts again with the output off" "$(after 0.1)" "1 disconnected"

finish
