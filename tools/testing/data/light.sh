# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The board's half of host/shutdown.sh: ends with the chip awake.

tv plug composite
sleep 1.1
kmstest set 720x240
sleep 0.1
[ "$(tv state awake)" = 1 ]
