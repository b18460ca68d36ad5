// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the chip sleeps and wakes. One delayed work takes it through the
 * phases, so that no modeset waits for the chip:
 *
 *	output off:  ASLEEP -> CLOCKED -> load check -> ASLEEP ...
 *	output on:   CLOCKED -> SETTLING -> WATCHING
 *	new mode:    WATCHING -> SETTLING, while off for a moment -> WATCHING
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>

#include "ad723.h"

#define AD723_SETTLE_MS		100	/* TVDET is invalid after power-up */
#define AD723_CHECK_FIELDS	64	/* between the checks of a chip that is awake */
#define AD723_LINGER_MS		80	/* awake with the output off */

static void ad723_queue(struct ad723 *ad, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, &ad->power.work, msecs_to_jiffies(ms));
}

/* Whether the chip is set up alike for both. No two settings of the pins share a rate. */
static bool ad723_alike(const struct ad723_standard *std, const struct ad723_standard *other)
{
	return other && std->fsc4_hz == other->fsc4_hz;
}

static unsigned int ad723_fields_ms(struct ad723_power *power, unsigned int fields)
{
	return DIV_ROUND_UP(fields * 1000000, power->field_millihz);
}

/*
 * Distrust TVDET for @ms, or for as long as after power-up if that is less: a
 * check made while the chip settles may be wrong, and stands until the next.
 */
static void ad723_settle(struct ad723_power *power, unsigned int ms)
{
	unsigned int most_ms = AD723_SETTLE_MS + ad723_fields_ms(power, AD723_CHECK_FIELDS + 1);

	power->settle_ms = min(ms, most_ms);
	power->settle_from = ktime_get();
}

/* What is left of @ms since CE rose, or since the output then came on or went off. */
static unsigned int ad723_left_ms(struct ad723_power *power, unsigned int ms)
{
	return max(ms - ktime_ms_delta(ktime_get(), power->settle_from), 0);
}

/* Queue the step that ends the present phase, if it needs one. */
static void ad723_schedule(struct ad723 *ad)
{
	unsigned int interval_ms = READ_ONCE(ad->sense.interval_ms);
	struct ad723_power *power = &ad->power;

	if (power->phase == AD723_CLOCKED)
		ad723_queue(ad, AD723_CLOCK_START_MS);
	else if (power->phase == AD723_SETTLING && !power->on)
		ad723_queue(ad, ad723_left_ms(power, AD723_LINGER_MS));
	else if (!interval_ms)
		return;
	else if (power->phase == AD723_SETTLING)
		ad723_queue(ad, ad723_left_ms(power, power->settle_ms));
	else if (power->phase == AD723_ASLEEP)
		/* Timers run late, the one for the clock too. */
		ad723_queue(ad, interval_ms - 4 * AD723_CLOCK_START_MS);
	else if (!power->irq)
		ad723_queue(ad, interval_ms);
}

/* From CLOCKED to SETTLING. An output that fails stays off. */
static void ad723_wake(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	int ret = gpiod_direction_output(ad->board.ce, 1);

	power->phase = AD723_SETTLING;
	ad723_settle(power, UINT_MAX);

	if (ret) {
		dev_err(ad->dev, "cannot raise CE: %pe\n", ERR_PTR(ret));
		power->on = false;
		ad723_pins_sleep(ad);
	}
}

static void ad723_power_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(to_delayed_work(work), struct ad723, power.work);
	struct ad723_power *power = &ad->power;
	int ret;

	/* No new mode has come. Look for the TV at once, as nobody did meanwhile. */
	if (power->phase == AD723_SETTLING && !power->on) {
		ad723_pins_sleep(ad);
		if (!ad->sense.interval_ms)
			return;
	}

	switch (power->phase) {
	case AD723_ASLEEP:
		ret = ad723_pins_prepare(ad);
		if (ret)
			ad723_sense_update(ad, ret, false);
		break;
	case AD723_CLOCKED:
		if (power->on) {
			ad723_wake(ad);
			break;
		}

		ret = ad723_check_load(ad);
		ad723_pins_sleep(ad);
		ad723_sense_update(ad, ret, false);
		break;
	case AD723_SETTLING:
		power->phase = AD723_WATCHING;
		if (power->irq)
			enable_irq(power->irq);
		fallthrough;
	case AD723_WATCHING:
		ad723_sense_update(ad, gpiod_get_value_cansleep(ad->board.tvdet), true);
		break;
	}

	ad723_schedule(ad);
}

/* Stops the works and the interrupt, so that the state may be changed. Moves no pin. */
void ad723_power_stop(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	lockdep_assert_held(&power->lock);

	/* Disabled, because the work and the interrupt start each other. */
	disable_delayed_work_sync(&power->work);
	ad723_term_stop(ad);
	if (power->phase == AD723_WATCHING) {
		if (power->irq)
			disable_irq(power->irq);
		power->phase = AD723_SETTLING;
	}
	enable_delayed_work(&power->work);
}

