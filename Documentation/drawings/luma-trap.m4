.PS
# SPDX-License-Identifier: GPL-2.0-only
# The luma trap, for one standard and for both.
sheet(8.6, 2.75)

define(`trap_pin', `block($1, -0.55, $1 + 1.0, -1.35)
"AD723: 21" "AD725: 12" at ($1 + 0.5, -1.1)
right_pin(YTRAP, , $1 + 1.0, -0.75); line right 0.1; series(`inductor', 68 µH); line right 0.2')

title(One standard, 1.6, -0.22)
trap_pin(0.15); capacitor(down_ 0.9)
{ "NTSC: 27 pF" ljust "PAL: 18 pF" ljust at Here + (0.12, 0.45) }; ground(, T)

title(Switched by STND, 5.9, -0.22)
trap_pin(3.6); dot
{ capacitor(down_ 1.6); { "18 pF" rjust at Here + (-0.12, 0.8) }; ground(, T) }
line right 0.7; capacitor(down_ 0.8); { "9.1 pF" ljust at Here + (0.12, 0.4) }; dot
{ diode(down_ 0.8); { "1N4148" ljust at Here + (0.1, 0.4) }; ground(, T) }
line right 0.2; series(`resistor', 47 kΩ); line right 0.1; note(STND (pin 1))
.PE
