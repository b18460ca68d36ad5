/* SPDX-License-Identifier: GPL-2.0-only */
/* The encoder itself: its pins, clock, power and sensing. It knows nothing of DRM's objects. */
#ifndef AD723_CHIP_H
#define AD723_CHIP_H

#include <linux/types.h>

#include "../board/board.h"

struct ad723_chip;
struct device;

enum ad723_phase {
	AD723_ASLEEP,		/* CE low, clock off */
	AD723_CLOCKED,		/* CE low, clock starting */
	AD723_SETTLING,		/* CE high, TVDET not to be trusted */
	AD723_WATCHING,		/* CE high, TVDET valid */
	AD723_LINGERING,	/* CE high, output off, in case a new mode follows */
};

enum ad723_fault {
	AD723_FAULT_NONE,
	AD723_FAULT_MULTIPLEXER,
	AD723_FAULT_CLOCK_RATE,
	AD723_FAULT_CLOCK,
	AD723_FAULT_GPIO,
	AD723_FAULT_PINMUX,
	AD723_FAULT_TVDET,
};

enum ad723_tv {
	AD723_TV_UNKNOWN,	/* nothing senses, or there has been no reading yet */
	AD723_TV_ABSENT,
	AD723_TV_PRESENT,
};

/**
 * struct ad723_chip_status - the chip at one moment
 * @phase: of its power
 * @enabled: the output has been turned on
 * @fault: the part that failed last and is being tried again
 * @error: the error of that part
 * @ce: level of the CE pin
 * @stnd: level of the STND pin
 * @sa: level of the SA pin
 * @term: level of the TERM pin
 * @clock_hz: 4FSC, as last seen
 * @can_sense: the board can tell whether there is a TV
 * @has_irq: TVDET has an interrupt
 * @interval_ms: between load checks, or 0 for no sensing
 * @tvdet: the last reading of TVDET, or negative if there is none
 * @read_ms: the age of that reading, or -1
 * @checks: load checks made
 * @discards: those whose pulses came out wrong
 * @failed_checks: attempts in a row that gave no reading
 * @check_error: the error of the last attempt
 */
struct ad723_chip_status {
	enum ad723_phase phase;
	bool enabled;
	enum ad723_fault fault;
	int error;
	bool ce, stnd, sa, term;
	unsigned long clock_hz;
	bool can_sense, has_irq;
	unsigned int interval_ms;
	int tvdet;
	s64 read_ms;
	unsigned long checks, discards;
	unsigned int failed_checks;
	int check_error;
};

struct ad723_chip *devm_ad723_chip_create(struct device *dev, const struct ad723_board *board,
					  void (*tv_changed)(void *data), void *data);

/* For the driver's own device, while it is bound */
void ad723_chip_halt(struct ad723_chip *chip);
void ad723_chip_resume(struct ad723_chip *chip);
void ad723_chip_resume_done(struct ad723_chip *chip);

/* For whoever holds a reference. After the unbind, these touch no hardware. */
struct ad723_chip *ad723_chip_get(struct ad723_chip *chip);
void ad723_chip_put(struct ad723_chip *chip);
void ad723_chip_set_signal(struct ad723_chip *chip, const struct ad723_standard *std,
			   u32 field_millihz);
void ad723_chip_enable(struct ad723_chip *chip);
void ad723_chip_disable(struct ad723_chip *chip);
void ad723_chip_claim_sync(struct ad723_chip *chip);
void ad723_chip_release_sync(struct ad723_chip *chip);
enum ad723_tv ad723_chip_tv(struct ad723_chip *chip);
struct ad723_chip_status ad723_chip_status(struct ad723_chip *chip);

const char *ad723_fault_name(enum ad723_fault fault);

/* Without sensing there is always a TV: an output that is off could never see one come. */
static inline bool ad723_chip_has_tv(struct ad723_chip *chip)
{
	return ad723_chip_tv(chip) != AD723_TV_ABSENT;
}

#endif
