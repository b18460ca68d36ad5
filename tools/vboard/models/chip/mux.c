// SPDX-License-Identifier: GPL-2.0-only
/* The pin mux that gives HSYNC and VSYNC to the display controller or to the GPIOs. */

#include <linux/of.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/slab.h>

#include "board.h"

enum { FUNCTION_DISPLAY, FUNCTION_GPIO };

static const char *const functions[] = { "display", "gpio" };
static const char *const groups[] = { "sync" };
static const unsigned int group_pins[] = { PIN_HSYNC, PIN_VSYNC };

static const struct pinctrl_pin_desc pins[] = {
	PINCTRL_PIN(PIN_HSYNC, "HSYNC"),
	PINCTRL_PIN(PIN_VSYNC, "VSYNC"),
};

static int mux_groups_count(struct pinctrl_dev *pctl)
{
	return ARRAY_SIZE(groups);
}

static const char *mux_group_name(struct pinctrl_dev *pctl, unsigned int group)
{
	return groups[group];
}

static int mux_group_pins(struct pinctrl_dev *pctl, unsigned int group,
			  const unsigned int **list, unsigned int *count)
{
	*list = group_pins;
	*count = ARRAY_SIZE(group_pins);
	return 0;
}

static int mux_node_to_map(struct pinctrl_dev *pctl, struct device_node *node,
			   struct pinctrl_map **maps, unsigned int *count)
{
	struct pinctrl_map map = { .type = PIN_MAP_TYPE_MUX_GROUP };
	int ret;

	ret = board_fails(pinctrl_dev_get_drvdata(pctl), FAIL_PINCTRL, FAILURE_DEFER) ?:
	      of_property_read_string(node, "function", &map.data.mux.function);
	if (ret)
		return ret;

	map.data.mux.group = groups[0];
	*maps = kmemdup(&map, sizeof(map), GFP_KERNEL);
	*count = 1;
	return *maps ? 0 : -ENOMEM;
}

static void mux_free_map(struct pinctrl_dev *pctl, struct pinctrl_map *maps, unsigned int count)
{
	kfree(maps);
}

static const struct pinctrl_ops mux_group_ops = {
	.get_groups_count = mux_groups_count,
	.get_group_name = mux_group_name,
	.get_group_pins = mux_group_pins,
	.dt_node_to_map = mux_node_to_map,
	.dt_free_map = mux_free_map,
};

static int mux_functions_count(struct pinctrl_dev *pctl)
{
	return ARRAY_SIZE(functions);
}

static const char *mux_function_name(struct pinctrl_dev *pctl, unsigned int function)
{
	return functions[function];
}

static int mux_function_groups(struct pinctrl_dev *pctl, unsigned int function,
			       const char *const **list, unsigned int *count)
{
	*list = groups;
	*count = ARRAY_SIZE(groups);
	return 0;
}

static void mux_switch(struct board *board, bool gpio)
{
	struct chip *chip = board_lock(board);

	chip->pin_changes += chip->drive.mux_gpio != gpio;
	chip->drive.mux_gpio = gpio;
	board->mux_used = true;
	board_unlock(board);
}

static int mux_set(struct pinctrl_dev *pctl, unsigned int function, unsigned int group)
{
	struct board *board = pinctrl_dev_get_drvdata(pctl);
	int ret = board_fails(board, FAIL_PINCTRL, FAILURE_ERROR);
	struct chip *chip;

	if (ret)
		return ret;

	board_refresh_sync();

	/* A Raspberry Pi 5 moves these pins itself as it starts, and would lose them. */
	chip = board_lock(board);
	if (function == FUNCTION_GPIO && chip->drive.raster_on)
		breach(chip, BREACH_SYNC_BORROWED);
	board_unlock(board);

	mux_switch(board, function == FUNCTION_GPIO);
	return 0;
}

static const struct pinmux_ops mux_ops = {
	.get_functions_count = mux_functions_count,
	.get_function_name = mux_function_name,
	.get_function_groups = mux_function_groups,
	.set_mux = mux_set,
};

int board_add_mux(struct board *board)
{
	struct pinctrl_dev *pctl;

	board->mux = (struct pinctrl_desc) {
		.name = board->label,
		.pins = pins,
		.npins = ARRAY_SIZE(pins),
		.pctlops = &mux_group_ops,
		.pmxops = &mux_ops,
		.owner = THIS_MODULE,
	};
	return devm_pinctrl_register_and_init(board->dev, &board->mux, board, &pctl) ?:
	       pinctrl_enable(pctl);
}

/* A board that never selects a state has its sync wired straight to the controller. */
void board_forget_mux(struct board *board)
{
	if (READ_ONCE(board->mux_used))
		mux_switch(board, true);
}
