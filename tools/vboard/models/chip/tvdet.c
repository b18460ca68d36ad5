// SPDX-License-Identifier: GPL-2.0-only
/* The cable, and when TVDET moves. */

#include <linux/math64.h>
#include <linux/minmax.h>

#include "chip.h"

#define SETTLE_NS		(100 * NSEC_PER_MSEC)
#define FIELDS_PER_CHECK	64
#define NOISE_STEP_NS		(2 * NSEC_PER_MSEC)
#define STORM_STEP_NS		(100 * NSEC_PER_USEC)
#define BOUNCE_STEP_MAX_MS	8

static u32 random_below(struct chip *chip, u32 limit)
{
	return prandom_u32_state(&chip->tvdet.random) % limit;
}

void tvdet_init(struct chip *chip)
{
	chip->tvdet.due_ns = NEVER;
	chip->tvdet.storm_due_ns = NEVER;
	chip->tvdet.bounce_due_ns = NEVER;
	/* A fixed seed, so that a run can be repeated. */
	prandom_seed_state(&chip->tvdet.random, 723);
}

static void set_level(struct chip *chip, bool level)
{
	struct tvdet *tvdet = &chip->tvdet;

	if (level == tvdet->level || chip->ad725)
		return;

	tvdet->level = level;
	tvdet->edges |= level ? EDGE_RISING : EDGE_FALLING;
	tvdet->edge_ns = chip->now_ns;
}

static void set_result(struct chip *chip, bool result)
{
	chip->tvdet.result = result;
	if (chip->tvdet.storm_due_ns == NEVER)
		set_level(chip, result);
}

static void tvdet_report(struct chip *chip, bool truthfully)
{
	set_result(chip, (chip->tvdet.load != LOAD_NONE) == truthfully);
}

/* The start of the next 64th field. */
static u64 next_check_ns(const struct chip *chip)
{
	u64 period_ns = FIELDS_PER_CHECK * chip->drive.raster.field_ns;
	u64 settled_ns = chip->tvdet.settled_ns;

	if (!chip->sync_runs || chip->ad725)
		return NEVER;

	return settled_ns + (div64_u64(chip->now_ns - settled_ns, period_ns) + 1) * period_ns;
}

void tvdet_enter(struct chip *chip, enum phase phase)
{
	struct tvdet *tvdet = &chip->tvdet;

	chip->phase = phase;
	tvdet->due_ns = NEVER;
	if (phase != PHASE_HELD)
		tvdet_report(chip, phase == PHASE_FOLLOW);

	if (phase == PHASE_CHECK) {
		check_begin(chip);
	} else if (phase == PHASE_WAKING) {
		tvdet->due_ns = chip->now_ns + WAKE_EDGES * chip->drive.raster.line_ns;
	} else if (phase == PHASE_NOISE) {
		tvdet->settled_ns = chip->now_ns + SETTLE_NS;
		tvdet->due_ns = chip->now_ns + NOISE_STEP_NS;
	} else if (phase == PHASE_WRONG) {
		tvdet->due_ns = next_check_ns(chip);
	}
}

static void step_phase(struct chip *chip)
{
	struct tvdet *tvdet = &chip->tvdet;

	tvdet->due_ns = NEVER;
	switch (chip->phase) {
	case PHASE_HELD:
		break;
	case PHASE_CHECK:
		if (check_sense(chip))
			tvdet_report(chip, true);
		break;
	case PHASE_WAKING:
		tvdet_enter(chip, PHASE_NOISE);
		break;
	case PHASE_NOISE:
		if (chip->now_ns >= tvdet->settled_ns) {
			tvdet_enter(chip, PHASE_WRONG);
			break;
		}
		set_result(chip, random_below(chip, 2));
		tvdet->due_ns = chip->now_ns + NOISE_STEP_NS;
		break;
	case PHASE_WRONG:
	case PHASE_FOLLOW:
		tvdet_enter(chip, PHASE_FOLLOW);
		break;
	}
}

static void set_load(struct chip *chip, enum load load)
{
	struct tvdet *tvdet = &chip->tvdet;

	tvdet->load = load;
	if (chip->phase == PHASE_FOLLOW)
		tvdet->due_ns = tvdet->result == (load != LOAD_NONE) ? NEVER : next_check_ns(chip);
	else if (chip->phase == PHASE_WAKING || chip->phase == PHASE_WRONG)
		tvdet_report(chip, false);
}

static void step_bounce(struct chip *chip)
{
	struct tvdet *tvdet = &chip->tvdet;
	u64 step_ns = (1 + random_below(chip, BOUNCE_STEP_MAX_MS)) * NSEC_PER_MSEC;

	if (chip->now_ns >= tvdet->bounce_end_ns) {
		tvdet_plug(chip, tvdet->bounce_load);
		return;
	}
	set_load(chip, tvdet->load == LOAD_NONE ? LOAD_COMPOSITE : LOAD_NONE);
	tvdet->bounce_due_ns = min(chip->now_ns + step_ns, tvdet->bounce_end_ns);
}

static void step_storm(struct chip *chip)
{
	struct tvdet *tvdet = &chip->tvdet;

	if (chip->now_ns >= tvdet->storm_end_ns) {
		tvdet->storm_due_ns = NEVER;
		set_level(chip, tvdet->result);
		return;
	}
	set_level(chip, random_below(chip, 2));
	tvdet->storm_due_ns = chip->now_ns + STORM_STEP_NS;
}

/*
 * When tvdet_step() is next due. Unless TVDET is @watched for edges, the end of
 * a power-down check can wait until somebody looks.
 */
u64 tvdet_next_ns(const struct chip *chip, bool watched)
{
	const struct tvdet *tvdet = &chip->tvdet;
	u64 next_ns = min(tvdet->storm_due_ns, tvdet->bounce_due_ns);

	return watched || chip->phase != PHASE_CHECK ? min(next_ns, tvdet->due_ns) : next_ns;
}

void tvdet_step(struct chip *chip)
{
	if (chip->tvdet.due_ns <= chip->now_ns)
		step_phase(chip);
	if (chip->tvdet.bounce_due_ns <= chip->now_ns)
		step_bounce(chip);
	if (chip->tvdet.storm_due_ns <= chip->now_ns)
		step_storm(chip);
}

bool tvdet_read(struct chip *chip)
{
	if (chip->phase == PHASE_CHECK)
		check_read(chip);

	return chip->tvdet.storm_due_ns == NEVER ? chip->tvdet.level : random_below(chip, 2);
}

void tvdet_plug(struct chip *chip, enum load load)
{
	chip->tvdet.bounce_due_ns = NEVER;
	set_load(chip, load);
}

void tvdet_bounce(struct chip *chip, u32 ms, enum load load)
{
	chip->tvdet.bounce_end_ns = chip->now_ns + (u64)ms * NSEC_PER_MSEC;
	chip->tvdet.bounce_load = load;
	step_bounce(chip);
}

void tvdet_storm(struct chip *chip, u32 ms)
{
	chip->tvdet.storm_end_ns = chip->now_ns + (u64)ms * NSEC_PER_MSEC;
	step_storm(chip);
}
