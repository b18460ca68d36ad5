#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl doctor, on a board that is broken in one way after another.
# run: kernels=stock tier=ci board=full --append vboard_crtc.fbdev=0
# run: kernels=stock,debug,next tier=slow board=unreached --env CASE=no-node --dts-define NO_NODE
# run: kernels=stock,debug,next tier=slow board=unreached --env CASE=node-off --dts-define NODE_OFF
# run: kernels=stock,debug,next tier=slow board=unreached --env CASE=no-link --dts-define NO_LINK
# run: kernels=stock,debug,next tier=slow board=unreached --env CASE=controller-off --dts-define CONTROLLER_OFF
# run: kernels=stock,debug,next tier=slow board=unreached --env CASE=controller-fails --dts-define CONTROLLER_FAILS
# run: kernels=stock,debug,next tier=slow board=strapped --env CASE=strapped video=Composite-1:tv_mode=PAL-M
# run: kernels=stock,debug,next tier=slow board=own-modes --env CASE=own-modes
# run: kernels=stock,debug,next tier=slow board=blind --env CASE=blind video=Composite-5:d
# run: kernels=stock,debug,next tier=slow board=vc4 --env CASE=controller
# run: kernels=stock,debug,next tier=slow board=imx6 --env CASE=controller
# run: kernels=stock,debug,next tier=slow board=pl111 --env CASE=controller

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

run=

# finds NAME STEP PATTERN [OPTION...]: doctor stops at that step, says that, and gives a fix.
finds() {
	name=$1 step=$2 pattern=$3
	shift 3
	said=$($run ad723ctl doctor "$@")
	like "$name" "$? $(echo "$said" | tail -n 3 | tr '\n' '|')" \
		"^1 wrong +$step +.*$pattern.*\|Mend that"
	like "$name: has a fix" "$said" "^fix +$step +[A-Z]"
}

# well NAME PATTERN [OPTION...]
well() {
	name=$1 pattern=$2
	shift 2
	said=$(ad723ctl doctor "$@")
	like "$name" "$? $(echo "$said" | tr '\n' '|')" "^0 .*$pattern.*All is well"
}

# Does as the last fix says.
obey() {
	eval "$(echo "$said" | sed -n 's/^fix.*\(echo [a-z0-9]* | \)sudo \(tee [^ ,]*\).*/\1\2/p')" \
		>/dev/null
	settle
}

# with_cmdline TEXT COMMAND...: spares a boot for each spelling.
with_cmdline() {
	echo "$1" >cmdline
	shift
	mount -o bind cmdline /proc/cmdline
	"$@"
	umount /proc/cmdline
}

break_module() {
	modules=/lib/modules/$(uname -r)
	unbind
	rmmod ad723
	finds "not loaded" module "installed, but not loaded.*sudo modprobe ad723"
	refused "status says so" "no TV connector: the module ad723 is installed, but not loaded" \
		ad723ctl status

	cp "$modules/extra/ad723.ko" .
	at=$(strings -t d ad723.ko | awk '$2 ~ /^vermagic=/ { print $1; exit }')
	printf 5.10 | dd of="$modules/extra/ad723.ko" bs=1 seek=$((at + 9)) conv=notrunc status=none
	run=as_user
	finds "copied from another kernel" module "built for Linux 5\.10.*, but $(uname -r | cut -c 1-3)"
	run=
	cp ad723.ko "$modules/extra"

	mv "$modules" /lib/modules/6.1.0-old
	finds "left behind by a new kernel" module "built for Linux 6\.1\.0-old, but"
	mv /lib/modules/6.1.0-old "$modules"

	sed -i 's|/ad723.ko:|/other.ko:|' "$modules/modules.dep"
	finds "missing" module "is not installed.*make install"
	refused "status says so" "no TV connector: the module ad723 is not installed" ad723ctl status
	sed -i 's|/other.ko:|/ad723.ko:|' "$modules/modules.dep"
}

break_probe() {
	tv fail supply error
	modprobe ad723
	settle
	finds "probe failed" probe "probe failed for the encoder encoder0: .*cannot enable the supplies"
	refused "status says so" "no TV connector: the probe failed .*supplies" ad723ctl status
	run=as_user
	finds "probe failed, without root" probe "cannot see without root whether its probe failed"
	run=
	tv fail supply off

	tv fail clock defer
	echo encoder0 >/sys/bus/platform/drivers_probe
	finds "probe deferred" probe "probe is deferred for the encoder encoder0: no 4FSC clock"
	refused "status says so" "no TV connector: the probe is deferred .*4FSC" ad723ctl status
	tv fail clock off

	tv slow 3000
	bind
	finds "the driver gave up on its checks" checks "([0-9]+) of \\1 load checks were discarded"
	tv slow 0
	unbind
	finds "encoder unbound" probe "encoder0 is not bound, and the log has no failed probe"
	obey

	echo display >$controllers/unbind
	finds "controller unbound" controller "display controller display is not bound"
	obey
}

