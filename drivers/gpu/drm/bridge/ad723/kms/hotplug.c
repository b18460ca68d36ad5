// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells of a plug or unplug: DRM with exactly one uevent, and the encoder's
 * device with one of its own.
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
static void ad723_report_to_drm(struct ad723_bridge *ad, struct drm_connector *connector)
{
	enum drm_connector_status old;
	bool changed;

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

const char *ad723_tv_name(enum ad723_tv tv)
{
	static const char * const names[] = {
		[AD723_TV_UNKNOWN] = "unknown",
		[AD723_TV_ABSENT] = "absent",
		[AD723_TV_PRESENT] = "present",
	};

	return names[tv];
}

/* This news needs no connector, so it also reaches a program that has forced one. */
static void ad723_report_to_sysfs(struct ad723_bridge *ad, enum ad723_tv tv)
{
	char variable[32], *env[] = { variable, NULL };

	if (tv == ad->hotplug.notified)
		return;

	ad->hotplug.notified = tv;
	sysfs_notify(&ad->dev->kobj, NULL, "tv");
	if (tv == AD723_TV_UNKNOWN)
		return;

	snprintf(variable, sizeof(variable), "AD723_TV=%s", ad723_tv_name(tv));
	kobject_uevent_env(&ad->dev->kobj, KOBJ_CHANGE, env);
}

/* DRM hears first, so that a program which the uevent starts finds the connector ready. */
static void ad723_hotplug_work(struct work_struct *work)
{
	struct ad723_bridge *ad = container_of(work, struct ad723_bridge, hotplug.work);
	struct drm_connector *connector = READ_ONCE(ad->hotplug.listener);
	enum ad723_tv tv = ad723_chip_tv(ad->chip);

	if (connector)
		ad723_report_to_drm(ad, connector);
	ad723_report_to_sysfs(ad, tv);
}

/* The chip's callback */
void ad723_bridge_tv_changed(void *bridge)
{
	struct ad723_bridge *ad = bridge;

	/* Pairs with the release in ad723_hotplug_watch(). */
	if (smp_load_acquire(&ad->chip))
		queue_work(system_freezable_wq, &ad->hotplug.work);
}

/* Gives the bridge its reference to @chip. What the chip found at probe is no news. */
void ad723_hotplug_watch(struct ad723_bridge *ad, struct ad723_chip *chip)
{
	ad->hotplug.notified = ad723_chip_tv(chip);
	/* The chip may call back at any time, and the work needs the line above. */
	smp_store_release(&ad->chip, ad723_chip_get(chip));
	queue_work(system_freezable_wq, &ad->hotplug.work);
}

/* Reports to @connector from now on, starting with any change that it has missed. */
void ad723_hotplug_start(struct ad723_bridge *ad, struct drm_connector *connector)
{
	if (ad->hotplug.listener)
		return;

	WRITE_ONCE(ad->hotplug.reported, ad723_chip_has_tv(ad->chip));
	WRITE_ONCE(ad->hotplug.listener, connector);
	queue_work(system_freezable_wq, &ad->hotplug.work);
}

/* The work may be queued again, but from the end of the flush on, it finds no listener. */
void ad723_hotplug_stop(struct ad723_bridge *ad)
{
	WRITE_ONCE(ad->hotplug.listener, NULL);
	flush_work(&ad->hotplug.work);
}

/* The chip and the controller are unbound before this, so nothing queues the work again. */
static void ad723_hotplug_fini(void *work)
{
	cancel_work_sync(work);
}

int ad723_hotplug_init(struct ad723_bridge *ad)
{
	INIT_WORK(&ad->hotplug.work, ad723_hotplug_work);

	return devm_add_action(ad->dev, ad723_hotplug_fini, &ad->hotplug.work);
}
