// SPDX-License-Identifier: GPL-2.0-only
/*
 * A composite output of the controller's own, like a Raspberry Pi's. Nothing is
 * ever plugged into it. It is there to claim the device's one set of TV
 * properties, with standards that are not the encoder's.
 */
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_probe_helper.h>

#include "crtc.h"

#define OTHER_TV_MODES \
	(BIT(DRM_MODE_TV_MODE_NTSC) | BIT(DRM_MODE_TV_MODE_NTSC_443) | BIT(DRM_MODE_TV_MODE_SECAM))

struct vboard_other_tv {
	struct drm_encoder encoder;
	struct drm_connector connector;
};

static enum drm_mode_status vboard_other_tv_mode_valid(struct drm_encoder *encoder,
						       const struct drm_display_mode *mode)
{
	return MODE_BAD;
}

static const struct drm_encoder_helper_funcs vboard_other_tv_encoder_funcs = {
	.mode_valid = vboard_other_tv_mode_valid,
};

static enum drm_connector_status vboard_other_tv_detect(struct drm_connector *connector, bool force)
{
	return connector_status_disconnected;
}

static int vboard_other_tv_get_modes(struct drm_connector *connector)
{
	return 0;
}

static const struct drm_connector_helper_funcs vboard_other_tv_helper_funcs = {
	.get_modes = vboard_other_tv_get_modes,
};

static const struct drm_connector_funcs vboard_other_tv_funcs = {
	.detect = vboard_other_tv_detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.reset = drm_atomic_helper_connector_reset,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

int vboard_other_tv_init(struct drm_device *drm)
{
	struct vboard_other_tv *tv;
	int ret;

	tv = drmm_encoder_alloc(drm, struct vboard_other_tv, encoder, NULL,
				DRM_MODE_ENCODER_TVDAC, NULL);
	if (IS_ERR(tv))
		return PTR_ERR(tv);
	drm_encoder_helper_add(&tv->encoder, &vboard_other_tv_encoder_funcs);
	tv->encoder.possible_crtcs = BIT(0);

	ret = drmm_connector_init(drm, &tv->connector, &vboard_other_tv_funcs,
				  DRM_MODE_CONNECTOR_Composite, NULL);
	if (ret)
		return ret;
	drm_connector_helper_add(&tv->connector, &vboard_other_tv_helper_funcs);
	tv->connector.status = connector_status_disconnected;

	ret = drm_mode_create_tv_properties(drm, OTHER_TV_MODES);
	if (ret)
		return ret;

	/* The call above does nothing if a bridge has made some of the set before us. */
	if (!drm->mode_config.tv_mode_property)
		return dev_err_probe(drm->dev, -EEXIST, "a bridge has taken the TV properties\n");

	drm_object_attach_property(&tv->connector.base, drm->mode_config.tv_mode_property,
				   DRM_MODE_TV_MODE_NTSC);

	return drm_connector_attach_encoder(&tv->connector, &tv->encoder);
}
