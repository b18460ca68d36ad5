# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tests of real programs have in common, on the board.
# shellcheck disable=SC2034 # the tests use these

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/lib/manual.sh
. /add/testing/lib/manual.sh

page=/add/${PAGE:?}
lib=/usr/lib/arm-linux-gnueabihf
hdmi=/sys/kernel/debug/vboard-crtc/hdmi
PATH=$PATH:/add/content
export HOME=/tmp/home
unset DISPLAY

# The packages are not configured, so nothing has chosen among these alternatives.
export LD_LIBRARY_PATH=$lib/blas:$lib/lapack
# The board has no GPU.
export GBM_ALWAYS_SOFTWARE=1 LIBGL_ALWAYS_SOFTWARE=1 MESA_LOADER_DRIVER_OVERRIDE=kms_swrast
export GALLIUM_DRIVER=llvmpipe MESA_SHADER_CACHE_DISABLE=true
mesa="$lib/libgallium-*.so $lib/libEGL_mesa.so.0 $lib/gbm/dri_gbm.so $lib/libGLESv2.so.2"

bail_out() {
	fail "$@"
	done_testing
}

# recipe_file PATH: appends to that file what the manual's block with that caption holds.
recipe_file() {
	recipe_path=$(echo "$1" | sed "s|^~|$HOME|")
	mkdir -p "${recipe_path%/*}"
	manual_block "$page" "$1" >>"$recipe_path" || bail_out "the manual has a recipe for $1"
}

# recipe PATTERN: sets $recipe to the manual's first command that matches, on one line.
recipe() {
	recipe=$(manual_command "$page" "$1") || bail_out "the manual has a command that matches $1"
}

# does PATTERN: the manual's command that matches succeeds.
does() {
	recipe "$1"
	ok "$recipe" sh -c "${recipe#sudo }"
}

# preload PATH...: reads these, and the libraries that they need, into the page cache.
# The disk answers in the host's time, and while the board waits for it, its clock races.
preload() {
	{
		find -L "$@" -type f
		for preload_file; do
			/lib/ld-linux-armhf.so.3 --list "$preload_file" 2>/dev/null
		done | awk '$2 == "=>" { print $3 }'
	} | sort -u | tr '\n' '\0' | xargs -0 cat >/dev/null
}

# use_gstreamer_plugins NAME...: and no others, most of which lack their libraries here.
use_gstreamer_plugins() {
	export GST_PLUGIN_SYSTEM_PATH=/tmp/plugins GST_REGISTRY_FORK=no
	mkdir $GST_PLUGIN_SYSTEM_PATH
	for plugin; do
		ln -s "$lib/gstreamer-1.0/libgst$plugin.so" $GST_PLUGIN_SYSTEM_PATH
	done
	preload /usr/bin/gst-launch-1.0 $GST_PLUGIN_SYSTEM_PATH/*
}

# await SECONDS COMMAND...: until the command succeeds. Each try is slow to emulate, so
# a longer wait gets no more of them.
await() {
	await_us=$(($1 * 25000))
	shift
	retry 40 $await_us "$@"
}

# What the TV gets, such as "NTSC 720x480i".
signal() {
	chip standard hactive vactive interlaced | awk '{ print $1, $2 "x" $3 ($4 ? "i" : "p") }'
}

shows() {
	[ "$(signal)" = "$1" ] && [ "$(chip picture)" = 1 ]
}

# gets NAME SIGNAL [SECONDS]: the TV has a picture of that kind, or soon will.
gets() {
	if await "${3:-3}" shows "$2"; then
		pass "$1"
	else
		fail "$1" "got:    $(signal), picture=$(chip picture)" "wanted: $2" "$(tail -n 5 /out/log)"
	fi
}

# The time of each flip since the program started, in seconds. A flip is the vblank
# at which a commit reaches the screen. A trace that grows while it is read may repeat a line.
flips() {
	sed -n 's/.* \([0-9.]*\): flip: .*/\1/p' $tracing/trace | uniq
}

