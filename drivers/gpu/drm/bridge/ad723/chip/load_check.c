// SPDX-License-Identifier: GPL-2.0-only
/*
 * The AD723's power-down load check:
 *
 *         _________________________________________
 * CE    _|                                         |_
 *       ___      ___________________    _____________
 * CSYNC    |____|                   |__|
 *           full                    half
 *          |<------- one line ----->|<-- valid -->| read TVDET
 *
 * Four rising sync edges would wake the whole chip; this makes two.
 */

#include <linux/bottom_half.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/pinctrl/consumer.h>

#include "chip_priv.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

#define AD723_CE_LEAD_NS	10000	/* the data sheet gives no figure */
#define AD723_FULL_NS		4700
#define AD723_LINE_NS		64000
#define AD723_LINE_SLACK_NS	1500
#define AD723_HALF_NS		2300
#define AD723_HALF_MIN_NS	1600
#define AD723_HALF_MAX_NS	2750	/* from 2.8 us on, it is a full pulse */
#define AD723_VALID_NS		29000	/* for "approximately 18 us" */
#define AD723_QUIET_NS		7000	/* an interrupt this close would delay a pulse */
#define AD723_CHECK_TRIES	10

/* The clock before and after the write that made an edge, and its tick if that shows */
struct ad723_edge {
	ktime_t before, after;
	s64 tick_ns;
};

struct ad723_pulse {
	struct ad723_edge lead, trail;
	u32 irqs_off_ns;
};

/*
 * Set HSYNC at the last reading of the clock that is within @ns of @start.
 * ndelay() rounds up to microseconds on ARM, which is too long for the half
 * pulse; this gives 2 us even on a 1 MHz clock source, as every edge, however
 * late, waits for a tick. The count ends the loop on a clock that stands still
 * with interrupts off.
 */
static struct ad723_edge ad723_edge(struct gpio_desc *hsync, bool level, ktime_t start, u32 ns)
{
	ktime_t now = ktime_get();
	bool coarse = false;
	s64 step_ns = 0;

	for (u32 count = ns; count && (!step_ns || now + step_ns - start < ns); count--) {
		ktime_t next = ktime_get();

		coarse |= next == now;
		/* A longer step is a stall. Expecting another would end the wait early. */
		step_ns = min_t(s64, next - now, NSEC_PER_USEC);
		now = next;
	}

	gpiod_set_value(hsync, level);

	return (struct ad723_edge){ now, ktime_get(), coarse ? step_ns : 0 };
}

/*
 * Measured from both sides of the writes, so that a stall in either one shows.
 * The readings before them are taken as the clock ticks; those after are not.
 */
static bool ad723_apart(struct ad723_edge from, struct ad723_edge to, u32 min_ns, u32 max_ns)
{
	s64 before_ns = to.before - from.before;
	s64 after_ns = to.after - from.after;

	return before_ns >= min_ns && before_ns <= max_ns &&
	       after_ns + to.tick_ns >= min_ns && after_ns - to.tick_ns <= max_ns;
}

/*
 * Sends a pulse @at_ns after @start. Interrupts are off from shortly before it,
 * but not under PREEMPT_RT, where any GPIO may sleep on a lock.
 */
static struct ad723_pulse ad723_pulse(struct ad723_chip *chip, struct gpio_desc *hsync, bool idle,
				      ktime_t start, u32 at_ns, u32 width_ns)
{
	struct ad723_pulse pulse;
	ktime_t locked;

	ad723_edge(hsync, idle, start, at_ns - AD723_QUIET_NS);

	spin_lock_irq(&chip->load_check.pulse_lock);
	locked = ktime_get();
	/* This makes no edge, but it pays for a first call: a cold cache, or lockdep. */
	gpiod_set_value(hsync, idle);
	pulse.lead = ad723_edge(hsync, !idle, start, at_ns);
	pulse.trail = ad723_edge(hsync, idle, pulse.lead.before, width_ns);
	spin_unlock_irq(&chip->load_check.pulse_lock);

	pulse.irqs_off_ns = pulse.trail.after - locked;

	return pulse;
}

static int ad723_try(struct ad723_chip *chip, struct gpio_desc *hsync, bool idle,
		     enum ad723_fault *fault)
{
	struct ad723_pins *pins = &chip->pins;
	bool can_sleep = gpiod_cansleep(pins->ce) || gpiod_cansleep(pins->tvdet);
	struct ad723_pulse full, half;
	int tvdet = 0, ret;

	/* A bus can fail, and with CE low the result would be "no TV". */
	ret = can_sleep ? gpiod_direction_output(pins->ce, 1) : 0;
	if (ret)
		return ret;

	/* An interrupt may spoil this try, but nothing longer may keep CE high. */
	local_bh_disable();

	if (!can_sleep)
		gpiod_set_value(pins->ce, 1);

