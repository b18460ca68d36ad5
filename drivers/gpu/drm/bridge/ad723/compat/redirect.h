/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Kbuild puts this header in front of each of the driver's files, and of none
 * of ours. It sends the driver's calls to functions here, in the core's place.
 */
#ifndef AD723_COMPAT_REDIRECT_H
#define AD723_COMPAT_REDIRECT_H

#include <linux/of.h>
/* In Linux 7.2 this one needs that one first. */
#include <linux/mux/consumer.h>

#include <drm/drm_bridge_connector.h>

#include <video/of_display_timing.h>

#include "core.h"

#undef devm_drm_bridge_alloc
#define devm_drm_bridge_alloc(dev, type, member, hooks) \
	container_of(ad723_hooks_alloc(dev, hooks), type, member)

#undef module_platform_driver
#define module_platform_driver(driver) \
	module_driver(driver, platform_driver_register, ad723_lifetime_unregister)

#define drm_bridge_funcs		ad723_hooks
#define DRM_BRIDGE_OP_TV		AD723_OP_TV
#define devm_drm_bridge_add		ad723_hooks_add
#define of_drm_get_bridge_by_endpoint	ad723_socket_get
#define drm_bridge_put			ad723_socket_put
#define drm_bridge_attach		ad723_socket_attach
#define drm_bridge_connector_init	ad723_connector_create
#define drm_bridge_hpd_notify		ad723_hotplug_notify
#define drm_bridge_link_device		ad723_lifetime_link

#ifndef AD723_HAS_STATE_INIT
#define __drm_atomic_helper_bridge_state_init(state, bridge) \
	__drm_atomic_helper_bridge_reset(bridge, state)
#endif

#ifndef AD723_HAS_OPTIONAL_MUX
#if IS_ENABLED(CONFIG_MULTIPLEXER)
static inline struct mux_state *devm_mux_state_get_optional(struct device *dev, const char *name)
{
	return of_property_present(dev->of_node, "mux-states") ? devm_mux_state_get(dev, name) :
								 NULL;
}
#else
#define devm_mux_state_get_optional(...)	NULL
#define mux_state_try_select(...)		(-EOPNOTSUPP)
#define mux_state_deselect(...)			((void)0)
#endif
#endif

/* No module can select these helpers. Without them, a board's own timings are skipped. */
#ifndef CONFIG_VIDEOMODE_HELPERS
#define of_get_display_timing(...) (-EOPNOTSUPP)
#endif

#endif
