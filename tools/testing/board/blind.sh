# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A board that cannot sense says so once, reports a TV and runs no timer.
# run: kernels=stock tier=ci also=next board=blind console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

listen
while read -r n lacks; do
	use "Composite-$((n + 1))" "chip$n"
	is "$lacks: one line says what is given up" \
		"$(dmesg | grep -c "encoder$n: cannot sense a TV.*$lacks.*always connected")" 1
	is "$lacks: connected without a TV" "$(status) $(kms status)" "connected connected"
	# With CE strapped the chip wakes before the bridge is called, so its clock is left alone.
	[ "$lacks" = enable-gpios ] && continue
	light 720x576i
	is "$lacks: the output works" "$(chip standard)" PAL
	is "$lacks: debugfs knows of no TV before the chip has settled" "$(driver tv)" unknown
	sleep $picture_s
	seen=$(driver tv tvdet)
	tv -c "$chip" plug composite
	sleep $picture_s
	is "$lacks: after settling, debugfs shows what the chip finds" "$seen, $(driver tv tvdet)" "absent 0, present 1"
done <<EOF
0 hsync-gpios can sleep
1 without hsync-gpios
2 without vsync-gpios
3 without pinctrl
4 enable-gpios
EOF

is "a board without TVDET says nothing" "$(dmesg | grep -c 'ad723 encoder5')" 0
use Composite-6 chip5
light 720x480i
sleep $picture_s
is "without TVDET, debugfs reports the TV as unknown" "$(driver output tv)" "on unknown"
is "no timer runs, on or off" "$(wakeups sleep 10)" 0
is "boards that cannot sense send no uevent" "$(uevents)" 0

finish
