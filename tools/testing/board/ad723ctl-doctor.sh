#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl doctor, on a board that is broken in one way after another.
# run: kernels=stock tier=long board=full --append vboard_crtc.fbdev=0
# run: kernels=stock tier=slow console=off --env CASE=stale
# run: kernels=stock tier=slow board=unreached --env CASE=no-node --dts-define NO_NODE
# run: kernels=stock tier=slow board=unreached --env CASE=node-off --dts-define NODE_OFF
# run: kernels=stock tier=slow board=unreached --env CASE=no-link --dts-define NO_LINK
# run: kernels=stock tier=slow board=unreached --env CASE=controller-off --dts-define CONTROLLER_OFF
# run: kernels=stock tier=slow board=unreached --env CASE=controller-fails --dts-define CONTROLLER_FAILS
# run: kernels=stock tier=slow board=strapped --env CASE=strapped video=Composite-1:tv_mode=PAL-M
# run: kernels=stock tier=slow board=own-modes --env CASE=own-modes
# run: kernels=stock tier=slow board=blind --env CASE=blind video=Composite-5:d
# run: kernels=stock tier=slow board=vc4 --env CASE=controller
# run: kernels=stock tier=slow board=imx6 --env CASE=controller
# run: kernels=stock tier=slow board=pl111 --env CASE=controller
# run: kernels=stock tier=slow board=sun4i --env CASE=one-field video=Composite-1:720x480@60i,margin_left=36,margin_right=36,margin_top=18,margin_bottom=18
# run: kernels=stock tier=slow board=mislinked --env CASE=one-way --dts-define ONE_WAY
# run: kernels=stock tier=slow board=mislinked console=off --env CASE=old-panel --dts-define OLD_PANEL
# run: kernels=stock tier=slow board=mislinked console=off --env CASE=both --dts-define BOTH
# run: kernels=old tier=slow --env CASE=no-tv-mode video=Composite-1:720x576@50i,tv_mode=PAL-N
# run: kernels=stock tier=slow board=dac --env CASE=dac --dts-define DAC="dumb-vga-dac"
# shellcheck disable=SC2119 # stop's arguments are optional

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh
# shellcheck source=tools/testing/data/ad723ctl-doctor.sh
. /add/testing/data/ad723ctl-doctor.sh

# Does as the last fix says.
obey() {
	eval "$(echo "$said" | sed -n 's/^fix.*\(echo [a-z0-9]* | \)sudo \(tee [^ ,]*\).*/\1\2/p')" \
		>/dev/null
	settle
}

# with_cmdline TEXT COMMAND...
with_cmdline() {
	cover /proc/cmdline "$1\n"
	shift
	"$@"
	umount /proc/cmdline
}

break_module() {
	modules=/lib/modules/$(uname -r)
	unbind
	rmmod ad723
	finds "a module that is not loaded" module "installed, but not loaded.*sudo modprobe ad723"
	refused "status names a module that is not loaded" \
		"no TV connector: the module ad723 is installed, but not loaded" ad723ctl status

	cp "$modules/extra/ad723.ko" .
	at=$(strings -t d ad723.ko | awk '$2 ~ /^vermagic=/ { print $1; exit }')
	printf 5.10 | dd of="$modules/extra/ad723.ko" bs=1 seek=$((at + 9)) conv=notrunc status=none
	run=as_user
	finds "a module copied from another kernel" module "built for Linux 5\.10.*, but $(uname -r | cut -c 1-3)"
	run=
	cp ad723.ko "$modules/extra"

	mv "$modules" /lib/modules/6.1.0-old
	finds "a module left behind by a new kernel" module "built for Linux 6\.1\.0-old, but"
	mv /lib/modules/6.1.0-old "$modules"

	sed -i 's|/ad723.ko:|/other.ko:|' "$modules/modules.dep"
	finds "a missing module" module "is not installed.*make install"
	refused "status names a missing module" "no TV connector: the module ad723 is not installed" ad723ctl status
	sed -i 's|/other.ko:|/ad723.ko:|' "$modules/modules.dep"
}

