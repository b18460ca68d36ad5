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

#include "ad723.h"

/* Never "unknown", which compositors take for unplugged. Does not wait. */
enum drm_connector_status ad723_hotplug_status(struct ad723 *ad)
{
	struct drm_connector *listener = READ_ONCE(ad->hotplug.listener);
	bool present = READ_ONCE(ad->sense.present);

	if (listener && listener->force)
		present = listener->force != DRM_FORCE_OFF;
	else if (listener)
		present = READ_ONCE(ad->hotplug.reported);

	return present ? connector_status_connected : connector_status_disconnected;
}

/*
 * The framebuffer console answers a hotplug event with a modeset, in the same
 * call. So this holds no lock of ours, and no modeset waits for it.
 */
static void ad723_hotplug_work(struct work_struct *work)
{
	struct ad723 *ad = container_of(work, struct ad723, hotplug.work);
	struct drm_connector *connector = ad->hotplug.listener;
	enum drm_connector_status old;
	bool changed;

	mutex_lock(&connector->dev->mode_config.mutex);

	WRITE_ONCE(ad->hotplug.reported, READ_ONCE(ad->sense.present));
	old = connector->status;
	connector->status = ad723_hotplug_status(ad);

	changed = connector->status != old && old != connector_status_unknown && !connector->force;
	if (changed)
		connector->epoch_counter++;

	mutex_unlock(&connector->dev->mode_config.mutex);

	if (changed)
		drm_kms_helper_connector_hotplug_event(connector);
}

/* Reports to @connector from now on, starting with any change that it has missed. */
void ad723_hotplug_start(struct ad723 *ad, struct drm_connector *connector)
{
	if (ad->hotplug.listener)
		return;

	WRITE_ONCE(ad->hotplug.reported, READ_ONCE(ad->sense.present));
	WRITE_ONCE(ad->hotplug.listener, connector);
	enable_and_queue_work(system_freezable_wq, &ad->hotplug.work);
}

void ad723_hotplug_stop(struct ad723 *ad)
{
	if (!ad->hotplug.listener)
		return;

	disable_work_sync(&ad->hotplug.work);
	WRITE_ONCE(ad->hotplug.listener, NULL);
}

void ad723_hotplug_init(struct ad723 *ad)
{
	INIT_WORK(&ad->hotplug.work, ad723_hotplug_work);
	disable_work(&ad->hotplug.work);
}
