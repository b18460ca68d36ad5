#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl reads timings as people paste and save them, and names what it cannot read.
# run: kernels=stock tier=ci
# shellcheck disable=SC2317 # functions are called through eval

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
"$top/tools/vboard/need-packages" jq || exit 1
ctl=$top/build/host/ad723ctl
samples=$top/tools/testing/data/timings
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# Everything that was read: a line for each timing and each error.
numbers() {
	"$ctl" check --json "$@" 2>/dev/null | jq -r '(.timings[].mode |
		[.clock_khz, .hdisplay, .hsync_start, .hsync_end, .htotal, .vdisplay, .vsync_start,
		 .vsync_end, .vtotal, .flags[]] | map(tostring) | join(" ")), .errors[].cause'
}

# unreadable NAME PATTERN ARG...
unreadable() {
	local out
	out=$("$ctl" check "${@:3}" 2>&1 >/dev/null)
	like "check names the cause and exits with 2: $1" "$? $out" "^2 ad723ctl: .*$2"
}

h='720 732 795 864'
v='576 580 586 625'
flags='interlace -hsync -vsync'
pal="13500 $h $v $flags"
pi='720 1 12 63 69 576 1 2 3 19 0 0 0 50 1 13500000 1'
porches='clock-frequency = <13500000>; hactive = <720>; hsync-len = <63>; hback-porch = <69>;'
porches+=' vactive = <576>; vfront-porch = <4>; vsync-len = <6>; vback-porch = <39>;'
porches+=' hsync-active = <0>; vsync-active = <0>;'

while read -r form; do
	is "PAL's timing is read from $form" "$(printf '%b' "$form" | numbers -)" "$pal"
