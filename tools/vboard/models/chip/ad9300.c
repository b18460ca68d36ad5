// SPDX-License-Identifier: GPL-2.0-only
/*
 * An AD9300 video multiplexer, as a GPIO controller whose lines are its A0, A1
 * and ENABLE. Its output feeds each chip model that "vboard,chip" names.
 */

#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "../vboard_wires.h"

enum { LINE_A0, LINE_A1, LINE_ENABLE, LINES };

struct ad9300 {
	struct gpio_chip gpio;
	unsigned long high;	/* a bit for each line */
};

static GPIO_SET_RESULT ad9300_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct ad9300 *mux = container_of(gpio, struct ad9300, gpio);
	struct of_phandle_iterator chip;
	int input, ret;

	assign_bit(line, &mux->high, value);
	input = test_bit(LINE_ENABLE, &mux->high) ? mux->high & GENMASK(LINE_A1, LINE_A0) :
						    VBOARD_NO_INPUT;

	of_for_each_phandle(&chip, ret, gpio->parent->of_node, "vboard,chip", NULL, 0)
		vboard_chip_set_mux_input(chip.node, input);
	return GPIO_SET_DONE;
}

static int ad9300_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	ad9300_set(gpio, line, value);
	return 0;
}

static int ad9300_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int ad9300_probe(struct platform_device *pdev)
{
	struct ad9300 *mux = devm_kzalloc(&pdev->dev, sizeof(*mux), GFP_KERNEL);

	if (!mux)
		return -ENOMEM;

	mux->gpio = (struct gpio_chip) {
		.label = dev_name(&pdev->dev),
		.parent = &pdev->dev,
		.owner = THIS_MODULE,
		.get_direction = ad9300_get_direction,
		.direction_output = ad9300_direction_output,
		.set = ad9300_set,
		.base = -1,
		.ngpio = LINES,
		.can_sleep = true,
	};
	return devm_gpiochip_add_data(&pdev->dev, &mux->gpio, mux);
}

static const struct of_device_id ad9300_ids[] = {
	{ .compatible = "vboard,ad9300" },
	{ }
};
MODULE_DEVICE_TABLE(of, ad9300_ids);

static struct platform_driver ad9300_driver = {
	.probe = ad9300_probe,
	.driver = {
		.name = "vboard-ad9300",
		.of_match_table = ad9300_ids,
		.suppress_bind_attrs = true,
	},
};
module_platform_driver(ad9300_driver);

MODULE_DESCRIPTION("Model of the AD9300 video multiplexer, for tests");
MODULE_LICENSE("GPL");
