#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# ad723ctl reads timings as people paste and save them, and names what it cannot read.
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
	like "$1" "$? $out" "^2 ad723ctl: .*$2"
}

h='720 732 795 864'
v='576 580 586 625'
flags='interlace -hsync -vsync'
pal="13500 $h $v $flags"
pi='720 1 12 63 69 576 1 2 3 19 0 0 0 50 1 13500000 1'

while read -r form; do
	is "$form" "$(printf '%b' "$form" | numbers -)" "$pal"
done <<EOF
Modeline "pal" 13.5 $h $v $flags
MODELINE pal 13.500MHz $h $v -HSYNC -VSYNC INTERLACE
modeline "a #1; b" 13.5 mhz $h $v $flags # so sharp
Modeline 13,50 $h $v $flags
"576" 13.4996 $h $v $flags
13500 kHz $h $v $flags
me@pi:~\$ sudo xrandr --newmode 'pal' 13.5 $h $v $flags; xrandr --addmode Composite-1 pal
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
EOF

# shellcheck disable=SC2086 # unquoted is the point
{
	is "unquoted words" "$(numbers Modeline pal 13.5 $h $v $flags)" "$pal"
	is "unquoted words, and a name with spaces" \
		"$(numbers Modeline 'my own 576 line mode' 13.5 $h $v $flags)" "$pal"
	is "an unquoted xrandr command among options" \
		"$(numbers --chip ad723 xrandr --newmode 576 13.5 $h $v $flags --standard PAL)" "$pal"
	is "unquoted dpi_timings" "$(numbers dpi_timings=$pi)" "$pal"
	is "flags after the quotes" "$(numbers "13.5 $h $v" $flags)" "$pal"
}
is "a Raspberry Pi polarity of 0" \
	"$(numbers 'dpi_timings=320 0 23 30 34 240 1 4 3 15 0 0 0 60 0 6400000 1')" \
	"6400 320 343 373 407 240 244 247 262 +hsync -vsync"

games='6400 320 343 373 407 240 244 247 262'
is "xorg.conf" "$(numbers "$samples/xorg.conf")" "13875 720 744 808 888 576 580 585 625 $flags
13091 640 665 726 832 480 483 489 525 $flags
$games -hsync -vsync"
is "config.txt" "$(numbers "$samples/config.txt")" "$games -hsync -vsync
$pal"
is "Xorg's log" "$(numbers "$samples/Xorg.0.log")" "13500 720 729 792 858 480 486 492 525 $flags
25180 640 656 752 800 480 490 492 525 -hsync -vsync"
is "a script" "$(numbers "$samples/xprofile")" "14160 736 760 824 904 288 290 292 312 -hsync -vsync
13091 640 665 726 832 480 483 489 525 interlace"
is "a list" "$("$ctl" check "$samples/list.txt" | sed 's/ .*\[line / /' | xargs)" \
	"refused 2] PAL 4] NTSC 5] refused 6]"
like "several files" "$("$ctl" check "$samples/xprofile" "$samples/config.txt")" \
	'^PAL .*/config.txt, line 15]$'

bom() { printf '\xef\xbb\xbf' && cat; }
crlf() { sed 's/$/\r/'; }
to() { iconv -f UTF-8 -t "$1"; }
for sample in "$samples"/*; do
	clean=$("$ctl" check "$sample" 2>&1)
	for saved in bom crlf "tr '\n' '\r'" "tr ' ' '\t'" "head -c -1" 'crlf | bom | to UTF-16LE' \
		'bom | to UTF-16BE' 'to UTF-16LE' 'to UTF-16BE' 'bom | to UTF-32LE'; do
		is "${sample##*/} through $saved" "$(eval "$saved" <"$sample" | "$ctl" check - 2>&1)" "$clean"
	done
done

good="Modeline \"pal\" 13.5 $h $v $flags"
while IFS='|' read -r cause line; do
	printf '%s\r\n\r\n%s\r\n' "$good" "$line" >"$tmp/bad"
	unreadable "$line" "bad: line 3: .*$cause" "$tmp/bad"
done <<EOF
"hello" starts no timing|hello world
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
raster of 65679x625|dpi_timings=${pi/720/65535}
"dpi_timing" starts no timing|dpi_timing=$pi
EOF
like "the readable timings still get a verdict" "$("$ctl" check "$tmp/bad" 2>&1)" '^PAL '
is "JSON gives the line" "$("$ctl" check --json "$tmp/bad" 2>/dev/null | jq '.errors[].line')" 3

sed '/^.*_timings/d' "$samples/config.txt" >"$tmp/config.txt"
unreadable "a config.txt with no timing" "holds no timing" "$tmp/config.txt"
unreadable "prose" 'holds no timing .*line 2 starts with "Dear"$' - <<<$'\nDear all,\n\nhelp'
unreadable "empty input" "standard input: holds no timing" - </dev/null
unreadable "a missing file" "$tmp/no such: No such file" "$tmp/no such"
unreadable "a folder" "Is a directory" "$tmp"
unreadable "a program" "not text" - < <(head -c 4096 "$ctl")
unreadable "endless input" "larger than 1 MiB" /dev/zero
is "a flood of errors is cut short" "$(yes x 1 2 3 | head -n 5000 | "$ctl" check - 2>&1 | wc -l)" 11

{ echo "$good" && yes '#'; } | head -c 1048576 >"$tmp/large"
is "exactly 1 MiB is read" "$(numbers "$tmp/large")" "$pal"
echo >>"$tmp/large"
unreadable "one byte more is not" "larger than 1 MiB" "$tmp/large"

is "any name makes valid JSON" "$(printf 'Modeline "é\\\xff\e" 13.5 %s %s' "$h" "$v" |
	"$ctl" check --json - | jq -r '.timings[0].name')" 'é\ÿ�'

done_testing