break_probe() {
	tv fail supply error
	modprobe ad723
	settle
	finds "a failed probe" probe "probe failed for the encoder encoder0: .*cannot enable the supplies"
	refused "status names a failed probe" "no TV connector: the probe failed .*supplies" ad723ctl status
	echo 1 >/proc/sys/kernel/dmesg_restrict
	run=as_user
	finds "an unbound encoder without root" probe "cannot see without root whether its probe failed"
	run=
	tv fail supply off

	tv fail clock defer
	echo encoder0 >/sys/bus/platform/drivers_probe
	finds "a deferred probe" probe "probe is deferred for the encoder encoder0: no 4FSC clock"
	refused "status names a deferred probe" "no TV connector: the probe is deferred .*4FSC" ad723ctl status
	tv fail clock off

	tv slow 3000
	bind
	finds "a driver that gave up on its load checks" checks "([0-9]+) of \\1 load checks were discarded"
	tv slow 0
	unbind
	finds "an unbound encoder" probe "encoder0 is not bound, and the log has no failed probe"
	obey

	echo display >$controllers/unbind
	finds "an unbound controller" controller "display controller display is not bound"
	obey
}

break_sensing() {
	finds "a missing TV" tv "no TV is sensed on Composite-1\|.*Plug the TV in"
	echo on >/sys/class/drm/card0-Composite-1/status
	finds "a missing TV on an output forced on" tv "forcing it on gives no picture.*buffer"

	tv plug composite
	echo off >/sys/class/drm/card0-Composite-1/status
	finds "a status forced off" forced "forced off"
	like "doctor --json names the problem" "$(ad723ctl doctor --json)" \
		'^\{"result": "wrong", "problem": "forced", .*"fix": "Run echo detect'
	obey
	finds "an output that nobody has enabled" client "no program has enabled Composite-1"

	tv slow 3000
	finds "discarded load checks" checks "the last [0-9]+ load checks were discarded"
	tv slow 0
	finds "the disabled output, not the old discards" client "no program"
	tv fail clock-enable error
	finds "a 4FSC clock that stops the load checks" checks "cannot check for a TV.*4FSC clock does not start"
	tv fail clock-enable off
}

# The TV is plugged in each time, but the driver does not know that.
stale_readings() {
	tv unplug
	sleep 2.5
	echo 60000 >$interval
	sleep 1
	tv plug composite
	finds "a long time between checks" tv "only every 60 s, and found none [0-9.]+ s ago"

	tv unplug
	echo 5000 >$interval
	sleep 1
	tv fail pinctrl error
	tv plug composite
	finds "sync pins that cannot be borrowed" checks "cannot check for a TV.*sync pins cannot be switched"
	tv fail pinctrl off

	tv unplug
	echo 1000 >$interval
	sleep 2.5
	tv storm 60000
	tv plug composite
	finds "noise on TVDET with the output off" checks "TVDET is noisy"
	tv storm 0
	tv unplug
	sleep 2.5

	echo on >/sys/class/drm/card0-Composite-1/status
	tv fail clock-enable error
	light 720x480i
	tv plug composite
	finds "a clock that keeps the output off" encoder "cannot send NTSC, as the 4FSC clock does not start"
	tv fail clock-enable off
	echo detect >/sys/class/drm/card0-Composite-1/status
	well "as soon as that clock starts" "senses a TV.*sends NTSC"

	tv storm 60000
	finds "noise on TVDET with the output on" checks "TVDET is noisy"
	tv storm 0
	dark
	tv slow 3000
	sleep 20
	tv slow 0
	light 720x480i
	well "after a time of discarded load checks" "senses a TV.*sends NTSC"
	dark
}

