// SPDX-License-Identifier: GPL-2.0-only
/* The bridge's atomic state: the user's settings, and the raster and standard that follow. */

#include <drm/drm_print.h>

#include "kms_priv.h"

static struct ad723_state *to_ad723_state(struct drm_bridge_state *state)
{
	return container_of(state, struct ad723_state, base);
}

struct drm_bridge_state *ad723_state_create(struct drm_bridge *bridge)
{
	const struct ad723_board *board = to_ad723_bridge(bridge)->board;
	struct ad723_state *state = kzalloc_obj(*state);

	if (!state)
		return ERR_PTR(-ENOMEM);

	ad723_bridge_state_init(&state->base, bridge);
	state->settings.tv_mode = board->default_std->tv_mode;
	state->settings.widescreen = board->widescreen;

	return &state->base;
}

struct drm_bridge_state *ad723_state_duplicate(struct drm_bridge *bridge)
{
	struct ad723_state *state = kmemdup(ad723_current_state(to_ad723_bridge(bridge)),
					    sizeof(*state), GFP_KERNEL);

	if (!state)
		return NULL;

	__drm_atomic_helper_bridge_duplicate_state(bridge, &state->base);
	state->flicker_written = false;
	state->claims_sync = false;

	return &state->base;
}

void ad723_state_destroy(struct drm_bridge *bridge, struct drm_bridge_state *state)
{
	if (to_ad723_state(state)->claims_sync)
		ad723_chip_release_sync(to_ad723_bridge(bridge)->chip);

	kfree(to_ad723_state(state));
}

/* The new state in @commit, which must also hold the connector. */
struct ad723_state *ad723_state_get(struct ad723_bridge *ad, struct ad723_commit *commit)
{
	struct drm_bridge_state *state = drm_atomic_get_bridge_state(commit, &ad->base);

	return IS_ERR(state) ? ERR_CAST(state) : to_ad723_state(state);
}

/* How a controller that is given the margins is to place the picture. */
static struct ad723_view ad723_view(const struct ad723_caps *caps, const struct ad723_state *state)
{
	const struct ad723_settings *settings = &state->settings;
	struct ad723_view view = { .widescreen = settings->widescreen, .average = state->average };

	/* A bordered mode has them in its timing. */
	if (caps->margins != AD723_MARGINS_BORDERED)
		view.margins = ad723_total_margins(settings);

	return view;
}

/* Chooses the raster and the standard for @crtc_state's mode, and the controller's @margins. */
static int ad723_plan(struct ad723_output *out, struct ad723_state *state,
		      struct drm_crtc_state *crtc_state, struct drm_connector_tv_margins *margins)
{
	const struct drm_display_mode *mode = &crtc_state->mode;
	const struct ad723_settings *settings = &state->settings;
	const struct ad723_caps *caps = &out->ctrl->caps;
	const struct ad723_standard *std;
	struct drm_display_mode raster;
	struct ad723_view view;

	/*
	 * Averaging takes another raster, so it needs a commit that may do a modeset.
	 * A value that was set without one has not been tested, and may overload the
	 * scaler. It waits for a new mode, so it cannot fail DPMS, a resume or a setting.
	 */
	if (crtc_state->state->allow_modeset && !crtc_state->state->duplicated &&
	    (state->flicker_written || !drm_mode_equal(mode, &state->mode)))
		state->average = settings->flicker >= AD723_FLICKER_AVERAGE;
	view = ad723_view(caps, state);

	if (!ad723_modes_convert(out, mode, &raster))
		return -EINVAL;
	if (!ad723_view_place(caps, mode, &view, &raster, margins)) {
		drm_dbg_kms(crtc_state->crtc->dev, "refused %s: the margins leave no picture\n",
			    mode->name);
		return -EINVAL;
	}

	state->field_millihz = ad723_convert_rates(caps, &raster).field_millihz;
	std = ad723_standard_pick(caps->standards, settings->tv_mode, state->field_millihz);
	if (!drm_mode_equal(&raster, &state->raster) || !ad723_standard_alike(std, state->std))
		crtc_state->mode_changed = true;

	state->std = std;
	drm_mode_copy(&state->mode, mode);
	drm_mode_copy(&state->raster, &raster);

	return 0;
}

/* A bordered mode or an underscan must leave a picture, whether or not the output is on. */
static int ad723_check_border(struct ad723_output *out, const struct ad723_settings *new)
{
	const struct ad723_settings *old = &ad723_current_state(out->bridge)->settings;
	struct drm_connector_tv_margins from = ad723_total_margins(old);
	struct drm_connector_tv_margins to = ad723_total_margins(new);

	if ((out->ctrl->caps.margins != AD723_MARGINS_BORDERED && !new->underscan) ||
	    !memcmp(&from, &to, sizeof(to)))
		return 0;

	if (!ad723_modes_margins_fit(out, new)) {
		drm_dbg_kms(out->bridge->base.dev, "refused margins that leave no valid mode\n");
		return -ERANGE;
	}

	ad723_announce(out);

	return 0;
}

/*
 * Derives the new bridge state from the settings and the mode, and from it the
 * hints in @conn_state. Both the connector's and the bridge's check call this:
 * we may have no hook in the connector, and Raspberry Pi's kernel skips the
 * bridge's unless the mode or the connectors change.
 */
int ad723_state_check(struct ad723_output *out, struct drm_connector_state *conn_state)
{
	struct drm_tv_connector_state *tv = &conn_state->tv;
	struct drm_crtc_state *crtc_state;
	struct ad723_state *state;
	int ret;

	state = ad723_state_get(out->bridge, conn_state->state);
	if (IS_ERR(state))
		return PTR_ERR(state);

	ret = ad723_check_border(out, &state->settings);
	if (ret)
		return ret;

	if (!conn_state->crtc) {
		state->mode = (struct drm_display_mode){};
		return ad723_controller_leave(out->ctrl, conn_state);
	}

	crtc_state = drm_atomic_get_crtc_state(conn_state->state, conn_state->crtc);
	if (IS_ERR(crtc_state))
		return PTR_ERR(crtc_state);

	ret = ad723_plan(out, state, crtc_state, &tv->margins);
	if (ret)
		return ret;

	/*
	 * The CRTC starts before any enable hook and stops after every disable
	 * hook. A state with an active CRTC outlives both, so it holds the claim
	 * on the sync pins. The claim ends with the state, whether or not that is
	 * committed, and it touches no hardware.
	 */
	if (crtc_state->active && !state->claims_sync) {
		ad723_chip_claim_sync(out->bridge->chip);
		state->claims_sync = true;
	}

	tv->mode = state->settings.tv_mode;
	tv->flicker_reduction = state->settings.flicker;

	/* The hints are for the planes. And tilcdc refuses a commit of its CRTC without them. */
	return drm_atomic_add_affected_planes(conn_state->state, conn_state->crtc);
}
