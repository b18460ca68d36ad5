# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# labwc, the desktop of Raspberry Pi OS, with a client that draws at every vblank.

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# goes_on WHAT SIGNAL: the TV gets that signal, and the desktop has not frozen.
goes_on() {
	gets "$1 gives $2" "$2"
	full_rate "the desktop runs at full rate after $1"
}

# shellcheck disable=SC2086 # a list of patterns
preload /add/content/sdl-disc $mesa
start_labwc
start "a client of labwc" env SDL_VIDEODRIVER=wayland sdl-disc

goes_on "labwc's start" "NTSC 720x480i"
round "the disc on labwc"
like "labwc sees a 4:3 screen" "$(wlr-randr)" 'Physical size: 400x300 mm'
like "labwc sees 59.94 Hz" "$(wlr-randr)" '720x480 px, 59\.94[0-9]* Hz .*current'

does '^sudo ad723ctl set --margins'
goes_on "a change of margins" "NTSC 720x480i"
round "the disc within margins of 5 %" 45
does '^sudo ad723ctl set --flicker 100'
goes_on "flicker reduction" "NTSC 720x240p"
round "the disc with flicker reduction" 45
does '^sudo ad723ctl set --flicker 0'
goes_on "the end of flicker reduction" "NTSC 720x480i"

# Each change meets the desktop's page flips at another moment.
for margin in 1 2 3 4 5 6 7 8 9 0; do
	echo "$margin $margin $margin $margin" >"$(echo $encoders/*/margins)" || break
	usleep 7000
done
is "ten quick changes of margins all succeed" "$(cat $encoders/*/margins)" "0 0 0 0"
goes_on "ten quick changes" "NTSC 720x480i"

does '^wlr-randr .* 720x576'
goes_on "wlr-randr's 720x576" "PAL 720x576i"
round "the disc in PAL"
does '^wlr-randr .* 800x600'
goes_on "wlr-randr's 800x600" "NTSC 720x480i"
round "the disc of a scaled desktop" 45

is "labwc never lost the output" "$(grep -c "'$conn' disconnected" /out/labwc.log)" 0
is "none of labwc's commits failed" "$(grep -Eic 'commit failed|page-flip.*fail' /out/labwc.log)" 0
stop
stop_labwc

finish
