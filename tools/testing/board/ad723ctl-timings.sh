# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# ad723ctl check reads what the real programs print, and they take what ad723ctl fit writes.
# run: kernels=stock tier=slow console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

# judged FILE: each different answer, without its place; and any error.
judged() {
	ad723ctl check "$1" 2>&1 | sed 's/ \[line [0-9]*]$//' | sort -u
}

sent() {
	sleep 0.2
	chip standard pixel_hz hactive hfront hsync hback vactive
}

tv plug composite
sleep $off_s
# shellcheck disable=SC2046 # a list of words
listed=$(ad723ctl check $(mode_names) | sort -u)
is "check accepts the name of each listed mode" "$(echo "$listed" | grep -cE '^(NTSC|PAL) ')" "$(kms modes | wc -l)"

echo 4 >/sys/module/drm/parameters/debug
modetest -M vboard >/tmp/modetest
echo 0 >/sys/module/drm/parameters/debug
is "check reads the listed modes from modetest" "$(judged /tmp/modetest)" "$listed"
dmesg >/tmp/dmesg
is "check reads the listed modes from the kernel's log" "$(judged /tmp/dmesg)" "$listed"

start-x
DISPLAY=:0 xrandr --output $conn --mode 720x576i
DISPLAY=:0 xrandr --verbose >/tmp/xrandr
is "check reads the listed modes from xrandr --verbose" "$(judged /tmp/xrandr)" "$listed"
is "check reads the running mode from debugfs" "$(judged /sys/kernel/debug/dri/0/state)" \
	"PAL     720x576i  15.625 kHz, 50.00 Hz, sync 4.67 us, picture at 9.78 us"
stop-x

ok "sway starts with fit's modeline" start-sway "$(ad723ctl fit 320x240 --clock 19.2/N --format sway 2>/dev/null)"
is "sway sends fit's timing" "$(sent)" "NTSC 6400000 320 16 30 40 240"
stop-sway

ok "Weston starts with fit's modeline" start-weston "$(ad723ctl fit 496x288 --clock 9.6 --format weston 2>/dev/null)"
is "Weston sends fit's timing" "$(sent)" "PAL 9600000 496 16 45 57 288"
stop-weston

finish
