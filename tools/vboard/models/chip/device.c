// SPDX-License-Identifier: GPL-2.0-only
/* The platform device: its parts, its sync wires, suspend and shutdown. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "board.h"

static LIST_HEAD(boards);
static DEFINE_RAW_SPINLOCK(boards_lock);
static struct dentry *debugfs_root;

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

void vboard_chip_set_mux_input(struct device_node *node, int input)
{
	struct board *board;
	unsigned long flags;

	raw_spin_lock_irqsave(&boards_lock, flags);
	list_for_each_entry(board, &boards, link) {
		struct chip *chip;

		if (board->dev->of_node != node)
			continue;

		chip = board_lock(board);
		chip->mux_switches += chip->drive.mux_input != input;
		chip->drive.mux_input = input;
		board_unlock(board);
	}
	raw_spin_unlock_irqrestore(&boards_lock, flags);
}
EXPORT_SYMBOL_GPL(vboard_chip_set_mux_input);

static void read_straps(struct chip *chip, const struct device_node *node)
{
	static const char *const properties[PINS] = {
		[PIN_STND]	= "vboard,stnd-strap",
		[PIN_SA]	= "vboard,sa-strap",
		[PIN_CE]	= "vboard,ce-strap",
		[PIN_TERM]	= "vboard,term-strap",
		[PIN_VSYNC]	= "vboard,vsync-strap",
		[PIN_SELECT]	= "vboard,select-strap",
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

	board->chip.part = *(const struct part *)of_device_get_match_data(dev);
	board->chip.own_mux_input = VBOARD_NO_INPUT;
	of_property_read_s32(dev->of_node, "vboard,mux-input", &board->chip.own_mux_input);
	read_straps(&board->chip, dev->of_node);
	chip_init(&board->chip, ktime_get_ns());
	if (of_property_read_bool(dev->of_node, "vboard,tv-at-boot"))
		tvdet_plug(&board->chip, LOAD_COMPOSITE);

	raw_spin_lock_init(&board->lock);
	hrtimer_setup(&board->timer, board_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	board->timer_ns = NEVER;

	ret = devm_add_action(dev, board_cancel_timer, &board->timer) ?:
	      board_add_stall(board) ?:
	      board_add_supplies(board) ?:
	      board_add_clock(board) ?:
	      board_add_si5351(board) ?:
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

DEFINE_REMOVE_HOOK(board_remove)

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

static const struct part ad722 = { "ad722", .has_select = true };
static const struct part ad723 = { "ad723", .ad723 = true };
static const struct part ad724 = { "ad724", .has_select = true };
static const struct part ad725 = { "ad725" };

static const struct of_device_id board_ids[] = {
	{ .compatible = "vboard,ad722", .data = &ad722 },
	{ .compatible = "vboard,ad723", .data = &ad723 },
	{ .compatible = "vboard,ad724", .data = &ad724 },
	{ .compatible = "vboard,ad725", .data = &ad725 },
	{ }
};
MODULE_DEVICE_TABLE(of, board_ids);

static struct platform_driver board_driver = {
	.probe = board_probe,
	.remove = board_remove_hook,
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

MODULE_DESCRIPTION("Strict model of the AD722 to AD725, for tests");
MODULE_LICENSE("GPL");
