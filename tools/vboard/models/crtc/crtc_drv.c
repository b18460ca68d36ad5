// SPDX-License-Identifier: GPL-2.0-only
/*
 * The virtual board's display controller, "vboard,crtc".
 *
 * Port N leads to an encoder, and entry N of "vboard,chip" names the chip model
 * that gets this port's sync. Optional properties imitate real controllers:
 *
 *   vboard,bridge-connector	attach with DRM_BRIDGE_ATTACH_NO_CONNECTOR
 *   vboard,no-interlace	refuse interlaced modes
 *   vboard,other-tv-connector	"before" or "after": when, relative to attaching
 *				the bridges, to add a composite output of our own
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "crtc.h"
#include "frame_file.h"

#define VBOARD_MAX_OUTPUTS	8
#define VBOARD_MAX_PIXELS	4096

static bool vboard_fbdev = true;
module_param_named(fbdev, vboard_fbdev, bool, 0644);
MODULE_PARM_DESC(fbdev, "Emulate a framebuffer device (default: on; read at bind)");

static bool vboard_poll;
module_param_named(poll, vboard_poll, bool, 0644);
MODULE_PARM_DESC(poll, "Ignore the bridges' hotplug reports and poll (default: off; read at bind)");

static char vboard_name[32] = "vboard";
module_param_string(name, vboard_name, sizeof(vboard_name), 0644);
MODULE_PARM_DESC(name, "The DRM driver's name, to pose as another controller (default: vboard)");

static bool vboard_render_node;
module_param_named(render_node, vboard_render_node, bool, 0444);
MODULE_PARM_DESC(render_node, "Offer a render node, as IGT's core_hotunplug needs (default: off)");

struct vboard_display {
	struct drm_device drm;
	struct dentry *debugfs;
	unsigned int num_outputs;
	struct vboard_output outputs[VBOARD_MAX_OUTPUTS];
};

static void vboard_put_chip(struct drm_device *drm, void *chip)
{
	of_node_put(chip);
}

static int vboard_find_outputs(struct vboard_display *display)
{
	struct device *dev = display->drm.dev;
	struct device_node *np = dev->of_node;
	int count = of_count_phandle_with_args(np, "vboard,chip", NULL);
	int ret;

	if (count < 1 || count > VBOARD_MAX_OUTPUTS)
		return dev_err_probe(dev, -EINVAL, "vboard,chip must name 1 to %d chips\n",
				     VBOARD_MAX_OUTPUTS);
	display->num_outputs = count;

	for (int i = 0; i < count; i++) {
		struct vboard_output *out = &display->outputs[i];

		out->no_interlace = of_property_read_bool(np, "vboard,no-interlace");

		out->chip = of_parse_phandle(np, "vboard,chip", i);
		if (!out->chip)
			return dev_err_probe(dev, -EINVAL, "port %d has no chip\n", i);

		ret = drmm_add_action_or_reset(&display->drm, vboard_put_chip, out->chip);
		if (ret)
			return ret;

		out->bridge = devm_drm_of_get_bridge(dev, np, i, 0);
		if (IS_ERR(out->bridge))
			return dev_err_probe(dev, PTR_ERR(out->bridge), "port %d has no bridge\n",
					     i);
	}

	return 0;
}

static int vboard_attach_bridge(struct drm_device *drm, struct vboard_output *out)
{
	struct drm_bridge *bridge = out->bridge;
	struct drm_connector *connector;
	int ret;

	if (vboard_poll)
		return vboard_poll_attach(drm, out);

	if (!of_property_read_bool(drm->dev->of_node, "vboard,bridge-connector"))
		return drm_bridge_attach(&out->encoder, bridge, NULL, 0);

	ret = drm_bridge_attach(&out->encoder, bridge, NULL, DRM_BRIDGE_ATTACH_NO_CONNECTOR);
	if (ret)
		return ret;

	connector = drm_bridge_connector_init(drm, &out->encoder);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	return drm_connector_attach_encoder(connector, &out->encoder);
}

static const struct drm_mode_config_funcs vboard_mode_config_funcs = {
	.fb_create = drm_gem_fb_create,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static const struct drm_mode_config_helper_funcs vboard_mode_config_helper_funcs = {
	.atomic_commit_tail = vboard_commit_tail,
};

static int vboard_modeset_init(struct vboard_display *display)
{
	struct drm_device *drm = &display->drm;
	const char *other_tv = "";
	int ret;

	if (!of_property_read_string(drm->dev->of_node, "vboard,other-tv-connector", &other_tv) &&
	    strcmp(other_tv, "before") && strcmp(other_tv, "after"))
		return dev_err_probe(drm->dev, -EINVAL,
				     "vboard,other-tv-connector must be \"before\" or \"after\"\n");

	ret = drmm_mode_config_init(drm);
	if (ret)
		return ret;

	drm->mode_config.min_width = 1;
	drm->mode_config.min_height = 1;
	drm->mode_config.max_width = VBOARD_MAX_PIXELS;
	drm->mode_config.max_height = VBOARD_MAX_PIXELS;
	drm->mode_config.preferred_depth = 24;
	drm->mode_config.funcs = &vboard_mode_config_funcs;
	drm->mode_config.helper_private = &vboard_mode_config_helper_funcs;

	if (!strcmp(other_tv, "before")) {
		ret = vboard_other_tv_init(drm);
		if (ret)
			return ret;
	}

	for (unsigned int i = 0; i < display->num_outputs; i++) {
		ret = vboard_output_init(drm, &display->outputs[i]);
		if (ret)
			return ret;

		ret = vboard_attach_bridge(drm, &display->outputs[i]);
		if (ret)
			return dev_err_probe(drm->dev, ret, "cannot attach port %u's bridge\n", i);

		ret = vboard_lazy_check_init(drm, &display->outputs[i]);
		if (ret)
			return ret;
	}

	if (!strcmp(other_tv, "after")) {
		ret = vboard_other_tv_init(drm);
		if (ret)
			return ret;
	}

	/* The timestamps are exact, so the count survives however long the timer rests. */
	drm->vblank_disable_immediate = true;
	ret = drm_vblank_init(drm, display->num_outputs);
	if (ret)
		return ret;

	drm_mode_config_reset(drm);
	return 0;
}

