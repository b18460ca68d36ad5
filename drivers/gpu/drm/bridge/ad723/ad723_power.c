// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip's pins and clock through time. One delayed work takes it through
 * the phases, so that no modeset waits for the chip:
 *
 *	output off:  ASLEEP -> CLOCKED -> load check -> ASLEEP ...
 *	output on:   CLOCKED -> SETTLING -> WATCHING
 */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/pinctrl/consumer.h>

#include "ad723.h"

#define AD723_SETTLE_MS		100	/* TVDET is invalid after power-up */
#define AD723_CHECK_FIELDS	64	/* between the checks of a chip that is awake */

static void ad723_queue(struct ad723 *ad, unsigned int ms)
{
	mod_delayed_work(system_freezable_wq, &ad->power.work, msecs_to_jiffies(ms));
}

/* Sets directions too, as a pin may have lost its state in system sleep. */
static int ad723_set_pins(struct ad723 *ad)
{
	struct ad723_board *board = &ad->board;
	int ret;

	ret = gpiod_direction_output(board->ce, 0) ?:
	      gpiod_direction_output(board->stnd, ad->power.std->stnd) ?:
	      gpiod_direction_output(board->sa, ad->power.std->sa) ?:
	      gpiod_direction_output(board->term, ad->term.on);
	if (ret || !board->pinctrl)
		return ret;

	return pinctrl_select_state(board->pinctrl, board->pins_default);
}

/* From any phase to ASLEEP. */
static void ad723_sleep(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	if (power->phase == AD723_WATCHING && power->irq)
		disable_irq(power->irq);
	if (power->phase >= AD723_SETTLING)
		gpiod_set_value_cansleep(ad->board.ce, 0);
	if (power->phase >= AD723_CLOCKED)
		clk_disable_unprepare(ad->board.clk);
	if (power->holds_rate)
		clk_rate_exclusive_put(ad->board.clk);

	power->holds_rate = false;
	power->phase = AD723_ASLEEP;
}

/* From ASLEEP to CLOCKED: all that must be settled before CE rises. */
static int ad723_prepare(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	struct clk *clk = ad->board.clk;
	int ret;

	/* The clock may be shared. A picture holds its rate; a check takes any that will do. */
	if (power->on)
		power->holds_rate = !clk_rate_exclusive_get(clk);
	else if (!ad723_standard_clock_fits(power->std, clk_get_rate(clk)))
		power->std = ad723_standard_at(ad->board.offered, clk_get_rate(clk)) ?: power->std;

	ret = ad723_set_pins(ad);
	if (!ret && !ad723_standard_clock_fits(power->std, clk_get_rate(clk)))
		ret = clk_set_rate(clk, power->std->fsc4_hz);
	if (ret)
		return ret;

	power->clock_hz = clk_get_rate(clk);
	if (!ad723_standard_clock_fits(power->std, power->clock_hz))
		return -ERANGE;

	ret = clk_prepare_enable(clk);
	if (!ret)
		power->phase = AD723_CLOCKED;

	return ret;
}

/* Queue the step that ends the present phase, if it needs one. */
static void ad723_schedule(struct ad723 *ad)
{
	unsigned int interval_ms = READ_ONCE(ad->sense.interval_ms);
	struct ad723_power *power = &ad->power;

	if (power->phase == AD723_CLOCKED)
		ad723_queue(ad, AD723_CLOCK_START_MS);
	else if (!ad->sense.possible)
		return;
	else if (power->phase == AD723_SETTLING)
		ad723_queue(ad, power->settle_ms);
	else if (power->phase == AD723_ASLEEP)
		/* Timers run late, the one for the clock too. */
		ad723_queue(ad, interval_ms - 4 * AD723_CLOCK_START_MS);
	else if (!power->irq)
		ad723_queue(ad, interval_ms);
}

