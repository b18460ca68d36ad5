.PS
# SPDX-License-Identifier: GPL-2.0-only
# One colour's switched termination. The resistor is on the board, not in the chip.
sheet(6.9, 2.75)
block(4.2, -0.15, 6.7, -2.3); title(AD723, 5.45, -0.35)

"Red from the" rjust "`ladder' or DAC" rjust at (1.2, -0.9)
move to (1.25, -0.9); line right 0.45; dot
{ line up 0.55 then right 0.3; socket(Monitor) }
line right 0.8; dot
{ line right 0.4; series(`capacitor', 0.1 µF); line to (4.2, -0.9) }
resistor(down_ 0.9); { "You fit this:" rjust "69.8 or 75 Ω" rjust at Here + (-0.1, 0.45) }
line to (4.2, -1.8)

left_pin(RIN, 5, 4.2, -0.9)
"9" rjust at (4.18, -1.72); "RT" ljust at (4.23, -1.68)
move to (4.2, -1.8); line right 0.5; switch(right_ 0.8); line right 0.3 then down 0.75; ground(, T)
"`5.2 Ω, closed while'" "TERM is high" at (5.3, -1.38)
"TGND" ljust at (5.82, -2.18); "12" ljust at (5.82, -2.39)
"Green and blue are the same: GIN 6 with GT 10; BIN 7 with BT 11." at (2.7, -2.58)
.PE
