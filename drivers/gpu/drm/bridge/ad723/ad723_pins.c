// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the chip needs around it to be awake: its pins, its clock and its video
 * input. These functions work for ad723_power.c. One that fails sets @fault to
 * the part at fault.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/gpio/consumer.h>
#include <linux/pinctrl/consumer.h>
#include <linux/pinctrl/devinfo.h>

#include "ad723.h"

static const struct ad723_tuning *ad723_tuning(struct ad723 *ad)
{
	return &ad->board.tunings[ad->pins.std - ad723_standards];
}

static bool ad723_clock_fits(struct ad723 *ad)
{
	ad->pins.clock_hz = clk_get_rate(ad->board.clk) * ad723_tuning(ad)->factor;

	return ad723_standard_clock_fits(ad->pins.std, ad->pins.clock_hz);
}

static int ad723_get_pinctrl(struct ad723 *ad)
{
	struct ad723_pins *pins = &ad->pins;
	struct pinctrl *pinctrl = pinctrl_get(ad->dev);

	if (IS_ERR(pinctrl))
		return PTR_ERR(pinctrl);

	pins->pinctrl = pinctrl;
	pins->display = pinctrl_lookup_state(pinctrl, PINCTRL_STATE_DEFAULT);
	pins->gpio = pinctrl_lookup_state(pinctrl, "gpio");

	return 0;
}

static void ad723_put_pinctrl(struct ad723_pins *pins)
{
	if (pins->pinctrl)
		pinctrl_put(pins->pinctrl);
	pins->pinctrl = NULL;
}

/* Sets the pins with CE low. Sets directions too, as a pin may lose them in system sleep. */
int ad723_pins_set(struct ad723 *ad, enum ad723_fault *fault)
{
	struct ad723_board *board = &ad->board;
	struct ad723_pins *pins = &ad->pins;
	int ret;

	*fault = AD723_FAULT_GPIO;
	ret = gpiod_direction_output(board->ce, 0) ?:
	      gpiod_direction_output(board->stnd, pins->std->stnd) ?:
	      gpiod_direction_output(board->sa, pins->std->sa) ?:
	      gpiod_direction_output(board->select, ad723_tuning(ad)->factor == 1) ?:
	      gpiod_direction_output(board->term, READ_ONCE(ad->term.on));

	if (!ret && pins->has_pinctrl) {
		*fault = AD723_FAULT_PINMUX;
		ret = (pins->pinctrl ? 0 : ad723_get_pinctrl(ad)) ?:
		      pinctrl_select_state(pins->pinctrl, pins->display);
	}

	pins->in_doubt = ret;

	return ret;
}

/* Never waits for the multiplexer: its holder may show a picture for hours. */
int ad723_pins_hold_mux(struct ad723 *ad, bool hold)
{
	int ret = 0;

	if (!IS_ENABLED(CONFIG_MULTIPLEXER) || !ad->board.mux || hold == ad->pins.holds_mux)
		return 0;

	if (hold)
		ret = mux_state_try_select(ad->board.mux);
	else
		mux_state_deselect(ad->board.mux);
	ad->pins.holds_mux = hold && !ret;

	return ret;
}

/* The clock may be shared, so a load check takes any standard that suits its present rate. */
static const struct ad723_standard *ad723_standard_to_check(struct ad723 *ad)
{
	if (ad723_clock_fits(ad))
		return ad->pins.std;

	return ad723_standard_at(ad->source.offered, ad->pins.clock_hz) ?: ad->board.default_std;
}

static int ad723_start_clock(struct ad723 *ad, enum ad723_fault *fault)
{
	int ret;

	*fault = AD723_FAULT_CLOCK_RATE;
	if (!ad723_clock_fits(ad)) {
		ad->pins.clock_ready = false;
		ret = clk_set_rate(ad->board.clk, ad723_tuning(ad)->request_hz);
		if (ret || !ad723_clock_fits(ad))
			return ret ?: -ERANGE;
	}

	*fault = AD723_FAULT_CLOCK;

	return clk_prepare_enable(ad->board.clk);
}

static void ad723_put_rate(struct ad723 *ad)
{
	if (ad->pins.for_picture)
		clk_rate_exclusive_put(ad->board.clk);
	ad->pins.for_picture = false;
}

