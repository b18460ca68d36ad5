.PS
# SPDX-License-Identifier: GPL-2.0-only
# A load that the AD723 can sense, and a buffer for an input that it cannot.
sheet(7.1, 1.85)
block(0.15, -0.15, 1.3, -1.4); title(AD723, 0.6, -0.33)

right_pin(CV, 20, 1.3, -0.6); line right 0.5; dot
{ resistor(down_ 0.5); { "374 Ω" ljust at Here + (0.09, 0.25) } }
line right 0.9; shunt(`resistor', 75 Ω); line right 0.6
amp(right_ 0.8, 0.45); { "Gain of 2" at Here + (-0.4, 0.36) }
series(`resistor', 75 Ω); series(`capacitor', 220 µF)
{ "+" at Here + (-0.52, -0.1) }; line right 0.2; socket(Composite)
right_pin(CVSET, 19, 1.3, -1.1); line right 0.5; shunt(`resistor', 300 Ω)
.PE
