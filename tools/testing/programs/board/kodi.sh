# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Kodi, which chooses the mode for each clip.

# shellcheck source=tools/testing/programs/lib.sh
. /add/testing/programs/lib.sh

# The board has no sound. Kodi waits for it at its start, and at each change of mode.
start_s=24

# switches WHAT SIGNAL: waits in short steps, so as not to miss the clip.
switches() {
	for _ in $(seq $((start_s / 4))); do
		! await 4 shows "$2" || break
	done
	gets "$1 switches Kodi to $2" "$2"
}

# shellcheck disable=SC2088 # as the manual writes it
recipe_file '~/.kodi/userdata/guisettings.xml'
# Without a network, Zeroconf and the remote control server would each put a warning on the screen.
cat >"$HOME/.kodi/userdata/advancedsettings.xml" <<-END
	<advancedsettings>
	<services><zeroconf>false</zeroconf><esenabled>false</esenabled></services>
	<splash>false</splash>
	<loglevel>1</loglevel>
	<videoextensions><add>.y4m</add></videoextensions>
	</advancedsettings>
END
# shellcheck disable=SC2086 # a list of patterns
preload $lib/kodi/kodi.bin /usr/share/kodi/system /usr/share/kodi/addons/skin.estuary $mesa
clip 576 60 >pal.y4m

mkdir /out/kodi
ln -s /out/kodi "$HOME/.kodi/temp"
recipe '^kodi '
start Kodi eval "exec $recipe pal.y4m"
switches "a 576i clip" "PAL 720x576i"
# Without a GPU, the board is too slow for Kodi to draw in every field.
ok "the 576i clip keeps playing" await 2 flipped $(($(flips | wc -l) + 6))
round "the disc of a 576i clip"
switches "the end of the clip" "NTSC 720x480i"
# A clean exit is slow, and is not what is tested.
# shellcheck disable=SC2046 # a list of numbers
kill -KILL "$program" $(pidof kodi.bin)

finish
