# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The guest's part of host/built-in.sh. The kernel has waited 2 s for its root before starting init.

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

is "the kernel can take no module and no initramfs" \
	"$(grep -Ec ' (load_module|populate_rootfs)$' /proc/kallsyms) $(grep -c ' ad723_probe$' /proc/kallsyms)" "0 1"
is "the console starts before the wait for the root, and so before init" \
	"$(dmesg | grep -Eo 'colour frame buffer device|Waiting 2 sec|Run /init' | xargs)" \
	"colour frame buffer device Waiting 2 sec Run /init"
is "the TV has a picture" "$(chip picture standard hactive vactive)" "1 NTSC 720 240"
init_ms=$(dmesg | awk -F '[][]' '/Run \/init/ { printf "%d", $2 * 1000 }')
within "it has had one since before init, in ms from the start" $(($(chip dark_ns) / 1000000)) 1 "$init_ms"
within "the kernel's messages are on the screen" \
	"$(tr -d '\0' </sys/kernel/debug/vboard-crtc/chip0/frame | wc -c)" 3000 200000

tv unplug
sleep $on_s
is "an unplug is seen" "$(status)" disconnected
tv plug composite
sleep 4
is "the picture returns with the TV" "$(status) $(chip picture)" "connected 1"

finish
