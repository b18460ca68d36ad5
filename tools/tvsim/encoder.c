// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip's signal path, one sample a cycle of 4FSC. It works from the pins
 * alone and knows no standard by name.
 */

#include <math.h>

#include "chip.h"
#include "encoder.h"
#include "filter.h"
#include "scan.h"
#include "util.h"

#define MIN_PIXEL_HZ	1000000
#define MAX_FRAME_MS	100
#define TRAP_Q		1.0f

struct encoder {
	const struct chip *chip;
	const struct levels *levels;
	bool alternate;
	struct scan scan;
};

/* Samples from @first up to, but without, @end. */
struct span {
	long first;
	long end;
};

static double cycles(const struct encoder *enc, float us)
{
	return us * enc->chip->clock_mhz;
}

static long sample_at(const struct encoder *enc, double time)
{
	return clamp(lround(time), 0, enc->scan.cycles);
}

/* The samples of the delayed picture that entered the chip wholly within @gate. */
static struct span gate_span(const struct encoder *enc, const struct scan_pulse *pulse,
			     struct gate gate)
{
	double start = pulse->fall + cycles(enc, gate.start_us + enc->chip->picture_delay_us);

	return (struct span){ sample_at(enc, ceil(start)),
			      sample_at(enc, floor(start + cycles(enc, gate.width_us))) };
}

/* The chip takes a pulse of any other width for vertical blanking. */
static bool starts_line(const struct encoder *enc, const struct scan_pulse *pulse)
{
	double width = pulse->rise - pulse->fall;

	return width >= floor(cycles(enc, enc->chip->sync_min_us)) &&
	       width <= ceil(cycles(enc, enc->chip->sync_max_us));
}

/* A clamp passes nothing while it is closed, and what it saw counts as zero until the next. */
static void run_clamp(const struct encoder *enc, float *signal, struct gate gate, bool every_pulse)
{
	float offset = 0;
	long n = 0;

	for (int i = 0; i < enc->scan.num_pulses; i++) {
		const struct scan_pulse *pulse = &enc->scan.pulses[i];
		struct span closed = gate_span(enc, pulse, gate);
		float sum = 0;

		if (!every_pulse && !starts_line(enc, pulse))
			continue;
		if (closed.first < n || closed.first >= closed.end)
			continue;

		for (; offset && n < closed.first; n++)
			signal[n] -= offset;
		for (n = closed.first; n < closed.end; n++) {
			sum += signal[n];
			signal[n] = 0;
		}
		offset = sum / (closed.end - closed.first);
	}

	for (; n < enc->scan.cycles; n++)
		signal[n] -= offset;
}

static void add_sync(const struct encoder *enc, const struct scan_pulse *pulse)
{
	double delay = cycles(enc, enc->chip->sync_delay_us);
	double fall = pulse->fall + delay, rise = pulse->rise + delay;
	long end = sample_at(enc, ceil(rise));

	for (long n = fall; n < end; n++)
		enc->scan.y[n] -= enc->levels->sync_mv * (fmin(n + 1, rise) - fmax(n, fall));
}

static void make_luma(const struct encoder *enc)
{
	const struct chip *chip = enc->chip;
	struct filter low_pass = filter_bessel(chip->luma_mhz / chip->clock_mhz, 0, 4, true);
	float *y = enc->scan.y;

	run_clamp(enc, y, chip->input_clamp, false);

	for (int i = 0; i < enc->scan.num_pulses; i++) {
		const struct scan_pulse *pulse = &enc->scan.pulses[i];
		struct span held = gate_span(enc, pulse, chip->luma_hold);

		add_sync(enc, pulse);
		if (starts_line(enc, pulse))
			for (long n = held.first; n < held.end; n++)
				y[n] = y[held.first];
	}

	filter_run(&low_pass, y, enc->scan.cycles);
}

static void add_burst(const struct encoder *enc, const struct scan_pulse *pulse)
{
	long first = sample_at(enc, pulse->fall + cycles(enc, enc->chip->burst.start_us));
	long end = sample_at(enc, first + cycles(enc, enc->chip->burst.width_us));
	float peak_mv = enc->levels->burst_mv / 2 * (enc->alternate ? M_SQRT1_2 : 1);

	for (long n = first; n < end; n++) {
		enc->scan.u[n] -= peak_mv;
		if (enc->alternate)
			enc->scan.v[n] += peak_mv;
	}
}

/* The PAL switch turns V over at every falling edge of sync. */
static void alternate_v(const struct encoder *enc)
{
	const struct scan *scan = &enc->scan;

	for (int i = 0; i < scan->num_pulses; i += 2) {
		long end = i + 1 < scan->num_pulses ? sample_at(enc, scan->pulses[i + 1].fall) :
						      scan->cycles;

		for (long n = sample_at(enc, scan->pulses[i].fall); n < end; n++)
			scan->v[n] = -scan->v[n];
	}
}

