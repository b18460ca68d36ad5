/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver is written for the newest kernel. Out of the tree, Kbuild puts
 * this header in front of every file, and it fits that source to older ones.
 */
#ifndef AD723_COMPAT_H
#define AD723_COMPAT_H

#include <linux/delay.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge.h>

#ifndef kzalloc_obj
#define kzalloc_obj(obj) kzalloc(sizeof(obj), GFP_KERNEL)
#endif

#ifndef AD723_HAS_ATOMIC_COMMIT
#define drm_atomic_commit drm_atomic_state
#endif

#ifndef AD723_HAS_CREATE_STATE
#define atomic_create_state atomic_reset
#define drm_atomic_helper_bridge_create_state drm_atomic_helper_bridge_reset
#endif

/* These rewrite the definitions of our hooks. A name without "(" is left alone. */
#ifndef AD723_HAS_ATTACH_ENCODER
#define ad723_attach(bridge, ...) ad723_attach(bridge, enum drm_bridge_attach_flags flags)
#endif

#ifndef AD723_HAS_DETECT_CONNECTOR
#define ad723_detect(bridge, ...) ad723_detect(bridge)
#endif

#ifndef AD723_HAS_ENABLE_COMMIT
#define ad723_atomic_disable(bridge, ...) \
	ad723_atomic_disable(bridge, struct drm_bridge_state *old)

#define ad723_atomic_enable(...) \
	ad723_enable_commit(__VA_ARGS__); \
	static void ad723_atomic_enable(struct drm_bridge *bridge, struct drm_bridge_state *old) \
	{ \
		ad723_enable_commit(bridge, old->base.state); \
	} \
	static void ad723_enable_commit(__VA_ARGS__)
#endif

#ifndef AD723_HAS_BRIDGE_REFCOUNT
/*
 * Without reference counts, the core still uses an attached bridge at the DRM
 * device's last close, which can come after our unbind. Its last act is to
 * clear bridge->dev. So an unbound bridge waits on a list until that is seen,
 * by a later unbind or by the module's exit.
 */
struct ad723_compat_bridge {
	struct list_head node;
	struct drm_bridge *bridge;
	u8 container[] __aligned(ARCH_KMALLOC_MINALIGN);
};

/* Add @unbound, if any, and free what the core is done with. True if some are left. */
static inline bool ad723_compat_reap(struct ad723_compat_bridge *unbound)
{
	static DEFINE_MUTEX(lock);	/* guards the list */
	static LIST_HEAD(list);
	struct ad723_compat_bridge *entry, *next;

	guard(mutex)(&lock);

	if (unbound)
		list_add(&unbound->node, &list);

	list_for_each_entry_safe(entry, next, &list, node) {
		if (!READ_ONCE(entry->bridge->dev)) {
			list_del(&entry->node);
			/* The core's other writes may be seen later than that one. */
			kfree_rcu_mightsleep(entry);
		}
	}

	return !list_empty(&list);
}

static inline void ad723_compat_release(void *unbound)
{
	ad723_compat_reap(unbound);
}

static inline void *ad723_compat_alloc(struct device *dev, size_t size, size_t offset,
				       const struct drm_bridge_funcs *funcs)
{
	struct ad723_compat_bridge *entry;
	int ret;

	entry = kzalloc(struct_size(entry, container, size), GFP_KERNEL);
	if (!entry)
		return ERR_PTR(-ENOMEM);

	entry->bridge = (void *)entry->container + offset;
	entry->bridge->funcs = funcs;
	ret = devm_add_action_or_reset(dev, ad723_compat_release, entry);

	return ret ? ERR_PTR(ret) : entry->container;
}

/* Every bridge is past our detach hook, or the module could not be leaving. */
static inline void ad723_compat_unregister(struct platform_driver *driver)
{
	platform_driver_unregister(driver);
	while (ad723_compat_reap(NULL))
		fsleep(USEC_PER_MSEC);
}

#undef devm_drm_bridge_alloc
#define devm_drm_bridge_alloc(dev, type, member, funcs) \
	ad723_compat_alloc(dev, sizeof(type), offsetof(type, member), funcs)

#undef module_platform_driver
#define module_platform_driver(driver) \
	module_driver(driver, platform_driver_register, ad723_compat_unregister)
#endif

#endif
