// SPDX-License-Identifier: GPL-2.0-only
/*
 * Raspberry Pi's kernel calls a bridge's atomic_check only if the mode or the
 * connectors change, so not when DPMS turns an output on. The helpers have no
 * hook for that, so this puts a condition in front of the bridge's own check.
 */
#include <linux/moduleparam.h>

#include <drm/drm_managed.h>

#include "crtc.h"

static bool vboard_lazy_check;
module_param_named(lazy_check, vboard_lazy_check, bool, 0644);
MODULE_PARM_DESC(lazy_check, "Check the bridge only for a new mode (default: off; read at bind)");

static int vboard_bridge_check(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			       struct drm_crtc_state *crtc_state,
			       struct drm_connector_state *conn_state)
{
	struct vboard_output *out = container_of(bridge->encoder, struct vboard_output, encoder);

	if (!crtc_state->mode_changed && !crtc_state->connectors_changed)
		return 0;

	return out->own_funcs->atomic_check(bridge, bridge_state, crtc_state, conn_state);
}

static void vboard_restore_funcs(struct drm_device *drm, void *data)
{
	struct vboard_output *out = data;

	out->bridge->funcs = out->own_funcs;
}

/* Call this after the attach, so that it is undone before the detach. */
int vboard_lazy_check_init(struct drm_device *drm, struct vboard_output *out)
{
	if (!vboard_lazy_check || !out->bridge->funcs->atomic_check)
		return 0;

	out->own_funcs = out->bridge->funcs;
	out->lazy_funcs = *out->own_funcs;
	out->lazy_funcs.atomic_check = vboard_bridge_check;
	out->bridge->funcs = &out->lazy_funcs;

	return drmm_add_action_or_reset(drm, vboard_restore_funcs, out);
}
