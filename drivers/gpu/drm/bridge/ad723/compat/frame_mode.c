// SPDX-License-Identifier: GPL-2.0-only
/*
 * Frame modes, for a controller that can interlace but takes no mode that says
 * so. Userspace and the controller's checks see one progressive frame; the
 * driver and the controller's registers get the interlaced raster.
 */

#include "compat.h"
#include "frame_mode.h"

/* Turns a frame mode into the raster that it stands for, and leaves any other alone. */
void ad723_frame_unfold(struct drm_bridge *bridge, struct drm_display_mode *mode)
{
	if (!to_compat(bridge)->frame_modes || !ad723_is_frame_mode(mode))
		return;

	mode->flags |= DRM_MODE_FLAG_INTERLACE;
	/* As the core does for a mode that comes interlaced. */
	drm_mode_set_crtcinfo(mode, CRTC_INTERLACE_HALVE_V);
}

static bool ad723_frame_is_own(const struct ad723_board *board, const struct drm_display_mode *mode)
{
	for (unsigned int i = 0; i < board->num_modes; i++)
		if (drm_mode_match(mode, &board->modes[i], DRM_MODE_MATCH_TIMINGS))
			return true;

	return false;
}

int ad723_frame_get_modes(struct drm_bridge *bridge, struct drm_connector *connector)
{
	struct ad723_compat *compat = to_compat(bridge);
	int count = compat->hooks->get_modes(bridge, connector);
	struct drm_display_mode *mode;
	bool have_frame = false;

	if (!compat->frame_modes)
		return count;

	list_for_each_entry(mode, &connector->probed_modes, head) {
		/* Every client can take a frame, so none needs a second preferred mode. */
		if (mode->flags & DRM_MODE_FLAG_INTERLACE)
			have_frame |= mode->type & DRM_MODE_TYPE_PREFERRED;
		else if (have_frame && !ad723_frame_is_own(&compat->ad.board, mode))
			mode->type &= ~DRM_MODE_TYPE_PREFERRED;

		mode->flags &= ~DRM_MODE_FLAG_INTERLACE;
		drm_mode_set_name(mode);
	}

	return count;
}

enum drm_mode_status ad723_frame_mode_valid(struct drm_bridge *bridge,
					    const struct drm_display_info *info,
					    const struct drm_display_mode *mode)
{
	struct drm_display_mode raster;

	drm_mode_init(&raster, mode);
	ad723_frame_unfold(bridge, &raster);

	return to_compat(bridge)->hooks->mode_valid(bridge, info, &raster);
}

enum drm_connector_tv_mode ad723_frame_resolve_tv_mode(struct drm_bridge *bridge,
						       enum drm_connector_tv_mode tv_mode,
						       const struct drm_display_mode *mode)
{
	struct drm_display_mode raster;

	drm_mode_init(&raster, mode);
	ad723_frame_unfold(bridge, &raster);

	return to_compat(bridge)->hooks->tv_resolve_mode(bridge, tv_mode, &raster);
}
