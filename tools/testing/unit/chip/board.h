/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef UNIT_BOARD_H
#define UNIT_BOARD_H

/**
 * struct board - an AD723 with every pin on a GPIO, a programmable clock and a video multiplexer
 * @has_irq: TVDET has an interrupt
 * @tv: a TV is plugged in
 * @clock_error: what enabling the clock returns
 * @mux_error: what selecting the multiplexer returns
 * @ce: level of the CE pin
 * @stnd: level of the STND pin
 * @sa: level of the SA pin
 * @clock_on: the clock runs
 * @clock_hz: its rate
 * @rate_held: nobody else may change that rate
 * @mux_held: the multiplexer is on this chip's input
 * @clock_starts: attempts to enable the clock
 * @wakes: rises of CE for a picture
 * @checks: rises of CE for a load check
 * @accesses: calls that reached a pin, the clock or the multiplexer
 *
 * A test sets the first four, and reads the others.
 */
struct board {
	bool has_irq, tv;
	int clock_error, mux_error;
	bool ce, stnd, sa, clock_on;
	unsigned long clock_hz;
	bool rate_held, mux_held;
	unsigned int clock_starts, wakes, checks, accesses;
};

extern struct board board;

void board_set_tv(bool tv);

#endif
