// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the chip needs around it to be awake: its pins, its clock and its video
 * input. These functions work for power.c. One that fails sets @fault to
 * the part at fault.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/gpio/consumer.h>
#include <linux/pinctrl/consumer.h>
#include <linux/pinctrl/devinfo.h>

#include "chip_priv.h"

static const struct ad723_tuning *ad723_tuning(struct ad723_chip *chip)
{
	return &chip->board->tunings[chip->pins.std - ad723_standards];
}

static bool ad723_clock_fits(struct ad723_chip *chip)
{
	chip->pins.clock_hz = clk_get_rate(chip->pins.clk) * ad723_tuning(chip)->factor;

	return ad723_standard_clock_fits(chip->pins.std, chip->pins.clock_hz);
}

static int ad723_get_pinctrl(struct ad723_chip *chip)
{
	struct ad723_pins *pins = &chip->pins;
	struct pinctrl *pinctrl = pinctrl_get(chip->dev);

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
int ad723_pins_set(struct ad723_chip *chip, enum ad723_fault *fault)
{
	struct ad723_pins *pins = &chip->pins;
	int ret;

	*fault = AD723_FAULT_GPIO;
	ret = gpiod_direction_output(pins->ce, 0) ?:
	      gpiod_direction_output(pins->stnd, pins->std->stnd) ?:
	      gpiod_direction_output(pins->sa, pins->std->sa) ?:
	      gpiod_direction_output(pins->select, ad723_tuning(chip)->factor == 1) ?:
	      gpiod_direction_output(pins->term, READ_ONCE(chip->term.on));

	if (!ret && pins->has_pinctrl) {
		*fault = AD723_FAULT_PINMUX;
		ret = (pins->pinctrl ? 0 : ad723_get_pinctrl(chip)) ?:
		      pinctrl_select_state(pins->pinctrl, pins->display);
	}

	pins->needs_restoring = ret;

	return ret;
}

/* Never waits for the multiplexer: its holder may show a picture for hours. */
int ad723_pins_hold_mux(struct ad723_chip *chip, bool hold)
{
	int ret = 0;

	if (!IS_ENABLED(CONFIG_MULTIPLEXER) || !chip->pins.mux || hold == chip->pins.holds_mux)
		return 0;

	if (hold)
		ret = mux_state_try_select(chip->pins.mux);
	else
		mux_state_deselect(chip->pins.mux);
	chip->pins.holds_mux = hold && !ret;

	return ret;
}

/* The clock may be shared, so a load check takes any standard that suits its present rate. */
static const struct ad723_standard *ad723_standard_to_check(struct ad723_chip *chip)
{
	if (ad723_clock_fits(chip))
		return chip->pins.std;

	return ad723_standard_at(chip->board->standards, chip->pins.clock_hz) ?:
	       chip->board->default_std;
}

static int ad723_start_clock(struct ad723_chip *chip, enum ad723_fault *fault)
{
	int ret;

	*fault = AD723_FAULT_CLOCK_RATE;
	if (!ad723_clock_fits(chip)) {
		chip->pins.clock_ready = false;
		ret = clk_set_rate(chip->pins.clk, ad723_tuning(chip)->request_hz);
		if (ret || !ad723_clock_fits(chip))
			return ret ?: -ERANGE;
	}

	*fault = AD723_FAULT_CLOCK;

	return clk_prepare_enable(chip->pins.clk);
}

static void ad723_put_rate(struct ad723_chip *chip)
{
	if (chip->pins.for_picture)
		clk_rate_exclusive_put(chip->pins.clk);
	chip->pins.for_picture = false;
}

/* Sets the pins for @std and starts the clock. After a failure nothing is held. */
static int ad723_pins_prepare(struct ad723_chip *chip, const struct ad723_standard *std,
			      enum ad723_fault *fault)
{
	struct ad723_pins *pins = &chip->pins;
	const struct ad723_standard *last = pins->std;
	int ret;

	pins->std = std;
	pins->clock_never_off &= __clk_is_enabled(chip->pins.clk);
	pins->clock_ready = (chip->board->clock_is_fixed || pins->clock_never_off) &&
			    !pins->needs_restoring && ad723_standard_alike(pins->std, last);

	ret = ad723_pins_set(chip, fault);
	if (!ret)
		ret = ad723_start_clock(chip, fault);
	if (ret) {
		ad723_put_rate(chip);
		ad723_pins_hold_mux(chip, false);
	}

	return ret;
}

/* Also takes the multiplexer, and keeps others from changing the clock's rate. */
int ad723_pins_prepare_picture(struct ad723_chip *chip, const struct ad723_standard *std,
			       enum ad723_fault *fault)
{
	int ret;

	*fault = AD723_FAULT_MULTIPLEXER;
	ret = ad723_pins_hold_mux(chip, true);
	if (ret)
		return ret;

	chip->pins.for_picture = !clk_rate_exclusive_get(chip->pins.clk);

	return ad723_pins_prepare(chip, std, fault);
}

int ad723_pins_prepare_check(struct ad723_chip *chip, enum ad723_fault *fault)
{
	return ad723_pins_prepare(chip, ad723_standard_to_check(chip), fault);
}

/* Not every kernel says if gpiod_set_value() fails, so that is only the second try. */
void ad723_pins_lower_ce(struct ad723_chip *chip)
{
	if (!gpiod_direction_output(chip->pins.ce, 0))
		return;

	gpiod_set_value_cansleep(chip->pins.ce, 0);
	chip->pins.needs_restoring = true;
}

/* Undoes ad723_pins_prepare(), but keeps the multiplexer. CE is high if the chip is @awake. */
void ad723_pins_release(struct ad723_chip *chip, bool awake)
{
	if (awake)
		ad723_pins_lower_ce(chip);

	clk_disable_unprepare(chip->pins.clk);
	chip->pins.clock_never_off &= __clk_is_enabled(chip->pins.clk);
	ad723_put_rate(chip);
}

/*
 * System sleep may reset the pins and their mux. pinctrl skips a state that it
 * believes is selected, and going through "gpio" would take the sync pins from a
 * CRTC that may be running. Only a new handle selects "default" again.
 */
void ad723_pins_forget(struct ad723_chip *chip)
{
	ad723_put_pinctrl(&chip->pins);
	chip->pins.needs_restoring = true;
}

/* For ad723_pins_forget(), ours must be the only reference to the handle. */
static int ad723_take_pinctrl(struct ad723_chip *chip)
{
#ifdef CONFIG_PINCTRL
	int ret;

	if (!dev_pinctrl(chip->dev))
		return 0;

	ret = ad723_get_pinctrl(chip);
	if (ret)
		return ret;

	devm_pinctrl_put(dev_pinctrl(chip->dev));
	chip->dev->pins = NULL;
	chip->pins.has_pinctrl = !IS_ERR(chip->pins.display);
#endif
	return 0;
}

/* The supplies go next, and no input may be above them. */
static void ad723_pins_fini(void *data)
{
	struct ad723_chip *chip = data;

	gpiod_set_value_cansleep(chip->pins.stnd, 0);
	gpiod_set_value_cansleep(chip->pins.sa, 0);
	gpiod_set_value_cansleep(chip->pins.select, 0);
	gpiod_set_value_cansleep(chip->pins.term, 0);
	ad723_put_pinctrl(&chip->pins);
}

int ad723_pins_init(struct ad723_chip *chip)
{
	struct ad723_pins *pins = &chip->pins;
	int ret;

	pins->std = chip->board->default_std;
	pins->clock_hz = clk_get_rate(chip->pins.clk) * ad723_tuning(chip)->factor;
	pins->clock_never_off = true;

	ret = devm_add_action(chip->dev, ad723_pins_fini, chip);
	if (ret)
		return ret;

	ret = ad723_take_pinctrl(chip);
	if (ret)
		return dev_err_probe(chip->dev, ret, "cannot get pinctrl\n");

	if (chip->can_check_load && (!pins->has_pinctrl || IS_ERR(pins->gpio)))
		return dev_err_probe(chip->dev, -EINVAL, "cannot find the pinctrl states\n");

	return 0;
}