static void ad723_power_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(to_delayed_work(work), struct ad723, power.work);
	struct ad723_power *power = &ad->power;
	int ret;

	switch (power->phase) {
	case AD723_ASLEEP:
		ret = ad723_prepare(ad);
		if (ret)
			ad723_sense_update(ad, ret, false);
		break;
	case AD723_CLOCKED:
		if (!power->on) {
			ret = ad723_check_load(ad);
			ad723_sleep(ad);
			ad723_sense_update(ad, ret, false);
			break;
		}

		power->phase = AD723_SETTLING;
		ret = gpiod_direction_output(ad->board.ce, 1);
		if (ret) {
			dev_err(ad->dev, "cannot raise CE: %pe\n", ERR_PTR(ret));
			power->on = false;
			ad723_sleep(ad);
		}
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

static void ad723_stop(struct ad723 *ad)
{
	lockdep_assert_held(&ad->power.lock);

	/* Disabled, because the work and the interrupt start each other. */
	disable_delayed_work_sync(&ad->power.work);
	ad723_term_stop(ad);
	ad723_sleep(ad);
	enable_delayed_work(&ad->power.work);
}

/* From ASLEEP to whatever @ad->power.on asks for. An output that fails stays off. */
static void ad723_start(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	int ret;

	if (power->halted)
		return;

	ret = power->on ? ad723_prepare(ad) : 0;
	if (ret) {
		dev_err(ad->dev, "cannot send %s: %pe (it needs %u Hz, the 4FSC clock gives %lu Hz)\n",
			power->std->name, ERR_PTR(ret), power->std->fsc4_hz,
			clk_get_rate(ad->board.clk));
		power->on = false;
		power->std = ad->board.default_std;
		ad723_sleep(ad);
	}

	if (power->on)
		ad723_term_start(ad);

	ad723_schedule(ad);
}

/* The controller's sync must be running, at @field_millihz. */
void ad723_power_on(struct ad723 *ad, const struct ad723_standard *std, u32 field_millihz)
{
	guard(mutex)(&ad->power.lock);

	ad723_stop(ad);
	ad->power.on = true;
	ad->power.std = std;

	/* A check made while the chip settles may be wrong, and stands until the next. */
	ad->power.settle_ms = AD723_SETTLE_MS +
			      DIV_ROUND_UP((AD723_CHECK_FIELDS + 1) * 1000000, field_millihz);

	ad723_start(ad);
}

void ad723_power_off(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad723_stop(ad);
	ad->power.on = false;
	ad723_start(ad);
}

/* Power down, and leave the hardware alone until ad723_power_resume(). */
void ad723_power_halt(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad723_stop(ad);
	ad->power.halted = true;
}

void ad723_power_resume(struct ad723 *ad)
{
	guard(mutex)(&ad->power.lock);

	ad723_check_restore_pins(ad);
	ad723_set_pins(ad);

	ad->power.halted = false;
	ad723_start(ad);

	/* The cable may have changed while we were not looking. */
	if (ad->sense.possible && !ad->power.on)
		ad723_queue(ad, 0);
}

/* The supplies go next, and no input may be above them. */
static void ad723_lower_pins(void *data)
{
	struct ad723_board *board = data;

	gpiod_set_value_cansleep(board->stnd, 0);
	gpiod_set_value_cansleep(board->sa, 0);
	gpiod_set_value_cansleep(board->term, 0);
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
	power->clock_hz = clk_get_rate(ad->board.clk);
	ad723_term_init(ad);

	ret = ad723_sense_init(ad) ?: devm_add_action(ad->dev, ad723_lower_pins, &ad->board);
	if (ret)
		return ret;

	ret = ad->board.pinctrl ? ad723_prepare(ad) : ad723_set_pins(ad);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot set the pins and start the clock\n");

	ret = ad->board.pinctrl ? ad723_sense_first(ad) : 0;
	ad723_sleep(ad);
	if (ret)
		return ret;

	power->irq = ad->sense.possible ? ad723_irq_request(ad, &power->work) : 0;
	if (power->irq < 0)
		return power->irq;

	ad723_schedule(ad);

	return devm_add_action_or_reset(ad->dev, ad723_power_fini, ad);
}
