// SPDX-License-Identifier: GPL-2.0-only
/* The order in which the controller and the encoder go, and when memory is freed. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/of_platform.h>

#include "compat.h"

static void ad723_link(struct device *consumer, struct device *dev)
{
	struct device_link *link = device_link_add(consumer, dev, DL_FLAG_AUTOPROBE_CONSUMER);

	/* A link that fw_devlink made first, for the graph, does not take the flag. */
	if (link)
		link->flags |= DL_FLAG_AUTOPROBE_CONSUMER;
	else
		dev_dbg(dev, "no device link from %s\n", dev_name(consumer));
}

/*
 * The controller is to unbind and suspend before us, and to resume and bind
 * after us. So is its output, if that is a device of its own: i.MX's keeps our
 * pointer.
 */
int ad723_lifetime_link(struct drm_bridge *bridge, struct device *dev)
{
	struct device_node *np __free(device_node) = of_graph_get_remote_node(dev->of_node, 0, -1);
	struct platform_device *output = np ? of_find_device_by_node(np) : NULL;

	if (output) {
		ad723_link(&output->dev, dev);
		platform_device_put(output);
	}

	ad723_link(bridge->dev->dev, dev);

	return 0;
}

#ifdef AD723_HAS_BRIDGE_REFCOUNT
struct ad723_compat *ad723_lifetime_alloc(struct device *dev, const struct drm_bridge_funcs *funcs)
{
	return devm_drm_bridge_alloc(dev, struct ad723_compat, ad.bridge, funcs);
}

void ad723_lifetime_unregister(struct platform_driver *driver)
{
	platform_driver_unregister(driver);
}
#else
/*
 * Without reference counts, the core still uses an attached bridge at the DRM
 * device's last close, which can come after our unbind. Its last act is to
 * clear bridge->dev. So an unbound bridge waits on a list until that is seen,
 * by a later unbind or by the module's exit.
 */
static LIST_HEAD(ad723_unbound);
static DEFINE_MUTEX(ad723_unbound_lock);	/* guards that list */

/* Frees what the core is done with. True if some are left. */
static bool ad723_reap(void)
{
	struct ad723_compat *compat, *next;

	guard(mutex)(&ad723_unbound_lock);

	list_for_each_entry_safe(compat, next, &ad723_unbound, unbound_node) {
		if (!READ_ONCE(compat->ad.bridge.dev)) {
			list_del(&compat->unbound_node);
			/* The core's other writes may be seen later than that one. */
			kfree_rcu_mightsleep(compat);
		}
	}

	return !list_empty(&ad723_unbound);
}

static void ad723_release(void *data)
{
	struct ad723_compat *compat = data;

	scoped_guard(mutex, &ad723_unbound_lock)
		list_add(&compat->unbound_node, &ad723_unbound);

	ad723_reap();
}

struct ad723_compat *ad723_lifetime_alloc(struct device *dev, const struct drm_bridge_funcs *funcs)
{
	struct ad723_compat *compat = kzalloc_obj(*compat);

	if (!compat || devm_add_action_or_reset(dev, ad723_release, compat))
		return ERR_PTR(-ENOMEM);

	return compat;
}

/* Every bridge is past our detach hook, or the module could not be leaving. */
void ad723_lifetime_unregister(struct platform_driver *driver)
{
	platform_driver_unregister(driver);
	while (ad723_reap())
		fsleep(USEC_PER_MSEC);
}
#endif
