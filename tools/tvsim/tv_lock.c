// SPDX-License-Identifier: GPL-2.0-only
/* The timebases: a flywheel on the lines, DC restore, and the fields. */

#include <math.h>

#include "tv_stages.h"
#include "util.h"

#define LINE_MIN_HZ	15000
#define LINE_MAX_HZ	16500
#define FIELD_MIN_HZ	45
#define FIELD_MAX_HZ	66
#define FIELD_525_HZ	55
#define FREE_LINE_HZ	15734

/* This near to FIELD_525_HZ, the TV takes the colour standards of both rasters. */
#define EITHER_HZ	3.1

/* A pulse any longer is vertical sync. An over-wide line pulse still holds the picture. */
#define BROAD_US	12

/* The flywheel heeds a pulse this near to where it expects one, by these shares of the error. */
#define CATCH_US	2
#define WIDTH_SLACK_US	1.5
#define PHASE_GAIN	0.25
#define PERIOD_GAIN	0.005
#define MIN_HIT_PERCENT	90
#define MIN_LINES	16

/* DC is restored on the back porch, under the burst if sync is of the usual width. */
#define PORCH_START_US	5.9
#define PORCH_GUARD_US	0.5
#define PORCH_US	1.6
#define RESTORE_GAIN	0.25f

static bool is_broad(const struct tv *tv, const struct tv_pulse *pulse)
{
	return pulse->width > BROAD_US * tv->us;
}

/* The time from pulse @i to the next if both are line pulses, else 0. */
static float line_gap(const struct tv *tv, int i)
{
	const struct tv_pulse *pulse = &tv->pulses[i];

	if (i + 1 >= tv->num_pulses || is_broad(tv, pulse) || is_broad(tv, pulse + 1))
		return 0;

	return pulse[1].start - pulse->start;
}

/* Finds the line period, the sync width, and one pulse that surely starts a line. */
static bool find_line_rate(struct tv *tv, double *anchor)
{
	float *gaps = zalloc(tv->num_pulses, sizeof(*gaps));
	float *widths = zalloc(tv->num_pulses, sizeof(*widths));
	int count = 0, regular = 0;
	double sum = 0, line_hz;
	float usual;

	for (int i = 0; i < tv->num_pulses; i++) {
		gaps[count] = line_gap(tv, i);
		widths[count] = tv->pulses[i].width;
		count += gaps[count] > 0;
	}
	usual = tv_median(gaps, count);
	tv->sync_width = tv_median(widths, count);
	free(gaps);
	free(widths);

	for (int i = 0; count && i < tv->num_pulses; i++) {
		if (fabsf(line_gap(tv, i) - usual) > tv->us / 2)
			continue;
		if (!regular++)
			*anchor = tv->pulses[i + 1].start;
		sum += line_gap(tv, i);
	}
	if (regular < MIN_LINES || regular < count / 2)
		return tv_fault(tv, "no regular line sync");

	tv->line_period = sum / regular;
	line_hz = tv->in->rate_hz / tv->line_period;
	if (line_hz < LINE_MIN_HZ || line_hz > LINE_MAX_HZ)
		return tv_fault(tv, "line rate %.3f kHz is outside %.1f to %.1f kHz",
				line_hz / 1e3, LINE_MIN_HZ / 1e3, LINE_MAX_HZ / 1e3);

	return true;
}

static bool lock_lines(struct tv *tv, double anchor)
{
	double period = tv->line_period, reach = CATCH_US * tv->us;
	double now = fmod(anchor, period) - period;
	int room = 1.1 * tv->in->count / period + 3, hits = 0, broad = 0, next = 0;

	tv->lines = zalloc(room, sizeof(*tv->lines));

	for (; now < tv->in->count && tv->num_lines < room; now += period) {
		struct tv_line *line = &tv->lines[tv->num_lines++];
		const struct tv_pulse *pulse;

		while (next + 1 < tv->num_pulses && tv->pulses[next].start < now - reach)
			next++;
		pulse = &tv->pulses[next];

		line->has_sync = fabs(pulse->start - now) < reach &&
				 fabsf(pulse->width - tv->sync_width) < WIDTH_SLACK_US * tv->us;
		if (line->has_sync) {
			period += PERIOD_GAIN * (pulse->start - now);
			now += PHASE_GAIN * (pulse->start - now);
			hits++;
		}
		line->start = now;
	}

	/* Lines of vertical sync have no pulse in the usual place. */
	for (int i = 0; i < tv->num_pulses; i++)
		broad += is_broad(tv, &tv->pulses[i]);
	if (hits < tv->num_lines / 2 || 100 * (hits + broad) < MIN_HIT_PERCENT * tv->num_lines)
		return tv_fault(tv, "line sync on only %d of %d lines", hits, tv->num_lines);

	return true;
}