done <<EOF
Modeline "pal" 13.5 $h $v $flags
MODELINE pal 13.500MHz $h $v -HSYNC -VSYNC INTERLACE
modeline "a #1; b" 13.5 mhz $h $v $flags # so sharp
Modeline 13,50 $h $v $flags
"576" 13.4996 $h $v $flags
13500 kHz $h $v $flags
me@pi:~\$ sudo xrandr --newmode 'pal' 13.5 $h $v $flags; xrandr --addmode Composite-1 pal
ls "a"/*; xrandr --newmode pal 13.5 $h $v $flags; ls */
xrandr --newmode Modeline "pal" 13.5 $h $v $flags --verbose
\$ gtf 720 576 50\n\n  # a comment\n  Modeline "720x576_50.00"  13.50  $h  $v  $flags
> \`Modeline "pal" 13.5 $h $v $flags\`
Modeline \xe2\x80\x9cpal\xe2\x80\x9d\xc2\xa013.5 $h $v interlace –hsync −vsync
Modeline \x93pal\x94\xa013.5 $h $v interlace \x96hsync -vsync
[ 9.1] [drm:drm_mode_debug_printmodeline] Modeline "720x576i": 50 13500 $h $v 0x40 0x1a
Mode "pal" DotClock 13.5 HTimings $h VTimings $v Flags "Interlace" "-HSync" "-VSync" EndMode
dpi_timings=$pi
HDMI_TIMINGS = $pi 0
vcgencmd hdmi_timings ${pi/13500000/13500000.000000} > /dev/null 2>&1
$pi
${pi/2 3 19/4 6 39}
Try this one:\nModeline "pal" 13.5 $h $v $flags\nIt has 625 lines.
root@pi:~# xrandr --newmode 720x576_50,00 13,50 $h $v $flags
hdmi_timings "$pi"
\e[32m[ 9.1] \e[0;33mmode: \e[0m"720x576i": 50 13500 $h $v 0x40 0x1a\e[m
Modeline "from dpi_timings=" 13.5 $h $v $flags
os.system('vcgencmd hdmi_timings $pi')
MODE="13.5 $h $v" $flags
/ # vcgencmd hdmi_timings $pi
sh-5.2# xrandr --newmode pal 13.5 $h $v $flags
(venv) root@pi:~# xrandr --newmode pal 13.5 $h $v $flags
pi:/boot # dpi_timings=$pi\npi:/boot is full # dpi_timings=$pi
me@pi:~> 13.5 $h $v $flags
PAL -> 13.5 $h $v $flags
[ \$# = \${#all} ] && xrandr --newmode pal 13.5 $h $v $flags
{"pal": "13.5 $h $v $flags"}
quiet video=Component-1:1280x720 video=Composite-1:PAL,rotate=180,margin_top=8,panel_orientation=normal
t { $porches status = "okay"; interlaced; hfront-porch = <2>, <12>, <22>; };
EOF

# shellcheck disable=SC2086 # unquoted is the point
{
	is "a modeline is read from unquoted words" "$(numbers Modeline pal 13.5 $h $v $flags)" "$pal"
	is "an unquoted modeline may have a name with spaces" \
		"$(numbers Modeline 'my own 576 line mode' 13.5 $h $v $flags)" "$pal"
	is "an unquoted xrandr command is read among options" \
		"$(numbers --chip ad723 xrandr --newmode 576 13.5 $h $v $flags --standard PAL)" "$pal"
	is "dpi_timings is read from unquoted words" "$(numbers dpi_timings=$pi)" "$pal"
	is "the kernel's modeline is read without its quotes" "$(numbers 720x576i: 50 13500 $h $v 0x40 0x1a)" "$pal"
	is "overlay parameters are read from unquoted words" "$(numbers dtoverlay=vc4-kms-dpi-generic,hsync-invert,vsync-invert \
		dtparam=hactive=720,hfp=12,hsync=63,hbp=69,vactive=576,vfp=4,vsync=6,vbp=39 \
		dtparam=clock-frequency=13500000,interlaced)" "$pal"
	is "a line of weston.ini is read from unquoted words" "$(numbers mode=13.5 $h $v -hsync -vsync)" "${pal/interlace /}"
	is "flags after a quoted modeline are read" "$(numbers "13.5 $h $v" $flags)" "$pal"
}
is "a Raspberry Pi polarity of 0 is read as positive sync" \
	"$(numbers 'dpi_timings=320 0 23 30 34 240 1 4 3 15 0 0 0 60 0 6400000 1')" \
	"6400 320 343 373 407 240 244 247 262 +hsync -vsync"

games='6400 320 343 373 407 240 244 247 262'
is "the timings in xorg.conf are read exactly" "$(numbers "$samples/xorg.conf")" "13875 720 744 808 888 576 580 585 625 $flags
13091 640 665 726 832 480 483 489 525 $flags
$games -hsync -vsync"
is "the timings in config.txt are read exactly" "$(numbers "$samples/config.txt")" "$games -hsync -vsync
$pal"
is "the timings in Xorg's log are read exactly" "$(numbers "$samples/Xorg.0.log")" "13500 720 729 792 858 480 486 492 525 $flags
25180 640 656 752 800 480 490 492 525 -hsync -vsync"
is "the timings in .xprofile are read exactly" "$(numbers "$samples/xprofile")" "14160 736 760 824 904 288 290 292 312 -hsync -vsync
13091 640 665 726 832 480 483 489 525 interlace"

neg='-hsync -vsync'
vga="25175 640 656 752 800 480 490 492 525 $neg"
p288="13500 $h 288 290 293 312"
# sample FILE TIMING...
sample() {
	is "the timings in $1 are read exactly" "$(numbers "$samples/$1")" "$(printf '%s\n' "${@:2}")"
}
sample overlay-config.txt "$games $neg" "$pal" "13500 $h $v interlace +hsync +vsync"
sample board.dts "$pal" "$games"
sample fb.modes "$pal" "$games +hsync +vsync"
sample xrandr-verbose.txt "$pal" "$games $neg"
sample modetest.txt "$pal" "$games"
sample dmesg.txt "$pal" "$vga" "$games +hsync +vsync"
sample debugfs-state.txt "$pal"
sample sway.conf "$games $neg" "$p288 +hsync +vsync" "13500 720 729 792 858 240 243 246 262 $neg"
sample hyprland.conf "7000 352 371 404 444 240 243 246 262 $neg" \
	"14000 720 742 808 896 288 290 293 312 $neg" "7000 352 371 404 444 240 243 246 262 +hsync +vsync"
sample weston.ini "$games $neg" "$p288 $neg"
sample retroarch.cfg "$games $neg"
sample recalbox.conf "$games $neg"
sample recalbox-modes.txt "$games $neg" "$pal"
sample switchres.txt "$games $neg"
sample quoted.sh "$vga" "$games $neg" "$pal" "$games +hsync +vsync"
sample cmdline.txt "$pal"
sample kmsprint.txt "$pal" "$games +hsync +vsync composite +csync" "$games"
sample setup.sh "$pal" "13500 720 729 792 858 480 486 492 525 $flags"
is "a list of sizes, as in sysfs, is read under a title" \
	"$(printf 'My modes\n720x576i\n720x288 # games\n' | numbers -)" "$pal
$p288 $neg"
unreadable "case labels without a #! line are no timings" "holds no timing" - \
	<<<$'case $1 in\n640x480|720x400) ;;\n320x240)\nesac'

# edid_block HEX...: those bytes, then zeros, then the checksum of an EDID's block.
edid_block() {
	local all sum=0 byte
	all=$(printf '%s' "$@" && printf '%0254d' 0)
	for byte in $(fold -w 2 <<<"${all::254}"); do
		printf '%b' "\x$byte"
		sum=$((sum + 16#$byte))
	done
	printf '%b' "\x$(printf %02x $((-sum & 255)))"
}
edid_head=00ffffffffffff00$(printf '%092d' 0)
no_timing=00000010$(printf '%028d' 0)
dtd_576i=4605d090202018100c3f2300000000000098
dtd_wide=6e0e80ac71f0160037ae330000000000001e
edid_block "$edid_head" "$no_timing" $dtd_576i "$no_timing" "$no_timing" 01 >"$tmp/edid"
edid_block 02030400 $dtd_wide >>"$tmp/edid"
is "an EDID gives the detailed timings of its base block and its CTA-861 block" \
	"$(numbers "$tmp/edid")" "$pal
36940 1920 1975 2149 2348 240 243 246 262 +hsync +vsync"
like "an EDID's timing has no line number" "$("$ctl" check "$tmp/edid")" '^PAL +720x576i [^[]*$'
like "an EDID's interlaced timing of an unusual size gets a warning" \
	"$(edid_block "$edid_head" "${dtd_576i/d090/c0a0}" | "$ctl" check -)" \
	"^refused 704x288i .*warning: .*lines as a frame's"
unreadable "an EDID that lacks a block" "EDID of 128 bytes, but should have 256" - \
	< <(head -c 128 "$tmp/edid")
unreadable "an EDID that is cut short" "EDID of 20 bytes" - < <(head -c 20 "$tmp/edid")
unreadable "a damaged EDID" "wrong checksum" - < <(LC_ALL=C tr '\106' '\107' <"$tmp/edid")
unreadable "an EDID with no timing" "no detailed timing" - < <(edid_block "$edid_head")
is "a mode keeps its name in each form that has one" "$(cd "$samples" && "$ctl" check --json board.dts fb.modes \
	xrandr-verbose.txt modetest.txt dmesg.txt recalbox-modes.txt | jq -r '[.timings[].name] | join(",")')" \
	"timing-pal,games,720x576-50i,games,720x576i,my games,720x576i,320x240,720x576i,640x480,games,$(
	)games:ntsc:240@60,menu:pal:576@50"
is "missing overlay parameters have the overlay's defaults" "$(numbers dtoverlay=vc4-kms-dpi-generic)" \
	"29500 800 824 896 992 480 483 493 500 +hsync +vsync"

overlay='dtoverlay=vc4-kms-dpi-generic,clock-frequency=13500000,hactive=720,hfp=12,hsync=63,hbp=69'
while IFS='|' read -r warning text; do
	like "a doubtful reading gets a warning: $text" "$(printf '%b' "$text" | "$ctl" check -)" "$warning.* \[line 1]$"
done <<EOF
^refused .* 46.30 Hz.*warning: frame_rate 40 .*50.00 Hz|${pi/2 3 19 0 0 0 50/5 5 39 0 0 0 40}
^PAL .*warning: frame_rate 60 suits|${pi/0 50 1/0 60 1}
warning: vbp is not set, so it is the overlay's 7|$overlay,vactive=288,vfp=2,vsync=3,vpb=19
warning: hfp is set more than once|$overlay\n[pi3]\ndtparam=hfp=20
^refused 720x576 .*frame mode.*warning: .*no interlace|mode=13.5 $h $v -hsync -vsync interlace
warning: .*needs both polarities|output Composite-1 modeline 13.5 $h 288 290 293 312
warning: Hyprland .*whole megahertz|hl.monitor({ output = "TV-1", mode = "modeline 13.5 $h 288 290 293 312" })
EOF

is "each timing of a list gets its verdict and its line number" "$("$ctl" check "$samples/list.txt" | sed 's/ .*\[line / /' | xargs)" \
	"refused 2] PAL 4] NTSC 5] refused 6]"
like "with several files, a verdict names its file" "$("$ctl" check "$samples/xprofile" "$samples/config.txt")" \
	'^PAL .*/config.txt, line 15]$'

bom() { printf '\xef\xbb\xbf' && cat; }
crlf() { sed 's/$/\r/'; }
to() { iconv -f UTF-8 -t "$1"; }
for sample in "$samples"/*; do
	clean=$("$ctl" check "$sample" 2>&1)
	like "${sample##*/} gets a verdict" "$clean" '^(NTSC|PAL|refused)'
	for saved in bom crlf "tr '\n' '\r'" "tr ' ' '\t'" "head -c -1" 'crlf | bom | to UTF-16LE' \
		'bom | to UTF-16BE' 'to UTF-16LE' 'to UTF-16BE' 'bom | to UTF-32LE'; do
		is "${sample##*/} reads the same through $saved" "$(eval "$saved" <"$sample" | "$ctl" check - 2>&1)" "$clean"
	done
done

good="Modeline \"pal\" 13.5 $h $v $flags"
while IFS='|' read -r cause line; do
	printf '%s\r\n\r\n%s\r\n' "$good" "$line" >"$tmp/bad"
	unreadable "$line" "bad: line 3: .*$cause" "$tmp/bad"
done <<EOF
"Modelin" starts no timing|Modelin "pal" 13.5 $h $v
ends before its pixel clock|Modeline "pal"
ends before its vtotal|Modeline "pal" 13.5 $h 576 580 586
pixel clock .*"fast"|Modeline "pal" fast $h $v
pixel clock .*"-13.5"|Modeline "pal" -13.5 $h $v
pixel clock .*"1e9"|Modeline "pal" 1e9 $h $v
pixel clock is over|Modeline "pal" 4294980.796 $h $v
hsync start .*"7x2"|Modeline "pal" 13.5 720 7x2 795 864 $v
htotal .* 0 to 65535, not 66400|Modeline "pal" 13.5 720 732 795 66400 $v
vtotal .* 0 to 65535|Modeline "pal" 13.5 $h 576 580 586 18446744073709552241
hdisplay must be a whole|Modeline "pal" 13.5 1.280 1332 1455 1664 $v
7 is one number too many|Modeline "pal" 13.5 $h $v 7
unknown flag "interlase"|Modeline "pal" 13.5 $h $v interlase
no EndMode|Mode "pal" DotClock 13.5
no VTimings|Mode "pal" DotClock 13.5 HTimings $h EndMode
ends before its aspect_ratio|dpi_timings=${pi% 1}
h_sync_polarity .* 0 to 1|dpi_timings=${pi/720 1/720 2}
pixel_rep is 2|dpi_timings=${pi/0 0 0/0 0 2}
raster of 65679x|dpi_timings=${pi/720/65535}
"dpi_timing" starts no timing|dpi_timing=$pi
ends before its vsync end|13.5 $h 576 580
hsync end .*"79S"|13.5 720 732 79S 864 $v
not commas|13.5,${h// /,},${v// /,}
not commas|pal;13,5;${h// /;};${v// /;}
not commas|| pal | 13.5 | ${h// / | } | ${v// / | } |
not commas|"13.5","${h// /\",\"}","${v// /\",\"}"
looks like one|{"clock": 13500, "hdisplay": 720, "htotal": 864}
"htotal:" starts no timing|htotal: 864
"dtparam" starts no timing|dtparam=vactive=576,vsync=6
write "interlaced"|t { interlace; $porches hfront-porch = <12>; };
width must be a number|hdmi_cvt=320x240
width must be a number|hdmi_cvt=\$W \$H 60
names no TV connector|quiet video=Composite1:720x576
names no TV connector|quiet video=S-Video-1:720x576
drops .* margin_left cannot be ""|video=Composite-1:PAL,margin_left
drops .* rotate cannot be "45"|video=Composite-1:PAL,rotate=45
the driver has none like this|swaymsg 'output Composite-1 mode 1280x720'
the driver has none like this|hyprctl keyword monitor "TV-1,1280x720@60,auto,1"
"video_mode" starts no timing|video_mode=320,23,30,34,240,4,3,15,6400
"timing" starts no timing|timing = [${pi// /, }]
lacks its vertical timing|Crtc 0 (81) 720x576i@50.00 13.500 720/12/63/69/-
must start with its size|Crtc 0 (81) mine 13.500 720/12/63/69 576/4/6/39
"fbset" starts no timing|fbset -t 74074 69 12 39 4 63 6
"modetest" starts no timing|modetest -M vc4 -s 35:${h// /,},${v// /,}-50
".htotal" starts no timing|.htotal = 864,
"\[" starts no timing|[ 3.1] lcd: using 13500 $h $v
h_active_pixels .*"\\\$W"|sudo vcgencmd hdmi_timings \$W ${pi#720 }
ends before its aspect_ratio|crt_switch_timings = "${pi% 1}"
needs its flags|mode: "720x576i": 50 13500 $h $v 0x40
too old to list the pixel clock|720x576i 50 $h $v flags: nhsync, nvsync; type: driver
unknown flag "sideways"|#0 720x576i 25.00 $h $v 13500 flags: sideways; type: driver
lacks its "h:" line|720x576i (0x44) 13.500MHz -HSync -VSync
"dtparam" starts no timing|dtparam=hactive=720,hfp=12
hbp must be a plain whole number|${overlay/69/6g}
no parameter hsync_invert|$overlay,hsync_invert
line 3 has no hfront-porch|panel-timing { clock-frequency = <13500000>; hactive = <720>; };
hactive must be a plain whole number|panel-timing { hactive = <WIDTH>; vactive = <576>; };
pixclock is 0|mode "720x576" geometry 720 576 720 576 32 timings 0 0 0 0 0 0 0 endmode
laced must be false or true|mode "a" geometry 720 576 720 576 32 laced yes endmode
has no timings|mode "a" geometry 720 576 720 576 32 endmode
has no endmode|mode "a" geometry 720 576 720 576 32
CVT formula|hdmi_cvt=720 480 60 1 0 0 0
CVT formula|output Composite-1 mode --custom 320x240@60Hz
the driver has none like this|monitor = Composite-1, 320x200@60, auto, 1
PAL-60 is chosen by TV mode PAL|xrandr --output Composite-1 --set "TV mode" PAL-60
EOF
like "the readable timings of a file with an error still get a verdict" "$("$ctl" check "$tmp/bad" 2>&1)" '^PAL '
is "JSON gives the line of an error" "$("$ctl" check --json "$tmp/bad" 2>/dev/null | jq '.errors[].line')" 3

sed '/^.*_timings/d' "$samples/config.txt" >"$tmp/config.txt"
unreadable "a config.txt with no timing" "holds no timing" "$tmp/config.txt"
unreadable "prose" 'holds no timing .*line 2 starts with "Dear"$' - <<<$'\nDear all,\n\nhelp'
unreadable "empty input" "standard input: holds no timing" - </dev/null
unreadable "a missing file" "$tmp/no such: No such file" "$tmp/no such"
unreadable "a mistyped mode" "480i: No such file or directory, nor a mode like" 480i
unreadable "weston.ini with the name last" "line 2: .*none like this" - \
	<<<$'[output]\nmode=1280x720\nname=TV-1'
unreadable "a folder" "Is a directory" "$tmp"
unreadable "a program" "not text" - < <(head -c 4096 "$ctl")
unreadable "endless input" "larger than 1 MiB" /dev/zero
is "a flood of errors is cut short" "$(yes x 101 202 303 404 | head -n 5000 | "$ctl" check - 2>&1 | wc -l)" 11

{ echo "$good" && yes '#'; } | head -c 1048576 >"$tmp/large"
is "exactly 1 MiB is read" "$(numbers "$tmp/large")" "$pal"
echo >>"$tmp/large"
unreadable "one byte more than 1 MiB" "larger than 1 MiB" "$tmp/large"

is "any name makes valid JSON" "$(printf 'Modeline "é\\\xff\e" 13.5 %s %s' "$h" "$v" |
	"$ctl" check --json - | jq -r '.timings[0].name')" 'é\ÿ�'

long=$(printf 'x%.0s' {1..62})
is "a long name is cut between characters" \
	"$("$ctl" check --json "Modeline \"${long}é\" 13.5 $h $v" | jq -r '.timings[0].name')" "$long"
is "a long word in a message is cut between characters" "$(numbers "$good ${long:23}é")" "unknown flag \"${long:23}\""
odd=$tmp/$'\e[2J\xc2\x9b\n\xffé'
echo "$good" >"$odd"
out=$("$ctl" check "$odd" "$odd.gone" 2>&1)
is "a file's name cannot steer the terminal" "$(grep -cF '/\x1b[2J\xc2\x9b\x0a\xffé' <<<"$out")" 2
like "JSON escapes the control characters in a file's name" "$("$ctl" check --json "$odd")" '/.u001b.2J.u009b.u000a.u00ffé"'

done_testing