	full = ad723_pulse(chip, hsync, idle, ktime_get(), AD723_CE_LEAD_NS, AD723_FULL_NS);
	/* These writes keep a Raspberry Pi 5's PCIe link out of its power-saving state. */
	ad723_edge(hsync, idle, full.lead.before, AD723_LINE_NS / 3);
	ad723_edge(hsync, idle, full.lead.before, AD723_LINE_NS * 2 / 3);
	half = ad723_pulse(chip, hsync, idle, full.lead.before, AD723_LINE_NS, AD723_HALF_NS);
	ad723_edge(hsync, idle, half.lead.after, AD723_VALID_NS);

	if (!can_sleep) {
		tvdet = gpiod_get_value(pins->tvdet);
		gpiod_set_value(pins->ce, 0);
	}

	local_bh_enable();

	if (can_sleep) {
		tvdet = gpiod_get_value_cansleep(pins->tvdet);
		ad723_pins_lower_ce(chip);
	}

	if (tvdet < 0)
		*fault = AD723_FAULT_TVDET;

	if (!ad723_apart(full.lead, full.trail, AD723_SYNC_MIN_NS, AD723_SYNC_MAX_NS) ||
	    !ad723_apart(half.lead, half.trail, AD723_HALF_MIN_NS, AD723_HALF_MAX_NS) ||
	    !ad723_apart(full.lead, half.lead, AD723_LINE_NS - AD723_LINE_SLACK_NS,
			 AD723_LINE_NS + AD723_LINE_SLACK_NS))
		tvdet = -ETIME;

	trace_ad723_check(chip->dev, full.trail.after - full.lead.after,
			  half.lead.after - full.lead.after, half.trail.after - half.lead.after,
			  max(full.irqs_off_ns, half.irqs_off_ns), tvdet);

	chip->load_check.count++;
	if (tvdet < 0)
		chip->load_check.discards++;

	return tvdet;
}

/* Left low, in case the pin cannot be given back and the supplies then go. */
static void ad723_put_sync(struct gpio_desc *sync)
{
	gpiod_set_value_cansleep(sync, 0);
	gpiod_put(sync);
}

/*
 * The GPIOs are ours only in state "gpio": bcm2835 changes the mux along with
 * the direction, and a strict pin controller cannot mux a requested GPIO.
 */
static int ad723_pulse_as_gpios(struct ad723_chip *chip, enum ad723_fault *fault)
{
	/* CSYNC is HSYNC XNOR VSYNC and idles high, so the two idle alike. */
	bool idle = chip->board->wiring != AD723_SYNC_COMPOSITE_POSITIVE;
	enum gpiod_flags flags = idle ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	unsigned int tries = AD723_CHECK_TRIES;
	struct gpio_desc *hsync, *vsync;
	int ret;

	*fault = AD723_FAULT_GPIO;
	hsync = gpiod_get(chip->dev, "hsync", flags);
	if (IS_ERR(hsync))
		return PTR_ERR(hsync);

	vsync = gpiod_get_optional(chip->dev, "vsync", flags);
	if (IS_ERR(vsync)) {
		ret = PTR_ERR(vsync);
		goto put_hsync;
	}

	if (gpiod_cansleep(hsync)) {
		ret = -EWOULDBLOCK;
		goto put_vsync;
	}

	while ((ret = ad723_try(chip, hsync, idle, fault)) == -ETIME && --tries)
		fsleep(100);

put_vsync:
	if (vsync)
		ad723_put_sync(vsync);
put_hsync:
	ad723_put_sync(hsync);

	return ret;
}

/**
 * ad723_load_check() - check for a TV without waking the chip
 * @chip: the encoder, with CE low and its clock running
 * @fault: set to the part that failed, if one did
 *
 * Return: TVDET, -ETIME if every try came out wrong, -EWOULDBLOCK if HSYNC is
 * on a GPIO that sleeps, -EINPROGRESS if the controller has claimed the sync
 * pins, or the error of the part that failed.
 */
int ad723_load_check(struct ad723_chip *chip, enum ad723_fault *fault)
{
	struct ad723_pins *pins = &chip->pins;
	int tvdet, ret;

	guard(mutex)(&chip->load_check.lock);

	if (atomic_read(&chip->load_check.claims))
		return -EINPROGRESS;

	*fault = AD723_FAULT_PINMUX;
	ret = pinctrl_select_state(pins->pinctrl, pins->gpio);
	tvdet = ret ?: ad723_pulse_as_gpios(chip, fault);

	ret = pinctrl_select_state(pins->pinctrl, pins->display);
	if (ret)
		*fault = AD723_FAULT_PINMUX;

	return ret ?: tvdet;
}

/* Keeps the sync pins for the controller: waits for a load check, and allows no other. */
void ad723_chip_claim_sync(struct ad723_chip *chip)
{
	guard(mutex)(&chip->load_check.lock);
	atomic_inc(&chip->load_check.claims);
}

void ad723_chip_release_sync(struct ad723_chip *chip)
{
	atomic_dec(&chip->load_check.claims);
}

void ad723_load_check_init(struct ad723_chip *chip)
{
	mutex_init(&chip->load_check.lock);
	spin_lock_init(&chip->load_check.pulse_lock);
}
