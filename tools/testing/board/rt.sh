# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Under PREEMPT_RT, where the model warns of a GPIO that is used with interrupts off.
# run: kernels=rt tier=slow board=full console=off

# shellcheck source=tools/testing/lib/board.sh
. /add/testing/lib/board.sh

like "the kernel is a real-time one" "$(uname -v)" PREEMPT_RT
is "the board senses" "$(driver sensing)" irq

listen
within "a check passes each second" "$(growth checks sleep 20)" 19 21
tv plug composite
is "off: a plug gives one uevent" "$(after $off_s)" "1 connected"
light 720x480i
is "the picture comes" "$(chip standard) $(after 4)" "NTSC 0 connected"
tv unplug
is "on: an unplug gives one uevent" "$(after $on_s)" "1 disconnected"
is "the driver discarded every malformed check" "$(driver discards)" $(($(chip malformed) + $(chip interrupted)))

allowed_malformed=$(chip malformed)
finish
