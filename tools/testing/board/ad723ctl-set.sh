#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl set on the text console, and its saved settings through the real udev.
# run: kernels=stock tier=long also=next board=vc4 --env CASE=console
# run: kernels=stock tier=slow board=vc4 --env CASE=save
# run: kernels=stock tier=slow board=vc4 --env CASE=hdmi --dts-define HDMI
# run: kernels=stock tier=slow board=vc4 --env CASE=order console=off
# run: kernels=stock tier=long board=vc4 --env CASE=scaler --dts-define HDMI console=off video=Composite-1:1280x720
# run: kernels=stock tier=slow board=strapped,imx6,dual

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

rules=/etc/udev/rules.d
set -- "$encoders"/*/of_node
encoder=${1%/*}

# The driver's settings, on one line.
settings() {
	(cd "$encoder" && cat tv_mode margins flicker_reduction aspect mode) | xargs
}

sent() {
	chip standard hactive vactive interlaced
}

# The rows and columns of a text console.
text_size() {
	stty -F "/dev/tty${1:-1}" size
}

# unchanged NAME STATUS CAUSE OPTION...: set fails in that way, and everything is as it was.
unchanged() {
	name=$1 wanted=$2 cause=$3
	shift 3
	before="$(settings), $(sent), $(text_size), $(ls -A $rules)"
	said=$(${run:-} ad723ctl set "$@" 2>&1)
	like "set refuses $name" "$? $said" "^$wanted ad723ctl: .*$cause"
	sleep 0.1
	is "set changes nothing for $name" "$(settings), $(sent), $(text_size), $(ls -A $rules)" "$before"
}

picture_settings() {
	# Blue, as the overlay's six bits give it
	printf '\033[44m\033[2J' >/dev/tty1
	is "the console fills the picture" "$(pixels 4,240 360,240)" "0000ae 0000ae"
	said=$(ad723ctl set --standard PAL-M --margins 10,20,30,40 --aspect 16:9 2>&1)
	is "set prints the settings, and no note" "$said" \
		"Composite-1: TV mode PAL-M, margins 10 20 30 40, flicker 0 %, aspect 16:9; sends PAL-M"
	is "--standard reaches the chip" "$(sent)" "PAL-M 720 480 1"
	is "--margins makes a border on each side" \
		"$(pixels 8,240 12,240 697,240 701,240 360,28 360,32 360,437 360,441)" \
		"000000 0000ae 0000ae 000000 000000 0000ae 0000ae 000000"
	like "--aspect reaches programs" "$(modetest -M vc4 -c)" "Composite-1.*480x270"
	sleep $picture_s
	is "setting the standard that is already sent costs no picture" \
		"$(growth dark_ns ad723ctl set --standard PAL-M) $(chip picture)" "0 1"
	is "new margins cost no picture" "$(growth dark_ns ad723ctl set --margins 0)" 0

	like "a flicker value that vc4 ignores gets a note" "$(ad723ctl set --flicker 30 2>&1)" \
		"--flicker has no effect now: the filter needs 50 or more"
	like "set --json gives the settings" "$(ad723ctl set --json --flicker 50 --standard NTSC 2>&1)" \
		'^\{"connector": "Composite-1", "standard": "NTSC", .*"flicker": 50, "aspect": "16:9", .*null\}$'
	is "--flicker 50 sends both fields alike" "$(sent)" "NTSC 720 240 0"
	like "a standard that the mode overrules gets a note" \
		"$(ad723ctl set --flicker 0 --aspect 4:3 --standard PAL 2>&1)" "sends PAL-60; choose a 50 Hz mode"
}

console_modes() {
	ok "set --mode takes a smaller mode" ad723ctl set --mode 720x288
	is "the console changes from 480i to PAL" "$(sent)" "PAL 720 288 0"
	is "the text fits the smaller mode" "$(text_size)" "18 90"
	chvt 2
	is "the mode holds on another virtual terminal" "$(sent) $(text_size 2)" "PAL 720 288 0 18 90"
	chvt 1
	ad723ctl set --mode 320x240@60 --standard NTSC >/dev/null
	is "set --mode takes a size that is not listed" "$(sent) $(text_size)" "NTSC 320 240 0 15 40"
	ad723ctl set --mode 720x480i >/dev/null
	is "the console grows again, up to its framebuffer" "$(sent) $(text_size)" "NTSC 720 480 1 30 90"

	blank_console
	ad723ctl set --margins 3 >/dev/null
	is "set and status leave a blanked console blanked" "$(status margins), $(chip standard)" \
		"left 3, right 3, top 3, bottom 3, none"
	unblank_console
	sleep 0.1
}

refusals() {
	unchanged "a mode larger than the framebuffer" 1 "720x480; .*reboot: video=Composite-1:720x576@50i$" \
		--margins 9 --mode 720x576i@50
	unchanged "a mode that no boot would give" 1 "no mode 1920x1080" --mode 1920x1080
	unchanged "a rate that no TV has, after other settings" 1 "cannot set mode to 320x240@75" \
		--margins 9 --flicker 60 --aspect 16:9 --mode 320x240@75 --save
	unchanged "a mode that its margins would hide" 1 "margins leave no picture" --margins 100 --mode 320x200
	unchanged "a margin of 101" 2 "top margin must be 0 to 100" --standard PAL --margins 0,0,101,0
	unchanged "a flicker value of 101" 2 "0 to 100" --flicker 101
	unchanged "an unknown aspect" 2 "4:3 or 16:9" --aspect 5:4
	unchanged "an unknown standard" 2 "takes NTSC" --standard SECAM
	unchanged "no option" 2 "set needs"
	run=as_user
	unchanged "a user who is not root" 1 "only root" --margins 5
	run=

	tv clock-lie 17734475
	unchanged "a standard that the clock fails to make" 1 "cannot send PAL-60.*needs 17734475 Hz" \
		--margins 9 --standard PAL
	tv clock-lie 0
}

# The driver judges each setting alone, so some pairs work in one order only.
order() {
	light 1280x720
	step ad723ctl set --margins 70 >/dev/null
	unchanged "what the scaler cannot do, and does not blame the disk" 1 \
		"flicker_reduction to 50: the display controller's scaler" --aspect 4:3 --flicker 50 --save
	ok "set lowers the margins before it filters" ad723ctl set --flicker 50 --margins 0
	is "both reach the chip" "$(settings), $(sent)" "NTSC 0 0 0 0 50 4:3, NTSC 720 240 0"
	ok "set stops filtering before it raises the margins" ad723ctl set --flicker 0 --margins 70

	step ad723ctl set --margins 0 >/dev/null
	light 720x480
	step kms adjust "flicker reduction" 50
	step ad723ctl set --flicker 50 >/dev/null
	is "set applies a flicker value that a program left pending" "$(sent)" "NTSC 720 240 0"
}

# Neither the new mode nor the new margins can come first.
deadlock() {
	step ad723ctl set --margins 0,0,100,100 --mode 200x240 >/dev/null
	ok "set changes a mode and margins that each rule out the other's old value" \
		ad723ctl set --margins 100,100,0,0 --mode 720x200
	is "the console has both" "$(settings), $(sent)" "NTSC 100 100 0 0 0 4:3 720x200, NTSC 720 200 0"
	step ad723ctl set --margins 3 --mode 720x480i >/dev/null
}

# agrees ASPECT FLICKER MARGIN: that is the largest margin that set takes, and that vc4 does.
agrees() {
	step write "0 0 0 0" "$encoder/margins"
	step write "$1" "$encoder/aspect"
	step write "$2" "$encoder/flicker_reduction"
	answers=$(for margin in "$3" $(($3 + 1)); do
		ad723ctl set --print-rule --margins "$margin" >/dev/null 2>&1 && echo yes || echo no
		write "$margin $margin $margin $margin" "$encoder/margins" 2>/dev/null && echo yes || echo no
	done | xargs)
	is "at $1 with flicker $2, set and vc4 both stop at margins of $3" "$answers" "yes yes no no"
}

# With the outputs off, the kernel tests nothing. kmstest's pictures have 32 bits a pixel.
scaler() {
	step write 720x480 "$encoder/mode"
	unchanged "a mode that the scaler could not carry" 1 "scaler could not carry.* 1280x720 to" \
		--flicker 50 --margins 60 --mode 1280x720@60
	step write "" "$encoder/mode"
	unchanged "what would leave a desktop without outputs" 1 \
		"scaler could not carry a desktop: to shrink 1280x720 to 102 lines at 32 bits a pixel beside HDMI-A-1" \
		--flicker 50 --margins 60 --save
	step write "60 60 60 60" "$encoder/margins"
	step write 50 "$encoder/flicker_reduction"
	unchanged "to save such settings" 1 "scaler could not carry" --save
	ok "set still changes what does not add to the load" ad723ctl set --standard NTSC-J
	ok "set takes settings that end the overload" ad723ctl set --margins 42 --save

	step kmstest -c HDMI-A-1 set 1280x720
	light 1280x720@60
	agrees 4:3 50 42
	agrees 16:9 50 96
}

# advice PROCESS MODE: what set says while a program of that name holds the display.
advice() {
	cp "$(command -v ad723ctl)" "/tmp/$1"
	rm -f show.txt
	"/tmp/$1" show >show.txt 2>&1 &
	shower=$!
	await show.txt
	ad723ctl set --mode "$2" 2>&1
	kill $shower
	step wait $shower
}

# Only the words. programs/board follows them under the real mutter and KWin.
desktops() {
	like "set sends a GNOME user to the settings" "$(advice gnome-shell 720x576)" \
		"\(gnome-shell, process [0-9]+\).*GNOME's Settings, under Displays, choose 720x576$"
	like "GNOME offers its preferred mode, however small" "$(advice mutter 720x480)" "choose 720x480$"
	like "for a mode that GNOME hides, set gives video=" "$(advice gnome-shell 640x432i)" \
		"GNOME hides .*reboot: video=Composite-1:640x432i$"
	like "set gives a KDE user the command" "$(advice kwin_wayland 720x240)" \
		"KDE, run: kscreen-doctor output.Composite-1.mode.720x240@60$"
	like "for a mode that is not listed, set gives a KDE user video=" "$(advice kwin_wayland 512x224)" \
		"KDE offers only .*reboot: video=Composite-1:512x224$"
	like "set gives no video= that the driver would ignore" "$(advice kwin_wayland 1920x1080)" \
		"this board has no mode 1920x1080"
}

# Starts vc4 again after the encoder has come back, and waits for udev.
restart() {
	settle
	[ -e /dev/dri/card0 ] || echo gpu >/sys/bus/platform/drivers_probe
	sleep $on_s
	udevadm settle
	sleep 0.2
}

saved() {
	ad723ctl set --margins 8,8,4,4 >/dev/null
	ok "set --save succeeds" ad723ctl set --standard PAL-N --flicker 60 --aspect 16:9 --mode 720x288 --save
	kept="PAL-N 8 8 4 4 60 16:9 720x288, PAL-N 720 288 0, 18 90"
	is "set --save leaves one file" "$(ls -A $rules)" "90-ad723-${encoder##*/}.rules"
	like "doctor points out the saved settings" "$(sleep $on_s && ad723ctl doctor)" "^fact +saved +$rules/90-"

	text=$(cat $rules/*)
	mkdir /tmp/small
	mount -t tmpfs -o size=4k tmpfs /tmp/small
	cp $rules/* /tmp/small
	mount -o bind /tmp/small $rules
	unchanged "a save to a full disk" 1 "cannot write .*No space" --margins 1 --save
	is "a failed save keeps the old file whole" "$(cat $rules/*)" "$text"
	umount $rules

	start-udev
	dark_unbind
	echo "${encoder##*/}" >$encoders/bind
	restart
	is "udev restores the settings after a rebind" "$(settings), $(sent), $(text_size)" "$kept"

	dark_unbind
	rmmod ad723
	modprobe ad723
	restart
	is "udev restores the settings after a module load" "$(settings), $(sent), $(text_size)" "$kept"

	# As at a boot that loads the module from the initramfs
	echo NTSC >"$encoder/tv_mode"
	ad723ctl set --margins 0 --mode 720x480 >/dev/null
	udevadm trigger --action=add --subsystem-match=platform --subsystem-match=graphics --settle
	sleep 0.2
	is "udev restores the settings at coldplug" "$(settings), $(sent), $(text_size)" "$kept"

	dark_unbind
	like "set --forget works without a connector" "$(ad723ctl set --forget)" "^removed $rules/90-"
	udevadm control --reload
	echo "${encoder##*/}" >$encoders/bind
	restart
	is "after --forget the board starts with its defaults" "$(settings), $(sent), $(ls -A $rules)" \
		"NTSC 0 0 0 0 0 4:3, NTSC 720 480 1, "
	is "set --forget says if nothing is saved" "$(ad723ctl set --forget)" "no settings are saved"
}

