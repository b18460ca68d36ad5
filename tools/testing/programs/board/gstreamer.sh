# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# GStreamer's kmssink, on the console's mode and on its own.

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# plays WHAT PATTERN SIGNAL MS: the manual's command that matches, on a clip of that length.
plays() {
	recipe "$2"
	# vc4 can show YUV, but the board's tap cannot capture it.
	recipe=$(echo "$recipe" | sed 's|! kmssink|! video/x-raw,format=BGRx &|')
	start GStreamer eval "exec $recipe"
	gets "$1 gives $3" "$3"
	round "the disc of $1"
	wait "$program"
	is "GStreamer plays $1 to its end" $? 0
	within "$1 takes its own length (ms)" $(($(flips | span_us) / 1000)) $(($4 - 80)) $(($4 + 120))
}

use_gstreamer_plugins coreelements kms playback typefindfunctions videoconvertscale videotestsrc y4mdec

clip 480 30 >ntsc.y4m
plays "a 480i clip" '^gst-launch.*=ntsc' "NTSC 720x480i" 1000
# After a change of standard, the chip may send no picture for over a second.
clip 576 50 >pal.y4m
plays "a 576i clip" '^gst-launch.*=pal' "PAL 720x576i" 2000

recipe '^gst-launch.* videotestsrc'
start GStreamer eval "exec $recipe"
full_rate "video at 59.94 Hz has a picture for each field"
stop
gets "the console is back after GStreamer" "NTSC 720x480i"

finish
