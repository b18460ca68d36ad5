# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# When Xorg cannot just take the preferred mode, it still starts in the board's standard.
# every run: board=vc4
# run: kernels=stock tier=ci --dts-define HDMI video=Composite-1:1280x720@60,tv_mode=NTSC --env CASE=mirror
# run: kernels=stock tier=slow also=next
# run: kernels=stock tier=slow --dts-define HDMI video=Composite-1:800x600@60 --env CASE=mirror

# shellcheck source=tools/testing/lib/vc4.sh
. /add/testing/lib/vc4.sh

tv plug composite
sleep $on_s

if [ "${CASE:-}" ] && needs_tv_mode "mirroring at the rate of video="; then
	step start-x
	is "Xorg mirrors a monitor in its size, at the rate of video=" \
		"$(xrandr | grep -c ' connected .*1280x720+0+0') $(sent 0.1)" "2 NTSC 720 480 1"
	stop-x
fi

mkdir /tmp/conf
cat >/tmp/conf/tv.conf <<-END
	Section "Monitor"
		Identifier "Composite-1"
		HorizSync 15-16
		VertRefresh 49-65
	EndSection
	Section "Monitor"
		Identifier "HDMI-1"
		Option "Ignore" "true"
	EndSection
END
step start-x -configdir /tmp/conf
is "kept to 15 kHz, it takes 480i" "$(xrandr | awk '/\*/ { print $1 }') $(sent 0.1)" "720x480i NTSC 720 480 1"
stop-x

finish_vc4
