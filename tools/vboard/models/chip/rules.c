// SPDX-License-Identifier: GPL-2.0-only
/* Breaches that last. Each counts once, when it has stood for as long as is allowed. */

#include <linux/bitmap.h>
#include <linux/string.h>

#include "chip.h"

#define CE_NO_SYNC_NS		(1 * NSEC_PER_MSEC)
#define CE_NO_SYNC_EXPANDER_NS	(10 * NSEC_PER_MSEC)
#define SLEEP_NS		(100 * NSEC_PER_MSEC)
#define SUPPLIES_APART_NS	(20 * NSEC_PER_MSEC)
#define TERM_NS			(2ULL * NSEC_PER_SEC)

/* A stall of the emulator can cause those that begin with "late_", and no other. */
const char *const breach_names[BREACHES] = {
	[BREACH_CE_BEFORE_SUPPLY]	= "ce_before_supply",
	[BREACH_CE_BEFORE_CLOCK]	= "ce_before_clock",
	[BREACH_STND_CHANGED]		= "stnd_changed",
	[BREACH_SA_CHANGED]		= "sa_changed",
	[BREACH_SELECT_CHANGED]		= "select_changed",
	[BREACH_CLOCK_CHANGED]		= "clock_changed",
	[BREACH_WRONG_MUX_INPUT]	= "wrong_mux_input",
	[BREACH_INPUT_UNPOWERED]	= "input_unpowered",
	[BREACH_CLOCK_WRONG]		= "clock_wrong",
	[BREACH_SA_WITHOUT_STND]	= "sa_without_stnd",
	[BREACH_SYNC_WIDTH]		= "sync_width",
	[BREACH_BLANKING]		= "blanking",
	[BREACH_SYNC_POLARITY]		= "sync_polarity",
	[BREACH_NO_VERTICAL_SYNC]	= "no_vertical_sync",
	[BREACH_LINE_RATE]		= "line_rate",
	[BREACH_FIELD_RATE]		= "field_rate",
	[BREACH_CE_DROPPED_EARLY]	= "ce_dropped_early",
	[BREACH_TVDET_READ_EARLY]	= "tvdet_read_early",
	[BREACH_WOKEN_BY_GPIO]		= "woken_by_gpio",
	[BREACH_SYNC_PIN_TAKEN]		= "sync_pin_taken",
	[BREACH_SYNC_BORROWED]		= "sync_borrowed",
	[BREACH_CE_AT_SUSPEND]		= "ce_at_suspend",
	[BREACH_CE_AT_SHUTDOWN]		= "ce_at_shutdown",
	[BREACH_LATE_CE_NO_SYNC]	= "late_ce_no_sync",
	[BREACH_LATE_SLEEP]		= "late_sleep",
	[BREACH_LATE_SUPPLIES_APART]	= "late_supplies_apart",
	[BREACH_LATE_TERM]		= "late_term",
};

static u64 allowed_ns(const struct chip *chip, enum breach which)
{
	switch (which) {
	case BREACH_LATE_CE_NO_SYNC:
		return chip->drive.ce_sleeps ? CE_NO_SYNC_EXPANDER_NS : CE_NO_SYNC_NS;
	case BREACH_LATE_SLEEP:
		return SLEEP_NS;
	case BREACH_LATE_SUPPLIES_APART:
		return SUPPLIES_APART_NS;
	case BREACH_LATE_TERM:
		return TERM_NS;
	default:
		return 0;
	}
}

static unsigned long find_standing(const struct chip *chip)
{
	const struct drive *drive = &chip->drive;
	unsigned long found = chip_encodes(chip) ? raster_breaches(chip) : 0;
	u32 driven = chip->pins & ~chip->strapped;

	if (!chip_powered(chip)) {
		/* Straps and a fixed oscillator hang on the chip's own supply. */
		if (driven || chip->sync_runs || (drive->clock_on && !chip->clock_fixed))
			found |= BIT(BREACH_INPUT_UNPOWERED);
		if (drive->supplies_on)
			found |= BIT(BREACH_LATE_SUPPLIES_APART);
	}
	/* A chip may wait out the controller's gap between two modes. */
	if ((driven & BIT(PIN_CE)) && !chip->sync_runs)
		found |= BIT(chip->in_gap && !drive->mux_gpio ? BREACH_LATE_SLEEP :
								BREACH_LATE_CE_NO_SYNC);
	/* A power-down check sends no picture, so any input will do for it. */
	if ((driven & BIT(PIN_CE)) && (chip->sync_runs || chip_awake(chip)) &&
	    drive->mux_input != chip->own_mux_input)
		found |= BIT(BREACH_WRONG_MUX_INPUT);
	if (chip_pin(chip, PIN_TERM) && drive->monitor && drive->raster_on)
		found |= BIT(BREACH_LATE_TERM);

	return found;
}

/* Call this before reading the counts. */
void rules_count_overdue(struct chip *chip)
{
	struct rules *rules = &chip->rules;
	unsigned long open = rules->standing & ~rules->counted;
	unsigned int which;

	for_each_set_bit(which, &open, BREACHES) {
		if (chip->now_ns - rules->since_ns[which] >= allowed_ns(chip, which)) {
			rules->counted |= BIT(which);
			breach(chip, which);
		}
	}
}

void rules_judge(struct chip *chip)
{
	struct rules *rules = &chip->rules;
	unsigned long standing = find_standing(chip);
	unsigned long fresh = standing & ~rules->standing;
	unsigned int which;

	if (standing == rules->standing)
		return;

	for_each_set_bit(which, &fresh, BREACHES)
		rules->since_ns[which] = chip->now_ns;

	/* One that ends just now may have been overdue, with nobody looking. */
	rules->standing |= fresh;
	rules_count_overdue(chip);
	rules->standing = standing;
	rules->counted &= standing;
}

/* A breach that still stands will be counted anew. */
void rules_clear(struct chip *chip)
{
	memset(&chip->rules, 0, sizeof(chip->rules));
	chip->check.malformed = 0;
	chip->check.interrupted = 0;
}
