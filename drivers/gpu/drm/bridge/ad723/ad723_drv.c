// SPDX-License-Identifier: GPL-2.0-only
/* Analog Devices AD722 to AD725 RGB to NTSC/PAL encoders */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "ad723_version.h"
#include "board/board.h"
#include "chip/chip.h"
#include "controllers/controllers.h"
#include "kms/kms.h"

static int ad723_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct ad723_board *board;
	struct ad723_bridge *bridge;
	struct ad723_chip *chip;
	int ret;

	board = devm_ad723_board_read(dev, device_get_match_data(dev));
	if (IS_ERR(board))
		return PTR_ERR(board);

	ret = ad723_controller_wait(dev, board->may_interlace, board->wiring);
	if (ret)
		return ret;

	bridge = devm_ad723_bridge_create(dev, board);
	if (IS_ERR(bridge))
		return PTR_ERR(bridge);

	chip = devm_ad723_chip_create(dev, board, ad723_bridge_tv_changed, bridge);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	platform_set_drvdata(pdev, bridge);

	return devm_ad723_bridge_add(bridge, chip);
}

static struct ad723_chip *ad723_chip_of(struct device *dev)
{
	return ad723_bridge_chip(dev_get_drvdata(dev));
}

static void ad723_shutdown(struct platform_device *pdev)
{
	ad723_chip_halt(ad723_chip_of(&pdev->dev));
}

static int ad723_suspend(struct device *dev)
{
	ad723_chip_halt(ad723_chip_of(dev));

	return 0;
}

static int ad723_resume(struct device *dev)
{
	ad723_chip_resume(ad723_chip_of(dev));

	return 0;
}

static void ad723_complete(struct device *dev)
{
	ad723_chip_resume_done(ad723_chip_of(dev));
}

static const struct dev_pm_ops ad723_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(ad723_suspend, ad723_resume)
	.complete = pm_sleep_ptr(ad723_complete),
};

static const struct ad723_variant ad722_variant = {
	.name = "ad722",
	.supplies = { "apos", "dpos" },
	.has_select = true,
};

static const struct ad723_variant ad723_variant = {
	.name = "ad723",
	.supplies = { "avdd", "dvdd" },
};

static const struct ad723_variant ad724_variant = {
	.name = "ad724",
	.supplies = { "apos", "dpos" },
	.has_select = true,
};

static const struct ad723_variant ad725_variant = {
	.name = "ad725",
	.supplies = { "apos", "dpos" },
};

static const struct of_device_id ad723_of_match[] = {
	{ .compatible = "adi,ad722", .data = &ad722_variant },
	{ .compatible = "adi,ad723", .data = &ad723_variant },
	{ .compatible = "adi,ad724", .data = &ad724_variant },
	{ .compatible = "adi,ad725", .data = &ad725_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, ad723_of_match);

static struct platform_driver ad723_driver = {
	.probe = ad723_probe,
	.shutdown = ad723_shutdown,
	.driver = {
		.name = "ad723",
		.of_match_table = ad723_of_match,
		.dev_groups = ad723_sysfs_groups,
		.pm = pm_sleep_ptr(&ad723_pm_ops),
	},
};

static int __init ad723_init(void)
{
	return platform_driver_register(&ad723_driver);
}
module_init(ad723_init);

static void __exit ad723_exit(void)
{
	platform_driver_unregister(&ad723_driver);
	ad723_bridge_exit();
}
module_exit(ad723_exit);

MODULE_DESCRIPTION("Analog Devices AD722 to AD725 TV encoder bridge");
MODULE_LICENSE("GPL");
MODULE_VERSION(AD723_VERSION);