# The microseconds from the first time on the input to the last.
span_us() {
	awk 'NR == 1 { first = $1 } { last = $1 } END { printf "%d\n", (last - first) * 1e6 }'
}

flipped() {
	[ "$(flips | wc -l)" -ge "$1" ]
}

# full_rate NAME: there is a flip for each field that the chip gets. The first few may be late.
full_rate() {
	full_rate_flips=$(($(flips | wc -l) + 16))
	sleep 0.28
	if await 2 flipped $full_rate_flips; then
		within "$1 (flips in 100 fields)" \
			$((12 * 100000000000 / ($(flips | tail -n 13 | span_us) * $(chip field_millihz) + 1))) 97 103
	else
		fail "$1" "fewer than 16 flips in 2 s" "$(tail -n 5 /out/log)"
	fi
}

# round NAME [PERCENT]: saves the picture. The host then checks that the TV shows a round
# disc, which is that much of the screen's height.
round() {
	round_count=$((${round_count:-0} + 1))
	tv capture /out/disc-$round_count.cap
	echo "disc-$round_count ${2:-50} $1" >>/out/discs
}

# card_is KIND NAME: saves the picture. The host then checks that the TV shows the test card
# in that way; see check-cards.
card_is() {
	card_count=$((${card_count:-0} + 1))
	tv capture /out/card-$card_count.cap
	echo "card-$card_count $1 $2" >>/out/cards
}

running() {
	[ -e "/proc/$program/exe" ]
}

drawing() {
	flipped 5 || ! running
}

# start NAME COMMAND...: runs the program, and returns when it draws. Its output is in /out/log.
# It may take $start_s seconds, or else 4.
start() {
	start_name=$1
	shift
	echo >$tracing/trace
	"$@" >>/out/log 2>&1 &
	program=$!
	await "${start_s:-4}" drawing
	flipped 5 || bail_out "$start_name starts and draws" "$(tail -n 20 /out/log)"
}

stop() {
	kill "$program"
	wait "$program"
}

# An Xcursor theme of one transparent pixel, so that no pointer shows beside the disc.
hide_pointer() {
	export XCURSOR_PATH=/tmp/icons XCURSOR_THEME=none
	mkdir -p /tmp/icons/none/cursors
	{
		printf Xcur
		for word in 16 0x10000 1 0xfffd0002 24 28 36 0xfffd0002 24 1 1 1 0 0 0 0; do
			printf %b "$(printf '\\0%o' $((word & 255)) $((word >> 8 & 255)) \
				$((word >> 16 & 255)) $((word >> 24 & 255)))"
		done
	} | tee /tmp/icons/none/cursors/default >/tmp/icons/none/cursors/left_ptr
}

# Returns when labwc answers. Its output is in /out/labwc.log.
start_labwc() {
	preload /usr/bin/labwc /usr/bin/wlr-randr /usr/bin/udevadm
	start-udev
	SEATD_VTBOUND=0 seatd >/out/seatd.log 2>&1 &
	await 2 test -S /run/seatd.sock
	hide_pointer
	mkdir -p /tmp/.X11-unix
	WLR_RENDERER=pixman WLR_XWAYLAND=/bin/true WLR_LIBINPUT_NO_DEVICES=1 LIBSEAT_BACKEND=seatd \
		labwc --verbose >/out/labwc.log 2>&1 &
	labwc=$!
	export WAYLAND_DISPLAY=wayland-0
	await 8 wlr-randr >/dev/null 2>&1 || bail_out "labwc starts" "$(tail -n 20 /out/labwc.log)"
}

stop_labwc() {
	kill "$labwc"
	wait "$labwc"
	is "labwc ran until it was told to end" $? 0
	unset WAYLAND_DISPLAY
}

mkdir -p "$HOME"
echo 4096 | tee /sys/block/vd*/queue/read_ahead_kb >/dev/null
: >/out/log
echo 'p:flip drm:drm_crtc_send_vblank_event' >$tracing/kprobe_events || bail_out "flips can be traced"
echo 1 >$tracing/events/kprobes/flip/enable
tv plug composite
sleep 2
gets "the console is on the TV" "${console_signal:-NTSC 720x480i}"
