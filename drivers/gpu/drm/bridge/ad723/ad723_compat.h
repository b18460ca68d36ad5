/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What has changed in the kernel's interfaces since Linux 6.12. Kbuild defines
 * an AD723_LACKS_ macro for each feature that the kernel's headers do not have.
 */
#ifndef AD723_COMPAT_H
#define AD723_COMPAT_H

#include <linux/of.h>
/* In Linux 7.2 this header needs the one above. */
#include <linux/mux/consumer.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge.h>

#ifndef kzalloc_obj
#define kzalloc_obj(obj)	kzalloc(sizeof(obj), GFP_KERNEL)
#endif

/* The object that holds one atomic commit */
#ifdef AD723_LACKS_ATOMIC_COMMIT
#define ad723_commit		drm_atomic_state
#define ad723_commit_alloc	drm_atomic_state_alloc
#define ad723_commit_put	drm_atomic_state_put
#else
#define ad723_commit		drm_atomic_commit
#define ad723_commit_alloc	drm_atomic_commit_alloc
#define ad723_commit_put	drm_atomic_commit_put
#endif

/* The last parameter of the enable and disable hooks */
#ifdef AD723_LACKS_ENABLE_COMMIT
#define ad723_enable_arg	drm_bridge_state
#else
#define ad723_enable_arg	ad723_commit
#endif

/* The first parameters of the attach hook */
#ifdef AD723_LACKS_ATTACH_ENCODER
#define AD723_ATTACH_ARGS	struct drm_bridge *bridge
#else
#define AD723_ATTACH_ARGS	struct drm_bridge *bridge, struct drm_encoder *encoder
#endif

/* The parameters of the detect hook */
#ifdef AD723_LACKS_DETECT_CONNECTOR
#define AD723_DETECT_ARGS	struct drm_bridge *bridge
#else
#define AD723_DETECT_ARGS	struct drm_bridge *bridge, struct drm_connector *connector
#endif

/* The hook that makes a bridge's first state */
#ifdef AD723_LACKS_CREATE_STATE
#define AD723_CREATE_STATE	atomic_reset
#else
#define AD723_CREATE_STATE	atomic_create_state
#endif

static inline void ad723_bridge_state_init(struct drm_bridge_state *state,
					   struct drm_bridge *bridge)
{
#ifdef AD723_LACKS_STATE_INIT
	__drm_atomic_helper_bridge_reset(bridge, state);
#else
	__drm_atomic_helper_bridge_state_init(state, bridge);
#endif
}

/* Older kernels have no optional multiplexer, and no stubs for a kernel without any. */
#ifdef AD723_LACKS_OPTIONAL_MUX
static inline struct mux_state *devm_mux_state_get_optional(struct device *dev, const char *name)
{
	if (!IS_ENABLED(CONFIG_MULTIPLEXER) || !of_property_present(dev->of_node, "mux-states"))
		return NULL;

	return devm_mux_state_get(dev, name);
}
#endif

#endif