break_picture() {
	tv clock-lie 17734475
	light 720x576i
	finds "a clock that cannot make the standard" encoder "cannot send PAL.*gives 17911819 Hz"
	tv clock-lie 0

	light 720x480i
	well "in NTSC, at a measured rate" "the chip senses a TV.*sends NTSC.*measured 59\.94 fields"
	like "doctor --json lists the steps" "$(ad723ctl doctor --json)" \
		'^\{"result": "ok", "problem": null, .*\{"step": "encoder", "result": "ok", "text": "sends NTSC"'
	put "TV mode" PAL
	well "in PAL-60" "sends PAL-60 .PAL-60 is TV mode PAL with a 60 Hz timing"
	finds "a size that is not listed" mode "asks for 720x48, but .* 720x480i" --mode 720x48
	well "for a size that is listed" "asks for 720x576, which is listed" --mode 720x576i
	refused "doctor refuses a timing for --mode" "takes a size" ad723ctl doctor --mode "13.5 720 729"
	refused "doctor refuses an unknown connector" "there are: Composite-1" ad723ctl doctor --connector SVIDEO-1
	refused "doctor refuses a device that is no card" "not a DRM card" ad723ctl doctor --device /dev/null

	with_cmdline "video=Composite-1:tv_mode=PAL-60" \
		finds "PAL-60 in video=" standard "TV mode PAL with a 60 Hz.*NTSC,tv_mode=PAL"
	with_cmdline "video=Composite-1:720x480i,tv_mode=SECAM" finds "SECAM in video=" standard "cannot make SECAM"
	with_cmdline "video=Composite-1:PAL-N" finds "a video= that the kernel drops" mode "silently drops"
	with_cmdline "video=Composite-1:720x576@50i,tv_mode=pal" \
		finds "a tv_mode in lower case" standard 'knows no TV mode "pal"'
	with_cmdline "video=composite-1:PAL" finds "a misspelt connector" mode "the connector is Composite-1"
	with_cmdline "video=TV-1:PAL" finds "a TV connector that the machine lacks" mode \
		"names TV-1, but the connector is Composite-1"
	with_cmdline "vc4.tv_norm=PAL" finds "vc4.tv_norm" standard \
		"does not reach this output.*video=Composite-1:tv_mode"
	with_cmdline "video=Composite-1:NTSC,margin_left=101" \
		finds "margins that the driver ignores" margins "must be 0 to 100"
	with_cmdline "video=Composite-1:PAL video=Composite-1:1920x1080@60" \
		finds "a size in video= that no TV has" mode "ignores 1920x1080"
	needs_tv_mode "a good video=" &&
		with_cmdline "video=HDMI-A-1:1920x1080 video=Composite-1:NTSC,tv_mode=PAL-M" \
			well "with a good video=" "asks for PAL-M, which is supported"

	stnd=/sys/firmware/devicetree/base/encoder0/stnd-gpios
	cover $stnd '\0\0\0\01\0\0\0\02\0\0\0\01'
	well "with a pin that may have an inverter" "fact +pins +stnd-gpios of /encoder0 is GPIO_ACTIVE_LOW.*inverter"
	umount $stnd

	said=$(as_user ad723ctl doctor)
	is "without root, doctor says what it cannot see" \
		"$? $(echo "$said" | awk '/^unknown .*(without root|Permission denied)/ { print $2 }' | xargs)" \
		"3 checks forced tv encoder rate"

	echo on >/sys/class/drm/card0-Composite-1/status
	well "with the status forced on" "fact +forced [^|]*forced on, so programs see no plug"
	echo detect >/sys/class/drm/card0-Composite-1/status

	tv unplug
	sleep $on_s
	run=as_user
	finds "a missing TV without root" tv "no TV is sensed"
	run=
	tv plug composite
}

# The last close of a card would wake the console.
blanked_console() {
	echo display >$controllers/unbind
	echo 1 >/sys/module/vboard_crtc/parameters/fbdev
	echo display >$controllers/bind
	sleep $on_s
	well "on the console" "Composite-1 is on"
	tv unplug
	sleep $on_s
	tv plug composite
	sleep $on_s
	well "after a replug, for a mode larger than the console" "720x576, which is listed" --mode 720x576i

	chmod 666 /dev/dri/card0
	blank_console
	before=$(crtc commits)
	finds "a blanked console" client "blanked"
	is "doctor leaves a blanked console blanked" "$(crtc commits) $(chip standard)" "$before none"
	is "status says that a blanked console is off" "$(status mode)" off
	ad723ctl watch --seconds 0 2>/dev/null
	as_user ad723ctl status >/dev/null
	is "status and watch leave a blanked console blanked" "$(crtc commits) $(chip standard)" "$before none"
}

one_field() {
	field="cannot interlace, so the driver sends one field, 720x240"
	bordered="the margins make the bordered mode 648x222"
	video=$(xargs -n 1 </proc/cmdline | grep ^video=)

	tv plug composite
	sleep $on_s
	is "the driver sends one field, less the margins" "$(chip hactive vactive interlaced)" "648 222 0"
	well "for one field" "asks for 720x480i, but .*$field.*$bordered, which is in use"
	said=$(ad723ctl check "$video")
	like "check says the same" "$? $said" "^0 NTSC +648x222 .*$bordered; warning: .*$field"
	like "check --json gives the bordered mode" "$(ad723ctl check --json "$video")" '"bordered": true'
	like "check finds margins that leave no mode" \
		"$(ad723ctl check video=Composite-1:320x200,margin_top=100,margin_bottom=100)" \
		"^NTSC +320x200 .*warning: .*leave no picture in 320x200$"

	show --mode 720x240
	well "when a program ignores the margins" "$bordered, but 720x240 is in use"
	stop
}

