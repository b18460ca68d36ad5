/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The AD722 to AD725 as their data sheets describe them, at their worst.
 *
 * This half of the model is plain data, with no lock and no timer. The board
 * calls chip_advance(), changes what it drives and calls chip_apply().
 */
#ifndef VBOARD_CHIP_H
#define VBOARD_CHIP_H

#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/prandom.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "../vboard_wires.h"

#define NEVER		U64_MAX
#define SUPPLIES	2
#define WAKE_EDGES	4
#define SETTLE_NS	(100 * NSEC_PER_MSEC)

/* Numbered as in boards/lines.h. */
enum pin {
	PIN_STND, PIN_SA, PIN_CE, PIN_TERM, PIN_TVDET, PIN_HSYNC, PIN_VSYNC, PIN_SELECT,
	PIN_OSCILLATOR, PINS
};

#define SYNC_PINS	(BIT(PIN_HSYNC) | BIT(PIN_VSYNC))
#define EDGE_RISING	BIT(0)
#define EDGE_FALLING	BIT(1)

/* An AC-coupled input is on the composite output, as is the watched one of two sets. */
enum load { LOAD_NONE, LOAD_COMPOSITE, LOAD_SVIDEO, LOAD_AC_COUPLED, LOAD_BOTH, LOADS };

enum phase {
	PHASE_HELD,	/* TVDET keeps its level */
	PHASE_CHECK,	/* CE rose with no raster: a power-down check */
	PHASE_WAKING,	/* counting the first edges of a raster */
	PHASE_NOISE,	/* awake, while the input clamp settles */
	PHASE_WRONG,	/* awake, until the first check that counts */
	PHASE_FOLLOW,	/* awake, checking at every 64th field */
};

enum check_step {
	CHECK_IDLE, CHECK_FULL, CHECK_LINE, CHECK_HALF, CHECK_SENSING, CHECK_VALID,
	CHECK_MALFORMED,
};

enum breach {
	BREACH_CE_BEFORE_SUPPLY,
	BREACH_CE_BEFORE_CLOCK,
	BREACH_STND_CHANGED,
	BREACH_SA_CHANGED,
	BREACH_SELECT_CHANGED,
	BREACH_CLOCK_CHANGED,
	BREACH_WRONG_MUX_INPUT,
	BREACH_INPUT_UNPOWERED,
	BREACH_CLOCK_WRONG,
	BREACH_SA_WITHOUT_STND,
	BREACH_SYNC_WIDTH,
	BREACH_BLANKING,
	BREACH_SYNC_POLARITY,
	BREACH_NO_VERTICAL_SYNC,
	BREACH_LINE_RATE,
	BREACH_FIELD_RATE,
	BREACH_CE_DROPPED_EARLY,
	BREACH_TVDET_READ_EARLY,
	BREACH_WOKEN_BY_GPIO,
	BREACH_SYNC_PIN_TAKEN,
	BREACH_SYNC_BORROWED,
	BREACH_CE_AT_SUSPEND,
	BREACH_CE_AT_SHUTDOWN,
	BREACH_LATE_CE_NO_SYNC,
	BREACH_LATE_SLEEP,
	BREACH_LATE_SUPPLIES_APART,
	BREACH_LATE_TERM,
	BREACHES
};

struct part {
	const char *name;
	bool ad723;		/* takes 3.3 V, has SA and TERM, and senses its loads */
	bool has_select;
};

/* One column of the data sheet's timing table. */
struct limits {
	u32 sync_min_ns, sync_max_ns;
	u32 blanking_min_ns;
	u32 clamp_end_ns;
};

/* The controller's output, and its figures in time. */
struct raster {
	struct vboard_sync sync;
	u32 lines, line_hz, field_millihz;
	u64 sync_ns, blanking_ns, line_ns, field_ns;
};

/* What the board drives. */
struct drive {
	u32 gpio_high;		/* a bit for each pin */
	bool ce_sleeps;		/* CE comes from the expander */
	bool mux_gpio;
	bool clock_on;
	u32 clock_hz;
	u64 clock_ready_ns;
	u32 supplies_on;	/* a bit for each supply */
	u64 supplies_ready_ns;
	bool raster_on;
	bool raster_new;	/* cleared by chip_apply() */
	struct raster raster;
	bool monitor;
	int mux_input;		/* of a video multiplexer, or VBOARD_NO_INPUT */
	unsigned long cpu_irqs;	/* how many the CPU that drives the pins has taken */
};

struct check {
	enum check_step step;
	const char *flaw;	/* of the last malformed check */
	u64 full_at_ns, half_at_ns;
	u64 lead_ns, full_ns, half_ns, line_ns, read_ns, ce_ns;
	unsigned long line_irqs;	/* that the CPU took between the two pulses */
	u32 good, malformed, interrupted;
};

