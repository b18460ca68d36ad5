// SPDX-License-Identifier: GPL-2.0-only
/* The order in which the controller and the encoder come and go, and when memory is freed. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/of_graph.h>

#include "kms_priv.h"

/*
 * The core uses an attached bridge until the DRM device's last close, which can
 * come after our unbind. It clears bridge->dev when our detach hook has returned.
 * So an unbound bridge waits on this list until that is seen, by a later unbind
 * or by the module's exit.
 */
static LIST_HEAD(ad723_unbound);
static DEFINE_MUTEX(ad723_unbound_lock);	/* guards that list */

/* The device on port 0, on whatever bus: the controller, or its output. */
static struct device *ad723_get_upstream(struct ad723_bridge *ad)
{
	struct device_node *np __free(device_node) =
		of_graph_get_remote_node(ad->dev->of_node, 0, -1);

	return np ? get_device(of_fwnode_handle(np)->dev) : NULL;
}

static void ad723_link(struct ad723_bridge *ad, struct device *consumer)
{
	if (!device_link_add(consumer, ad->dev, DL_FLAG_AUTOPROBE_CONSUMER))
		dev_warn(ad->dev, "no device link from %s: it may send sync to an unpowered chip\n",
			 dev_name(consumer));
}

/*
 * The controller's sync must stop before our supplies go. So the controller is
 * to unbind and suspend before us, and to resume and bind after us. So is its
 * output, if that is a device of its own: i.MX's keeps a pointer to the bridge.
 */
void ad723_lifetime_link(struct ad723_bridge *ad)
{
	struct device *upstream = ad723_get_upstream(ad);

	if (upstream)
		ad723_link(ad, upstream);
	put_device(upstream);

	ad723_link(ad, ad->base.dev->dev);
}

/*
 * A link that fw_devlink made first, for the graph, does not bring its consumer
 * back after an unbind. A probe now is deferred until ours has succeeded.
 */
void ad723_lifetime_reprobe(struct ad723_bridge *ad)
{
	struct device *upstream = ad723_get_upstream(ad);

	if (upstream && !READ_ONCE(upstream->driver) && device_attach(upstream) < 0)
		dev_dbg(ad->dev, "%s cannot be probed yet\n", dev_name(upstream));
	put_device(upstream);
}

/* Frees the bridges that the core is done with. Returns true if some are left. */
static bool ad723_reap(void)
{
	struct ad723_bridge *ad, *next;

	guard(mutex)(&ad723_unbound_lock);

	list_for_each_entry_safe(ad, next, &ad723_unbound, unbound_node) {
		if (READ_ONCE(ad->base.dev))
			continue;

		list_del(&ad->unbound_node);
		if (ad->chip)
			ad723_chip_put(ad->chip);
		kfree(ad->board);
		put_device(ad->dev);
#ifdef AD723_LACKS_BRIDGE_REFCOUNT
		/* The core may still be writing to the bridge as we see bridge->dev cleared. */
		kfree_rcu_mightsleep(ad);
#else
		drm_bridge_put(&ad->base);
#endif
	}

	return !list_empty(&ad723_unbound);
}

static void ad723_release(void *data)
{
	struct ad723_bridge *ad = data;

	scoped_guard(mutex, &ad723_unbound_lock)
		list_add(&ad->unbound_node, &ad723_unbound);

	ad723_reap();
}

struct ad723_bridge *ad723_lifetime_alloc(struct device *dev, const struct drm_bridge_funcs *funcs)
{
#ifdef AD723_LACKS_BRIDGE_REFCOUNT
	struct ad723_bridge *ad = kzalloc_obj(*ad);

	if (!ad)
		return ERR_PTR(-ENOMEM);
	ad->base.funcs = funcs;
#else
	struct ad723_bridge *ad = devm_drm_bridge_alloc(dev, struct ad723_bridge, base, funcs);

	if (IS_ERR(ad))
		return ad;
	drm_bridge_get(&ad->base);
#endif
	ad->dev = get_device(dev);

	return devm_add_action_or_reset(dev, ad723_release, ad) ? ERR_PTR(-ENOMEM) : ad;
}

/* The detach hook drops the last reference to the module. Wait until it has returned. */
void ad723_bridge_exit(void)
{
	while (ad723_reap())
		fsleep(USEC_PER_MSEC);
}
