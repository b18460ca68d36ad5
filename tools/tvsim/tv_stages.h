/* SPDX-License-Identifier: GPL-2.0-only */
/* What the stages of the television hand to one another. Times are in samples. */
#ifndef TVSIM_TV_STAGES_H
#define TVSIM_TV_STAGES_H

#include <complex.h>
#include <stdio.h>

#include "tv.h"

#define TV_FAULT_SIZE 100

/* The part of a scan that the screen shows, from the leading edges of the syncs. */
struct tv_raster {
	int width, height;
	int top_half_lines;
	float left_us, width_us;
	double mono_subcarrier_hz;
	float mono_white;
};

struct tv_standard {
	const char *name;
	const struct tv_raster *raster;
	double subcarrier_hz;
	bool alternates;
	bool may_have_setup;
	float white;			/* above blanking, in sync heights */
};

struct tv_pulse {
	double start;
	float width;
};

struct tv_line {
	double start;
	bool has_sync;
	float blanking;
	float phase_turns;		/* of the subcarrier, traced back to the first sample */
	bool v_inverted;
};

/* The lines on screen, and the row that the first is drawn on. */
struct tv_field {
	int first, end;
	int row;
};

struct tv {
	const struct samples *in;
	double us;			/* samples in a microsecond */
	int ident_lines;
	char fault[TV_FAULT_SIZE];

	/* tv_strip_sync() */
	float tip, peak;
	int num_pulses;
	struct tv_pulse *pulses;

	/* tv_lock() */
	double line_period;
	float sync_width, sync_height;
	int num_lines;
	struct tv_line *lines;
	int field_half_lines;
	int num_fields;
	struct tv_field fields[2];
	const struct tv_raster *raster;
	bool any_colour;		/* the field rate is between the two rasters' */

	/* tv_find_colour(); no standard while the colour killer acts */
	const struct tv_standard *standard;
	double subcarrier_hz;		/* as the burst has pulled the crystal */
	float chroma_gain;
	int slips;			/* times that the ident had to correct the PAL switch */
};

extern const struct tv_raster tv_raster_525, tv_raster_625;
extern const struct tv_standard tv_standards[];		/* ends with no name */

/* Sets tv->fault, and is false. */
#define tv_fault(tv, ...) ({ snprintf((tv)->fault, TV_FAULT_SIZE, __VA_ARGS__); false; })

float tv_median(float *values, int count);
float tv_gate_mean(const struct tv *tv, const int16_t *wire, double start, double length);
float complex tv_gate_tone(const struct tv *tv, const int16_t *wire, double start, double length,
			   double hz);

bool tv_strip_sync(struct tv *tv);
bool tv_lock(struct tv *tv);
void tv_run_free(struct tv *tv);
void tv_find_colour(struct tv *tv);
void tv_identify(struct tv *tv, const float complex burst[], float size);
void tv_draw(const struct tv *tv, struct image *screen);

#endif
