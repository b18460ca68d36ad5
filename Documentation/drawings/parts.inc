divert(-1)
# SPDX-License-Identifier: GPL-2.0-only
#
# What the drawings share. Lengths are in inches, and y falls from 0 at the top.
# m4 expands its own words inside strings too, so `quote' a word such as ground.

# sheet(WIDTH, HEIGHT): starts a drawing. It is white, so that it shows on a dark page.
define(`sheet', `cct_init
command "<style>text { font-family: sans-serif; stroke: none }</style>"
textht = 0.087
linethick = 0.9; maxpswid = 12
box invis shaded "white" wid $1 ht $2 with .nw at (0, 0)')

# block(LEFT, TOP, RIGHT, BOTTOM)
define(`block', `box shaded "rgb(238,242,247)" wid $3 - ($1) ht $2 - ($4) with .nw at ($1, $2)')

define(`bold', `<tspan font-weight=\"700\">$1</tspan>')

# title(TEXT, X, Y)
define(`title', `"bold($1)" at ($2, $3)')

# left_pin(NAME, NUMBER, X, Y), right_pin(...): label a pin of a block, and move to it.
define(`left_pin', `"$1" ljust at ($3 + 0.03, $4); "$2" rjust at ($3 - 0.02, $4 + 0.08)
move to ($3, $4)')
define(`right_pin', `"$1" rjust at ($3 - 0.03, $4); "$2" ljust at ($3 + 0.02, $4 + 0.08)
move to ($3, $4)')

# shunt(ELEMENT, VALUE): a part from here down to ground. Leaves the position as it was.
define(`shunt', `dot
{ $1(down_ 0.42); { "$2" ljust at Here + (0.09, 0.21) }; ground(, T) }; right')

# series(ELEMENT, VALUE): a part from here to the right.
define(`series', `$1(right_ 0.75); { "$2" at Here + (-0.375, 0.18) }')

# note(TEXT): ends a wire with a remark.
define(`note', `{ "$1" ljust at Here + (0.05, 0) }')

# socket(TEXT)
define(`socket', `circle rad 0.05 with .w at Here; note($1)')

# The two schematics have the Pi on the left, and the encoder between these edges.
define(`pi_x', 1.75)
define(`in_x', 5.0)
define(`out_x', 6.6)

# pi_pin(GPIO, HEADER_PIN, Y)
define(`pi_pin', `"$1" ljust at (0.25, $3); "pin $2" rjust at (pi_x - 0.03, $3)
move to (pi_x, $3)')

# rung(GPIO, HEADER_PIN, VALUE, Y)
define(`rung', `pi_pin(GPIO$1, $2, $4); { "$3" ljust at (pi_x + 0.03, $4 + 0.08) }
line right 0.55; resistor(right_ 0.7)')

# ladder(Y, INPUT, INPUT_PIN, HIGHEST_GPIO, six header pins from the highest bit down)
define(`ladder', `
rung($4, $5, 499 Ω, $1)
rung(eval($4 - 1), $6, 1.05 kΩ, $1 - 0.25); dot
rung(eval($4 - 2), $7, 2.15 kΩ, $1 - 0.50); dot
rung(eval($4 - 3), $8, 4.32 kΩ, $1 - 0.75); dot
rung(eval($4 - 4), $9, 8.66 kΩ, $1 - 1.00); dot
rung(eval($4 - 5), $10, 17.4 kΩ, $1 - 1.25)
line up 1.25; dot
line right 0.45; shunt(`resistor', 75 Ω)
line right 0.35; series(`capacitor', 0.1 µF); line to (in_x, $1)
left_pin($2, $3, in_x, $1)')

# ladders(RIN_PIN, GIN_PIN, BIN_PIN)
define(`ladders', `
ladder(-0.8, RIN, $1, 21, 40, 38, 35, 12, 11, 36)
ladder(-2.5, GIN, $2, 15, 10, 8, 33, 32, 23, 19)
ladder(-4.2, BIN, $3, 9, 21, 24, 26, 31, 29, 7)')

# wire(GPIO, HEADER_PIN, NAME, PIN, Y, ARROW): from the Pi straight to the encoder.
define(`wire', `pi_pin(GPIO$1, $2, $5); line $6 to (in_x, $5); left_pin($3, $4, in_x, $5)')

# pi_power(VOLTAGE, HEADER_PIN, Y): the supply at Y, and ground below it.
define(`pi_power', `pi_pin($1, $2, $3); line right 0.6; note(+$1)
pi_pin(GND, 6, $3 - 0.3); line right 0.4; ground')

# supply_pin(NAME, PIN, VOLTAGE, Y)
define(`supply_pin', `right_pin($1, $2, out_x, $4)
line right 0.6; shunt(`capacitor', 0.1 µF); line right 0.8; shunt(`capacitor', 10 µF)
line right 0.7; note(+$3)')

# clock_pin(PIN, VOLTAGE, Y)
define(`clock_pin', `right_pin(4FSC, $1, out_x, $3); line <- right 0.6
block(out_x + 0.6, $3 + 0.33, out_x + 2.9, $3 - 0.33) \
	"Oscillator on +$2" "NTSC: 14.318180 MHz" "PAL: 17.734475 MHz"')

# tied_pin(NAME, PIN, REMARK, Y)
define(`tied_pin', `right_pin($1, $2, out_x, $4); line right 0.75; note($3)')

# level(NAME, Y): starts a waveform at the left edge.
define(`level', `"$1" rjust at (0.95, $2 + 0.17)')

# span(X1, X2, Y, TEXT): a dimension, with its text above.
define(`span', `line <-> wid 0.04 ht 0.06 from ($1, $3) to ($2, $3)
"$4" at (($1 + $2) / 2, $3 + 0.13)')

# guide(X, Y1, Y2)
define(`guide', `line dashed 0.03 thick 0.4 from ($1, $2) to ($1, $3)')
divert(0)dnl
