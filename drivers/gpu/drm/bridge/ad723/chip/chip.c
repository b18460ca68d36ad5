// SPDX-License-Identifier: GPL-2.0-only
/* Makes the chip: claims its hardware, starts its parts in order, and reports its status. */

#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>

#include "chip_priv.h"

static void ad723_put_ddc(void *ddc)
{
	i2c_put_adapter(ddc);
}

static int ad723_claim_ddc(struct ad723_chip *chip)
{
	struct device_node *bus __free(device_node) = of_find_node_by_phandle(chip->board->ddc);

	if (!bus)
		return 0;

	chip->pins.ddc = of_get_i2c_adapter_by_node(bus);
	if (!chip->pins.ddc)
		return dev_err_probe(chip->dev, -EPROBE_DEFER, "no ddc-i2c-bus\n");

	return devm_add_action_or_reset(chip->dev, ad723_put_ddc, chip->pins.ddc);
}

static int ad723_claim_gpios(struct ad723_chip *chip)
{
	struct ad723_pins *pins = &chip->pins;
	const struct {
		const char *name;
		struct gpio_desc **desc;
		enum gpiod_flags flags;
	} gpios[] = {
		{ "enable", &pins->ce, GPIOD_OUT_LOW },
		{ "stnd", &pins->stnd, GPIOD_OUT_LOW },
		{ "sa", &pins->sa, GPIOD_OUT_LOW },
		{ "select", &pins->select, GPIOD_OUT_LOW },
		{ "term", &pins->term, GPIOD_OUT_LOW },
		{ "tvdet", &pins->tvdet, GPIOD_IN },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(gpios); i++) {
		*gpios[i].desc = devm_gpiod_get_optional(chip->dev, gpios[i].name, gpios[i].flags);
		if (IS_ERR(*gpios[i].desc))
			return dev_err_probe(chip->dev, PTR_ERR(*gpios[i].desc),
					     "cannot get %s-gpios\n", gpios[i].name);
	}

	return 0;
}

static int ad723_claim(struct ad723_chip *chip)
{
	struct ad723_pins *pins = &chip->pins;
	struct device *dev = chip->dev;
	int ret;

	pins->clk = devm_clk_get(dev, NULL);
	if (IS_ERR(pins->clk))
		return dev_err_probe(dev, PTR_ERR(pins->clk), "no 4FSC clock\n");

	pins->mux = devm_mux_state_get_optional(dev, NULL);
	if (IS_ERR(pins->mux))
		return dev_err_probe(dev, PTR_ERR(pins->mux), "cannot get mux-states\n");
	if (!pins->mux && of_property_present(dev->of_node, "mux-states"))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "mux-states needs a kernel with CONFIG_MULTIPLEXER\n");

	ret = ad723_claim_ddc(chip);
	if (ret)
		return ret;

	/*
	 * No input may exceed the supply, and the controller drives sync
	 * whatever we do. So the supplies come before the pins, and stay on.
	 */
	ret = devm_regulator_bulk_get_enable(dev, AD723_NUM_SUPPLIES,
					     chip->board->variant->supplies);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable the supplies\n");

	return ad723_claim_gpios(chip);
}

static bool ad723_can_check_load(struct ad723_chip *chip)
{
	const char *missing = chip->pins.ce ? chip->board->sensing_lacks : "enable-gpios";

	if (!chip->pins.tvdet)
		return false;

	if (missing)
		dev_warn(chip->dev, "cannot sense a TV without %s: always connected\n", missing);

	return !missing;
}

static int ad723_chip_start(struct ad723_chip *chip)
{
	int ret;

	ret = ad723_claim(chip);
	if (ret)
		return ret;

	ad723_board_log_standards(chip->dev, chip->board);
	chip->can_check_load = ad723_can_check_load(chip);
	ad723_load_check_init(chip);
	ad723_sense_forget(chip);
	ad723_term_init(chip);

	ret = ad723_pins_init(chip);
	if (ret)
		return ret;

	ret = ad723_power_init(chip);
	if (ret)
		return ret;

	return ad723_interval_add(chip);
}

static void ad723_chip_free(struct kref *ref)
{
	kfree(container_of(ref, struct ad723_chip, ref));
}

struct ad723_chip *ad723_chip_get(struct ad723_chip *chip)
{
	kref_get(&chip->ref);

	return chip;
}

void ad723_chip_put(struct ad723_chip *chip)
{
	kref_put(&chip->ref, ad723_chip_free);
}

static void ad723_chip_put_action(void *chip)
{
	ad723_chip_put(chip);
}

/**
 * devm_ad723_chip_create() - take the chip's hardware until the unbind, and start sensing
 * @dev: the encoder's device
 * @board: its description, which must last until the unbind
 * @tv_changed: called when ad723_chip_tv() has a new answer. It runs
 *	under the chip's lock, also before this returns, so it should only queue a work.
 * @data: the argument of @tv_changed
 *
 * Return: the chip, asleep, or an error whose cause has been logged.
 */
struct ad723_chip *devm_ad723_chip_create(struct device *dev, const struct ad723_board *board,
					  void (*tv_changed)(void *data), void *data)
{
	struct ad723_chip *chip = kzalloc_obj(*chip);
	int ret;

	if (!chip)
		return ERR_PTR(-ENOMEM);

	kref_init(&chip->ref);
	chip->dev = dev;
	chip->board = board;
	chip->tv_changed = tv_changed;
	chip->data = data;

	ret = devm_add_action_or_reset(dev, ad723_chip_put_action, chip);
	if (ret)
		return ERR_PTR(ret);

	ret = ad723_chip_start(chip);

	return ret ? ERR_PTR(ret) : chip;
}

/* Does not wait. */
enum ad723_tv ad723_chip_tv(struct ad723_chip *chip)
{
	return READ_ONCE(chip->sense.tv);
}

/* A board that cannot sense may still have TVDET, which is valid while the chip is awake. */
static int ad723_tvdet(struct ad723_chip *chip)
{
	if (chip->power.goal.interval_ms)
		return chip->sense.last_tvdet;
	if (chip->pins.tvdet && ad723_power_settled(chip))
		return gpiod_get_value_cansleep(chip->pins.tvdet);

	return -ENODATA;
}

struct ad723_chip_status ad723_chip_status(struct ad723_chip *chip)
{
	struct ad723_power *power = &chip->power;
	struct ad723_sense *sense = &chip->sense;
	struct ad723_pins *pins = &chip->pins;

	guard(mutex)(&power->lock);

	return (struct ad723_chip_status){
		.phase = ad723_power_settled(chip) ? AD723_WATCHING : power->phase,
		.enabled = power->goal.on,
		.fault = power->fault,
		.error = power->error,
		.ce = !pins->ce || power->phase >= AD723_SETTLING,
		.stnd = pins->std->stnd,
		.sa = pins->std->sa,
		.term = pins->term && READ_ONCE(chip->term.on),
		.clock_hz = pins->clock_hz,
		.can_sense = sense->possible,
		.has_irq = power->irq,
		.interval_ms = power->goal.interval_ms,
		.tvdet = ad723_tvdet(chip),
		.read_ms = sense->last_tvdet < 0 ? -1 : ktime_ms_delta(ktime_get(), sense->read_at),
		.checks = chip->load_check.count,
		.discards = chip->load_check.discards,
		.failed_checks = sense->failures,
		.check_error = sense->error,
	};
}