struct tvdet {
	enum load load;
	bool result;		/* what the chip drives */
	bool level;		/* what is on the wire, where a storm overrides it */
	u32 edges;		/* since the board last took them */
	u64 edge_ns;
	u64 due_ns;		/* the next step of the phase */
	u64 settled_ns;		/* the end of the noise */
	u64 fields;		/* counted since then, and before raster_ns */
	u64 raster_ns;		/* when the raster last started, stopped or changed */
	u64 field_ns;		/* of that raster, or 0 if the chip can find no field */
	u64 storm_due_ns, storm_end_ns;
	u64 bounce_due_ns, bounce_end_ns;
	enum load bounce_load;
	struct rnd_state random;
};

struct output {
	u32 stages;		/* a bit for each one that is on, by enum load */
	bool dark, no_sync;
	u64 dark_ns, no_sync_ns, judged_ns;
};

struct rules {
	unsigned long standing, counted;	/* a bit for each breach that lasts */
	u64 since_ns[BREACHES];
	u32 count[BREACHES];
};

struct chip {
	struct part part;
	bool clock_fixed;
	int own_mux_input;	/* the one with its picture, or VBOARD_NO_INPUT */
	u32 strapped, strapped_high;

	struct drive drive;

	/* What the chip saw at the last chip_apply(). */
	u32 pins;
	u32 fsc4_hz;
	bool enabled;		/* CE high and both supplies on */
	bool sync_runs;		/* the raster reaches the pins */
	bool in_gap;		/* it has stopped since the chip was enabled */

	u64 now_ns;
	enum phase phase;
	u32 gpio_edges;
	struct check check;
	struct tvdet tvdet;
	struct output output;
	struct rules rules;

	u64 ce_rose_ns, ce_high_ns;
	u32 ce_rises, pin_changes, retunes, mux_switches;
};

static inline bool chip_pin(const struct chip *chip, enum pin pin)
{
	return chip->pins & BIT(pin);
}

static inline bool chip_strapped(const struct chip *chip, enum pin pin)
{
	return chip->strapped & BIT(pin);
}

static inline bool chip_csync(u32 pins)
{
	return !(pins & BIT(PIN_HSYNC)) == !(pins & BIT(PIN_VSYNC));
}

static inline bool chip_powered(const struct chip *chip)
{
	return chip->drive.supplies_on == BIT(SUPPLIES) - 1;
}

static inline bool chip_clock_runs(const struct chip *chip)
{
	return chip->drive.clock_on && chip->now_ns >= chip->drive.clock_ready_ns;
}

static inline bool chip_awake(const struct chip *chip)
{
	return chip->phase >= PHASE_NOISE;
}

static inline bool chip_encodes(const struct chip *chip)
{
	return chip_awake(chip) && chip->sync_runs;
}

static inline enum load output_plugged(const struct chip *chip)
{
	return chip->tvdet.load > LOAD_SVIDEO ? LOAD_COMPOSITE : chip->tvdet.load;
}

static inline void breach(struct chip *chip, enum breach which)
{
	chip->rules.count[which]++;
}

/* chip.c */
void chip_init(struct chip *chip, u64 now_ns);
void chip_advance(struct chip *chip, u64 now_ns);
void chip_apply(struct chip *chip);
bool chip_pulse(struct chip *chip, enum pin pin, bool level, u64 now_ns);

/* check.c */
void check_begin(struct chip *chip);
void check_edge(struct chip *chip);
u64 check_next_ns(const struct chip *chip);
bool check_sense(struct chip *chip);
void check_read(struct chip *chip);
void check_end(struct chip *chip);

/* output.c */
u32 output_loads(const struct chip *chip);
bool output_on(const struct chip *chip);
bool output_picture(const struct chip *chip);
void output_judge(struct chip *chip);

/* raster.c */
void raster_measure(struct raster *raster, const struct vboard_sync *sync);
const struct limits *raster_limits(const struct chip *chip);
bool raster_clock_suits_stnd(const struct chip *chip);
const char *raster_standard(const struct chip *chip);
bool raster_marks_fields(const struct chip *chip);
bool raster_clamp_tint(const struct chip *chip);
unsigned long raster_breaches(const struct chip *chip);

/* rules.c */
extern const char *const breach_names[BREACHES];
void rules_judge(struct chip *chip);
void rules_count_overdue(struct chip *chip);
void rules_clear(struct chip *chip);

/* tvdet.c */
void tvdet_init(struct chip *chip);
void tvdet_enter(struct chip *chip, enum phase phase);
void tvdet_follow_raster(struct chip *chip);
u64 tvdet_next_ns(const struct chip *chip, bool watched);
void tvdet_step(struct chip *chip);
bool tvdet_read(struct chip *chip);
void tvdet_plug(struct chip *chip, enum load load);
void tvdet_bounce(struct chip *chip, u32 ms, enum load load);
void tvdet_storm(struct chip *chip, u32 ms);

#endif
