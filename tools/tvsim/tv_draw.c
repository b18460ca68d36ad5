// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the locked lines. Each is resampled at four times the subcarrier and in
 * phase with it, which makes its chroma the sequence V, U, -V, -U.
 */

#include <math.h>
#include <string.h>

#include "tv_stages.h"
#include "util.h"

/* The resampler: a Lanczos kernel in fixed point. */
#define LOBES		6
#define PHASES		128
#define TAP_BITS	14

/* Points of the grid: on either side of the screen for the filters, and in all. */
#define GRID_MARGIN	16
#define GRID_MAX	1024
#define BAND_REACH	6

/* Black at 7.5 % of white, and how it is told from black at blanking. */
#define SETUP		0.075f
#define SETUP_SLACK	0.02f
#define BLOCK		16

struct yuv {
	float y, u, v;
};

struct beam {
	const struct tv *tv;
	double step;			/* samples from one point of the grid to the next */
	double pixel_points;
	int points;
	int num_taps;
	int16_t *taps;
	float gain;
};

static float sinc(float x)
{
	return x ? sinf(M_PI * x) / (M_PI * x) : 1;
}

static void design_resampler(struct beam *beam)
{
	/* From a faster rate, the kernel widens to keep out what the grid cannot hold. */
	float stretch = fmax(beam->step, 1);
	int reach = ceilf(LOBES * stretch - 0.01f);
	float *kernel = zalloc(2 * reach, sizeof(*kernel));

	beam->num_taps = 2 * reach;
	beam->taps = zalloc(PHASES * beam->num_taps, sizeof(*beam->taps));

	for (int phase = 0; phase < PHASES; phase++) {
		int16_t *taps = beam->taps + phase * beam->num_taps;
		int rest = 1 << TAP_BITS;
		float sum = 0;

		for (int k = 0; k < beam->num_taps; k++) {
			float x = (k - reach + 1 - (phase + 0.5f) / PHASES) / stretch;

			kernel[k] = fabsf(x) < LOBES ? sinc(x) * sinc(x / LOBES) : 0;
			sum += kernel[k];
		}
		for (int k = 0; k < beam->num_taps; k++) {
			taps[k] = lroundf(kernel[k] / sum * (1 << TAP_BITS));
			rest -= taps[k];
		}
		/* Exactly unit gain, or a large DC offset would show as noise. */
		taps[reach] += rest;
	}
	free(kernel);
}

/* Fills @grid from time @start on, in units of white above @zero. */
static void resample(const struct beam *beam, const int16_t *wire, double start, float zero,
		     float *grid)
{
	int64_t position = llround(ldexp(start, 32)), step = llround(ldexp(beam->step, 32));
	float gain = beam->gain / (1 << TAP_BITS);
	int offset = lroundf(zero * (1 << TAP_BITS));

	for (int i = 0; i < beam->points; i++, position += step) {
		long first = (position >> 32) - beam->num_taps / 2 + 1;
		int phase = (uint32_t)position / ((1ULL << 32) / PHASES);
		const int16_t *taps = beam->taps + phase * beam->num_taps;
		int sum = -offset;

		if (first < 0 || first + beam->num_taps > beam->tv->in->count) {
			grid[i] = 0;
			continue;
		}
		for (int k = 0; k < beam->num_taps; k++)
			sum += taps[k] * wire[first + k];
		grid[i] = sum * gain;
	}
}

/* A binomial band-pass: gain 1 at the subcarrier, 0 at DC. */
static void band_pass(const float *in, float *out, int points)
{
	for (int i = BAND_REACH; i < points - BAND_REACH; i++)
		out[i] = (20 * in[i] - 15 * (in[i - 2] + in[i + 2]) + 6 * (in[i - 4] + in[i + 4]) -
			  (in[i - 6] + in[i + 6])) * (1.0f / 64);
}

static float cubic(const float *values, float x)
{
	const float *p = values + (int)x;
	float t = x - (int)x;

	return p[0] + 0.5f * t * (p[1] - p[-1] + t * (2 * p[-1] - 5 * p[0] + 4 * p[1] - p[2] +
						      t * (3 * (p[0] - p[1]) + p[2] - p[-1])));
}

/* Demodulates, between the points of @chroma that lie on the axis of its first. */
static float demodulate(const float *chroma, float x)
{
	int n = (int)x & ~1;
	float value = chroma[n] - 0.5f * (x - n) * (chroma[n] + chroma[n + 2]);

	return n & 2 ? -value : value;
}

