.PS
# SPDX-License-Identifier: GPL-2.0-only
# A Raspberry Pi, its ladders and an AD723 with every control pin on a GPIO.
sheet(10, 9.5)
block(0.2, -0.2, pi_x, -9.2); title(Raspberry Pi, 0.97, -0.42)
block(in_x, -0.2, out_x, -9.2); title(AD723, 5.8, -0.42)

ladders(5, 6, 7)
wire(3, 5, HSYNC, 15, -5.9, ->)
wire(2, 3, VSYNC, 16, -6.2, ->)
wire(22, 15, CE, 3, -6.5, ->)
wire(23, 16, STND, 1, -6.8, ->)
wire(24, 18, SA, 2, -7.1, ->)
wire(25, 22, TVDET, 18, -7.4, <-)
pi_power(3.3 V, 1, -8.4)

define(`grounded_pin', `left_pin($1, $2, in_x, $3); line left 0.6')

grounded_pin(TERM, 4, -7.8); line down 1.2; ground
grounded_pin(AGND, 8, -8.1); dot
grounded_pin(AGND, 28, -8.4); dot
grounded_pin(TGND, 12, -8.7); dot
grounded_pin(DGND, 14, -9.0); dot

supply_pin(AVDD, 22, 3.3 V, -0.8)
supply_pin(AVDD1, 25, 3.3 V, -1.6)
supply_pin(DVDD, 13, 3.3 V, -2.4)

# output_pins(NAME, PIN, SET_PIN, SOCKET, Y): the data sheet's active termination.
define(`output_pins', `right_pin($1, $2, out_x, $5); line right 0.7; dot
{ line right 1.3; socket($4) }
resistor(down_ 0.5); { "374 Ω" ljust at Here + (0.09, 0.25) }
right_pin($1SET, $3, out_x, $5 - 0.5); line right 0.7; shunt(`resistor', 300 Ω)')

output_pins(CV, 20, 19, Composite, -3.3)
output_pins(Y, 26, 27, S-Video Y: pin 3, -4.6)
output_pins(C, 23, 24, S-Video C: pin 4, -5.9)

clock_pin(17, 3.3 V, -7.45)
tied_pin(YTRAP, 21, Open or the luma trap, -8.1)
tied_pin(RT, 9, Open, -8.4)
tied_pin(GT, 10, Open, -8.7)
tied_pin(BT, 11, Open, -9.0)
.PE
