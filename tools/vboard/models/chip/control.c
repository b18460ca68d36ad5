// SPDX-License-Identifier: GPL-2.0-only
/* The debugfs file "control": one command of tv's in each write. */

#include <linux/fs.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

#define COMMAND_MAX_BYTES	80
#define FAULT_MAX_MS		(3600 * MSEC_PER_SEC)
#define SLOW_MAX_NS		(10 * NSEC_PER_MSEC)

static const char *const switch_names[] = { "off", "on" };
static const char *const failure_names[] = { "off", "defer", "error" };
static const char *const resource_names[FAILS] = {
	[FAIL_GPIO]		= "gpio",
	[FAIL_GPIO_OUTPUT]	= "gpio-output",
	[FAIL_IRQ]		= "irq",
	[FAIL_CLOCK]		= "clock",
	[FAIL_CLOCK_ENABLE]	= "clock-enable",
	[FAIL_CLOCK_RATE]	= "clock-rate",
	[FAIL_SUPPLY]		= "supply",
	[FAIL_PINCTRL]		= "pinctrl",
	[FAIL_GPIO_VALUE]	= "gpio-value",
	[FAIL_TVDET]		= "tvdet",
};

/* A number from 0 to @max, or -EINVAL. */
static int number(const char *word, int max)
{
	int value;

	return kstrtoint(word, 10, &value) || value < 0 || value > max ? -EINVAL : value;
}

/* The commands run under the board's lock. @args ends with NULL. */

static int do_plug(struct board *board, char **args)
{
	int load = sysfs_match_string(load_names, args[0]);

	if (load <= LOAD_NONE)
		return -EINVAL;

	tvdet_plug(&board->chip, load);
	return 0;
}

static int do_unplug(struct board *board, char **args)
{
	tvdet_plug(&board->chip, LOAD_NONE);
	return 0;
}

static int set_switch(bool *value, const char *word)
{
	int on = sysfs_match_string(switch_names, word);

	if (on < 0)
		return on;

	*value = on;
	return 0;
}

static int set_number(u32 *value, const char *word, int max)
{
	int ret = number(word, max);

	if (ret < 0)
		return ret;

	*value = ret;
	return 0;
}

static int do_monitor(struct board *board, char **args)
{
	return set_switch(&board->chip.drive.monitor, args[0]);
}

static int do_forget(struct board *board, char **args)
{
	return set_switch(&board->forget, args[0]);
}

static int do_slow(struct board *board, char **args)
{
	return set_number(&board->slow_ns, args[0], SLOW_MAX_NS);
}

static int do_clock_lie(struct board *board, char **args)
{
	return set_number(&board->clock_lie_hz, args[0], INT_MAX);
}

static int do_clear(struct board *board, char **args)
{
	rules_clear(&board->chip);
	board->stall.late_ns = 0;
	return 0;
}

static int set_stall(struct board *board, char **args, void (*set)(struct stall *, u32, u32))
{
	int when_ns = number(args[0], SLOW_MAX_NS);
	int busy_ns = number(args[1], SLOW_MAX_NS);

	if (when_ns < 0 || busy_ns < 0)
		return -EINVAL;

	set(&board->stall, when_ns, busy_ns);
	return 0;
}

static int do_stall(struct board *board, char **args)
{
	return set_stall(board, args, stall_at);
}

static int do_busy(struct board *board, char **args)
{
	return set_stall(board, args, stall_often);
}

static int do_storm(struct board *board, char **args)
{
	int ms = number(args[0], FAULT_MAX_MS);

	if (ms < 0)
		return ms;

	tvdet_storm(&board->chip, ms);
	return 0;
}

static int do_bounce(struct board *board, char **args)
{
	int ms = number(args[0], FAULT_MAX_MS);
	int load = sysfs_match_string(load_names, args[1]);

	if (ms < 0 || load < 0)
		return -EINVAL;

	tvdet_bounce(&board->chip, ms, load);
	return 0;
}

static int do_fail(struct board *board, char **args)
{
	int kind = sysfs_match_string(resource_names, args[0]);
	bool once = !strcmp(args[1], "once");
	int how = once ? FAILURE_ERROR : sysfs_match_string(failure_names, args[1]);
	int skip = args[2] ? number(args[2], INT_MAX) : 0;

	if (kind < 0 || how < 0 || skip < 0)
		return -EINVAL;
	if (kind == FAIL_GPIO_VALUE && how != FAILURE_OFF && !GPIO_SET_CAN_FAIL)
		return -EOPNOTSUPP;

	board->fails[kind].how = how;
	board->fails[kind].once = once;
	board->fails[kind].skip = skip;
	if (kind == FAIL_SUPPLY)
		board_hide_supplies(board, how == FAILURE_DEFER ? skip : SUPPLIES);
	return 0;
}

static const struct command {
	const char *name;
	int min_args, max_args;
	int (*run)(struct board *board, char **args);
} commands[] = {
	{ "plug",	1, 1, do_plug },
	{ "unplug",	0, 0, do_unplug },
	{ "monitor",	1, 1, do_monitor },
	{ "clear",	0, 0, do_clear },
	{ "storm",	1, 1, do_storm },
	{ "bounce",	2, 2, do_bounce },
	{ "slow",	1, 1, do_slow },
	{ "stall",	2, 2, do_stall },
	{ "busy",	2, 2, do_busy },
	{ "forget",	1, 1, do_forget },
	{ "fail",	2, 3, do_fail },
	{ "clock-lie",	1, 1, do_clock_lie },
};

static int run(struct board *board, char **words, int count)
{
	for (int i = 0; count && i < ARRAY_SIZE(commands); i++) {
		const struct command *command = &commands[i];
		int ret;

		if (strcmp(words[0], command->name) ||
		    count - 1 < command->min_args || count - 1 > command->max_args)
			continue;

		board_lock(board);
		ret = command->run(board, words + 1);
		board_unlock(board);
		return ret;
	}
	return -EINVAL;
}

static ssize_t control_write(struct file *file, const char __user *buffer, size_t size,
			     loff_t *position)
{
	char *text, **words;
	int count, ret;

	if (size > COMMAND_MAX_BYTES)
		return -EINVAL;

	text = memdup_user_nul(buffer, size);
	if (IS_ERR(text))
		return PTR_ERR(text);

	words = argv_split(GFP_KERNEL, text, &count);
	kfree(text);
	if (!words)
		return -ENOMEM;

	ret = run(file->private_data, words, count);
	argv_free(words);
	return ret ?: size;
}

const struct file_operations board_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
	.llseek = noop_llseek,
};
