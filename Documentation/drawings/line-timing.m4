.PS
# SPDX-License-Identifier: GPL-2.0-only
# The start of one line, with STND high. Across, the drawing is to scale.
sheet(9.3, 3.75)
define(`us', `(2.2 + ($1) * 0.52)')

level(HSYNC, -1.15)
line from (us(-2.2), -0.8) to (us(0), -0.8) then down 0.35 then to (us(4.7), -1.15) \
	then up 0.35 then to (us(13), -0.8)
span(us(-1.5), us(0), -0.5, front porch)
span(us(0), us(4.7), -0.5, sync: 3.3 to 5.3 µs)
span(us(4.7), us(9.85), -0.5, back porch)

level(RGB, -1.85)
block(us(-2.2), -1.5, us(-1.5), -1.85)
block(us(9.85), -1.5, us(13), -1.85) "picture"
line from (us(-1.5), -1.85) to (us(9.85), -1.85); "black" at (us(2.35), -1.73)

level(In the chip, -2.6)
box shaded "rgb(255,230,150)" wid 2.5 * 0.52 ht 0.42 with .nw at (us(5.4), -2.2) "input clamp"
box shaded "rgb(255,185,185)" wid 1.1 * 0.52 ht 0.42 with .nw at (us(8.4), -2.2)
"modulator clamp" ljust "(AD723 only)" ljust at (us(10), -2.41)
line thick 0.4 from (us(9.2), -2.41) to (us(10), -2.41)

arrow from (us(-2.2), -2.95) to (us(13), -2.95); "µs" at (us(12.8), -3.1)
define(`tick', `guide(us($1), $2, -3.0); "$1" at (us($1), -3.1)')
tick(0, -0.4); tick(5.4, -2.62); tick(7.9, -2.62); tick(8.4, -2.62); tick(9.5, -2.62)
guide(us(-1.5), -0.4, -1.5); guide(us(4.7), -0.4, -0.8); guide(us(9.85), -0.4, -1.5)
"A picture that starts before 8.2 µs is refused. On an AD723 it is tinted unless it starts after 9.5 µs." \
	at (us(5.4), -3.5)
.PE
