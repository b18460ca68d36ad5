# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# The settings in sysfs: bad values, margins that leave no picture, and values that wait for a connector.
# run: kernels=stock,next tier=ci board=full console=off video=Composite-1:320x200
# run: kernels=stock tier=slow board=bridge-connector console=off video=Composite-1:320x200

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

files=$encoders/encoder0

# setting NAME VALUE
setting() {
	echo "$2" >"$files/$1"
}

settings() {
	(cd $files && cat tv_mode margins flicker_reduction aspect mode) | tr '\n' ,
}

tv plug composite
sleep $off_s

while read -r name value; do
	refused "$name refuses \"$value\"" "Invalid argument" setting "$name" "$value"
done <<EOF
tv_mode SECAM
tv_mode PAL-
margins 0000000010 1 1
margins 1.5
margins 1,2,3,4,
margins -1
flicker_reduction 4294967346
mode 4294968016x480
mode 720x240ii
mode 1x1i
margins 1 2 3
margins 1 2 3 4 5
margins 0 0 0 101
flicker_reduction 101
aspect 5:4
mode 800x600
mode 720x480e
EOF
refused "margins that would swallow the preferred mode are refused" "out of range" \
	setting margins "0 0 100 100"
is "refused values change no setting" "$(settings)" "NTSC,0 0 0 0,0,4:3,,"

listen
while read -r name value wanted; do
	step setting "$name" " $value"
	is "$name takes \"$value\"" "$(cat "$files/$name")" "$wanted"
done <<EOF
tv_mode pal-60 PAL
tv_mode Ntsc NTSC
margins 1,2,3,4 1 2 3 4
margins 0 0 0 0 0
EOF
is "each property that a write changes gives a uevent" "$(sleep 0.03 && uevents)" 10

step setting mode 720x576@50i
step setting margins "0 0 100 100"
is "a written mode becomes the preferred one" "$(preferred)" "720x576i 720x288"
refused "a mode that the margins would swallow is refused" "out of range" setting mode ""

light 720x480i
step setting tv_mode PAL-M
is "a setting reaches the live output and the properties" \
	"$(sleep 0.03 && chip standard) $(kms get 'TV mode') $(kms get 'top margin')" "PAL-M PAL-M 100"

write display $controllers/unbind
step setting mode ""
step setting flicker_reduction 30
log >/dev/null
write display $controllers/bind
settle
is "settings wait for the next connector, but for margins that leave no picture" "$(settings)" \
	"PAL-M,0 0 0 0,30,4:3,,"
like "the log names the margins that are ignored" "$(log)" "ignoring the saved margins"

finish