/*
 * Sets the pins and starts the clock, for a picture in @std or, if @std is NULL,
 * for a load check. After a failure nothing is held.
 */
int ad723_pins_prepare(struct ad723 *ad, const struct ad723_standard *std, enum ad723_fault *fault)
{
	struct ad723_pins *pins = &ad->pins;
	const struct ad723_standard *last = pins->std;
	int ret;

	if (std) {
		*fault = AD723_FAULT_MULTIPLEXER;
		ret = ad723_pins_hold_mux(ad, true);
		if (ret)
			return ret;

		pins->for_picture = !clk_rate_exclusive_get(ad->board.clk);
	}

	pins->std = std ?: ad723_standard_to_check(ad);
	pins->clock_never_off &= __clk_is_enabled(ad->board.clk);
	pins->clock_ready = (ad->board.clock_is_fixed || pins->clock_never_off) &&
			    !pins->in_doubt && ad723_standard_alike(pins->std, last);

	ret = ad723_pins_set(ad, fault) ?: ad723_start_clock(ad, fault);
	if (ret) {
		ad723_put_rate(ad);
		ad723_pins_hold_mux(ad, false);
	}

	return ret;
}

/* Not every kernel says if gpiod_set_value() fails, so that is only the second try. */
void ad723_pins_lower_ce(struct ad723 *ad)
{
	if (!gpiod_direction_output(ad->board.ce, 0))
		return;

	gpiod_set_value_cansleep(ad->board.ce, 0);
	ad->pins.in_doubt = true;
}

/* Undoes ad723_pins_prepare(), but keeps the multiplexer. CE is high if the chip is @awake. */
void ad723_pins_release(struct ad723 *ad, bool awake)
{
	if (awake)
		ad723_pins_lower_ce(ad);

	clk_disable_unprepare(ad->board.clk);
	ad->pins.clock_never_off &= __clk_is_enabled(ad->board.clk);
	ad723_put_rate(ad);
}

/*
 * System sleep may reset the pins and their mux. pinctrl skips a state that it
 * believes is selected, and going through "gpio" would take the sync pins from a
 * CRTC that may be running. Only a new handle selects "default" again.
 */
void ad723_pins_forget(struct ad723 *ad)
{
	ad723_put_pinctrl(&ad->pins);
	ad->pins.in_doubt = true;
}

/* For ad723_pins_forget(), ours must be the only reference to the handle. */
static int ad723_take_pinctrl(struct ad723 *ad)
{
#ifdef CONFIG_PINCTRL
	int ret;

	if (!dev_pinctrl(ad->dev))
		return 0;

	ret = ad723_get_pinctrl(ad);
	if (ret)
		return ret;

	devm_pinctrl_put(dev_pinctrl(ad->dev));
	ad->dev->pins = NULL;
	ad->pins.has_pinctrl = !IS_ERR(ad->pins.display);
#endif
	return 0;
}

/* The supplies go next, and no input may be above them. */
static void ad723_pins_fini(void *data)
{
	struct ad723 *ad = data;

	gpiod_set_value_cansleep(ad->board.stnd, 0);
	gpiod_set_value_cansleep(ad->board.sa, 0);
	gpiod_set_value_cansleep(ad->board.select, 0);
	gpiod_set_value_cansleep(ad->board.term, 0);
	ad723_put_pinctrl(&ad->pins);
}

int ad723_pins_init(struct ad723 *ad)
{
	struct ad723_pins *pins = &ad->pins;
	int ret;

	pins->std = ad->board.default_std;
	pins->clock_hz = clk_get_rate(ad->board.clk) * ad723_tuning(ad)->factor;
	pins->clock_never_off = true;

	ret = devm_add_action(ad->dev, ad723_pins_fini, ad) ?: ad723_take_pinctrl(ad);
	if (ret)
		return dev_err_probe(ad->dev, ret, "cannot get pinctrl\n");

	if (ad->board.lends_sync_pins && (!pins->has_pinctrl || IS_ERR(pins->gpio)))
		return dev_err_probe(ad->dev, -EINVAL, "cannot find the pinctrl states\n");

	return 0;
}
