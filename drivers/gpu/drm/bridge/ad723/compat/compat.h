/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_COMPAT_H
#define AD723_COMPAT_H

#include "core.h"
#include "../ad723.h"

struct ad723_compat {
	struct ad723 ad;

	/* hooks.c: the driver's table, and the one that the core calls */
	const struct ad723_hooks *hooks;
	struct drm_bridge_funcs funcs;

	/* dt.c */
	bool frame_modes, hsync_inverter;

	/* hotplug.c: whom to tell of a change, and what it was last told */
	struct drm_connector *listener;
	bool reported;

	struct list_head interval_node;
	struct list_head unbound_node;
};

static inline struct ad723_compat *to_compat(struct drm_bridge *bridge)
{
	return container_of(bridge, struct ad723_compat, ad.bridge);
}

void ad723_connector_fill_state(struct ad723 *ad, struct drm_connector_state *state);

int ad723_dt_parse(struct ad723 *ad);

void ad723_frame_unfold(struct drm_bridge *bridge, struct drm_display_mode *mode);
int ad723_frame_get_modes(struct drm_bridge *bridge, struct drm_connector *connector);
enum drm_mode_status ad723_frame_mode_valid(struct drm_bridge *bridge,
					    const struct drm_display_info *info,
					    const struct drm_display_mode *mode);
enum drm_connector_tv_mode ad723_frame_resolve_tv_mode(struct drm_bridge *bridge,
						       enum drm_connector_tv_mode tv_mode,
						       const struct drm_display_mode *mode);

void ad723_hotplug_start(struct ad723 *ad, struct drm_connector *connector);
void ad723_hotplug_stop(struct ad723 *ad);
enum drm_connector_status ad723_hotplug_status(struct ad723 *ad,
					       const struct drm_connector *connector);

int ad723_interval_add(struct ad723_compat *compat);

struct ad723_compat *ad723_lifetime_alloc(struct device *dev, const struct drm_bridge_funcs *funcs);

void ad723_tilcdc_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
			   const struct drm_display_mode *adjusted_mode);

#endif
