/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_CHIP_PRIV_H
#define AD723_CHIP_PRIV_H

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../ad723_compat.h"
#include "chip.h"

#define AD723_CLOCK_START_MS	5	/* for a gated crystal oscillator */

/* What the callers of power.c ask for */
struct ad723_goal {
	const struct ad723_standard *std;
	u32 field_millihz;
	bool on;
	bool halted;			/* overrides @on, in system sleep and at the end */
	unsigned int interval_ms;	/* between load checks; 0 for no sensing */
};

struct ad723_power {
	struct mutex lock;		/* guards this, struct ad723_pins and struct ad723_sense */
	struct delayed_work work;
	int irq;			/* TVDET's, or 0 */
	bool unbound;			/* the board, the pins and the clock are gone */
	struct ad723_goal goal;
	enum ad723_phase phase;
	ktime_t due;			/* when the phase ends, or its next attempt is made */
	ktime_t on_since;		/* when the output last went on */
	ktime_t linger_until;
	u32 unsettled_fields;		/* that TVDET still needed when the output went off */
	ktime_t mux_until;		/* how long an output that is off keeps the multiplexer */
	bool had_mux;			/* when the system went to sleep */
	enum ad723_fault fault;
	int error;
	unsigned int retry_ms;
	bool logged;
};

struct ad723_pins {
	/* Fixed at probe. What the board straps or lacks is NULL. */
	struct gpio_desc *ce, *stnd, *sa, *select, *term, *tvdet;
	struct clk *clk;
	struct mux_state *mux;
	struct i2c_adapter *ddc;

	const struct ad723_standard *std;	/* that the pins and the clock are set for */
	unsigned long clock_hz;
	struct pinctrl *pinctrl;
	struct pinctrl_state *display, *gpio;
	bool has_pinctrl;
	bool for_picture;			/* and so the clock's rate is held */
	bool holds_mux;
	bool clock_never_off;			/* so far, whenever we did not run it */
	bool clock_ready;			/* it needs no time to start */
	bool needs_restoring;			/* the pins may not be as we last set them */
};

struct ad723_sense {
	bool possible;
	enum ad723_tv tv;		/* the reading that is believed */
	int last_tvdet;			/* negative while there is none */
	ktime_t read_at;		/* the time of that reading */
	unsigned int failures;		/* attempts in a row that gave no reading */
	int error;			/* of the last attempt */
};

struct ad723_load_check {
	struct mutex lock;		/* held while the sync pins are borrowed */
	atomic_t claims;		/* on those pins; rises only under @lock */
	spinlock_t pulse_lock;		/* guards the timing of the pulses */
	unsigned long count, discards;
};

struct ad723_term {
	struct delayed_work work;
	bool on;
};

struct ad723_chip {
	struct kref ref;
	struct device *dev;
	const struct ad723_board *board;
	void (*tv_changed)(void *data);
	void *data;
	bool can_check_load;		/* the board has every pin that a load check takes */
	struct ad723_power power;
	struct ad723_pins pins;
	struct ad723_sense sense;
	struct ad723_load_check load_check;
	struct ad723_term term;
	struct list_head interval_node;
};

int ad723_interval_add(struct ad723_chip *chip);

void ad723_load_check_init(struct ad723_chip *chip);
int ad723_load_check(struct ad723_chip *chip, enum ad723_fault *fault);

int ad723_pins_init(struct ad723_chip *chip);
int ad723_pins_set(struct ad723_chip *chip, enum ad723_fault *fault);
int ad723_pins_hold_mux(struct ad723_chip *chip, bool hold);
int ad723_pins_prepare_picture(struct ad723_chip *chip, const struct ad723_standard *std,
			       enum ad723_fault *fault);
int ad723_pins_prepare_check(struct ad723_chip *chip, enum ad723_fault *fault);
void ad723_pins_lower_ce(struct ad723_chip *chip);
void ad723_pins_release(struct ad723_chip *chip, bool awake);
void ad723_pins_forget(struct ad723_chip *chip);

int ad723_power_init(struct ad723_chip *chip);
void ad723_power_set_interval(struct ad723_chip *chip, unsigned int ms);
bool ad723_power_settled(struct ad723_chip *chip);

int ad723_sense_first(struct ad723_chip *chip);
int ad723_sense_request_irq(struct ad723_chip *chip, struct delayed_work *work);
int ad723_sense_update(struct ad723_chip *chip, int tvdet, bool awake);
void ad723_sense_forget(struct ad723_chip *chip);

void ad723_term_init(struct ad723_chip *chip);
void ad723_term_follow(struct ad723_chip *chip, bool on);

#endif
