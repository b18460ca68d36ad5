.PS
# SPDX-License-Identifier: GPL-2.0-only
# The signal's way from the processor to the TV.
sheet(8.9, 2.2)

block(0.1, -0.15, 1.9, -2.05); title(Computer, 1.0, -0.35)
"such as a Raspberry Pi" at (1.0, -0.55)
box shaded "white" wid 1.55 ht 0.62 at (1.0, -1.03) "Display controller"
box shaded "white" wid 1.55 ht 0.36 at (1.0, -1.75) "This driver"

block(2.85, -0.5, 4.05, -1.1) "bold(Resistors)" "or a video DAC"
block(5.1, -0.15, 6.6, -2.05) "bold(Encoder chip)" "" "`AD722, AD723,'" "AD724 or AD725"
block(7.9, -0.7, 8.8, -1.5); title(TV, 8.35, -1.1)

arrow from (1.775, -0.8) to (2.85, -0.8); "digital" "RGB" at (2.38, -0.62)
arrow from (4.05, -0.8) to (5.1, -0.8); "analog" "RGB" at (4.55, -0.62)
arrow from (1.775, -1.28) to (5.1, -1.28); "horizontal and vertical sync" at (3.5, -1.39)
line <-> dashed from (1.775, -1.75) to (5.1, -1.75); "control pins (optional)" at (3.5, -1.87)
arrow from (6.6, -1.1) to (7.9, -1.1); "NTSC or PAL" at (7.25, -0.97)
"composite" "or S-Video" at (7.25, -1.32)
.PE
