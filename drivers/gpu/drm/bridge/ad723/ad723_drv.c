// SPDX-License-Identifier: GPL-2.0-only
/* Analog Devices AD722 to AD725 RGB to NTSC/PAL encoders */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "ad723.h"
#include "ad723_version.h"

static int ad723_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ad723 *ad;
	int ret;

	ad = ad723_bridge_alloc(dev);
	if (IS_ERR(ad))
		return PTR_ERR(ad);

	ad->dev = dev;
	ad->board.chip = device_get_match_data(dev);
	platform_set_drvdata(pdev, ad);
	ad723_hotplug_init(ad);

	ret = ad723_dt_check(ad) ?: ad723_board_parse(ad) ?: ad723_board_claim(ad) ?:
	      ad723_power_init(ad) ?: ad723_interval_add(ad);
	if (ret)
		return ret;

	ad723_board_modes_read(ad);
	ad723_sysfs_init(ad);
	ad723_lifetime_recall(ad);

	return devm_drm_bridge_add(dev, &ad->bridge);
}

static void ad723_shutdown(struct platform_device *pdev)
{
	ad723_power_halt(platform_get_drvdata(pdev));
}

static int ad723_suspend(struct device *dev)
{
	ad723_power_halt(dev_get_drvdata(dev));

	return 0;
}

static int ad723_resume(struct device *dev)
{
	ad723_power_resume(dev_get_drvdata(dev));

	return 0;
}

static void ad723_complete(struct device *dev)
{
	ad723_power_resume_done(dev_get_drvdata(dev));
}

static const struct dev_pm_ops ad723_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(ad723_suspend, ad723_resume)
	.complete = pm_sleep_ptr(ad723_complete),
};

static const struct ad723_chip ad722_chip = {
	.name = "ad722",
	.supplies = { "apos", "dpos" },
	.has_select = true,
};

static const struct ad723_chip ad723_chip = {
	.name = "ad723",
	.supplies = { "avdd", "dvdd" },
};

static const struct ad723_chip ad724_chip = {
	.name = "ad724",
	.supplies = { "apos", "dpos" },
	.has_select = true,
};

static const struct ad723_chip ad725_chip = {
	.name = "ad725",
	.supplies = { "apos", "dpos" },
};

static const struct of_device_id ad723_of_match[] = {
	{ .compatible = "adi,ad722", .data = &ad722_chip },
	{ .compatible = "adi,ad723", .data = &ad723_chip },
	{ .compatible = "adi,ad724", .data = &ad724_chip },
	{ .compatible = "adi,ad725", .data = &ad725_chip },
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
	ad723_lifetime_exit();
}
module_exit(ad723_exit);

MODULE_DESCRIPTION("Analog Devices AD722 to AD725 TV encoder bridge");
MODULE_LICENSE("GPL");
MODULE_VERSION(AD723_VERSION);