# vc4 leaves its raster running when it is unbound.
dark_unbind() {
	blank_console
	sleep 0.2
	echo "${encoder##*/}" >$encoders/unbind
}

mkdir -p $rules
tv plug composite
sleep $on_s

case ${CASE:-$VBOARD_BOARD} in
console)
	picture_settings
	console_modes
	deadlock
	refusals
	;;
order)
	order
	desktops
	;;
scaler) scaler ;;
save) saved ;;
hdmi)
	ok "beside HDMI, the framebuffer holds 576i" ad723ctl set --mode 720x576i
	is "the text fits the TV, which is the smaller screen" "$(sent) $(text_size)" "PAL 720 576 1 36 90"
	ad723ctl set --mode 800x600@60 >/dev/null
	is "the console takes a scaled mode" "$(sent) $(text_size)" "NTSC 720 480 1 37 100"
	is "HDMI keeps its mode" "$(values /sys/kernel/debug/vboard-crtc/hdmi/state active hactive)" "1 1280"
	;;
strapped)
	unchanged "a standard that the board lacks" 1 "NTSC is not supported; Composite-1 can send PAL" \
		--margins 9 --standard NTSC
	like "behind an unknown controller, set does not promise margins" "$(ad723ctl set --margins 9 2>&1)" \
		"--margins may have no effect"
	umount /sys/kernel/debug
	ok "set works without debugfs" ad723ctl set --margins 4 --mode 720x288
	mount -t debugfs debugfs /sys/kernel/debug
	is "without debugfs, the settings reach the chip" "$(settings), $(sent)" \
		"PAL 4 4 4 4 0 4:3 720x288, PAL 720 288 0"
	;;
imx6)
	said=$(ad723ctl set --flicker 70 --aspect 16:9 2>&1)
	like "set says that an i.MX has no flicker filter" "$said" "--flicker has no effect on the picture: imx"
	like "set says that an i.MX cannot scale" "$said" "--aspect changes only the size"
	;;
dual)
	ad723ctl set --connector SVIDEO-1 --margins 7 --save >/dev/null 2>&1
	ad723ctl set --connector Composite-1 --margins 5 --save >/dev/null 2>&1
	is "--connector picks the encoder" "$(cat $encoders/encoder[01]/margins | xargs)" "5 5 5 5 7 7 7 7"
	ad723ctl set --connector Composite-1 --forget >/dev/null
	is "--forget --connector keeps the other encoder's file" "$(ls $rules)" 90-ad723-encoder1.rules
	;;
esac

finish
