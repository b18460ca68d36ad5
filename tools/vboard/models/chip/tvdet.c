// SPDX-License-Identifier: GPL-2.0-only
/* The cable, and when TVDET and the output stages follow it. */

#include <linux/math.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "chip.h"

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

	if (level == tvdet->level || !chip->part.ad723)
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
	set_result(chip, !!output_loads(chip) == truthfully);
}

/* A field counts at its end, so one that is cut short never does. */
static u64 fields_now(const struct chip *chip)
{
	const struct tvdet *tvdet = &chip->tvdet;

	return tvdet->fields +
	       (tvdet->field_ns ? div64_u64(chip->now_ns - tvdet->raster_ns, tvdet->field_ns) : 0);
}

static void count_fields_from(struct chip *chip, u64 fields)
{
	struct tvdet *tvdet = &chip->tvdet;

	tvdet->fields = fields;
	tvdet->raster_ns = chip->now_ns;
	tvdet->field_ns = raster_marks_fields(chip) ? chip->drive.raster.field_ns : 0;
}

/* Falls due at the next 64th field, if the check there would change anything. */
static void await_check(struct chip *chip)
{
	struct tvdet *tvdet = &chip->tvdet;
	u64 field = round_up(fields_now(chip) + 1, FIELDS_PER_CHECK);

	if (!tvdet->field_ns || !chip->part.ad723 ||
	    (chip->phase == PHASE_FOLLOW && chip->output.stages == output_loads(chip)))
		tvdet->due_ns = NEVER;
	else
		tvdet->due_ns = tvdet->raster_ns + (field - tvdet->fields) * tvdet->field_ns;
}

/* The raster of a chip that stays awake has stopped, started or changed. */
void tvdet_follow_raster(struct chip *chip)
{
	struct tvdet *tvdet = &chip->tvdet;

	/* The clamp settles only while lines come. */
	if (chip->phase == PHASE_NOISE && !tvdet->field_ns)
		tvdet->settled_ns += chip->now_ns - tvdet->raster_ns;

	count_fields_from(chip, fields_now(chip));
	if (chip->phase != PHASE_NOISE)
		await_check(chip);
}

void tvdet_enter(struct chip *chip, enum phase phase)
{
	struct tvdet *tvdet = &chip->tvdet;

	chip->phase = phase;
	tvdet->due_ns = NEVER;
	/* The check that sets TVDET also switches the stages. Until it comes, all are off. */
	chip->output.stages = phase == PHASE_FOLLOW ? output_loads(chip) : 0;
	if (phase != PHASE_HELD)
		tvdet_report(chip, phase == PHASE_FOLLOW);

	if (phase == PHASE_CHECK) {
		check_begin(chip);
	} else if (phase == PHASE_WAKING) {
		tvdet->due_ns = chip->now_ns + WAKE_EDGES * chip->drive.raster.line_ns;
	} else if (phase == PHASE_NOISE) {
		count_fields_from(chip, 0);
		tvdet->settled_ns = chip->now_ns + SETTLE_NS;
		tvdet->due_ns = chip->now_ns + NOISE_STEP_NS;
	} else if (phase == PHASE_WRONG) {
		count_fields_from(chip, 0);
		await_check(chip);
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
		if (chip->sync_runs && chip->now_ns >= tvdet->settled_ns) {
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
	chip->tvdet.load = load;
	if (chip->phase == PHASE_FOLLOW)
		await_check(chip);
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
 * a power-down check can wait until somebody looks. If it is, this looks ahead
 * for it, since nobody asks again as the check's pulses pass.
 */
u64 tvdet_next_ns(const struct chip *chip, bool watched)
{
	const struct tvdet *tvdet = &chip->tvdet;
	u64 next_ns = min(tvdet->storm_due_ns, tvdet->bounce_due_ns);

	if (chip->phase == PHASE_CHECK && !watched)
		return next_ns;

	return min(next_ns, chip->phase == PHASE_CHECK ? check_next_ns(chip) : tvdet->due_ns);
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
