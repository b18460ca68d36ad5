// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes the settings from outside DRM, for sysfs. Only the master may set a
 * property, and no Wayland compositor sets ours. So we make a commit of our own,
 * and keep what was written for the next connector.
 */

#include <linux/cleanup.h>

#include <drm/drm_drv.h>
#include <drm/drm_modeset_lock.h>

#include "kms_priv.h"

static void ad723_merge(struct ad723_settings *to, const struct ad723_settings *from,
			unsigned int which)
{
	if (which & AD723_SET_TV_MODE)
		to->tv_mode = from->tv_mode;
	if (which & AD723_SET_MARGINS)
		to->margins = from->margins;
	if (which & AD723_SET_FLICKER)
		to->flicker = from->flicker;
	if (which & AD723_SET_ASPECT)
		to->widescreen = from->widescreen;
	if (which & AD723_SET_MODE)
		to->mode = from->mode;
}

/* A commit checks the settings only against a mode that is in use, so check them for the list. */
static int ad723_validate(struct ad723_output *out, const struct ad723_settings *settings,
			  unsigned int which)
{
	if (which & AD723_SET_MODE && settings->mode.width && !ad723_modes_can_send(out, settings))
		return -EINVAL;
	if (which & (AD723_SET_MARGINS | AD723_SET_MODE) && !ad723_modes_margins_fit(out, settings))
		return -ERANGE;

	return 0;
}

static int ad723_fill_commit(struct ad723_output *out, struct ad723_commit *commit,
			     const struct ad723_settings *wanted, unsigned int which)
{
	struct ad723_state *state = ad723_state_get(out->bridge, commit);
	struct drm_connector_state *conn_state;

	if (IS_ERR(state))
		return PTR_ERR(state);

	conn_state = drm_atomic_get_connector_state(commit, out->connector);
	if (IS_ERR(conn_state))
		return PTR_ERR(conn_state);

	state->settings = *wanted;
	state->flicker_written = which & AD723_SET_FLICKER;

	return 0;
}

/* The core warns if a commit follows a modeset that has not reached the hardware yet. */
static int ad723_wait_for_crtcs(struct drm_device *drm)
{
	struct drm_crtc *crtc;
	int ret;

	drm_for_each_crtc(crtc, drm) {
		ret = drm_crtc_commit_wait(crtc->state->commit);
		if (ret)
			return ret;
	}

	return 0;
}

/* Needs every modeset lock. Fails if the console would have to change and @console_open. */
static int ad723_try_commit(struct ad723_output *out, struct drm_modeset_acquire_ctx *ctx,
			    const struct ad723_settings *new, unsigned int which, bool console_open)
{
	const struct ad723_settings *old = &ad723_current_state(out->bridge)->settings;
	struct ad723_settings wanted = *old;
	struct ad723_commit *commit;
	int ret;

	ad723_merge(&wanted, new, which);
	ret = ad723_validate(out, &wanted, which);
	if (ret)
		return ret;

	if (console_open && ad723_announce_resizes(out, old, &wanted))
		return -EBUSY;

	ret = ad723_wait_for_crtcs(out->connector->dev);
	if (ret)
		return ret;

	commit = ad723_commit_alloc(out->connector->dev);
	if (!commit)
		return -ENOMEM;

	commit->acquire_ctx = ctx;
	ret = ad723_fill_commit(out, commit, &wanted, which);
	if (!ret)
		ret = drm_atomic_commit(commit);

	ad723_commit_put(commit);

	return ret;
}

/* The commit blocks with the locks held, so the master's next one waits and is not refused. */
static int ad723_commit_settings(struct ad723_output *out, const struct ad723_settings *new,
				 unsigned int which)
{
	struct drm_device *drm = out->connector->dev;
	bool console_open = which & AD723_SET_MARGINS && ad723_console_is_open(out->ctrl);
	struct ad723_settings before = {}, after;
	struct drm_modeset_acquire_ctx ctx;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	before = ad723_current_state(out->bridge)->settings;
	ret = ad723_try_commit(out, &ctx, new, which, console_open);
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);
	if (ret)
		return ret;

	after = before;
	ad723_merge(&after, new, which);
	ad723_properties_notify(out, before, after);

	/* The console is in its new mode by the time that the write returns. */
	ad723_announce(out);
	flush_delayed_work(&out->announce);

	return 0;
}

/* Keeps a setting for the next connector. Without @always, only if there is none now. */
static bool ad723_store(struct ad723_sysfs *sysfs, const struct ad723_settings *new,
			unsigned int which, bool always)
{
	bool store;

	spin_lock(&sysfs->stored_lock);
	store = always || !READ_ONCE(sysfs->output);
	if (store) {
		ad723_merge(&sysfs->stored, new, which);
		sysfs->written |= which;
	}
	spin_unlock(&sysfs->stored_lock);

	return store;
}

/* Changes the parts of the settings that @which names. After an error, nothing has changed. */
int ad723_settings_write(struct ad723_bridge *ad, const struct ad723_settings *new,
			 unsigned int which)
{
	int ret = 0, index;

	guard(mutex)(&ad->sysfs.lock);

	if (ad723_store(&ad->sysfs, new, which, false))
		return 0;

	/* A controller that is being unplugged has no hardware left to commit to. */
	if (drm_dev_enter(ad->base.dev, &index)) {
		ret = ad723_commit_settings(ad->sysfs.output, new, which);
		drm_dev_exit(index);
	}
	if (!ret)
		ad723_store(&ad->sysfs, new, which, true);

	return ret;
}

struct ad723_settings ad723_settings_read(struct ad723_bridge *ad)
{
	struct ad723_settings settings;
	struct drm_modeset_lock *lock;

	guard(mutex)(&ad->sysfs.lock);

	if (!READ_ONCE(ad->sysfs.output))
		return ad->sysfs.stored;

	lock = &ad->base.dev->mode_config.connection_mutex;
	drm_modeset_lock(lock, NULL);
	settings = ad723_current_state(ad)->settings;
	drm_modeset_unlock(lock);

	return settings;
}

/* What has been written overrides video=. Needs the connection_mutex. */
void ad723_settings_start(struct ad723_output *out)
{
	struct ad723_bridge *ad = out->bridge;

	spin_lock(&ad->sysfs.stored_lock);
	ad723_merge(&ad723_current_state(ad)->settings, &ad->sysfs.stored, ad->sysfs.written);
	WRITE_ONCE(ad->sysfs.output, out);
	spin_unlock(&ad->sysfs.stored_lock);
}

void ad723_settings_stop(struct ad723_bridge *ad)
{
	guard(mutex)(&ad->sysfs.lock);

	WRITE_ONCE(ad->sysfs.output, NULL);
}

void ad723_settings_init(struct ad723_bridge *ad)
{
	mutex_init(&ad->sysfs.lock);
	spin_lock_init(&ad->sysfs.stored_lock);
	ad->sysfs.stored.tv_mode = ad->board->default_std->tv_mode;
	ad->sysfs.stored.widescreen = ad->board->widescreen;
}
