# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# mpv, straight on KMS: first beside HDMI, and then on the TV alone.
# defines: HDMI

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# plays WHAT PATTERN SIGNAL MS: the manual's command that matches, on a clip of that length.
plays() {
	recipe "$2"
	start mpv eval "exec $recipe"
	gets "$1 gives $3" "$3"
	full_rate "$1 has a picture for each field"
	round "the disc of $1"
	wait "$program"
	is "mpv plays $1 to its end" $? 0
	within "$1 takes its own length (ms)" $(($(flips | span_us) / 1000)) $(($4 - 80)) $(($4 + 120))
}

# shellcheck disable=SC2088 # as the manual writes it
recipe_file '~/.config/mpv/mpv.conf'
# mpv's own scripts only draw controls, and are slow to start.
printf '%s=no\n' osc ytdl load-stats-overlay load-console load-select load-positioning \
	load-commands >>"$HOME/.config/mpv/mpv.conf"
preload /usr/bin/mpv

clip 480 30 >ntsc.y4m
plays "a clip beside HDMI" '^mpv --drm-connector' "NTSC 720x480i" 1000
echo 0 >$hdmi/plugged
echo detect >"$(echo /sys/class/drm/card*-HDMI-A-1/status)"
sleep 0.5
plays "a 480i clip" '^mpv ntsc' "NTSC 720x480i" 1000
# After a change of standard, the chip may send no picture for over a second.
clip 576 50 >pal.y4m
plays "a 576i clip" '^mpv .* pal' "PAL 720x576i" 2000
gets "the console is back after mpv" "NTSC 720x480i"

finish
