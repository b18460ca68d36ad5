// SPDX-License-Identifier: GPL-2.0-only
/* The bridge that the core sees: the driver's hooks, behind this kernel's signatures. */

#include <linux/module.h>

#include "compat.h"

#ifdef AD723_HAS_ATTACH_ENCODER
static int ad723_hook_attach(struct drm_bridge *bridge, struct drm_encoder *encoder,
			     enum drm_bridge_attach_flags flags)
#else
static int ad723_hook_attach(struct drm_bridge *bridge, enum drm_bridge_attach_flags flags)
#endif
{
	int ret;

	/* The core calls us until the device's last close, whatever is unbound. */
	if (!try_module_get(THIS_MODULE))
		return -ENODEV;

	ret = to_compat(bridge)->hooks->attach(bridge, bridge->encoder, flags);
	if (ret)
		module_put(THIS_MODULE);

	return ret;
}

static void ad723_hook_detach(struct drm_bridge *bridge)
{
	ad723_hotplug_stop(bridge_to_ad723(bridge));
	to_compat(bridge)->hooks->detach(bridge);
	module_put(THIS_MODULE);
}

#ifdef AD723_HAS_DETECT_CONNECTOR
static enum drm_connector_status ad723_hook_detect(struct drm_bridge *bridge,
						   struct drm_connector *connector)
#else
static enum drm_connector_status ad723_hook_detect(struct drm_bridge *bridge)
#endif
{
	return ad723_hotplug_status(bridge_to_ad723(bridge), NULL);
}

static void ad723_hook_hpd_enable(struct drm_bridge *bridge)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(bridge->dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (drm_connector_has_possible_encoder(connector, bridge->encoder))
			ad723_hotplug_start(bridge_to_ad723(bridge), connector);
	drm_connector_list_iter_end(&iter);
}

static void ad723_hook_hpd_disable(struct drm_bridge *bridge)
{
	ad723_hotplug_stop(bridge_to_ad723(bridge));
}

static int ad723_hook_check(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			    struct drm_crtc_state *crtc_state,
			    struct drm_connector_state *conn_state)
{
	ad723_frame_unfold(bridge, &crtc_state->adjusted_mode);
	ad723_connector_fill_state(bridge_to_ad723(bridge), conn_state);

	return to_compat(bridge)->hooks->atomic_check(bridge, bridge_state, crtc_state, conn_state);
}

static void ad723_hook_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
				const struct drm_display_mode *adjusted_mode)
{
	ad723_tilcdc_mode_set(bridge, mode, adjusted_mode);
	to_compat(bridge)->hooks->mode_set(bridge, mode, adjusted_mode);
}

#ifndef AD723_HAS_ENABLE_COMMIT
static void ad723_hook_enable(struct drm_bridge *bridge, struct drm_bridge_state *old)
{
	to_compat(bridge)->hooks->atomic_enable(bridge, old->base.state);
}

static void ad723_hook_disable(struct drm_bridge *bridge, struct drm_bridge_state *old)
{
	to_compat(bridge)->hooks->atomic_disable(bridge, old->base.state);
}
#endif

/* An error pointer must survive container_of(). */
static_assert(offsetof(struct ad723, bridge) == 0);

struct drm_bridge *ad723_hooks_alloc(struct device *dev, const struct ad723_hooks *hooks)
{
	const struct drm_bridge_funcs funcs = {
		.attach = ad723_hook_attach,
		.detach = ad723_hook_detach,
		.detect = ad723_hook_detect,
		.hpd_enable = ad723_hook_hpd_enable,
		.hpd_disable = ad723_hook_hpd_disable,
		.get_modes = ad723_frame_get_modes,
		.mode_valid = ad723_frame_mode_valid,
		.mode_set = ad723_hook_mode_set,
#ifdef AD723_HAS_TV
		.tv_supported_modes = hooks->tv_supported_modes,
		.tv_default_mode = hooks->tv_default_mode,
		.tv_resolve_mode = ad723_frame_resolve_tv_mode,
#endif
		.atomic_get_input_bus_fmts = hooks->atomic_get_input_bus_fmts,
		.atomic_check = ad723_hook_check,
#ifdef AD723_HAS_ENABLE_COMMIT
		.atomic_enable = hooks->atomic_enable,
		.atomic_disable = hooks->atomic_disable,
#else
		.atomic_enable = ad723_hook_enable,
		.atomic_disable = ad723_hook_disable,
#endif
#ifdef AD723_HAS_CREATE_STATE
		.atomic_create_state = hooks->atomic_create_state,
#else
		.atomic_reset = hooks->atomic_create_state,
#endif
		.atomic_duplicate_state = hooks->atomic_duplicate_state,
		.atomic_destroy_state = hooks->atomic_destroy_state,
		.debugfs_init = hooks->debugfs_init,
	};
	struct ad723_compat *compat = ad723_lifetime_alloc(dev, &funcs);

	if (IS_ERR(compat))
		return ERR_CAST(compat);

	compat->hooks = hooks;
	compat->funcs = funcs;
	compat->ad.bridge.funcs = &compat->funcs;

	return &compat->ad.bridge;
}

int ad723_hooks_add(struct device *dev, struct drm_bridge *bridge)
{
	/* The socket is not attached, so this bridge ends the chain. */
	bridge->type = bridge_to_ad723(bridge)->board.socket->type;

	return ad723_interval_add(to_compat(bridge)) ?: devm_drm_bridge_add(dev, bridge);
}
