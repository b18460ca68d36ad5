// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling DRM of a plug or unplug, with exactly one uevent.
 *
 * drm_bridge_hpd_notify() sends a second one if a probe gets in first, and it
 * and the probe helper both overwrite a forced status. So the status changes
 * here alone, under the lock that probes hold.
 */

#include <drm/drm_device.h>
#include <drm/drm_probe_helper.h>

#include "compat.h"

/* With the checks stopped, an output that went dark could never see a TV come. */
static bool ad723_present(struct ad723 *ad)
{
	return !READ_ONCE(ad->sense.interval_ms) ||
	       to_compat(&ad->bridge)->hooks->detect(&ad->bridge, NULL) ==
	       connector_status_connected;
}

enum drm_connector_status ad723_hotplug_status(struct ad723 *ad,
					       const struct drm_connector *connector)
{
	struct ad723_compat *compat = to_compat(&ad->bridge);
	bool present = READ_ONCE(compat->listener) ? READ_ONCE(compat->reported) :
						     ad723_present(ad);

	if (connector && connector->force)
		present = connector->force != DRM_FORCE_OFF;

	return present ? connector_status_connected : connector_status_disconnected;
}

/* Called from the driver's work, which runs only while there is a listener. */
void ad723_hotplug_notify(struct drm_bridge *bridge, enum drm_connector_status status)
{
	struct ad723_compat *compat = to_compat(bridge);
	struct drm_connector *connector = compat->listener;
	enum drm_connector_status old;
	bool changed;

	mutex_lock(&connector->dev->mode_config.mutex);

	WRITE_ONCE(compat->reported, ad723_present(&compat->ad));
	old = connector->status;
	connector->status = ad723_hotplug_status(&compat->ad, connector);

	changed = connector->status != old && old != connector_status_unknown && !connector->force;
	if (changed)
		connector->epoch_counter++;

	mutex_unlock(&connector->dev->mode_config.mutex);

	if (changed)
		drm_kms_helper_connector_hotplug_event(connector);
}

/* Report to @connector, starting with any change that it has missed. */
void ad723_hotplug_start(struct ad723 *ad, struct drm_connector *connector)
{
	struct ad723_compat *compat = to_compat(&ad->bridge);

	if (compat->listener)
		return;

	WRITE_ONCE(compat->reported, ad723_present(ad));
	WRITE_ONCE(compat->listener, connector);
	compat->hooks->hpd_enable(&ad->bridge);
}

void ad723_hotplug_stop(struct ad723 *ad)
{
	struct ad723_compat *compat = to_compat(&ad->bridge);

	if (!compat->listener)
		return;

	compat->hooks->hpd_disable(&ad->bridge);
	cancel_work_sync(&ad->sense.hpd_work);
	WRITE_ONCE(compat->listener, NULL);
}
