// SPDX-License-Identifier: GPL-2.0-only
/* The colour killer and the burst lock: tries each of the TV's crystals on the burst. */

#include <math.h>

#include "tv_stages.h"
#include "util.h"

/* Two overlapping gates, inside the burst of every standard. */
#define EARLY_US	5.9
#define LATE_US		6.5
#define GATE_US		1.1

#define MIN_SAMPLES_PER_CYCLE	2.5
#define PULL_IN_HZ		600
/* From line to line, a burst that is off by a multiple of the line rate looks right. */
#define SIDE_LOCK_HZ		30000
#define MIN_COHERENCE		0.5f
/* The lines on either side whose bursts steady a line's phase. */
#define FLYWHEEL_LINES		4

/* In sync heights, peak to peak. Within the standards' tolerance no gain is corrected. */
#define BURST_KILL	0.2f
#define BURST_LOW	0.9f
#define BURST_HIGH	1.1f

/*
 * The bursts as one crystal sees them. The sums are of each burst against the
 * one on the line before, the one before that, and its own early gate.
 */
struct bursts {
	float complex *of_line;
	float complex one_apart, two_apart, within;
	float power;
	int count;
};

static bool settled_on_screen(const struct tv *tv, int line)
{
	for (int f = 0; f < tv->num_fields; f++)
		if (line >= tv->fields[f].first + 2 && line < tv->fields[f].end)
			return true;

	return false;
}

static void gate_bursts(const struct tv *tv, struct bursts *bursts, double hz)
{
	const int16_t *wire = tv->in->chroma ?: tv->in->video;
	float complex *burst = bursts->of_line;

	for (int i = 0; i < tv->fields[tv->num_fields - 1].end; i++) {
		double start = tv->lines[i].start, length = GATE_US * tv->us;
		float complex early, late;

		early = tv_gate_tone(tv, wire, start + EARLY_US * tv->us, length, hz);
		late = tv_gate_tone(tv, wire, start + LATE_US * tv->us, length, hz);
		burst[i] = (early + late) / tv->sync_height;
		if (!settled_on_screen(tv, i))
			continue;

		bursts->one_apart += burst[i] * conjf(burst[i - 1]);
		bursts->two_apart += burst[i] * conjf(burst[i - 2]);
		bursts->within += late * conjf(early);
		bursts->power += crealf(burst[i] * conjf(burst[i]));
		bursts->count++;
	}
}

/* Noise cancels in the sum over lines, where it would add to the power. */
static float burst_size(const struct bursts *bursts)
{
	return sqrtf(cabsf(bursts->two_apart) / bursts->count);
}

static bool burst_present(const struct bursts *bursts)
{
	return burst_size(bursts) > BURST_KILL &&
	       cabsf(bursts->two_apart) > MIN_COHERENCE * bursts->power;
}

/* Radians a line. Two lines apart, the swing of a PAL burst drops out. */
static float drift(const struct bursts *bursts)
{
	return cargf(bursts->two_apart) / 2;
}

static float drift_hz(const struct tv *tv, const struct bursts *bursts)
{
	return drift(bursts) / (2 * M_PI) * tv->in->rate_hz / tv->line_period;
}

static bool burst_fits(const struct tv *tv, const struct bursts *bursts,
		       const struct tv_standard *standard)
{
	float coarse_hz = cargf(bursts->within) / (2 * M_PI) / (LATE_US - EARLY_US) * 1e6;
	/* The cosine of the step from line to line: 0 degrees in NTSC, 90 in PAL. */
	float step = crealf(bursts->one_apart) / cabsf(bursts->two_apart);

	return fabsf(drift_hz(tv, bursts)) <= PULL_IN_HZ && fabsf(coarse_hz) <= SIDE_LOCK_HZ &&
	       (standard->alternates ? fabsf(step) < M_SQRT1_2 : step > M_SQRT1_2);
}

/* Any two bursts in a row add up to -U, so the lock owes nothing to the PAL switch. */
static void lock_phase(struct tv *tv, const struct tv_field *field, const struct bursts *bursts)
{
	float complex *burst = bursts->of_line;
	float turn = drift(bursts), least = burst_size(bursts) / 2;

	for (int i = field->first; i < field->end; i++)
		burst[i] = cabsf(burst[i]) < least ? 0 : -burst[i] * cexpf(-I * turn * i);

	for (int i = field->first; i < field->end; i++) {
		double gate = tv->lines[i].start + (EARLY_US + LATE_US + GATE_US) / 2 * tv->us;
		float complex sum = 0;

		for (int k = i - FLYWHEEL_LINES; k < i + FLYWHEEL_LINES; k++)
			if (k >= field->first && k + 1 < field->end && burst[k] && burst[k + 1])
				sum += burst[k] + burst[k + 1];
		tv->lines[i].phase_turns = (cargf(sum) + turn * (i - gate / tv->line_period)) /
					   (2 * M_PI);
	}
}

static void lock_colour(struct tv *tv, const struct bursts *bursts)
{
	float size = burst_size(bursts);

	tv->subcarrier_hz = tv->standard->subcarrier_hz + drift_hz(tv, bursts);
	tv->chroma_gain = fminf(fmaxf(size, BURST_LOW), BURST_HIGH) / size;

	if (tv->standard->alternates)
		tv_identify(tv, bursts->of_line, size);
	for (int f = 0; f < tv->num_fields; f++)
		lock_phase(tv, &tv->fields[f], bursts);
}

/* PAL and PAL-60 differ in nothing but the raster, which then gives the name. */
static bool suits_raster(const struct tv *tv, const struct tv_standard *standard)
{
	if (standard->raster == tv->raster)
		return true;

	for (const struct tv_standard *twin = tv_standards; twin->name; twin++)
		if (twin->raster == tv->raster && twin->subcarrier_hz == standard->subcarrier_hz)
			return false;

	return tv->any_colour;
}

/* Sets tv->standard, or else tv->fault. */
void tv_find_colour(struct tv *tv)
{
	float complex *of_line = zalloc(tv->num_lines, sizeof(*of_line));
	bool seen = false, too_slow = false;

	for (const struct tv_standard *try = tv_standards; try->name && !tv->standard; try++) {
		struct bursts bursts = { .of_line = of_line };

		if (!suits_raster(tv, try))
			continue;
		if (tv->in->rate_hz < MIN_SAMPLES_PER_CYCLE * try->subcarrier_hz) {
			too_slow = true;
			continue;
		}

		gate_bursts(tv, &bursts, try->subcarrier_hz);
		if (!burst_present(&bursts))
			continue;

		seen = true;
		if (burst_fits(tv, &bursts, try)) {
			tv->standard = try;
			lock_colour(tv, &bursts);
		}
	}
	free(of_line);

	if (!tv->standard)
		tv_fault(tv, too_slow ? "no colour found at so low a sample rate" :
			     seen ? "the burst fits no standard at this field rate" :
				    "no colour burst");
}