garbled_interlace() {
	garbled="gives each field the wrong lines"

	like "doctor says why the mode is progressive" "$said" "^fact +interlace .*$garbled"
	like "check warns of an interlaced timing" \
		"$(ad723ctl check 13.5 720 729 792 858 480 486 492 525 interlace)" "^NTSC .*warning: .*$garbled"
	like "check says that video= gets one field" "$(ad723ctl check video=Composite-1:PAL)" \
		"^PAL +720x288 .*garbles interlace"
	show --mode 720x480i
	finds "an interlaced mode that the kernel garbles" interlace "$garbled.*720x240.*12-imx-interlaced-scan"
	stop
}

case ${CASE:-} in
"")
	break_module
	break_probe
	break_sensing
	break_picture
	blanked_console
	;;
stale) stale_readings ;;
no-node)
	finds "a tree with no encoder" device-tree "has no encoder node.*overlay"
	refused "status names a tree with no encoder" "no TV connector: the device tree has no encoder node" ad723ctl status
	refused "selftest reports a tree with no encoder" "^wrong +device-tree" ad723ctl selftest
	;;
node-off) finds "a disabled encoder" device-tree "/encoder0 is disabled" ;;
no-link) finds "an encoder with no link" controller "port 0 of /encoder0 leads to no display controller" ;;
one-way)
	finds "a link that goes one way" controller \
		"endpoint of /lcdif@14000000 does not lead back to the encoder.*/lcdif@14000000/port/endpoint a remote"
	is "doctor mentions the one pin that is active-low" \
		"$(echo "$said" | awk '/GPIO_ACTIVE_LOW/ { print $1, $2, $3 }')" "fact pins enable-gpios"
	;;
old-panel) finds "a link to an old panel" controller "/lcdif@14000000 leads to /panel, not to the encoder" ;;
both) finds "an old panel beside the encoder" controller "port also leads to /panel" ;;
no-tv-mode)
	tv plug composite
	sleep $on_s
	is "this kernel drops a video= that has tv_mode" "$(chip standard)" NTSC
	finds "tv_mode on a kernel without it" standard "drops the whole video=.*set --standard PAL-N --save"
	with_cmdline video=Composite-1:PAL-M finds "a name that this kernel lacks" standard "drops the whole"
	with_cmdline video=Composite-1:NTSC well "with a name that it knows" "asks for NTSC"
	;;
one-field) one_field ;;
controller-off) finds "a disabled controller" controller "/display is disabled" ;;
controller-fails) finds "a failed controller" controller "probe failed .* display: .*vboard,chip" ;;
strapped)
	finds "a standard in video= that the board lacks" standard "video= asks for PAL-M, but this board can make only PAL, PAL-60"
	finds "a --standard that the board lacks" standard "--standard asks for NTSC" --standard NTSC
	with_cmdline "" well "on a board without TVDET" "cannot tell now whether a TV is there"
	;;
own-modes)
	use Composite-2 chip1
	tv -c "$chip" plug composite
	sleep $off_s
	finds "a skipped timing in the device tree" mode "skipping [1-9] of the device tree.s timings" --connector "$conn"
	;;
blind)
	use Composite-2 chip1
	sleep 2
	is "status: connected, but the chip knows better" \
		"$(status status --connector "$conn") $(status tv --connector "$conn")" "connected absent"
	finds "a missing TV on a board that is always connected" tv "no TV is sensed" --connector "$conn"
	tv -c "$chip" plug composite
	sleep $on_s
	well "with a TV on a board that is always connected" "the chip senses a TV" --connector "$conn"
	;;
controller)
	tv plug composite
	sleep $on_s
	well "behind $VBOARD_BOARD" "senses a TV.*sends NTSC.*measured (59\.9|60\.0)"
	[ "$VBOARD_BOARD" != imx6 ] || garbled_interlace
	if [ "$VBOARD_BOARD" = pl111 ]; then
		# QEMU's PL111 runs at 60 Hz in any mode, like a controller with the wrong clock.
		# It ignores --speedup too, so this run is for the stock kernel alone.
		show --mode 720x288
		finds "a controller that runs too fast" rate "measured 60\.0. fields a second, not 50.*line rate"
		stop
	fi
	;;
dac) finds "a DAC that hides the connector" controller "no TV connector.*DAC /dac makes a VGA" ;;
esac

# A GPIO that is too slow spoils checks.
allowed_malformed=$(chip malformed)
finish
