// SPDX-License-Identifier: GPL-2.0-only
/* Two GPIO controllers on the same pins: one in the SoC, and an expander that sleeps. */

#include <linux/delay.h>
#include <linux/of.h>

#include "board.h"

/* An access takes effect at its end. */
static void bank_wait(struct bank *bank, unsigned int line, bool write)
{
	u32 slow_ns = READ_ONCE(bank->board->slow_ns);

	/* A GPIO that "cannot sleep" may be behind a spinlock_t, as those on a regmap are. */
	WARN_ONCE(IS_ENABLED(CONFIG_PREEMPT_RT) && !preemptible(),
		  "vboard-chip: a GPIO is used where it could not take a sleeping lock\n");

	if (bank->gpio.can_sleep) {
		usleep_range(EXPANDER_ACCESS_US, EXPANDER_ACCESS_US + 10);
	} else if (slow_ns && write && (BIT(line) & SYNC_PINS)) {
		u64 end_ns = ktime_get_ns() + slow_ns;

		while (ktime_get_ns() < end_ns)
			cpu_relax();
	}

	if (write && line == PIN_CE)
		board_refresh_sync();
}

static void drive_pins(struct board *board)
{
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];

	board->chip.drive.gpio_high = (fast->output & fast->value) |
				      (expander->output & expander->value);
	board->chip.drive.ce_sleeps = expander->output & BIT(PIN_CE);
	clock_follow_lines(board);
}

static void assign(u32 *lines, unsigned int line, bool set)
{
	*lines = set ? *lines | BIT(line) : *lines & ~BIT(line);
}

/* On a BCM2835, for one, claiming a GPIO or setting its direction remuxes the pin. */
static void take_pin(struct chip *chip, unsigned int line)
{
	if ((BIT(line) & SYNC_PINS) && !chip->drive.mux_gpio)
		breach(chip, BREACH_SYNC_PIN_TAKEN);
}

static int bank_request(struct gpio_chip *gpio, unsigned int line)
{
	struct bank *bank = container_of(gpio, struct bank, gpio);
	int ret = board_fails(bank->board, FAIL_GPIO, FAILURE_ANY);

	if (ret)
		return ret;

	take_pin(board_lock(bank->board), line);
	board_unlock(bank->board);
	return 0;
}

static int bank_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct bank *bank = container_of(gpio, struct bank, gpio);

	return READ_ONCE(bank->output) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						     GPIO_LINE_DIRECTION_IN;
}

static void bank_turn(struct bank *bank, unsigned int line, bool output, bool value)
{
	bank_wait(bank, line, true);
	take_pin(board_lock(bank->board), line);
	/* On an Allwinner SoC, it takes the pin out of its interrupt function. */
	if (line == PIN_TVDET)
		bank->irq_edges = 0;
	assign(&bank->output, line, output);
	assign(&bank->value, line, value);
	drive_pins(bank->board);
	board_unlock(bank->board);
}

static int bank_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	bank_turn(container_of(gpio, struct bank, gpio), line, false, false);
	return 0;
}

static int bank_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct bank *bank = container_of(gpio, struct bank, gpio);
	int ret = board_fails(bank->board, FAIL_GPIO_OUTPUT, FAILURE_ANY);

	if (ret)
		return ret;
	if (line == PIN_TVDET)
		return -EINVAL;

	bank_turn(bank, line, true, value);
	return 0;
}

static int bank_get(struct gpio_chip *gpio, unsigned int line)
{
	struct bank *bank = container_of(gpio, struct bank, gpio);
	struct chip *chip;
	bool level;

	bank_wait(bank, line, false);
	if (line == PIN_TVDET && board_fails(bank->board, FAIL_TVDET, FAILURE_ERROR))
		return -EIO;

	chip = board_lock(bank->board);
	level = line == PIN_TVDET ? tvdet_read(chip) : chip_pin(chip, line);
	board_unlock(bank->board);
	return level;
}

static GPIO_SET_RESULT bank_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	struct bank *bank = container_of(gpio, struct bank, gpio);

	bank_wait(bank, line, true);
	if (GPIO_SET_CAN_FAIL && board_fails(bank->board, FAIL_GPIO_VALUE, FAILURE_ERROR))
		return GPIO_SET_FAILED;
	if (!gpio->can_sleep && (BIT(line) & SYNC_PINS) && board_pulse(bank->board, line, value))
		return GPIO_SET_DONE;

	board_lock(bank->board);
	assign(&bank->value, line, value);
	drive_pins(bank->board);
	board_unlock(bank->board);
	return GPIO_SET_DONE;
}

static int add_bank(struct board *board, struct bank *bank, const char *name, bool sleeps)
{
	struct device_node *node = board_child(board, name);
	int ret;

	if (IS_ERR(node))
		return PTR_ERR(node);

	bank->board = board;
	bank->gpio = (struct gpio_chip) {
		.label = devm_kasprintf(board->dev, GFP_KERNEL, "%s-%s", board->label, name),
		.parent = board->dev,
		.fwnode = of_fwnode_handle(node),
		.owner = THIS_MODULE,
		.request = bank_request,
		.get_direction = bank_get_direction,
		.direction_input = bank_direction_input,
		.direction_output = bank_direction_output,
		.get = bank_get,
		.set = bank_set,
		.base = -1,
		.ngpio = PINS,
		.can_sleep = sleeps,
	};
	if (!bank->gpio.label)
		return -ENOMEM;

	if (!of_property_read_bool(board->dev->of_node, "vboard,no-interrupt")) {
		ret = bank_add_irq(bank);
		if (ret)
			return ret;
		bank->gpio.to_irq = bank_to_irq;
	}

	return devm_gpiochip_add_data(board->dev, &bank->gpio, bank);
}

int board_add_gpios(struct board *board)
{
	return add_bank(board, &board->banks[BANK_FAST], "gpio", false) ?:
	       add_bank(board, &board->banks[BANK_EXPANDER], "expander", true);
}

void board_forget_gpios(struct board *board)
{
	board_lock(board);
	for (int i = 0; i < BANKS; i++) {
		board->banks[i].output = 0;
		board->banks[i].value = 0;
	}
	drive_pins(board);
	board_unlock(board);
}