static void decode_line(const struct beam *beam, const struct tv_line *line, struct yuv *row)
{
	const struct tv *tv = beam->tv;
	float luma[GRID_MAX], wire[GRID_MAX], chroma[GRID_MAX];
	double left = (line->start + tv->raster->left_us * tv->us) / beam->step;
	double first = 4 * (floor((left - GRID_MARGIN) / 4 + line->phase_turns) -
			    line->phase_turns);
	float x0 = left - first + beam->pixel_points / 2, dx = beam->pixel_points;
	float v_gain = line->v_inverted ? -tv->chroma_gain : tv->chroma_gain;

	resample(beam, tv->in->video, first * beam->step, line->blanking, luma);

	if (tv->standard && tv->in->chroma) {
		resample(beam, tv->in->chroma, first * beam->step, 0, wire);
		band_pass(wire, chroma, beam->points);
	} else if (tv->standard) {
		band_pass(luma, chroma, beam->points);
		for (int i = BAND_REACH; i < beam->points - BAND_REACH; i++)
			luma[i] -= chroma[i];
	}

	for (int i = 0; i < tv->raster->width; i++) {
		float x = x0 + i * dx;

		row[i].y = cubic(luma, x);
		if (tv->standard) {
			row[i].u = demodulate(chroma + 1, x - 1) * tv->chroma_gain;
			row[i].v = demodulate(chroma, x) * v_gain;
		}
	}
}

/* The PAL delay line: each line's colour is averaged with that of the line before. */
static void average_colour(struct yuv *top, int lines, int width)
{
	for (int line = lines - 1; line > 0; line--) {
		struct yuv *row = top + 2 * line * width;

		for (int i = 0; i < width; i++) {
			row[i].u = 0.5f * (row[i].u + row[i - 2 * width].u);
			row[i].v = 0.5f * (row[i].v + row[i - 2 * width].v);
		}
	}
}

/*
 * Nothing in a signal says whether black is raised. Take it to be if the
 * darkest hundredth of the picture, away from the edges, sits at that level.
 */
static bool has_setup(const struct tv *tv, const struct yuv *picture)
{
	int width = tv->raster->width, height = tv->raster->height;
	int blocks = 0, darker = 0, at_setup = 0;

	if (tv->standard ? !tv->standard->may_have_setup : tv->raster != &tv_raster_525)
		return false;

	for (int row = BLOCK; row < height - BLOCK; row += 2) {
		for (int x = BLOCK; x < width - BLOCK; x += BLOCK) {
			float level = 0;

			for (int i = 0; i < BLOCK; i++)
				level += picture[row * width + x + i].y;
			level /= BLOCK;

			blocks++;
			darker += level < SETUP / 2;
			at_setup += fabsf(level - SETUP) < SETUP_SLACK;
		}
	}

	return darker < blocks / 100 && at_setup >= blocks / 100;
}

static void light_screen(const struct tv *tv, const struct yuv *picture, struct image *screen)
{
	float black = has_setup(tv, picture) ? SETUP : 0, gain = 255 / (1 - black);
	float rounding = 0.5f - black * gain;
	int width = screen->width;

	for (int row = 0; row < screen->height; row++) {
		const struct yuv *in = picture + row * width;
		uint8_t *out = screen->rgb + 3 * row * width;

		/* Progressive lines fall on one another and are drawn twice as high. */
		if (tv->num_fields == 1 && row % 2) {
			memcpy(out, out - 3 * width, 3 * width);
			continue;
		}

		for (int i = 0; i < width; i++) {
			float y = in[i].y * gain + rounding;
			float red = in[i].v * (gain / 0.877f), blue = in[i].u * (gain / 0.493f);
			float green = red * (-0.299f / 0.587f) - blue * (0.114f / 0.587f);

			*out++ = clamp((int)(y + red), 0, 255);
			*out++ = clamp((int)(y + green), 0, 255);
			*out++ = clamp((int)(y + blue), 0, 255);
		}
	}
}

void tv_draw(const struct tv *tv, struct image *screen)
{
	const struct tv_standard *standard = tv->standard;
	const struct tv_raster *raster = tv->raster;
	double grid_hz = 4 * (standard ? tv->subcarrier_hz : raster->mono_subcarrier_hz);
	double screen_points = raster->width_us * grid_hz / 1e6;
	struct yuv *picture = zalloc(raster->width * raster->height, sizeof(*picture));
	struct beam beam = {
		.tv = tv,
		.step = tv->in->rate_hz / grid_hz,
		.pixel_points = screen_points / raster->width,
		.points = screen_points + 2 * GRID_MARGIN + 4,
		.gain = 1 / (tv->sync_height * (standard ? standard->white : raster->mono_white)),
	};

	design_resampler(&beam);

	for (int f = 0; f < tv->num_fields; f++) {
		const struct tv_field *field = &tv->fields[f];
		struct yuv *top = picture + field->row * raster->width;
		int lines = field->end - field->first;

		for (int i = 0; i < lines; i++)
			decode_line(&beam, &tv->lines[field->first + i],
				    top + 2 * i * raster->width);
		if (standard && standard->alternates)
			average_colour(top, lines, raster->width);
	}

	light_screen(tv, picture, screen);
	free(beam.taps);
	free(picture);
}
