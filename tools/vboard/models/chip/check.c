// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power-down load check:
 *
 *   CE     __/------------------------------------\__
 *   CSYNC  ----\______/----------\___/---------------
 *              | full |          |half
 *              |<--- one line -->|<-- 18 us -->|
 *   TVDET  --<            garbage              ><valid
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "chip.h"

#define LINE_MIN_NS	62000
#define LINE_MAX_NS	66000
#define HALF_MIN_NS	1500
#define SENSE_NS	18000
#define PATIENCE_NS	NSEC_PER_MSEC

static void spoil(struct chip *chip, const char *flaw)
{
	chip->check.step = CHECK_MALFORMED;
	chip->check.flaw = flaw;
	chip->tvdet.due_ns = NEVER;
}

static void require(struct chip *chip, bool holds, const char *flaw)
{
	if (!holds && chip->check.step != CHECK_MALFORMED)
		spoil(chip, flaw);
}

/* The chip measures pulses in cycles of 4FSC. */
static void require_clock(struct chip *chip)
{
	require(chip, chip_clock_runs(chip) && raster_clock_suits_stnd(chip), "clock");
}

void check_begin(struct chip *chip)
{
	struct check *check = &chip->check;

	check->step = CHECK_IDLE;
	check->lead_ns = 0;
	check->read_ns = 0;
	check->full_ns = 0;
	check->line_ns = 0;
	check->half_ns = 0;
	require_clock(chip);
	require(chip, chip_csync(chip->pins), "idle_low");
}

void check_edge(struct chip *chip)
{
	const struct limits *limits = raster_limits(chip);
	struct check *check = &chip->check;

	switch (check->step) {
	case CHECK_IDLE:
		check->step = CHECK_FULL;
		check->full_at_ns = chip->now_ns;
		check->lead_ns = chip->now_ns - chip->ce_rose_ns;
		break;
	case CHECK_FULL:
		check->step = CHECK_LINE;
		check->line_irqs = chip->drive.cpu_irqs;
		check->full_ns = chip->now_ns - check->full_at_ns;
		require(chip, check->full_ns >= limits->sync_min_ns, "full_short");
		require(chip, check->full_ns <= limits->sync_max_ns, "full_long");
		break;
	case CHECK_LINE:
		check->step = CHECK_HALF;
		check->line_irqs = chip->drive.cpu_irqs - check->line_irqs;
		check->half_at_ns = chip->now_ns;
		check->line_ns = chip->now_ns - check->full_at_ns;
		require(chip, check->line_ns >= LINE_MIN_NS, "line_short");
		require(chip, check->line_ns <= LINE_MAX_NS, "line_long");
		break;
	case CHECK_HALF:
		check->step = CHECK_SENSING;
		check->half_ns = chip->now_ns - check->half_at_ns;
		chip->tvdet.due_ns = check->half_at_ns + SENSE_NS;
		require(chip, check->half_ns >= HALF_MIN_NS, "half_short");
		require(chip, check->half_ns < limits->sync_min_ns, "half_long");
		break;
	case CHECK_SENSING:
		spoil(chip, "extra_pulse");
		break;
	case CHECK_VALID:
	case CHECK_MALFORMED:
		break;
	}
}

/* When the result comes, or some time before it if the pulses do not tell yet. */
u64 check_next_ns(const struct chip *chip)
{
	u64 earliest_ns = chip->ce_rose_ns + LINE_MIN_NS + SENSE_NS;

	if (chip->check.step >= CHECK_SENSING || chip->now_ns > chip->ce_rose_ns + PATIENCE_NS)
		return chip->tvdet.due_ns;

	return max(earliest_ns, chip->now_ns + SENSE_NS / 2);
}

/* Whether the check came to a result. */
bool check_sense(struct chip *chip)
{
	require_clock(chip);
	if (chip->check.step != CHECK_SENSING)
		return false;

	chip->check.step = CHECK_VALID;
	chip->check.good++;
	return true;
}

/* A malformed check never becomes valid, so nothing in it can be early. */
void check_read(struct chip *chip)
{
	struct check *check = &chip->check;

	if (check->half_ns)
		check->read_ns = chip->now_ns - check->half_at_ns;
	if (check->step < CHECK_VALID)
		breach(chip, BREACH_TVDET_READ_EARLY);
}

/* Such a check is garbage like any malformed one, but no fault of whoever made it. */
static bool interrupted(const struct chip *chip)
{
	return !strcmp(chip->check.flaw, "line_long") && chip->check.line_irqs;
}

void check_end(struct chip *chip)
{
	struct check *check = &chip->check;

	check->ce_ns = chip->now_ns - chip->ce_rose_ns;
	if (check->step < CHECK_SENSING)
		spoil(chip, "missing_pulse");

	if (check->step == CHECK_SENSING)
		breach(chip, BREACH_CE_DROPPED_EARLY);
	else if (check->step == CHECK_MALFORMED && interrupted(chip))
		check->interrupted++;
	else if (check->step == CHECK_MALFORMED)
		check->malformed++;
}
