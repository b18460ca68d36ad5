// SPDX-License-Identifier: GPL-2.0-only
/*
 * Newer kernels' tilcdc inverts HSYNC for every bridge, though only a TDA998x
 * needs that. It does so after our check, and writes its registers after this
 * hook, which is therefore the one chance to undo it.
 */

#include <drm/drm_drv.h>

#include "compat.h"

#define AD723_HSYNC_FLAGS (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC)

void ad723_tilcdc_mode_set(struct drm_bridge *bridge, const struct drm_display_mode *mode,
			   const struct drm_display_mode *adjusted_mode)
{
	struct drm_display_mode *adjusted = (struct drm_display_mode *)adjusted_mode;
	struct ad723_compat *compat = to_compat(bridge);
	struct drm_display_mode wanted;

	if (strcmp(bridge->dev->driver->name, "tilcdc") || compat->hsync_inverter)
		return;

	drm_mode_init(&wanted, mode);
	ad723_timing_complete_sync(&wanted, compat->ad.board.wiring);

	adjusted->flags &= ~AD723_HSYNC_FLAGS;
	adjusted->flags |= wanted.flags & AD723_HSYNC_FLAGS;
}
