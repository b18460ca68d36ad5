// SPDX-License-Identifier: GPL-2.0-only
/* The platform device: its lock and timer, its sync wires, suspend and shutdown. */

#include <linux/debugfs.h>
#include <linux/irqdomain.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "board.h"
#include "compat.h"

static LIST_HEAD(boards);
static DEFINE_RAW_SPINLOCK(boards_lock);
static struct dentry *debugfs_root;

/*
 * Brings the chip up to the present. Whatever the caller changes before
 * board_unlock() happens at that one instant.
 */
struct chip *board_lock(struct board *board) __acquires(&board->lock)
{
	u64 now_ns = ktime_get_ns();
	unsigned long flags;

	raw_spin_lock_irqsave(&board->lock, flags);
	board->irq_flags = flags;
	chip_advance(&board->chip, now_ns);
	return &board->chip;
}

/* Latches TVDET's edges. The timer runs only to move that pin or to interrupt. */
static void board_schedule(struct board *board)
{
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];
	struct chip *chip = &board->chip;
	u64 next_ns;

	fast->irq_latched |= !!(chip->tvdet.edges & fast->irq_edges);
	expander->irq_latched |= !!(chip->tvdet.edges & expander->irq_edges);
	chip->tvdet.edges = 0;

	if ((fast->irq_latched && fast->irq_unmasked) ||
	    (expander->irq_latched && expander->irq_unmasked))
		next_ns = min(board->timer_ns, chip->now_ns);
	else
		next_ns = tvdet_next_ns(chip, fast->irq_unmasked || expander->irq_unmasked);

	if (next_ns == board->timer_ns)
		return;

	board->timer_ns = next_ns;
	if (next_ns == NEVER)
		hrtimer_try_to_cancel(&board->timer);
	else
		hrtimer_start(&board->timer, ns_to_ktime(next_ns), HRTIMER_MODE_ABS_HARD);
}

void board_unlock(struct board *board) __releases(&board->lock)
{
	unsigned long flags = board->irq_flags;

	chip_apply(&board->chip);
	board_schedule(board);
	raw_spin_unlock_irqrestore(&board->lock, flags);
}

/*
 * A short cut for the fast GPIOs while they pulse a sync pin in a check, since
 * the time that a write takes blurs a 2.3 us pulse. False if it does not apply.
 * Starting the timer takes too long as well, so an interrupt for the check's
 * result waits for the next access to a pin. TVDET's level does not.
 */
bool board_pulse(struct board *board, enum pin pin, bool level)
{
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];
	u64 now_ns = ktime_get_ns();
	unsigned long flags;
	bool done;

	raw_spin_lock_irqsave(&board->lock, flags);
	done = (fast->output & ~expander->output & BIT(pin)) &&
	       chip_pulse(&board->chip, pin, level, now_ns);
	if (done)
		fast->value ^= BIT(pin);
	raw_spin_unlock_irqrestore(&board->lock, flags);
	return done;
}

static enum hrtimer_restart board_timer(struct hrtimer *timer)
{
	struct board *board = container_of(timer, struct board, timer);
	struct bank *fast = &board->banks[BANK_FAST], *expander = &board->banks[BANK_EXPANDER];
	bool fast_irq, expander_irq;

	board_lock(board);
	board->timer_ns = NEVER;
	fast_irq = bank_take_irq(fast);
	expander_irq = bank_take_irq(expander);
	board_unlock(board);

	if (fast_irq)
		generic_handle_domain_irq(fast->domain, 0);
	if (expander_irq)
		queue_work(system_highpri_wq, &expander->irq_work);

	return HRTIMER_NORESTART;
}

/* The error for one call to a resource, if it is set to fail in one of the ways @how. */
int board_fails(struct board *board, enum resource_kind kind, enum failure how)
{
	int ret = 0;

	if (!(READ_ONCE(board->fails[kind].how) & how))
		return 0;

	board_lock(board);
	if (board->fails[kind].skip)
		board->fails[kind].skip--;
	else
		ret = board->fails[kind].how == FAILURE_DEFER ? -EPROBE_DEFER : -EIO;
	board_unlock(board);
	return ret;
}

static bool same_sync(const struct vboard_sync *a, const struct vboard_sync *b)
{
	return !memcmp(a, b, offsetofend(struct vboard_sync, composite));
}

void vboard_chip_set_sync(struct device_node *node, const struct vboard_sync *sync)
{
	bool runs = sync && sync->pixel_hz && sync->hactive && sync->vactive;
	struct board *board;
	unsigned long flags;

	raw_spin_lock_irqsave(&boards_lock, flags);
	list_for_each_entry(board, &boards, link) {
		struct drive *drive;

		if (board->dev->of_node != node)
			continue;

		drive = &board_lock(board)->drive;
		drive->raster_on = runs;
		if (runs && !same_sync(sync, &drive->raster.sync)) {
			raster_measure(&drive->raster, sync);
			drive->raster_new = true;
		}
		board_unlock(board);
	}
	raw_spin_unlock_irqrestore(&boards_lock, flags);
}
EXPORT_SYMBOL_GPL(vboard_chip_set_sync);

