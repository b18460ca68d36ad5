// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stand-in for the driver, to test the chip model. It holds what an encoder
 * node describes, and plays the steps written to debugfs vboard-player/<node>.
 * A step is a word of the table below, or word=N[,N...]. Reading the file gives
 * what the last sequence reported.
 */

#include <linux/clk.h>
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/pinctrl/consumer.h>
#include <linux/platform_device.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "../vboard_wires.h"

#define MAX_ARGS	13

enum word {
	/* =LEVEL */
	DO_STND, DO_SA, DO_SELECT, DO_ENABLE, DO_TERM, DO_HSYNC, DO_VSYNC,
	/* =0|1: a supply, the clock's gate, TVDET's interrupt */
	DO_ANALOG, DO_DIGITAL, DO_CLOCK, DO_LISTEN,
	DO_HZ,		/* =RATE: set the clock, and report what it says then */
	DO_BORROW,	/* =1 for the pinctrl state "gpio", =0 for "default" */
	DO_TURN,	/* make every GPIO but TVDET a low output again */
	DO_RECLAIM,	/* free HSYNC's GPIO and request it again */
	DO_SYNC,	/* =the members of struct vboard_sync in order, or =0 */
	DO_INPUT,	/* =the input of a video multiplexer that reaches the chip */
	DO_READ,	/* report TVDET */
	DO_HEARD,	/* report the interrupts since the last time */
	DO_MS,		/* =TIME: sleep */
	DO_ATOMIC,	/* =1: interrupts off, =0: on; "ns" counts from here */
	DO_NS,		/* =TIME: spin until that long after the end of the last "ns" */
	DO_SHUTDOWN,	/* shut the chip model down */
	WORDS
};

#define OUTPUTS	(DO_VSYNC + 1)

static const char *const words[WORDS] = {
	"stnd", "sa", "select", "enable", "term", "hsync", "vsync", "analog", "digital", "clock",
	"listen", "hz", "borrow", "turn", "reclaim", "sync", "input", "read", "heard", "ms",
	"atomic", "ns", "shutdown",
};

struct step {
	enum word word;
	int args[1 + MAX_ARGS];		/* their number comes first */
};

struct player {
	struct device *dev;
	struct platform_device *model;
	struct gpio_desc *outputs[OUTPUTS], *tvdet;
	struct regulator *analog, *digital;
	struct clk *clock;
	struct pinctrl *pinctrl;
	struct pinctrl_state *states[2];
	int irq;
	atomic_t heard;

	struct mutex lock;		/* guards the rest */
	bool on[WORDS];
	u64 deadline_ns;
	char report[256];
	size_t report_bytes;
};

static struct dentry *debugfs_root;

static void report(struct player *player, long value)
{
	player->report_bytes += scnprintf(player->report + player->report_bytes,
					  sizeof(player->report) - player->report_bytes,
					  "%s%ld", player->report_bytes ? " " : "", value);
}

/* Does nothing if it is so already, which keeps the use counts balanced. */
static int set_switch(struct player *player, enum word word, bool on)
{
	struct regulator *supply = word == DO_ANALOG ? player->analog : player->digital;
	int ret = 0;

	if (player->on[word] == on)
		return 0;

	if (word == DO_ANALOG || word == DO_DIGITAL)
		ret = on ? regulator_enable(supply) : regulator_disable(supply);
	else if (word == DO_CLOCK && on)
		ret = clk_prepare_enable(player->clock);
	else if (word == DO_CLOCK)
		clk_disable_unprepare(player->clock);
	else if (word == DO_LISTEN && player->irq <= 0)
		ret = -ENXIO;
	else if (word == DO_LISTEN && on)
		enable_irq(player->irq);
	else if (word == DO_LISTEN)
		disable_irq(player->irq);
	else if (on)
		local_irq_disable();
	else
		local_irq_enable();

	if (!ret)
		player->on[word] = on;
	return ret;
}

static int claim(struct player *player, enum word pin)
{
	struct gpio_desc *gpio = devm_gpiod_get_optional(player->dev, words[pin], GPIOD_ASIS);

	player->outputs[pin] = IS_ERR(gpio) ? NULL : gpio;
	return PTR_ERR_OR_ZERO(gpio);
}