break_sensing() {
	finds "no TV" tv "no TV is sensed on Composite-1\|.*Plug the TV in"
	echo on >/sys/class/drm/card0-Composite-1/status
	finds "no TV, and forced on" tv "forcing it on gives no picture.*buffer"

	tv plug composite
	echo off >/sys/class/drm/card0-Composite-1/status
	finds "forced off" forced "forced off"
	obey
	finds "nobody has lit it" client "no program has lit Composite-1"

	tv slow 3000
	finds "checks discarded" checks "([0-9]+) of \\1 load checks were discarded"
	tv slow 0
	finds "old discards are forgiven" client "no program"
	tv fail clock-enable error
	finds "no checks" checks "makes no load check"
	tv fail clock-enable off
}

break_picture() {
	tv clock-lie 17734475
	light 720x576i
	finds "the clock cannot make the standard" encoder "cannot send PAL.*gives 17911819 Hz"
	tv clock-lie 0

	light 720x480i
	well "all is well" "the chip senses a TV.*sends NTSC"
	like "--json" "$(ad723ctl doctor --json)" \
		'^\{"result": "ok", "problem": null, .*\{"step": "encoder", "result": "ok", "text": "sends NTSC"'
	put "TV mode" PAL
	well "PAL-60" "sends PAL-60 .PAL-60 is TV mode PAL with a 60 Hz timing"
	finds "a size that is not listed" mode "asks for 720x48, but .* 720x480i" --mode 720x48
	well "one that is" "asks for 720x576, which is listed" --mode 720x576i
	refused "a timing for --mode" "takes a size" ad723ctl doctor --mode "13.5 720 729"
	refused "another connector" "there are: Composite-1" ad723ctl doctor --connector SVIDEO-1
	refused "another device" "not a DRM card" ad723ctl doctor --device /dev/null

	with_cmdline "video=Composite-1:tv_mode=PAL-60" \
		finds "video= names PAL-60" standard "TV mode PAL with a 60 Hz.*NTSC,tv_mode=PAL"
	with_cmdline "video=Composite-1:720x480i,tv_mode=SECAM" finds "or SECAM" standard "asks for SECAM"
	with_cmdline "video=Composite-1:PAL video=Composite-1:1920x1080@60" \
		finds "or a size that no TV has" mode "asks for 1920x1080"
	with_cmdline "video=HDMI-A-1:1920x1080 video=Composite-1:NTSC,tv_mode=PAL-M" \
		well "a good video=" "asks for PAL-M, which is on offer"

	said=$(as_user ad723ctl doctor)
	is "without root, it says what it cannot see" \
		"$? $(echo "$said" | awk '/^unknown .*cannot see without root/ { print $2 }' | xargs)" \
		"3 checks forced tv encoder"

	echo on >/sys/class/drm/card0-Composite-1/status
	like "--json names the problem" "$(ad723ctl doctor --json)" \
		'^\{"result": "wrong", "problem": "forced", .*"fix": "Run echo detect'
	finds "forced on" forced "forced on, so no plug or unplug is reported"
	obey

	tv unplug
	sleep $on_s
	run=as_user
	finds "no TV, without root" tv "no TV is sensed"
	run=
	tv plug composite
}

# The last close of a card would wake the console.
blank_console() {
	echo display >$controllers/unbind
	echo 1 >/sys/module/vboard_crtc/parameters/fbdev
	echo display >$controllers/bind
	sleep $on_s
	well "the console" "Composite-1 is lit"
	echo 4 >/sys/class/graphics/fb0/blank
	before=$(crtc commits)
	finds "a blanked console" client "blanked"
	is "doctor changes nothing" "$(crtc commits) $(chip standard)" "$before none"
}

case ${CASE:-} in
"")
	break_module
	break_probe
	break_sensing
	break_picture
	blank_console
	;;
no-node)
	finds "no node" device-tree "has no encoder node.*overlay"
	refused "status says so" "no TV connector: the device tree has no encoder node" ad723ctl status
	refused "selftest reports it" "^wrong +device-tree" ad723ctl selftest
	;;
node-off) finds "node disabled" device-tree "/encoder0 is disabled" ;;
no-link) finds "no link" controller "port 0 of /encoder0 leads to no display controller" ;;
controller-off) finds "controller disabled" controller "/display is disabled" ;;
controller-fails) finds "controller failed" controller "probe failed .* display: .*vboard,chip" ;;
strapped)
	finds "video= asks too much" standard "video= asks for PAL-M, but this board can make only PAL, PAL-60"
	finds "so does --standard" standard "--standard asks for NTSC" --standard NTSC
	with_cmdline "" well "a board without TVDET" "cannot tell now whether a TV is there"
	;;
own-modes)
	use Composite-2 chip1
	tv -c "$chip" plug composite
	sleep $off_s
	finds "a timing in the device tree" mode "cannot make; the driver is skipping" --connector "$conn"
	;;
blind)
	use Composite-2 chip1
	sleep 2
	is "status: connected, but the chip knows better" \
		"$(status status --connector "$conn") $(status tv --connector "$conn")" "connected absent"
	finds "no TV, on a board that is always connected" tv "no TV is sensed" --connector "$conn"
	tv -c "$chip" plug composite
	sleep $on_s
	well "and with one" "the chip senses a TV" --connector "$conn"
	;;
controller)
	tv plug composite
	sleep $on_s
	well "behind $VBOARD_BOARD" "senses a TV.*sends NTSC"
	;;
esac

# A GPIO that is too slow spoils checks.
allowed_malformed=$(chip malformed)
finish
