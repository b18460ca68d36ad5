#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Bad files and arguments get a clear error and leave nothing; untidy files are read.
# run: kernels=stock tier=ci

top=$(cd "$(dirname "$0")/../../.." && pwd)
# shellcheck source=tools/testing/lib/tap.sh
. "$top/tools/testing/lib/tap.sh"
# shellcheck source=tools/testing/picture/lib.sh
. "$top/tools/testing/picture/lib.sh"

# rejects NAME PATTERN ARGUMENT...
rejects() {
	name=$1 pattern=$2
	shift 2
	said=$(tvsim "$@" 2>&1 </dev/null)
	like "$name" "$? $(find . -name 'out*') $said" "^2  .*$pattern"
	rm -f out*
}

capture good.cap bars '6.4 320 343 373 407 240 244 247 262' NTSC
tvsim snap good.cap good.png >/dev/null
tvsim encode good.cap good.s16 >/dev/null
sed '/^$/q' good.cap >header
tail -c $((320 * 240 * 3)) good.cap >pixels

# edit SED_SCRIPT: the good capture with another header, as edited.cap.
edit() {
	sed "$1" header | cat - pixels >edited.cap
}

like "--help" "$(tvsim --help && echo fine)" '^fine$'
like "--help after a command" "$(tvsim decode --help)" '^Usage: tvsim decode --rate HZ'
rejects "no command" 'no command'
rejects "an unknown command" "unknown command 'show'" show good.cap out
rejects "an unknown option" 'frob' snap --frob good.cap out
rejects "too few files" 'an input and an output' snap good.cap
rejects "too many files" 'an input and an output' snap good.cap out out2
rejects "no rate" 'give --rate' decode good.s16 out
for rate in 0 -13500000 13.5 1e12 nan inf fast 13500000x ''; do
	rejects "a rate of '$rate'" 'rate must be from' decode --rate "$rate" good.s16 out
done
rejects "a rate for a capture" 'is for decode' snap --rate 13.5M good.cap out
rejects "a trap for the television" 'for encode and snap' decode --trap --rate 13.5M good.s16 out
rejects "a shape of sync for the television" 'for encode and snap' decode --sync xor --rate 13.5M good.s16 out
rejects "an unknown shape of sync" "or broadcast, not 'and'" snap --sync and good.cap out
rejects "an ident for the encoder" 'for decode and snap' encode --ident 10 good.cap out
for lines in 0 -1 201 1.5 99999999999999999999 ''; do
	rejects "an ident of '$lines'" 'ident must be from 1 to 200' snap --ident "$lines" good.cap out
done
rejects "both outputs" 'choose one' snap --svideo --composite good.cap out
rejects "samples to standard output" 'name an output file' encode good.cap -

rejects "a missing capture" 'absent: No such file' snap absent out
rejects "missing samples" 'absent: No such file' decode --rate 13.5M absent out
rejects "a directory as the capture" 'Is a directory' snap . out
rejects "a directory as samples" 'Is a directory' decode --rate 13.5M . out
rejects "no samples" 'holds no samples' decode --rate 13.5M - out
rejects "an empty capture" 'not a capture' snap - out
rejects "a PNG as the capture" 'not a capture' snap good.png out
rejects "endless zeros as the capture" 'not a capture' snap /dev/zero out
rejects "a missing directory" 'absent/out: No such file' snap good.cap absent/out
rejects "a full disk" 'No space left' snap good.cap /dev/full
rejects "the input as the output" 'overwrite the input' snap good.cap ./good.cap

head -c 100000 good.cap >edited.cap
rejects "a truncated capture" 'truncated: [0-9]+ of 230400 bytes' snap edited.cap out
echo kept >kept.png
tvsim snap edited.cap kept.png 2>/dev/null
is "a refused capture leaves an earlier output alone" "$(cat kept.png)" kept
head -c 60 good.cap >edited.cap
rejects "a truncated header" 'not a capture' encode edited.cap out

for chip in ad722 ad724; do
	edit "s/^chip=.*/chip=$chip/"
	rejects "a trap on an $chip" 'no pin for a luma trap' snap --trap edited.cap out
done

while IFS='|' read -r script pattern; do
	edit "$script"
	rejects "$script" "$pattern" encode edited.cap out
done <<'EOF'
/^stnd=/d|lacks stnd
s/^ce=1/ce=2/|:2: ce must be a whole number from 0 to 1
s/^ce=1/ce=/|ce must be
s/^hback=.*/hback=-1/|hback must be
s/^hactive=.*/hactive=99999999999999999999/|hactive must be
s/^pixel_hz=.*/pixel_hz=6.4MHz/|pixel_hz must be
s/^chip=.*/chip=ad726/|unknown chip 'ad726'
s/^sa=0/stnd=0/|stnd is given twice
s/^term=1/term/|expected key=value
s/^vactive=.*/vactive=239/|more RGB than 320x239
s/^fsc4_hz=.*/fsc4_hz=32768/|cannot simulate fsc4_hz
s/^pixel_hz=.*/pixel_hz=6400/|cannot simulate pixel_hz
s/^vback=.*/vback=4000/|cannot simulate a frame of 270 ms
EOF

while IFS='|' read -r name script; do
	edit "$script"
	rm -f edited.png
	tvsim snap edited.cap edited.png >/dev/null
	ok "$name" cmp good.png edited.png
done <<'EOF'
CRLF|s/$/\r/
a byte-order mark|1s/^/\xef\xbb\xbf/
spaces and capitals|s/\(.*\)=\(.*\)/ \U\1 = \2\t/
keys in another order|1{h;d};/^$/{x;G}
output_on given|1s/^/output_on=1\n/
unknown keys|1s/^/violations=none at all\n/
EOF
(cat good.cap && echo) | tvsim snap - edited.png >/dev/null
ok "a final newline, through a pipe" cmp good.png edited.png

edit 's/^ce=1/ce=0/'
said=$(tvsim encode edited.cap out)
is "a silent chip encodes to nothing" "$? $(find . -name 'out*') $said" '1  NO-SIGNAL CE is low'

edit '1s/^/output_on=0\n/'
said=$(tvsim snap edited.cap screen.png)
like "an output that the chip has switched off" "$? $said" '^1 NO-SIGNAL .*sensed no load'
refused "an output that is switched off leaves the screen black" 'all black' picture box screen.png
refused "an output that is switched off has no signal when it is named" \
	'^NO-SIGNAL' tvsim snap --composite edited.cap screen.png
like "an output that is switched off says nothing of the other" \
	"$(tvsim snap --svideo edited.cap screen.png)" '^NTSC '

# no_picture NAME PATTERN FILE
no_picture() {
	said=$(tvsim decode --rate 14318180 "$3" screen.png 2>&1)
	like "$1" "$? $said" "^1 $2"
}

no_picture "endless silence" 'NO-SIGNAL' /dev/zero
picture spoil good.s16 noise 0 0 5000
no_picture "noise" 'NO-LOCK no regular line sync' noise
for bytes in 2 33 5000 100001 400000; do
	head -c $bytes good.s16 >short
	no_picture "the first $bytes bytes of a signal" 'NO-(LOCK|SIGNAL) ' short
done
capture frame.cap bars 480i NTSC
tvsim encode frame.cap frame.s16 >/dev/null
head -c 700000 frame.s16 >short
no_picture "a field and a half" 'NO-LOCK the signal ends within the frame' short

done_testing