/* Leaves the modulated chroma in place of U. */
static void make_chroma(const struct encoder *enc)
{
	const struct chip *chip = enc->chip;
	struct filter before = filter_bessel(chip->uv_mhz / chip->clock_mhz, 0, 6, true);
	struct filter after = filter_bessel(chip->chroma_mhz / chip->clock_mhz, 0.25f, 2, false);
	const struct scan *scan = &enc->scan;
	float *paths[] = { scan->u, scan->v };

	for (size_t i = 0; i < ARRAY_SIZE(paths); i++) {
		run_clamp(enc, paths[i], chip->input_clamp, false);
		run_clamp(enc, paths[i], chip->modulator_clamp, true);
		filter_run(&before, paths[i], scan->cycles);
	}

	for (int i = 0; i < scan->num_pulses; i++)
		if (starts_line(enc, &scan->pulses[i]))
			add_burst(enc, &scan->pulses[i]);
	if (enc->alternate)
		alternate_v(enc);

	/* U sin + V cos at a quarter of the clock is V, U, -V, -U. */
	for (long n = 0; n < scan->cycles; n++) {
		float value = n & 1 ? scan->u[n] : scan->v[n];

		scan->u[n] = n & 2 ? -value : value;
	}

	filter_run(&after, scan->u, scan->cycles);
}

static void drive(int16_t *wire, const float *mv, long count, float black_mv)
{
	/* Biased to be positive, so that truncation rounds. */
	float bias = black_mv * SAMPLES_PER_MV - INT16_MIN + 0.5f;

	for (long n = 0; n < count; n++)
		wire[n] = clamp((int)(mv[n] * SAMPLES_PER_MV + bias), 0, UINT16_MAX) + INT16_MIN;
}

/* Why nothing reaches the television, or NULL if something does. */
const char *encoder_silence(const struct capture *capture)
{
	if (capture->output == OUTPUT_NONE)
		return "no TV is plugged in";
	if (!capture->ce)
		return "CE is low";
	if (!capture->fsc4_hz)
		return "the 4FSC clock is stopped";
	if (!capture->pixel_hz || !capture_htotal(capture) || !capture_vtotal(capture))
		return "the display controller is stopped";
	if (!capture->output_on)
		return "the chip has sensed no load, and its output is off";

	return NULL;
}

static void check_range(const struct capture *capture)
{
	double frame_ms = 1e3 * capture_htotal(capture) * capture_vtotal(capture) /
			  capture->pixel_hz;

	if (capture->fsc4_hz < SAMPLES_MIN_HZ)
		die("cannot simulate fsc4_hz=%d: the least is %d",
		    capture->fsc4_hz, SAMPLES_MIN_HZ);
	if (capture->pixel_hz < MIN_PIXEL_HZ)
		die("cannot simulate pixel_hz=%d: the least is %d",
		    capture->pixel_hz, MIN_PIXEL_HZ);
	if (frame_ms > MAX_FRAME_MS)
		die("cannot simulate a frame of %.0f ms: the most is %d", frame_ms, MAX_FRAME_MS);
}

/* Only for a capture in which encoder_silence() finds no fault. */
void encoder_run(struct samples *out, const struct capture *capture,
		 const struct encoder_options *options)
{
	const struct chip *chip = chip_figures(capture);
	struct encoder enc = {
		.chip = chip,
		.levels = options->typical ? &chip->typical : &chip->nominal,
		.alternate = !capture->stnd || (capture->sa && capture->chip == CHIP_AD723),
	};
	/* STND switches the trap's capacitor; the real clock has no say in its tuning. */
	float trap = chip->clock_mhz * 1e6f / 4 / capture->fsc4_hz;
	struct scan *scan = &enc.scan;

	if (options->trap && (capture->chip == CHIP_AD722 || capture->chip == CHIP_AD724))
		die("--trap: the AD722 and AD724 have no pin for a luma trap");
	check_range(capture);
	scan_frame(scan, capture, options->sync, cycles(&enc, chip->picture_delay_us));
	make_luma(&enc);
	make_chroma(&enc);

	samples_alloc(out, capture->fsc4_hz, scan->cycles, capture->output == OUTPUT_SVIDEO);
	if (out->chroma) {
		drive(out->video, scan->y, scan->cycles, chip->luma_black_mv);
		drive(out->chroma, scan->u, scan->cycles, chip->chroma_black_mv);
	} else {
		if (options->trap && trap < 0.5f)
			filter_notch(trap, TRAP_Q, scan->y, scan->cycles);
		for (long n = 0; n < scan->cycles; n++)
			scan->y[n] += scan->u[n];
		drive(out->video, scan->y, scan->cycles, chip->composite_black_mv);
	}
	scan_free(scan);
}
