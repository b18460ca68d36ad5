// SPDX-License-Identifier: GPL-2.0-only
/* The baseline of "make bench": a connector that only DRM's ten-second poll keeps up to date. */
#include <drm/drm_bridge_connector.h>

#include "crtc.h"

/*
 * By now the bridge has given the connector a writable copy of its table. It would
 * start to report hotplug from the late_register hook there, so take that hook out.
 */
static int vboard_poll_late_register(struct drm_encoder *encoder)
{
	struct vboard_output *out = container_of(encoder, struct vboard_output, encoder);
	const struct drm_connector_funcs *funcs = out->polled->funcs;
	void **hook = (void **)&funcs->late_register;

	if (funcs != out->polled_funcs)
		*hook = out->polled_funcs->late_register;

	return 0;
}

static const struct drm_encoder_funcs vboard_poll_encoder_funcs = {
	.late_register = vboard_poll_late_register,
};

int vboard_poll_attach(struct drm_device *drm, struct vboard_output *out)
{
	struct drm_bridge *bridge = out->bridge;
	enum drm_bridge_ops ops = bridge->ops;
	int ret;

	out->encoder.funcs = &vboard_poll_encoder_funcs;
	ret = drm_bridge_attach(&out->encoder, bridge, NULL, DRM_BRIDGE_ATTACH_NO_CONNECTOR);
	if (ret)
		return ret;

	/* A connector that finds no hotplug source in its chain asks to be polled. */
	bridge->ops &= ~DRM_BRIDGE_OP_HPD;
	out->polled = drm_bridge_connector_init(drm, &out->encoder);
	bridge->ops = ops;
	if (IS_ERR(out->polled))
		return PTR_ERR(out->polled);

	out->polled_funcs = out->polled->funcs;

	return drm_connector_attach_encoder(out->polled, &out->encoder);
}