static void put_node(void *node)
{
	of_node_put(node);
}

/* A child node, held for as long as the device is bound. */
struct device_node *board_child(struct board *board, const char *name)
{
	struct device_node *node = of_get_child_by_name(board->dev->of_node, name);

	if (!node)
		return ERR_PTR(dev_err_probe(board->dev, -EINVAL, "no node \"%s\"\n", name));
	if (devm_add_action_or_reset(board->dev, put_node, node))
		return ERR_PTR(-ENOMEM);
	return node;
}

static void read_straps(struct chip *chip, const struct device_node *node)
{
	static const char *const properties[PINS] = {
		[PIN_STND]	= "vboard,stnd-strap",
		[PIN_SA]	= "vboard,sa-strap",
		[PIN_CE]	= "vboard,ce-strap",
		[PIN_TERM]	= "vboard,term-strap",
		[PIN_VSYNC]	= "vboard,vsync-strap",
	};
	u32 level;

	for (int pin = 0; pin < PINS; pin++) {
		if (!properties[pin] || of_property_read_u32(node, properties[pin], &level))
			continue;
		chip->strapped |= BIT(pin);
		if (level)
			chip->strapped_high |= BIT(pin);
	}
}

static void board_cancel_timer(void *timer)
{
	hrtimer_cancel(timer);
}

static int board_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dentry *folder;
	struct board *board;
	int ret;

	board = devm_kzalloc(dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	board->dev = dev;
	platform_set_drvdata(pdev, board);
	ret = of_property_read_string(dev->of_node, "label", &board->label);
	if (ret)
		return dev_err_probe(dev, ret, "no label\n");

	board->chip.ad725 = of_device_is_compatible(dev->of_node, "vboard,ad725");
	read_straps(&board->chip, dev->of_node);
	chip_init(&board->chip, ktime_get_ns());

	raw_spin_lock_init(&board->lock);
	hrtimer_setup(&board->timer, board_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	board->timer_ns = NEVER;

	ret = devm_add_action(dev, board_cancel_timer, &board->timer) ?:
	      board_add_clock(board) ?:
	      board_add_supplies(board) ?:
	      board_add_mux(board) ?:
	      board_add_gpios(board) ?:
	      board_add_ddc(board);
	if (ret)
		return ret;

	folder = debugfs_create_dir(board->label, debugfs_root);
	debugfs_create_file("state", 0444, folder, board, &board_state_fops);
	debugfs_create_file("control", 0200, folder, board, &board_control_fops);

	raw_spin_lock_irq(&boards_lock);
	list_add(&board->link, &boards);
	raw_spin_unlock_irq(&boards_lock);
	return 0;
}

static void board_remove(struct platform_device *pdev)
{
	struct board *board = platform_get_drvdata(pdev);

	raw_spin_lock_irq(&boards_lock);
	list_del(&board->link);
	raw_spin_unlock_irq(&boards_lock);

	debugfs_lookup_and_remove(board->label, debugfs_root);
	board_hide_supplies(board, SUPPLIES);
}

/* Returns the level of CE, which is a breach if it is driven high. */
static bool board_expect_ce_low(struct board *board, enum breach otherwise)
{
	struct chip *chip = board_lock(board);
	bool ce = chip_pin(chip, PIN_CE);

	if (ce && !chip_strapped(chip, PIN_CE))
		breach(chip, otherwise);
	board_unlock(board);
	return ce;
}

static void board_shutdown(struct platform_device *pdev)
{
	pr_info("vboard-chip: shutdown ce=%d\n",
		board_expect_ce_low(platform_get_drvdata(pdev), BREACH_CE_AT_SHUTDOWN));
}

static int board_suspend(struct device *dev)
{
	struct board *board = dev_get_drvdata(dev);

	board_expect_ce_low(board, BREACH_CE_AT_SUSPEND);
	if (READ_ONCE(board->forget)) {
		board_forget_gpios(board);
		board_forget_mux(board);
		board_forget_clock(board);
	}
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(board_pm, board_suspend, NULL);

static const struct of_device_id board_ids[] = {
	{ .compatible = "vboard,ad723" },
	{ .compatible = "vboard,ad725" },
	{ }
};
MODULE_DEVICE_TABLE(of, board_ids);

static struct platform_driver board_driver = {
	.probe = board_probe,
	.remove = board_remove,
	.shutdown = board_shutdown,
	.driver = {
		.name = "vboard-chip",
		.of_match_table = board_ids,
		.pm = pm_sleep_ptr(&board_pm),
		.suppress_bind_attrs = true,
	},
};

static int __init board_init(void)
{
	int ret;

	debugfs_root = debugfs_create_dir("vboard", NULL);
	ret = platform_driver_register(&board_driver);
	if (ret)
		debugfs_remove(debugfs_root);
	return ret;
}
module_init(board_init);

static void __exit board_exit(void)
{
	platform_driver_unregister(&board_driver);
	debugfs_remove(debugfs_root);
}
module_exit(board_exit);

MODULE_DESCRIPTION("Strict model of the AD723 and AD725, for tests");
MODULE_LICENSE("GPL");
