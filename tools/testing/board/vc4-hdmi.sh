# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# The TV beside HDMI on one vc4: each survives the other's plug, modeset and DPMS.
# run: kernels=stock tier=slow also=next console=off
# run: kernels=stock tier=slow --env CLIENTS=1
# every run: board=vc4 --dts-define HDMI

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

port=/sys/kernel/debug/vboard-crtc/hdmi
# A Pi 0 to 3 polls its HDMI port.
poll_s=11

hdmi() {
	kmstest -c HDMI-A-1 "$@"
}

monitor() {
	values $port/state "$@"
}

plug_hdmi() {
	echo "$1" >"$port/plugged"
	sleep "$poll_s"
}

# tv_survives NAME COMMAND...: the TV loses no picture at all.
tv_survives() {
	name=$1 dark_ns=$(chip dark_ns)
	shift
	step "$@"
	sleep 0.2
	is "the TV survives $name" "$(chip dark_ns picture)" "$dark_ns 1"
}

# hdmi_survives NAME COMMAND...: its count of fields, which starts again with each raster, runs on.
hdmi_survives() {
	name=$1 start_ms=$(kmstest now) start_fields=$(monitor fields)
	shift
	step "$@"
	sleep 0.2
	near "HDMI survives $name (fields)" $(($(monitor fields) - start_fields)) \
		$((($(kmstest now) - start_ms) * 60 / 1000)) 3
}

both() {
	echo "$(sent "$1") $(monitor hactive vactive)"
}

if [ "${CLIENTS:-}" ]; then
	is "the console starts on HDMI alone" "$(monitor hactive vactive) $(chip pixel_hz)" "1280 720 0"
	tv plug composite
	is "a TV that is plugged in beside HDMI gets the console" \
		"$(both 3)" "NTSC 720 480 1 1280 720"

	ok "Xorg starts" start-x
	xrandr --output HDMI-1 --mode 1280x720 --output $conn --mode 1280x720 --same-as HDMI-1
	is "xrandr mirrors HDMI's 1280x720 on the TV" "$(both 0.2)" "NTSC 720 480 1 1280 720"
	xrandr --output $conn --mode 720x576i --right-of HDMI-1
	is "xrandr puts 576i beside HDMI" "$(both 0.2)" "PAL 720 576 1 1280 720"
	stop-x

	ok "sway starts" start-sway
	is "sway uses both the TV and HDMI" "$(both 0.5)" "NTSC 720 480 1 1280 720"
	sleep $picture_s
	tv_survives "sway's turning HDMI off" swaymsg --quiet output HDMI-A-1 disable
	is "HDMI is off once sway has disabled it" "$(monitor active)" 0
	stop-sway
	finish_vc4
fi

hdmi -p white set 1280x720
hdmi_survives "the TV's plug" eval "tv plug composite; sleep $off_s"
is "the load check finds the TV while HDMI runs" "$(status)" connected
hdmi_survives "the TV's modeset" show white 720x480i
hdmi_survives "a change to PAL" show white 800x600@50
hdmi_survives "the TV's margins" margins 10 10 10 10
is "the TV's margins do not reach HDMI's picture" \
	"$(head -c 3 $port/frame | od -An -tx1 | xargs)" "ff ff ff"
hdmi_survives "the TV's DPMS off" put DPMS Off
is "DPMS turns the TV off beside HDMI" "$(chip pixel_hz)" 0
hdmi_survives "the TV's DPMS on" put DPMS On
hdmi_survives "the TV's unplug" eval "tv unplug; sleep $on_s"
is "the TV's unplug is noticed beside HDMI" "$(status)" disconnected

tv plug composite
sleep $on_s
box=$(kms box)
tv_survives "HDMI's modeset" hdmi set 1024x768
tv_survives "HDMI's margins" hdmi put "left margin" 50
tv_survives "HDMI's DPMS off" hdmi put DPMS Off
is "DPMS turns HDMI off beside the TV" "$(monitor active)" 0
tv_survives "HDMI's DPMS on" hdmi put DPMS On
tv_survives "HDMI's unplug" plug_hdmi 0
is "HDMI's unplug is noticed beside the TV" \
	"$(cat /sys/class/drm/card*-HDMI-A-1/status)" disconnected
tv_survives "HDMI's plug" plug_hdmi 1
is "the TV's picture has not moved" "$(kms box) $(margins)" "$box 10 10 10 10"
is "HDMI keeps margins of its own" "$(hdmi get 'left margin') $(hdmi get 'top margin')" "50 0"

suspend_devices
is "both come back from suspend" "$(both 0.2)" "PAL 720 576 1 1024 768"
near "HDMI has its own vblanks" "$(hdmi vblanks)" 60004 20
near "the TV has its own vblanks beside HDMI" "$(kms vblanks)" "$(chip field_millihz)" 20

finish_vc4
