#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl's status, show and watch, as the chip model and the controller see them.
# run: kernels=stock tier=ci board=full
# shellcheck disable=SC2317 # functions are called through the TAP helpers

# shellcheck source=tools/testing/lib/tap.sh
. /add/testing/lib/tap.sh
# shellcheck source=tools/testing/data/ad723ctl-board.sh
. /add/testing/data/ad723ctl-board.sh

hints() {
	sed -n 's/^\(margin_.*\|flicker\)=//p' $crtc/state | xargs
}

is "status: no TV" "$(status connector), $(status status), $(status tv), $(status mode)" \
	"Composite-1 on /dev/dri/card0, disconnected, absent, off"
is "status says how PAL-60 is chosen" "$(status PAL-60)" "TV mode PAL with a 60 Hz timing"

before=$(display)
show --standard PAL-N --margins 8 --flicker 30
is "show enables an output with no TV" "$line, $(tv state standard)" \
	"showing bars on Composite-1: 720x576i PAL-N, PAL-N"
stop "show ends at SIGTERM" TERM
is "show leaves an output off that it found off" "$(display)" "$before"

ad723ctl watch --count 3 >watch.txt 2>watch.err &
watcher=$!
ad723ctl watch --json >watch.json 2>watch-json.err &
json_watcher=$!
await watch.err
await watch-json.err
like "watch starts with the present state" "$(cat watch.err)" "Composite-1, now disconnected"
tv plug composite
sleep 3
like "watch flushes its line" "$(cat watch.txt)" '^[0-9:]{8}\.[0-9]{3} Composite-1 connected$'
echo change >/sys/class/drm/card0/uevent
tv unplug
sleep 3
tv plug composite
sleep 3
wait $watcher
is "watch: a line for each change and no other" "$? $(cut -d' ' -f3 watch.txt | xargs)" \
	"0 connected disconnected connected"
kill $json_watcher
wait $json_watcher
is "watch --json gives an object for each change" "$? $(sed 's/.*"status": //' watch.json | xargs)" \
	"0 connected} disconnected} connected}"

echo on >/sys/class/drm/card0-Composite-1/status
ad723ctl watch --count 2 --seconds 30 >forced.txt 2>forced.err &
await forced.err
tv unplug
sleep 3
tv plug composite
wait $!
is "watch follows the cable while the status is forced" \
	"$(cut -d' ' -f3 forced.txt | xargs), $(status status)" "disconnected connected, connected"
echo detect >/sys/class/drm/card0-Composite-1/status

is "status: the console is on the TV" "$(status status), $(status standard), $(status mode)" \
	"connected, NTSC, 720x480i, 15.734 kHz, 59.94 Hz, sync 4.67 us, picture at 9.56 us"
like "status shows the driver's state" "$(ad723ctl status)" ' clock_hz=14318180$'
like "status --json has the mode, the standard and the driver's state" "$(ad723ctl status --json)" \
	'"status": "connected", "tv": "present", "mode": \{"name": "720x480i".*"standard": "NTSC".*"ce": 1'

# While a card stays open, the kernel does not put the console back by itself.
exec 3</dev/dri/card0 4</dev/dri/card0 3<&-
before=$(display)

show
is "the bars go from edge to edge" \
	"$(pixels 0,0 89,479 90,0 180,9 270,240 360,9 450,9 540,9 629,479 630,0 719,479)" \
	"bfbfbf bfbfbf bfbf00 00bfbf 00bf00 bf00bf bf0000 0000bf 0000bf 000000 000000"
sleep 5
ok "show outlives the end of its input" kill -0 "$shower"
refused "a second show names the first" "another program \(ad723ctl, process $shower\) holds" \
	ad723ctl show
stop "show ends at SIGINT" INT

show grid --mode 640x480i
is "the grid marks the edge, 90 % and 80 %" \
	"$(pixels 0,100 31,100 32,100 63,100 64,100 100,23 100,24 100,47 100,48 575,100 607,100)" \
	"ffffff 000000 00bf00 000000 bfbf00 000000 00bf00 000000 bfbf00 bfbf00 00bf00"
stop "show ends at SIGHUP" HUP

show flicker
is "flicker: lines alternate" "$(pixels 40,30 40,31 680,450 680,451)" "ffffff 000000 ffffff 000000"
stop

show --json --mode 720x480i --standard PAL --margins 10,20,30,40 --flicker 70
like "show --json names the picture and the standard" "$line" '^\{"pattern": "bars", .*"standard": "PAL-60"'
is "show's options reach the chip and the controller" "$(tv state standard) $(hints)" \
	"PAL-60 10 20 30 40 70"
is "status reads the settings of a running show" "$(status standard); $(status 'TV mode'); $(status margins); $(status flicker)" \
	"PAL-60; PAL; left 10, right 20, top 30, bottom 40; 70 %"
stop
like "show says how PAL-60 is chosen" "$(cat show.txt)" "PAL-60 is TV mode PAL with a 60 Hz timing"

for standard in NTSC PAL PAL-60 PAL-M PAL-N; do
	show --standard $standard
	is "show --standard $standard sends $standard" "$(tv state standard)" $standard
	stop