/* Goes on to whatever @ad->power.on asks for. An output that fails stays off. */
void ad723_power_start(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	int ret = 0;

	if (power->halted)
		return;

	if (power->on && power->phase == AD723_ASLEEP)
		ret = ad723_pins_prepare(ad);
	if (ret == -EBUSY) {
		/* Another encoder that has just gone off holds on for a moment. */
		ad723_pins_sleep(ad);
		msleep(2 * AD723_LINGER_MS);
		ret = ad723_pins_prepare(ad);
	}
	if (ret) {
		ad723_pins_report(ad, ret);
		power->on = false;
		power->std = ad->board.default_std;
		ad723_pins_sleep(ad);
	}

	if (power->on)
		ad723_term_start(ad);

	ad723_schedule(ad);
}

/* The controller's sync must be running, at @field_millihz. */
void ad723_power_on(struct ad723 *ad, const struct ad723_standard *std, u32 field_millihz)
{
	struct ad723_power *power = &ad->power;
	unsigned int left_ms;

	guard(mutex)(&power->lock);

	ad723_power_stop(ad);
	if (power->phase != AD723_SETTLING || !ad723_left_ms(power, AD723_LINGER_MS) ||
	    !ad723_alike(power->std, std))
		ad723_pins_sleep(ad);

	/* If the chip was kept awake, it counts on in the new fields, but has lost one. */
	left_ms = power->settle_ms * power->field_millihz / field_millihz;
	power->field_millihz = field_millihz;
	ad723_settle(power, left_ms ? left_ms + ad723_fields_ms(power, 1) : 0);

	power->std = std;
	power->on = true;
	ad723_power_start(ad);
}

/*
 * A chip that has slept may be dark for 65 fields, and a client may change the
 * mode in two commits. So CE stays high for a moment, in case a new mode comes.
 */
void ad723_power_off(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	guard(mutex)(&power->lock);

	if (!power->on)
		return;

	ad723_power_stop(ad);
	if (power->phase != AD723_SETTLING)
		ad723_pins_sleep(ad);

	ad723_settle(power, ad723_left_ms(power, power->settle_ms));
	power->on = false;
	ad723_power_start(ad);
}

/* A raster of @family is about to start. A chip that cannot encode it must sleep first. */
void ad723_power_expect(struct ad723 *ad, enum ad723_family family)
{
	struct ad723_power *power = &ad->power;
	const struct ad723_standard *std;

	guard(mutex)(&power->lock);

	ad723_power_stop(ad);
	std = ad723_standard_pick(ad->board.offered, power->std->tv_mode, family);
	if (!ad723_alike(power->std, std))
		ad723_pins_sleep(ad);
	ad723_power_start(ad);
}

/* TVDET, if the board has it and the chip is awake and has settled. Else negative. */
int ad723_power_peek(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	if (!ad->board.tvdet || !power->on || power->phase < AD723_SETTLING ||
	    ad723_left_ms(power, power->settle_ms))
		return -ENODATA;

	return gpiod_get_value_cansleep(ad->board.tvdet);
}

/* Power down, and leave the hardware alone until ad723_power_resume(). */
void ad723_power_halt(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad723_power_stop(ad);
	ad723_pins_sleep(ad);
	ad->power.halted = true;
}

void ad723_power_resume(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad723_check_restore_pins(ad);
	ad723_pins_set(ad);

	ad->power.halted = false;
	ad723_power_start(ad);

	/* The cable may have changed while we were not looking. */
	if (ad->sense.interval_ms && !ad->power.on)
		ad723_queue(ad, 0);
}

static void ad723_power_fini(void *ad)
{
	ad723_power_halt(ad);
}

int ad723_power_init(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	int ret;

	mutex_init(&power->lock);
	INIT_DELAYED_WORK(&power->work, ad723_power_work);
	power->std = ad->board.default_std;
	ad723_term_init(ad);

	ret = ad723_sense_init(ad) ?: ad723_pins_init(ad);
	if (ret)
		return ret;

	ret = ad->board.pinctrl ? ad723_pins_prepare(ad) : ad723_pins_set(ad);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot set the pins and start the clock\n");

	ret = ad->board.pinctrl ? ad723_sense_first(ad) : 0;
	ad723_pins_sleep(ad);
	if (ret)
		return ret;

	power->irq = ad->sense.possible ? ad723_irq_request(ad, &power->work) : 0;
	if (power->irq < 0)
		return power->irq;

	ad723_schedule(ad);

	return devm_add_action_or_reset(ad->dev, ad723_power_fini, ad);
}
