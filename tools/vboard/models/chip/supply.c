// SPDX-License-Identifier: GPL-2.0-only
/* The analog and the digital supply. */

#include <linux/of.h>

#include "board.h"

#define RAMP_US	500

static void supply_switch(struct supply *supply, bool on)
{
	struct chip *chip;

	board_refresh_sync();
	chip = board_lock(supply->board);
	if (on) {
		chip->drive.supplies_on |= BIT(supply->desc.id);
		chip->drive.supplies_ready_ns = chip->now_ns + RAMP_US * NSEC_PER_USEC;
	} else {
		chip->drive.supplies_on &= ~BIT(supply->desc.id);
	}
	board_unlock(supply->board);
}

static int supply_enable(struct regulator_dev *regulator)
{
	struct supply *supply = rdev_get_drvdata(regulator);
	int ret = board_fails(supply->board, FAIL_SUPPLY, FAILURE_ERROR);

	if (!ret)
		supply_switch(supply, true);
	return ret;
}

static int supply_disable(struct regulator_dev *regulator)
{
	supply_switch(rdev_get_drvdata(regulator), false);
	return 0;
}

static int supply_is_enabled(struct regulator_dev *regulator)
{
	struct supply *supply = rdev_get_drvdata(regulator);

	return !!(READ_ONCE(supply->board->chip.drive.supplies_on) & BIT(supply->desc.id));
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

int board_add_supplies(struct board *board)
{
	static const char *const names[SUPPLIES] = { "analog", "digital" };

	for (int i = 0; i < SUPPLIES; i++) {
		struct supply *supply = &board->supplies[i];
		struct regulator_config config = { .dev = board->dev, .driver_data = supply };

		supply->board = board;
		supply->desc = (struct regulator_desc) {
			.name = names[i],
			.of_match = names[i],
			.id = i,
			.ops = &supply_ops,
			.type = REGULATOR_VOLTAGE,
			.owner = THIS_MODULE,
			.n_voltages = 1,
			.fixed_uV = board->chip.part.ad723 ? 3300000 : 5000000,
			.enable_time = RAMP_US,
		};
		supply->regulator = devm_regulator_register(board->dev, &supply->desc, &config);
		if (IS_ERR(supply->regulator))
			return PTR_ERR(supply->regulator);
		supply->node = supply->regulator->dev.of_node;
	}
	return 0;
}

/*
 * Makes regulator_get() defer for the supplies from @first on. It calls nothing
 * of ours, so the only way is that it finds no regulator for the node.
 */
void board_hide_supplies(struct board *board, u32 first)
{
	for (u32 i = 0; i < SUPPLIES; i++) {
		struct supply *supply = &board->supplies[i];

		WRITE_ONCE(supply->regulator->dev.of_node, i < first ? supply->node : NULL);
	}
}