static int turn(struct player *player)
{
	int ret = 0;

	for (int pin = 0; pin < OUTPUTS && !ret; pin++)
		ret = gpiod_direction_output(player->outputs[pin], 0);
	return ret;
}

static int borrow(struct player *player, bool gpio)
{
	return player->pinctrl ? pinctrl_select_state(player->pinctrl, player->states[gpio]) : 0;
}

static void send_sync(struct player *player, const int *n)
{
	const struct vboard_sync sync = {
		n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12],
	};

	vboard_chip_set_sync(player->model->dev.of_node, n[0] ? &sync : NULL);
}

static int play(struct player *player, const struct step *step)
{
	int value = step->args[1], ret = 0;

	switch (step->word) {
	case DO_STND ... DO_VSYNC:
		if (player->on[DO_ATOMIC])
			gpiod_set_value(player->outputs[step->word], value);
		else
			gpiod_set_value_cansleep(player->outputs[step->word], value);
		break;
	case DO_ANALOG ... DO_LISTEN:
	case DO_ATOMIC:
		ret = set_switch(player, step->word, value);
		player->deadline_ns = ktime_get_ns();
		break;
	case DO_HZ:
		ret = clk_set_rate(player->clock, value);
		report(player, clk_get_rate(player->clock));
		break;
	case DO_BORROW:
		return borrow(player, value);
	case DO_TURN:
		return turn(player);
	case DO_RECLAIM:
		if (player->outputs[DO_HSYNC])
			devm_gpiod_put(player->dev, player->outputs[DO_HSYNC]);
		return claim(player, DO_HSYNC);
	case DO_SYNC:
		send_sync(player, step->args + 1);
		break;
	case DO_INPUT:
		vboard_chip_set_mux_input(player->model->dev.of_node, value);
		break;
	case DO_READ:
		report(player, player->on[DO_ATOMIC] ? gpiod_get_value(player->tvdet) :
						       gpiod_get_value_cansleep(player->tvdet));
		break;
	case DO_HEARD:
		report(player, atomic_xchg(&player->heard, 0));
		break;
	case DO_MS:
		usleep_range(value * USEC_PER_MSEC, value * USEC_PER_MSEC + 10);
		break;
	case DO_NS:
		player->deadline_ns += value;
		while (ktime_get_ns() < player->deadline_ns)
			cpu_relax();
		break;
	case DO_SHUTDOWN:
		platform_bus_type.shutdown(&player->model->dev);
		break;
	default:
		return -EINVAL;
	}
	return ret;
}

static int parse(struct step *step, char *text)
{
	int word = match_string(words, WORDS, strsep(&text, "="));

	if (word < 0 || (text && *get_options(text, ARRAY_SIZE(step->args), step->args)))
		return -EINVAL;

	step->word = word;
	return 0;
}

/* All is parsed first, so that the steps follow each other closely. */
static int play_all(struct player *player, char **texts, int count)
{
	struct step *steps = kcalloc(count, sizeof(*steps), GFP_KERNEL);
	int ret = steps ? 0 : -ENOMEM;

	for (int i = 0; i < count && !ret; i++)
		ret = parse(&steps[i], texts[i]);

	mutex_lock(&player->lock);
	player->report_bytes = 0;
	for (int i = 0; i < count && !ret; i++)
		ret = play(player, &steps[i]);
	set_switch(player, DO_ATOMIC, false);
	mutex_unlock(&player->lock);

	kfree(steps);
	return ret;
}

static ssize_t player_write(struct file *file, const char __user *buffer, size_t size,
			    loff_t *position)
{
	char *text, **texts;
	int count, ret;

	if (size > PAGE_SIZE)
		return -E2BIG;

	text = memdup_user_nul(buffer, size);
	if (IS_ERR(text))
		return PTR_ERR(text);

	texts = argv_split(GFP_KERNEL, text, &count);
	kfree(text);
	if (!texts)
		return -ENOMEM;

	ret = play_all(file->private_data, texts, count);
	argv_free(texts);
	return ret ?: size;
}

static ssize_t player_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct player *player = file->private_data;
	ssize_t ret;

	mutex_lock(&player->lock);
	ret = simple_read_from_buffer(buffer, size, position, player->report,
				      player->report_bytes);
	mutex_unlock(&player->lock);
	return ret;
}