done

show --mode "$(ad723ctl fit 320x256 PAL --format config.txt 2>/dev/null)"
is "show takes a timing from fit" "$(tv state standard) $(tv state hactive)x$(tv state vactive)" "PAL 320x256"
stop

like "a preference that the timing overrules is pointed out" \
	"$(ad723ctl show --mode 720x288 --standard NTSC --seconds 0 2>&1)" "so the driver sends PAL"
start=$(date +%s)
ok "show --seconds succeeds" ad723ctl show --seconds 3
within "show --seconds 3 takes 3 s" $(($(date +%s) - start)) 3 4
ok "Enter ends show" sh -c 'echo | ad723ctl show --standard PAL --flicker 9'
ad723ctl show --standard PAL --margins 9 --seconds 1 2>/dev/null | :
is "mode, framebuffer and properties are back, even after a broken pipe" "$(display)" "$before"

commits=$(grep commits $crtc/state)
while IFS='|' read -r cause option value; do
	refused "show refuses $option $value" "$cause" ad723ctl show --seconds 0 "$option" "$value"
done <<EOF
not listed; Composite-1 has:.* 720x576i|--mode|1024x768
refused: line rate|--mode|25.175 640 656 752 800 480 490 492 525 -hsync -vsync
refused: sync polarity|--mode|13.5 720 729 792 858 240 243 246 262 -hsync +vsync
ends before its vtotal|--mode|13.5 720 729 792 858 240 243 246
"right margin" must be 0 to 100|--margins|0,101,0,0
"flicker reduction" must be 0 to 100|--flicker|101
there are: Composite-1|--connector|SVIDEO-1
not a DRM card|--device|/dev/null
No such file|--device|/dev/dri/card9
EOF
refused "show refuses margins that leave no picture" "leave no picture of 320x200" \
	ad723ctl show --margins 100 --mode "$(ad723ctl fit 320x200 2>/dev/null)"
is "no refusal touched the display" "$(grep commits $crtc/state)" "$commits"

tv clock-lie 17734475
refused "a chip that stays dark is an error, which names the clock" \
	"stays off: cannot send PAL.*clock gives 17911819 Hz" ad723ctl show --standard PAL --seconds 0
sleep 0.1
is "show restores the display after the chip stayed dark" "$(display)" "$before"
kmstest set 720x576i
tv clock-lie 0
show
is "show wakes a chip that an earlier modeset left dark" "$(tv state standard)" PAL
stop

# The CRTC shows a picture that its owner has left up, and that goes once it is replaced.
kmstest -p white set 720x240
sleep 0.1
before=$(display | grep -v fb=)
ok "show replaces a picture that was left up with CLOSEFB" ad723ctl show --standard PAL-M --margins 20 --seconds 1
sleep 0.1
is "after CLOSEFB, show restores the mode and properties, with a black picture" "$(display | grep -v fb=) $(pixels 9,9 700,200)" \
	"$before 000000 000000"

# Its owner is still there, but is no longer the master.
mkfifo keys
modetest -M vboard -d -F plain -s Composite-1:720x288 <keys >/dev/null 2>&1 &
owner=$!
exec 5>keys
sleep 2
before="$(display) $(pixels 9,9)"
like "another program's picture is up" "$(echo "$before" | xargs)" "720x288.* PAL 777777$"
ok "show takes the CRTC of a program that is not the master" ad723ctl show --mode 720x480i --seconds 1
sleep 0.1
is "show gives that program its picture back" "$(display) $(pixels 9,9)" "$before"
show --mode 720x480i
echo >&5
wait $owner
stop "show ends well if the earlier program has gone meanwhile" TERM
sleep 0.1
is "show leaves the mode of a program that has gone, in black" "$(tv state vactive) $(pixels 9,9)" "288 000000"
exec 4<&- 5>&-

chmod 600 /dev/dri/card0
refused "status tells a user who may not open the card what to do" "Permission denied.*group video" \
	as_user ad723ctl status
chmod 666 /dev/dri/card0
out=$(as_user ad723ctl status)
like "a user who may open the card sees the standard" "$out" '^standard: +NTSC$'
like "status tells a user why the driver's state is missing" "$out" '^driver: +cannot read debugfs: Permission denied'

ok "X starts" start-x
DISPLAY=:0 xrandr --output Composite-1 --mode 720x576i --set "left margin" 12
is "status works under X" "$(status standard), $(status margins)" "PAL, left 12, right 0, top 0, bottom 0"
refused "show names X" "another program \(Xorg, process [0-9]+\) holds" ad723ctl show
DISPLAY=:0 sh -ec "$(ad723ctl fit 512x448 NTSC --format xrandr 2>/dev/null)
	xrandr --addmode Composite-1 512x448i_59.94
	xrandr --output Composite-1 --mode 512x448i_59.94"
is "xrandr takes what fit prints" "$(tv state standard) $(tv state hactive)" "NTSC 512"
like "check reads this X's log" "$(ad723ctl check /tmp/Xorg.log 2>&1)" '^PAL +768x576i'
stop-x

is "no violation of the data sheet" "$(tv state violations)" 0
done_testing