/* Gives each line its blanking level, and measures sync for the gain control. */
static bool restore_dc(struct tv *tv)
{
	double porch_start = fmax(PORCH_START_US * tv->us,
				  tv->sync_width + PORCH_GUARD_US * tv->us);
	float blanking = 0, heights = 0;
	int count = 0;

	for (int i = 0; i < tv->num_lines; i++) {
		struct tv_line *line = &tv->lines[i];

		if (line->has_sync) {
			float porch = tv_gate_mean(tv, tv->in->video, line->start + porch_start,
						   PORCH_US * tv->us);

			heights += porch - tv_gate_mean(tv, tv->in->video,
							line->start + 0.1 * tv->sync_width,
							0.8 * tv->sync_width);
			blanking += (porch - blanking) * (count++ ? RESTORE_GAIN : 1);
		}
		line->blanking = blanking;
	}

	tv->sync_height = heights / count;
	if (tv->sync_height < 1)
		return tv_fault(tv, "no back porch after sync");

	return true;
}

/* Collects up to @room runs of broad pulses, each as one long pulse. */
static int find_vertical_syncs(const struct tv *tv, struct tv_pulse *runs, int room)
{
	int count = 0;

	for (int i = 0; i < tv->num_pulses; i++) {
		const struct tv_pulse *pulse = &tv->pulses[i];

		if (!is_broad(tv, pulse))
			continue;
		if (!count || pulse->start - runs[count - 1].start - runs[count - 1].width >
			      tv->line_period) {
			if (count == room)
				break;
			runs[count++].start = pulse->start;
		}
		runs[count - 1].width = pulse->start + pulse->width - runs[count - 1].start;
	}

	return count;
}

/* The half line nearest to @time, counted from the first line. */
static int half_line_at(const struct tv *tv, double time)
{
	int i = 0;

	while (i + 1 < tv->num_lines && tv->lines[i + 1].start <= time)
		i++;

	return 2 * i + lround(2 * (time - tv->lines[i].start) / tv->line_period);
}

/* A line's place on the screen is its time since vertical sync, so fields interlace unaided. */
static bool place_field(struct tv *tv, struct tv_field *field, int vsync)
{
	int top = vsync + tv->raster->top_half_lines;
	int bottom = clamp(top + tv->raster->height, top, vsync + tv->field_half_lines);

	field->first = (top + 1) / 2;
	field->end = (bottom + 1) / 2;
	field->row = tv->num_fields == 2 ? top % 2 : 0;

	return field->end <= tv->num_lines || tv_fault(tv, "the signal ends within the frame");
}

static bool lock_fields(struct tv *tv)
{
	struct tv_pulse runs[3], *run = runs;
	int count = find_vertical_syncs(tv, runs, ARRAY_SIZE(runs)), vsync;
	double field_hz;

	/* A run at the very start counts only if the next one shows it to be whole. */
	if (count > 1 && run->start < tv->line_period / 2 &&
	    fabsf(run[0].width - run[1].width) > CATCH_US * tv->us) {
		run++;
		count--;
	}
	if (count < 2)
		return tv_fault(tv, count ? "only one vertical sync" : "no vertical sync");

	tv->field_half_lines = lround(2 * (run[1].start - run[0].start) / tv->line_period);
	field_hz = 2 * tv->in->rate_hz / tv->line_period / tv->field_half_lines;
	if (field_hz < FIELD_MIN_HZ || field_hz > FIELD_MAX_HZ)
		return tv_fault(tv, "field rate %.2f Hz is outside %d to %d Hz",
				field_hz, FIELD_MIN_HZ, FIELD_MAX_HZ);

	tv->raster = field_hz >= FIELD_525_HZ ? &tv_raster_525 : &tv_raster_625;
	tv->any_colour = fabs(field_hz - FIELD_525_HZ) <= EITHER_HZ;
	tv->num_fields = tv->field_half_lines % 2 ? 2 : 1;
	vsync = half_line_at(tv, run->start);

	for (int i = 0; i < tv->num_fields; i++)
		if (!place_field(tv, &tv->fields[i], vsync + i * tv->field_half_lines))
			return false;

	return true;
}

bool tv_lock(struct tv *tv)
{
	double anchor = 0;

	return find_line_rate(tv, &anchor) && lock_lines(tv, anchor) && restore_dc(tv) &&
	       lock_fields(tv);
}

/* Without lock the timebases run at their own pace, and the signal tears across the screen. */
void tv_run_free(struct tv *tv)
{
	tv->raster = &tv_raster_525;
	tv->line_period = tv->in->rate_hz / FREE_LINE_HZ;
	tv->sync_height = (tv->peak - tv->tip) / (1 + tv->raster->mono_white);
	tv->num_lines = clamp(tv->in->count / tv->line_period, 0, tv->raster->height / 2);
	tv->num_fields = 1;
	tv->fields[0] = (struct tv_field){ .end = tv->num_lines };

	free(tv->lines);
	tv->lines = zalloc(tv->num_lines, sizeof(*tv->lines));
	for (int i = 0; i < tv->num_lines; i++) {
		tv->lines[i].start = i * tv->line_period;
		tv->lines[i].blanking = tv->tip + tv->sync_height;
	}
}
