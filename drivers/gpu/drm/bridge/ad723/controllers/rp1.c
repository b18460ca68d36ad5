// SPDX-License-Identifier: GPL-2.0-only
/*
 * rp1-dpi, the Raspberry Pi 5's driver. It makes interlaced and composite sync
 * with the PIO block, but does not wait for that block's driver. It ignores the
 * adjusted mode. And it cannot be unbound safely.
 */

#include <linux/cleanup.h>
#include <linux/module.h>
#include <linux/of_graph.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_crtc.h>
#include <drm/drm_drv.h>

#include "quirks.h"

struct ad723_rp1 {
	struct notifier_block unbind;
	struct drm_device *drm;
};

/* The device of the PIO block, which the caller must put; or NULL. */
static struct device *ad723_rp1_get_pio(void)
{
	struct device_node *np __free(device_node) =
		of_find_compatible_node(NULL, NULL, "raspberrypi,rp1-pio");
	struct platform_device *pdev = np ? of_find_device_by_node(np) : NULL;

	return pdev ? &pdev->dev : NULL;
}

static bool ad723_rp1_is_bound(struct device *dev)
{
	return dev && READ_ONCE(dev->links.status) == DL_DEV_DRIVER_BOUND;
}

/*
 * rp1-dpi waits for our bridge, so it is our probe that waits for PIO. The attach
 * could not: rp1-dpi crashes if that fails. With separate syncs the wait ends at
 * the kernel's deferred_probe_timeout, since progressive modes need no PIO.
 */
int ad723_rp1_wait_for_pio(struct device *dev, bool interlace, enum ad723_sync_wiring wiring)
{
	struct device_node *np __free(device_node) = of_graph_get_remote_node(dev->of_node, 0, -1);
	struct device *pio __free(put_device) = ad723_rp1_get_pio();

	if (!np || !of_device_is_compatible(np, "raspberrypi,rp1dpi") || ad723_rp1_is_bound(pio))
		return 0;

	if (wiring != AD723_SYNC_SEPARATE)
		return dev_err_probe(dev, -EPROBE_DEFER,
				     "composite sync needs the driver rp1-pio\n");
	if (interlace && pio && driver_deferred_probe_check_state(dev) == -EPROBE_DEFER)
		return dev_err_probe(dev, -EPROBE_DEFER, "interlace needs the driver rp1-pio\n");

	return 0;
}

/* A module that loads after that timeout cannot wait, so these are to load first. */
#if IS_MODULE(CONFIG_RP1_PIO)
MODULE_SOFTDEP("pre: rp1-mailbox rp1-pio");
#endif

static void ad723_rp1_forget_hardware(void *data)
{
	struct drm_device *drm = data;

	drm->dev_private = NULL;
}

/*
 * Runs just before rp1-dpi's remove(), and makes up for four faults. That lets
 * programs commit after the registers are unmapped, and disables a running pixel
 * clock twice. It puts the DRM device, which devres then puts again. And the
 * device's release() reads the registers through dev_private, however late it runs.
 *
 * Nothing tells whether remove() still puts the device. If it does not, the
 * reference taken here keeps the device's memory and our module until a reboot.
 */
static int ad723_rp1_unbind(struct notifier_block *block, unsigned long event, void *dev)
{
	struct drm_device *drm = container_of(block, struct ad723_rp1, unbind)->drm;

	if (event != BUS_NOTIFY_UNBIND_DRIVER || dev != drm->dev || drm_dev_is_unplugged(drm))
		return NOTIFY_DONE;

	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
	drm_dev_get(drm);

	return notifier_from_errno(devm_add_action_or_reset(dev, ad723_rp1_forget_hardware, drm));
}

static int ad723_rp1_attach(struct ad723_controller *ctrl)
{
	struct device *pio __free(put_device) = ad723_rp1_get_pio();
	struct drm_device *drm = ctrl->encoder->dev;
	struct ad723_rp1 *rp1;
	int ret;

	if (ctrl->caps.interlace && !ad723_rp1_is_bound(pio)) {
		dev_warn(ctrl->dev, "no interlace: the driver rp1-pio has not started\n");
		ctrl->caps.interlace = false;
	}

	ctrl->caps.counts_porches = ctrl->caps.wiring == AD723_SYNC_SEPARATE;

	/* A driver that leaves its device to devres has no such hook. */
	if (!drm->driver->release)
		return 0;

	rp1 = kzalloc_obj(*rp1);
	if (!rp1)
		return -ENOMEM;

	rp1->drm = drm;
	rp1->unbind.notifier_call = ad723_rp1_unbind;
	ret = bus_register_notifier(drm->dev->bus, &rp1->unbind);
	if (ret)
		kfree(rp1);
	else
		ctrl->data = rp1;

	return ret;
}

static void ad723_rp1_detach(const struct ad723_controller *ctrl)
{
	struct ad723_rp1 *rp1 = ctrl->data;

	if (rp1)
		bus_unregister_notifier(rp1->drm->dev->bus, &rp1->unbind);

	kfree(rp1);
}

/*
 * Unless the mode that was asked for spells out composite sync, rp1-dpi sends data
 * enable on that pin. Its PIO program also needs the separate syncs, which stay
 * inside RP1, to be negative: otherwise it makes every pulse a broad one.
 */
static void ad723_rp1_adjust(const struct ad723_controller *ctrl,
			     struct drm_display_mode *adjusted_mode)
{
	struct drm_crtc_state *state = container_of(adjusted_mode, struct drm_crtc_state,
						    adjusted_mode);
	u32 csync = DRM_MODE_FLAG_CSYNC | DRM_MODE_FLAG_NCSYNC | DRM_MODE_FLAG_PCSYNC;

	if (ctrl->caps.wiring == AD723_SYNC_SEPARATE)
		return;

	state->mode.flags &= ~AD723_SYNC_FLAGS;
	state->mode.flags |= DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC |
			     (adjusted_mode->flags & csync);
}

const struct ad723_quirk ad723_rp1_quirk = {
	.name = "rp1",
	.attach = ad723_rp1_attach,
	.detach = ad723_rp1_detach,
	.adjust = ad723_rp1_adjust,
};