DEFINE_DRM_GEM_FOPS(vboard_fops);

/* Unlike DMA memory, shmem stays mapped for a client that outlives the unbind. */
static struct drm_driver vboard_drm_driver = {
	.driver_features = DRIVER_MODESET | DRIVER_ATOMIC | DRIVER_GEM,
	.fops = &vboard_fops,
	.name = vboard_name,
	.desc = "Virtual board display controller",
#ifdef HAVE_DRM_DATE
	.date = "0",
#endif
	.major = 1,
	DRM_GEM_SHMEM_DRIVER_OPS,
	DRM_FBDEV_SHMEM_DRIVER_OPS
};

static int vboard_probe(struct platform_device *pdev)
{
	struct vboard_display *display;
	struct drm_device *drm;
	int ret;

	if (vboard_render_node)
		vboard_drm_driver.driver_features |= DRIVER_RENDER;

	display = devm_drm_dev_alloc(&pdev->dev, &vboard_drm_driver, struct vboard_display, drm);
	if (IS_ERR(display))
		return PTR_ERR(display);
	drm = &display->drm;
	platform_set_drvdata(pdev, display);

	ret = vboard_find_outputs(display);
	if (ret)
		return ret;

	ret = vboard_modeset_init(display);
	if (ret)
		return ret;

	drm_kms_helper_poll_init(drm);

	ret = drm_dev_register(drm, 0);
	if (ret) {
		drm_kms_helper_poll_fini(drm);
		return ret;
	}

	display->debugfs = debugfs_create_dir(VBOARD_DEBUGFS_ROOT, NULL);
	for (unsigned int i = 0; i < display->num_outputs; i++)
		vboard_debugfs_add(&display->outputs[i], display->debugfs);

	if (vboard_fbdev)
		vboard_fbdev_setup(drm);

	return 0;
}

/* The DRM device, with the bridges attached to it, lives on until its last close. */
static void vboard_remove(struct platform_device *pdev)
{
	struct vboard_display *display = platform_get_drvdata(pdev);

	debugfs_remove_recursive(display->debugfs);
	drm_kms_helper_poll_fini(&display->drm);
	drm_dev_unplug(&display->drm);
	drm_atomic_helper_shutdown(&display->drm);
}

DEFINE_REMOVE_HOOK(vboard_remove)

static void vboard_shutdown(struct platform_device *pdev)
{
	struct vboard_display *display = platform_get_drvdata(pdev);

	drm_kms_helper_poll_fini(&display->drm);
	drm_atomic_helper_shutdown(&display->drm);
}

static int vboard_suspend(struct device *dev)
{
	struct vboard_display *display = dev_get_drvdata(dev);

	return drm_mode_config_helper_suspend(&display->drm);
}

static int vboard_resume(struct device *dev)
{
	struct vboard_display *display = dev_get_drvdata(dev);

	return drm_mode_config_helper_resume(&display->drm);
}

static DEFINE_SIMPLE_DEV_PM_OPS(vboard_pm_ops, vboard_suspend, vboard_resume);

static const struct of_device_id vboard_of_match[] = {
	{ .compatible = "vboard,crtc" },
	{ }
};
MODULE_DEVICE_TABLE(of, vboard_of_match);

static struct platform_driver vboard_driver = {
	.probe = vboard_probe,
	.remove = vboard_remove_hook,
	.shutdown = vboard_shutdown,
	.driver = {
		.name = "vboard-crtc",
		.of_match_table = vboard_of_match,
		.pm = pm_sleep_ptr(&vboard_pm_ops),
	},
};
module_platform_driver(vboard_driver);

MODULE_DESCRIPTION("Virtual board: a display controller that can interlace");
MODULE_LICENSE("GPL");
