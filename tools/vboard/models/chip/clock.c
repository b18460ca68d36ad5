// SPDX-License-Identifier: GPL-2.0-only
/* The chip's clock. Like a plain gated oscillator, it does not wait for its own start. */

#include <linux/clk.h>
#include <linux/of.h>

#include "board.h"

#define START_NS	(3 * NSEC_PER_MSEC)
#define MIN_HZ		1000000UL
#define MAX_HZ		100000000UL

static struct board *to_board(struct clk_hw *hw)
{
	return container_of(hw, struct board, clock);
}

static void clock_disturb(struct chip *chip)
{
	chip->drive.clock_ready_ns = chip->now_ns + START_NS;
	chip->pin_changes++;
}

void clock_gate(struct board *board, bool on)
{
	struct chip *chip = board_lock(board);

	if (!chip->clock_fixed && chip->drive.clock_on != on) {
		chip->drive.clock_on = on;
		clock_disturb(chip);
	}
	board_unlock(board);
}

void clock_tune(struct board *board, u32 hz)
{
	struct chip *chip = board_lock(board);

	if (!chip->clock_fixed && chip->drive.clock_hz != hz) {
		chip->drive.clock_hz = hz;
		chip->retunes++;
		clock_disturb(chip);
	}
	board_unlock(board);
}

/* Under the board's lock. Both of two oscillators always run. */
void clock_follow_lines(struct board *board)
{
	struct drive *drive = &board->chip.drive;

	if (board->other_oscillator_hz)
		drive->clock_hz = drive->gpio_high & BIT(board->oscillator_line) ?
				  board->other_oscillator_hz : board->clock_reset_hz;
}

static int clock_enable(struct clk_hw *hw)
{
	int ret = board_fails(to_board(hw), FAIL_CLOCK_ENABLE, FAILURE_ANY);

	if (!ret)
		clock_gate(to_board(hw), true);
	return ret;
}

static void clock_disable(struct clk_hw *hw)
{
	clock_gate(to_board(hw), false);
}

static unsigned long clock_recalc_rate(struct clk_hw *hw, unsigned long parent_hz)
{
	return READ_ONCE(to_board(hw)->chip.drive.clock_hz);
}

static int clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	struct board *board = to_board(hw);

	if (board->chip.clock_fixed)
		request->rate = board->clock_reset_hz;
	else
		request->rate = clamp(request->rate, MIN_HZ, MAX_HZ);
	return 0;
}

static int clock_set_rate(struct clk_hw *hw, unsigned long hz, unsigned long parent_hz)
{
	struct board *board = to_board(hw);

	clock_tune(board, hz == READ_ONCE(board->clock_lie_hz) ? hz + hz / 100 : hz);
	return 0;
}

static const struct clk_ops clock_ops = {
	.enable = clock_enable,
	.disable = clock_disable,
	.recalc_rate = clock_recalc_rate,
	.determine_rate = clock_determine_rate,
	.set_rate = clock_set_rate,
};

/* The clock core drops an error from .set_rate, but passes on a notifier's veto. */
static int clock_notify(struct notifier_block *block, unsigned long event, void *data)
{
	struct board *board = container_of(block, struct board, clock_notifier);

	if (event == PRE_RATE_CHANGE && board_fails(board, FAIL_CLOCK_RATE, FAILURE_ANY))
		return NOTIFY_BAD;
	return NOTIFY_OK;
}

static struct clk_hw *clock_get(struct of_phandle_args *args, void *data)
{
	struct board *board = data;
	int ret = board_fails(board, FAIL_CLOCK, FAILURE_ANY);

	return ret ? ERR_PTR(ret) : &board->clock;
}

int board_add_clock(struct board *board)
{
	struct device *dev = board->dev;
	struct chip *chip = &board->chip;
	struct clk_init_data init = {
		.name = board->label,
		.ops = &clock_ops,
		.flags = CLK_GET_RATE_NOCACHE,
	};
	struct clk *oscillator = devm_clk_get_optional(dev, NULL);

	if (IS_ERR(oscillator))
		return dev_err_probe(dev, PTR_ERR(oscillator), "no oscillator\n");

	if (oscillator)
		board->clock_reset_hz = clk_get_rate(oscillator);
	else if (of_property_read_u32(dev->of_node, "clock-frequency", &board->clock_reset_hz))
		return dev_err_probe(dev, -EINVAL, "neither clocks nor clock-frequency\n");

	if (!of_property_read_u32(dev->of_node, "vboard,oscillator-line",
				  &board->oscillator_line)) {
		struct clk *other = of_clk_get(dev->of_node, 1);

		if (IS_ERR(other))
			return dev_err_probe(dev, PTR_ERR(other), "no second oscillator\n");
		board->other_oscillator_hz = clk_get_rate(other);
		clk_put(other);
	}

	board_lock(board);
	chip->clock_fixed = oscillator || of_property_read_bool(dev->of_node, "vboard,clock-fixed");
	chip->drive.clock_on = chip->clock_fixed;
	chip->drive.clock_hz = board->clock_reset_hz;
	board_unlock(board);

	if (of_property_read_bool(dev->of_node, "vboard,clock-critical"))
		init.flags |= CLK_IS_CRITICAL;

	board->clock.init = &init;
	board->clock_notifier.notifier_call = clock_notify;
	return devm_clk_hw_register(dev, &board->clock) ?:
	       devm_clk_notifier_register(dev, board->clock.clk, &board->clock_notifier) ?:
	       devm_of_clk_add_hw_provider(dev, clock_get, board);
}

void board_forget_clock(struct board *board)
{
	clock_tune(board, board->clock_reset_hz);
	/* Refresh the core's copy, or it would skip a clk_set_rate() to the old rate. */
	clk_get_rate(board->clock.clk);
}