static const struct file_operations player_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = player_read,
	.write = player_write,
};

static irqreturn_t player_irq(int irq, void *data)
{
	struct player *player = data;

	atomic_inc(&player->heard);
	return IRQ_HANDLED;
}

static int get_pins(struct player *player)
{
	int ret;

	if (of_property_present(player->dev->of_node, "pinctrl-names")) {
		player->pinctrl = devm_pinctrl_get(player->dev);
		if (IS_ERR(player->pinctrl))
			return PTR_ERR(player->pinctrl);

		player->states[0] = pinctrl_lookup_state(player->pinctrl, "default");
		player->states[1] = pinctrl_lookup_state(player->pinctrl, "gpio");
		if (IS_ERR(player->states[0]) || IS_ERR(player->states[1]))
			return -EINVAL;
	}

	ret = borrow(player, true);
	for (int pin = 0; pin < OUTPUTS && !ret; pin++)
		ret = claim(player, pin);
	return ret ?: turn(player) ?: borrow(player, false);
}

static int get_tvdet(struct player *player)
{
	int ret;

	player->tvdet = devm_gpiod_get_optional(player->dev, "tvdet", GPIOD_IN);
	if (IS_ERR_OR_NULL(player->tvdet))
		return PTR_ERR_OR_ZERO(player->tvdet);

	player->irq = gpiod_to_irq(player->tvdet);
	if (player->irq < 0)
		return player->irq == -ENXIO ? 0 : player->irq;

	ret = devm_request_any_context_irq(player->dev, player->irq, player_irq,
					   IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING |
					   IRQF_NO_AUTOEN, "player", player);
	return min(ret, 0);
}

static int get_power(struct player *player)
{
	player->clock = devm_clk_get(player->dev, NULL);
	if (IS_ERR(player->clock))
		return PTR_ERR(player->clock);

	player->analog = devm_regulator_get(player->dev, "avdd");
	player->digital = devm_regulator_get(player->dev, "dvdd");
	return PTR_ERR_OR_ZERO(player->analog) ?: PTR_ERR_OR_ZERO(player->digital);
}

static int player_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *node;
	struct player *player;
	int ret;

	player = devm_kzalloc(dev, sizeof(*player), GFP_KERNEL);
	if (!player)
		return -ENOMEM;

	player->dev = dev;
	mutex_init(&player->lock);
	platform_set_drvdata(pdev, player);
	ret = get_power(player) ?: get_pins(player) ?: get_tvdet(player);
	if (ret)
		return ret;

	node = of_parse_phandle(dev->of_node, "vboard,chip", 0);
	player->model = node ? of_find_device_by_node(node) : NULL;
	of_node_put(node);
	if (!player->model)
		return dev_err_probe(dev, -EINVAL, "no vboard,chip\n");

	debugfs_create_file(dev_name(dev), 0600, debugfs_root, player, &player_fops);
	return 0;
}

static void player_remove(struct platform_device *pdev)
{
	struct player *player = platform_get_drvdata(pdev);

	debugfs_lookup_and_remove(dev_name(&pdev->dev), debugfs_root);
	for (int word = DO_CLOCK; word >= DO_ANALOG; word--)
		set_switch(player, word, false);
	put_device(&player->model->dev);
}

DEFINE_REMOVE_HOOK(player_remove)

static const struct of_device_id player_ids[] = {
	{ .compatible = "vboard,player" },
	{ }
};
MODULE_DEVICE_TABLE(of, player_ids);

static struct platform_driver player_driver = {
	.probe = player_probe,
	.remove = player_remove_hook,
	.driver = {
		.name = "vboard-player",
		.of_match_table = player_ids,
	},
};

static int __init player_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("vboard-player", NULL);
	ret = platform_driver_register(&player_driver);
	if (ret)
		debugfs_remove(debugfs_root);
	return ret;
}
module_init(player_init);

static void __exit player_exit(void)
{
	platform_driver_unregister(&player_driver);
	debugfs_remove(debugfs_root);
}
module_exit(player_exit);

MODULE_DESCRIPTION("Plays pin sequences to the AD723 model, for tests");
MODULE_LICENSE("GPL");
