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

#include "kms_priv.h"

/* Never "unknown", which compositors take for unplugged. Does not wait. */
enum drm_connector_status ad723_hotplug_status(struct ad723_bridge *ad)
{
	struct drm_connector *listener = READ_ONCE(ad->hotplug.listener);
	bool present = ad723_chip_has_tv(ad->chip);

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
	struct ad723_bridge *ad = container_of(work, struct ad723_bridge, hotplug.work);
	struct drm_connector *connector = READ_ONCE(ad->hotplug.listener);
	enum drm_connector_status old;
	bool changed;

	if (!connector)
		return;

	mutex_lock(&connector->dev->mode_config.mutex);

	WRITE_ONCE(ad->hotplug.reported, ad723_chip_has_tv(ad->chip));
	old = connector->status;
	connector->status = ad723_hotplug_status(ad);

	changed = connector->status != old && old != connector_status_unknown && !connector->force;
	if (changed)
		connector->epoch_counter++;

	mutex_unlock(&connector->dev->mode_config.mutex);

	if (changed)
		drm_kms_helper_connector_hotplug_event(connector);
}

/* The chip's callback */
void ad723_bridge_tv_changed(void *bridge)
{
	struct ad723_bridge *ad = bridge;

	spin_lock(&ad->hotplug.lock);
	if (ad->hotplug.listener)
		queue_work(system_freezable_wq, &ad->hotplug.work);
	spin_unlock(&ad->hotplug.lock);
}

/* Reports to @connector from now on, starting with any change that it has missed. */
void ad723_hotplug_start(struct ad723_bridge *ad, struct drm_connector *connector)
{
	spin_lock(&ad->hotplug.lock);
	if (!ad->hotplug.listener) {
		WRITE_ONCE(ad->hotplug.reported, ad723_chip_has_tv(ad->chip));
		WRITE_ONCE(ad->hotplug.listener, connector);
		queue_work(system_freezable_wq, &ad->hotplug.work);
	}
	spin_unlock(&ad->hotplug.lock);
}

/* Nothing queues the work without a listener, so the cancel is final. */
void ad723_hotplug_stop(struct ad723_bridge *ad)
{
	spin_lock(&ad->hotplug.lock);
	WRITE_ONCE(ad->hotplug.listener, NULL);
	spin_unlock(&ad->hotplug.lock);

	cancel_work_sync(&ad->hotplug.work);
}

void ad723_hotplug_init(struct ad723_bridge *ad)
{
	INIT_WORK(&ad->hotplug.work, ad723_hotplug_work);
	spin_lock_init(&ad->hotplug.lock);
}
