# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A device tree that cannot work fails the probe with one line that names the cause.
# run: kernels=next tier=ci board=broken console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

while read -r node cause; do
	# The driver core adds a line of its own, which names only the error number.
	said=$(dmesg | grep "ad723 $node: " | grep -v 'probe with driver')
	is "$node: fails with one line" "$(echo "$said" | wc -l) $([ -e "$encoders/$node" ] && echo bound)" "1 "
	like "$node: the log names the cause" "$said" "$cause"
done <<EOF
no_clock no 4FSC clock
wrong_clock clock fits no standard.*14400000 Hz
ad725_tvdet tvdet-gpios is only for the AD723
default_absent default-standard "PAL" is not a standard of this board
default_unknown default-standard "SECAM" is not a standard of this board
only_secam sdtv-standards leave no standard
bus_width bus-width 8
vga_socket port 1 leads to no composite or S-Video connector
no_input port 0 has no endpoint
wired_and_strapped sa-gpios and adi,sa-level exclude each other
bad_level adi,stnd-level must be
ddc_no_term ddc-i2c-bus needs term-gpios
frames_unlaced adi,frame-modes and adi,no-interlace exclude each other
wrong_crystal FSC clock fits no standard: it gives 3580000 Hz, NTSC needs 3579545 Hz
wrong_select FSC clock fits no standard: it gives 14318180 Hz, NTSC needs 3579545 Hz
ad723_select adi,select-level is only for the AD722 and AD724
stnd_twice stnd-gpios and adi,stnd-selects-clock exclude each other
EOF

if [ -e /sys/class/mux ]; then
	like "no_mux: waits for its multiplexer" "$(cat /sys/kernel/debug/devices_deferred)" \
		"no_mux.*cannot get mux-states"
else
	like "no_mux: names what the kernel lacks" "$(dmesg)" "no_mux: .*mux-states needs .*CONFIG_MULTIPLEXER"
fi

is "a good node works beside the broken ones" "$(status)" disconnected

finish
