// SPDX-License-Identifier: GPL-2.0-only
/*
 * The output: what exists while the bridge is attached to a controller. Its
 * connector, whether ours or the controller's, goes through the same steps here.
 */

#include <drm/drm_device.h>

#include "kms_priv.h"

struct ad723_output *ad723_output_create(struct ad723_bridge *ad)
{
	const struct ad723_board *board = ad->board;
	const struct ad723_caps allowed = {
		.wiring = board->wiring,
		.standards = board->standards,
		.interlace = board->may_interlace,
		.frames = board->frame_modes ? AD723_FRAMES_FRAME_RATE : AD723_FRAMES_NONE,
	};
	const struct ad723_controller *ctrl;
	struct ad723_output *out;

	/* A controller's driver may ask the bridge while we find out what it can do. */
	ad->base.interlace_allowed = board->may_interlace;
	ctrl = ad723_controller_attach(ad->dev, ad->base.encoder, &allowed);
	if (IS_ERR(ctrl))
		return ERR_CAST(ctrl);
	ad->base.interlace_allowed = ctrl->caps.interlace;
	ad->base.type = board->connector_type;
	if (ad->base.type == DRM_MODE_CONNECTOR_TV && ctrl->info->no_tv_type)
		ad->base.type = DRM_MODE_CONNECTOR_Composite;

	out = kzalloc_obj(*out);
	if (!out) {
		ad723_controller_detach(ctrl);
		return ERR_PTR(-ENOMEM);
	}

	out->bridge = ad;
	out->ctrl = ctrl;
	ad723_modes_init(out);
	ad723_announce_init(out);

	return out;
}

/* The connector must no longer lead here. */
void ad723_output_destroy(struct ad723_output *out)
{
	cancel_delayed_work_sync(&out->announce);
	ad723_controller_detach(out->ctrl);
	kfree(out->modes.edid);
	kfree(out);
}

int ad723_output_set_bus_info(struct ad723_output *out, struct drm_connector *connector)
{
	connector->display_info.bus_flags = AD723_BUS_FLAGS;

	return drm_display_info_set_bus_formats(&connector->display_info,
						&out->bridge->board->bus_format, 1);
}

/* Makes the first settings, once: the board's, then video=, then what sysfs has stored. */
static void ad723_output_start(struct ad723_output *out, struct drm_connector *connector)
{
	struct ad723_settings *settings = &ad723_current_state(out->bridge)->settings;

	drm_modeset_lock_assert_held(&connector->dev->mode_config.connection_mutex);

	if (out->connector)
		return;

	out->connector = connector;
	ad723_video_option_read(out, settings);
	ad723_settings_start(out);

	if (!ad723_modes_margins_fit(out, settings)) {
		dev_warn(out->bridge->dev, "ignoring the saved margins: they leave no picture\n");
		settings->margins = (struct drm_connector_tv_margins){};
	}

	out->announced = *settings;
}

int ad723_output_get_modes(struct ad723_output *out, struct drm_connector *connector)
{
	/* A controller may probe its connector before it registers it. */
	ad723_output_start(out, connector);
	if (!connector->display_info.num_bus_formats)
		ad723_output_set_bus_info(out, connector);

	return ad723_modes_list(out, connector);
}

void ad723_output_register(struct ad723_output *out, struct drm_connector *connector)
{
	struct drm_modeset_lock *lock = &connector->dev->mode_config.connection_mutex;

	ad723_controller_start(out->ctrl);

	drm_modeset_lock(lock, NULL);
	ad723_output_start(out, connector);
	drm_modeset_unlock(lock);

	ad723_hotplug_start(out->bridge, connector);
}

/* Ends all that reaches the connector from outside DRM. It does no harm to call this twice. */
void ad723_output_unregister(struct ad723_output *out)
{
	ad723_hotplug_stop(out->bridge);
	ad723_settings_stop(out->bridge);
	cancel_delayed_work_sync(&out->announce);
}
