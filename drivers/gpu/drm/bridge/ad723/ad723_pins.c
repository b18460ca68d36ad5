// SPDX-License-Identifier: GPL-2.0-only
/* What the chip needs around it to be awake: its pins, its clock and its video input. */

#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/mux/consumer.h>
#include <linux/pinctrl/consumer.h>

#include "ad723.h"

static const struct ad723_tuning *ad723_tuning(struct ad723 *ad)
{
	return &ad->board.tunings[ad->power.std - ad723_standards];
}

static unsigned long ad723_fsc4_hz(struct ad723 *ad)
{
	return clk_get_rate(ad->board.clk) * ad723_tuning(ad)->factor;
}

/* Sets directions too, as a pin may have lost its state in system sleep. */
int ad723_pins_set(struct ad723 *ad)
{
	struct ad723_board *board = &ad->board;
	int ret;

	ret = gpiod_direction_output(board->ce, 0) ?:
	      gpiod_direction_output(board->stnd, ad->power.std->stnd) ?:
	      gpiod_direction_output(board->sa, ad->power.std->sa) ?:
	      gpiod_direction_output(board->select, ad723_tuning(ad)->factor == 1) ?:
	      gpiod_direction_output(board->term, ad->term.on);
	if (ret || !board->pinctrl)
		return ret;

	return pinctrl_select_state(board->pinctrl, board->pins_default);
}

/* To ASLEEP, from any phase but WATCHING. */
void ad723_pins_sleep(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;

	if (power->phase == AD723_SETTLING)
		gpiod_set_value_cansleep(ad->board.ce, 0);
	if (power->phase >= AD723_CLOCKED)
		clk_disable_unprepare(ad->board.clk);
	if (power->holds_rate)
		clk_rate_exclusive_put(ad->board.clk);
	if (power->holds_mux)
		mux_state_deselect(ad->board.mux);

	power->holds_rate = false;
	power->holds_mux = false;
	power->phase = AD723_ASLEEP;
}

/* From ASLEEP to CLOCKED: all that must be settled before CE rises. */
int ad723_pins_prepare(struct ad723 *ad)
{
	struct ad723_power *power = &ad->power;
	struct clk *clk = ad->board.clk;
	int ret;

	/* Never wait for it: its holder may show a picture for hours. */
	if (power->on && ad->board.mux) {
		ret = mux_state_try_select(ad->board.mux);
		if (ret)
			return ret;
		power->holds_mux = true;
	}

	/* The clock may be shared. A picture holds its rate; a check takes any that will do. */
	if (power->on)
		power->holds_rate = !clk_rate_exclusive_get(clk);
	else if (!ad723_standard_clock_fits(power->std, clk_get_rate(clk)))
		power->std = ad723_standard_at(ad->board.offered, clk_get_rate(clk)) ?: power->std;

	ret = ad723_pins_set(ad);
	if (!ret && !ad723_standard_clock_fits(power->std, ad723_fsc4_hz(ad)))
		ret = clk_set_rate(clk, ad723_tuning(ad)->request_hz);
	if (ret)
		return ret;

	power->clock_hz = ad723_fsc4_hz(ad);
	if (!ad723_standard_clock_fits(power->std, power->clock_hz))
		return -ERANGE;

	ret = clk_prepare_enable(clk);
	if (!ret)
		power->phase = AD723_CLOCKED;

	return ret;
}

/* Says why ad723_pins_prepare() failed for a picture. Call it before ad723_pins_sleep(). */
void ad723_pins_report(struct ad723 *ad, int error)
{
	const struct ad723_standard *std = ad->power.std;

	if (ad->board.mux && !ad->power.holds_mux)
		dev_err(ad->dev, "cannot send %s: the video multiplexer %s\n", std->name,
			error == -EBUSY ? "is busy" : "does not switch");
	else
		dev_err(ad->dev, "cannot send %s: %pe (it needs %u Hz, the 4FSC clock gives %lu Hz)\n",
			std->name, ERR_PTR(error), std->fsc4_hz, ad723_fsc4_hz(ad));
}

/* The supplies go next, and no input may be above them. */
static void ad723_pins_lower(void *data)
{
	struct ad723_board *board = data;

	gpiod_set_value_cansleep(board->stnd, 0);
	gpiod_set_value_cansleep(board->sa, 0);
	gpiod_set_value_cansleep(board->select, 0);
	gpiod_set_value_cansleep(board->term, 0);
}

int ad723_pins_init(struct ad723 *ad)
{
	ad->power.clock_hz = ad723_fsc4_hz(ad);

	return devm_add_action(ad->dev, ad723_pins_lower, &ad->board);
}
