.PS
# SPDX-License-Identifier: GPL-2.0-only
# The AD723's load check while it is powered down. Across, the drawing is to scale.
sheet(9.3, 3.0)
define(`us', `(1.5 + ($1) * 0.066)')

level(CE, -0.85)
line from (us(-6), -0.85) to (us(0), -0.85) then up 0.35 then to (us(105), -0.5) \
	then down 0.35 then to (us(114), -0.85)

level(HSYNC, -1.6)
line from (us(-6), -1.25) to (us(10), -1.25) then down 0.35 then to (us(14.7), -1.6) \
	then up 0.35 then to (us(74), -1.25) then down 0.35 then to (us(76.3), -1.6) \
	then up 0.35 then to (us(114), -1.25)
"full pulse: 4.7 µs" ljust at (us(15), -1.48)
"half pulse: 2.3 µs" rjust at (us(73.5), -1.48)

level(TVDET, -2.35)
block(us(-6), -2.0, us(92), -2.35) "not valid yet"
box shaded "rgb(175,230,175)" wid 22 * 0.066 ht 0.35 with .nw at (us(92), -2.0) "high with a TV"

span(us(0), us(10), -1.05, 10 µs)
span(us(10), us(74), -1.05, one line: 64 µs)
span(us(74), us(92), -1.05, about 18 µs)
guide(us(0), -0.85, -1.15); guide(us(10), -0.95, -1.25)
guide(us(74), -0.95, -1.25); guide(us(92), -0.95, -2.0)
arrow from (us(103), -2.65) to (us(103), -2.37)
"The driver reads TVDET about 30 µs after the half pulse starts." rjust at (us(108), -2.77)
"VSYNC stays inactive." at (us(52), -0.25)
.PE
