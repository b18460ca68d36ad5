# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# video= may name an interlaced mode on a board that lists frames.
# vboard stock: --board tools/testing/boards/own-modes.dts --append video=Composite-5:720x576@50ie --append video=Composite-6:640x480ie

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

needs_compat "frame modes" || finish

sleep 0.1
use Composite-5 chip4
is "720x576@50ie is 576i" "$(chip standard hactive lines interlaced)" "PAL 720 625 1"
use Composite-6 chip5
is "640x480ie, with no rate, is that 480i" "$(chip standard hactive lines interlaced)" "NTSC 640 525 1"

finish
