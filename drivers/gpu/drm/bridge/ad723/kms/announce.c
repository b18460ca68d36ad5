// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tells programs and the console that the list of modes has changed.
 *
 * A bridge has no hook that runs after every commit. So a commit that may change
 * the list queues this work, which waits for the commit's lock and then looks at
 * the settings. After a test-only or failed commit, it finds nothing new.
 */

#include <linux/cleanup.h>

#include <drm/drm_device.h>
#include <drm/drm_probe_helper.h>

#include "kms_priv.h"

/* Nothing tells us when a program closes /dev/fbN. */
#define AD723_CONSOLE_RETRY_MS	500

/* The mode that a program starts in under @settings. It is all zeros if there is none. */
static struct drm_display_mode ad723_start_mode(struct ad723_output *out,
						const struct ad723_settings *settings)
{
	struct ad723_list *list __free(kfree) = ad723_modes_collect(out, settings);

	if (!list || !list->first)
		return (struct drm_display_mode){};

	return (list->bordered ?: list->first)->mode;
}

/* Whether the console needs another framebuffer after this change. Needs the connection_mutex. */
bool ad723_announce_resizes(struct ad723_output *out, const struct ad723_settings *old,
			    const struct ad723_settings *new)
{
	struct drm_display_mode from = ad723_start_mode(out, old);
	struct drm_display_mode to = ad723_start_mode(out, new);

	return out->ctrl->caps.margins == AD723_MARGINS_BORDERED &&
	       (from.hdisplay != to.hdisplay || from.vdisplay != to.vdisplay);
}

static bool ad723_list_changes(struct ad723_output *out, const struct ad723_settings *old,
			       const struct ad723_settings *new)
{
	struct drm_display_mode from = ad723_start_mode(out, old);
	struct drm_display_mode to = ad723_start_mode(out, new);

	return !ad723_timing_equal(&from, &to) || old->widescreen != new->widescreen ||
	       !ad723_request_equal(&old->mode, &new->mode);
}

static void ad723_announce_work(struct work_struct *work)
{
	struct ad723_output *out = container_of(work, struct ad723_output, announce.work);
	struct drm_connector *connector = READ_ONCE(out->bridge->hotplug.listener);
	const struct ad723_settings *settings;
	struct drm_modeset_lock *lock;
	bool changed;

	if (!connector)
		return;

	lock = &connector->dev->mode_config.connection_mutex;
	drm_modeset_lock(lock, NULL);
	settings = &ad723_current_state(out->bridge)->settings;
	changed = ad723_list_changes(out, &out->announced, settings);
	out->console_stale |= ad723_announce_resizes(out, &out->announced, settings);
	out->announced = *settings;
	drm_modeset_unlock(lock);

	if (out->console_stale && ad723_console_renew(out->ctrl, &out->console)) {
		out->console_stale = false;
		changed = true;
	}
	if (out->console_stale)
		queue_delayed_work(system_freezable_wq, &out->announce,
				   msecs_to_jiffies(AD723_CONSOLE_RETRY_MS));
	if (changed)
		drm_kms_helper_connector_hotplug_event(connector);
}

void ad723_announce(struct ad723_output *out)
{
	mod_delayed_work(system_freezable_wq, &out->announce, 0);
}

void ad723_announce_init(struct ad723_output *out)
{
	INIT_DELAYED_WORK(&out->announce, ad723_announce_work);
}
