# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2317 # functions are called by name
# RetroArch's CRT SwitchRes, which makes a modeline for each mode of a game.

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# game WIDTH HEIGHT HZ
game() {
	echo "$*" >/tmp/game
}

play() {
	game 320 240 59.94
	start RetroArch retroarch --verbose --appendconfig /tmp/board.cfg -L /add/content/game.so /tmp/game
}

# follows WHAT SIGNAL
follows() {
	gets "$1 gives $2" "$2"
	case $2 in
	# Without a GPU, the board is too slow to fill so many pixels in every field.
	*1920x480i) ok "$1 keeps running" await 2 flipped $(($(flips | wc -l) + 6)) ;;
	*) full_rate "$1 runs at full rate" ;;
	esac
	is "$1 starts after the chip's clamp" "$(chip clamp_tint)" 0
	round "the disc of $1"
}

runs_at() {
	[ $((($(chip field_millihz) - $1) / 200)) = 0 ]
}

# arcade HZ STANDARD
arcade() {
	game 320 240 "$1"
	ok "an arcade game at $1 Hz gets its own rate" await 3 runs_at "$(echo "$1" | tr -d .)0"
	gets "an arcade game at $1 Hz keeps $2" "$2 320x240p"
}

# shellcheck disable=SC2088 # as the manual writes them
for file in '~/.config/retroarch/retroarch.cfg' '~/.config/retroarch/switchres.ini'; do
	recipe_file "$file"
done
# The board has no sound or keyboard, and nothing but the disc may be drawn.
printf '%s\n' 'audio_driver = "null"' 'input_driver = "null"' 'input_joypad_driver = "null"' \
	'menu_driver = "rgui"' 'menu_enable_widgets = "false"' 'video_font_enable = "false"' \
	'config_save_on_exit = "false"' >/tmp/board.cfg
# shellcheck disable=SC2086 # a list of patterns
preload /usr/bin/retroarch $mesa

play
follows "a 240p game" "NTSC 320x240p"
game 640 480 59.94
follows "its 480i screen" "NTSC 640x480i"
game 320 240 59.94
follows "its return to 240p" "NTSC 320x240p"
game 320 288 50
follows "a 50 Hz game" "PAL 320x288p"
arcade 55.02 NTSC
arcade 54.71 NTSC
does '^sudo ad723ctl set --standard PAL'
gets "the running arcade game changes to PAL" "PAL 320x240p"
arcade 57.50 PAL-60
ad723ctl set --standard NTSC >/dev/null
stop
gets "the console is back after RetroArch" "NTSC 720x480i"

recipe '^crt_switch_resolution_super'
echo "$recipe" >>/tmp/board.cfg
play
follows "a 240p game at 1920 pixels" "NTSC 1920x240p"
game 640 480 59.94
follows "its 480i screen at 1920 pixels" "NTSC 1920x480i"
game 320 240 59.94
follows "its return to 240p at 1920 pixels" "NTSC 1920x240p"
stop

finish
