.PS
# SPDX-License-Identifier: GPL-2.0-only
# A Raspberry Pi, its ladders and a strapped AD725.
sheet(10, 7.5)
block(0.2, -0.2, pi_x, -7.2); title(Raspberry Pi, 0.97, -0.42)
block(in_x, -0.2, out_x, -7.2); title(AD725, 5.8, -0.42)

ladders(6, 7, 8)
wire(3, 5, HSYNC, 16, -5.9, ->)
wire(2, 3, VSYNC, 15, -6.2, ->)
pi_power(5 V, 2, -6.6)

supply_pin(APOS, 4, 5 V, -0.8)
supply_pin(DPOS, 14, 5 V, -1.65)

define(`output_pin', `right_pin($1, $2, out_x, $4); line right 0.3
series(`resistor', 75 Ω); series(`capacitor', 220 µF)
{ "+" at Here + (-0.52, -0.1) }; line right 0.2; socket($3)')

output_pin(COMP, 10, Composite, -2.8)
output_pin(LUMA, 11, S-Video Y: pin 3, -3.35)
output_pin(CRMA, 9, S-Video C: pin 4, -3.9)

clock_pin(3, 5 V, -4.7)
tied_pin(STND, 1, +5 V for NTSC; GND for PAL, -5.45)
tied_pin(CE, 5, +5 V, -5.8)
tied_pin(YTRAP, 12, Open or the luma trap, -6.15)
right_pin(AGND, 2, out_x, -6.55); line right 0.75 then down 0.35; dot
right_pin(DGND, 13, out_x, -6.9); line right 0.75; ground
.PE
