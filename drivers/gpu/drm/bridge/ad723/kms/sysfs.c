// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings, as files of the encoder's device. Only the DRM master may set
 * a property, and no Wayland compositor sets ours. These files work under any
 * master, and a udev rule can write them before there is a connector.
 */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include <drm/drm_drv.h>
#include <drm/drm_modeset_lock.h>
#include <drm/drm_probe_helper.h>

#include "kms_priv.h"

#define AD723_SET_TV_MODE	BIT(0)
#define AD723_SET_MARGINS	BIT(1)
#define AD723_SET_FLICKER	BIT(2)
#define AD723_SET_ASPECT	BIT(3)
#define AD723_SET_MODE		BIT(4)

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
	struct ad723_list *list __free(kfree) = ad723_modes_collect(out, settings);

	if (!list)
		return -ENOMEM;
	if (which & AD723_SET_MODE && settings->mode.width && !list->named)
		return -EINVAL;
	if (which & (AD723_SET_MARGINS | AD723_SET_MODE) &&
	    !ad723_list_margins_fit(list, &settings->margins))
		return -ERANGE;

	return 0;
}

static int ad723_fill_commit(struct ad723_output *out, struct ad723_commit *commit,
			     const struct ad723_settings *new, unsigned int which)
{
	struct ad723_state *state = ad723_state_get(out->bridge, commit);
	struct drm_connector_state *conn_state;

	if (IS_ERR(state))
		return PTR_ERR(state);

	conn_state = drm_atomic_get_connector_state(commit, out->connector);
	if (IS_ERR(conn_state))
		return PTR_ERR(conn_state);

	ad723_merge(&state->settings, new, which);

	return ad723_validate(out, &state->settings, which);
}

static int ad723_try_commit(struct ad723_output *out, struct drm_modeset_acquire_ctx *ctx,
			    const struct ad723_settings *new, unsigned int which)
{
	struct ad723_commit *commit = ad723_commit_alloc(out->connector->dev);
	int ret;

	if (!commit)
		return -ENOMEM;

	commit->acquire_ctx = ctx;
	ret = ad723_fill_commit(out, commit, new, which);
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
	struct drm_modeset_acquire_ctx ctx;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	ret = ad723_try_commit(out, &ctx, new, which);
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	/* The list of modes has changed. The console takes the new preferred one. */
	if (!ret && which & (AD723_SET_ASPECT | AD723_SET_MODE))
		drm_kms_helper_connector_hotplug_event(out->connector);

	return ret;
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

static int ad723_write(struct device *dev, const struct ad723_settings *new, unsigned int which)
{
	struct ad723_bridge *ad = dev_get_drvdata(dev);
	int ret;

	guard(mutex)(&ad->sysfs.lock);

	if (ad723_store(&ad->sysfs, new, which, false))
		return 0;

	ret = ad723_commit_settings(ad->sysfs.output, new, which);
	if (!ret)
		ad723_store(&ad->sysfs, new, which, true);

	return ret;
}

static struct ad723_settings ad723_read(struct device *dev)
{
	struct ad723_bridge *ad = dev_get_drvdata(dev);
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

static ssize_t tv_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", ad723_standard_tv_name(ad723_read(dev).tv_mode));
}

static ssize_t tv_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct ad723_bridge *ad = dev_get_drvdata(dev);

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		struct ad723_settings new = { .tv_mode = ad723_standards[i].tv_mode };

		if (!sysfs_streq(buf, ad723_standard_tv_name(new.tv_mode)))
			continue;
		if (!ad723_standard_find(ad->board->standards, new.tv_mode))
			return -EOPNOTSUPP;

		return ad723_write(dev, &new, AD723_SET_TV_MODE) ?: count;
	}

	return -EINVAL;
}
static DEVICE_ATTR_RW(tv_mode);

static ssize_t margins_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct drm_connector_tv_margins margins = ad723_read(dev).margins;

	return sysfs_emit(buf, "%u %u %u %u\n", margins.left, margins.right, margins.top,
			  margins.bottom);
}

static ssize_t margins_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct ad723_settings new = {};
	struct drm_connector_tv_margins *m = &new.margins;
	char more;

	/* The widths keep a huge number from wrapping round to a small one. */
	if (sscanf(buf, "%9u %9u %9u %9u %c", &m->left, &m->right, &m->top, &m->bottom,
		   &more) != AD723_NUM_MARGINS ||
	    max(max(m->left, m->right), max(m->top, m->bottom)) > AD723_MARGIN_MAX)
		return -EINVAL;

	return ad723_write(dev, &new, AD723_SET_MARGINS) ?: count;
}
static DEVICE_ATTR_RW(margins);

static ssize_t flicker_reduction_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ad723_read(dev).flicker);
}

static ssize_t flicker_reduction_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	struct ad723_settings new = {};

	if (kstrtouint(buf, 10, &new.flicker) || new.flicker > AD723_FLICKER_MAX)
		return -EINVAL;

	return ad723_write(dev, &new, AD723_SET_FLICKER) ?: count;
}
static DEVICE_ATTR_RW(flicker_reduction);

static ssize_t aspect_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", ad723_read(dev).widescreen ? "16:9" : "4:3");
}

static ssize_t aspect_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct ad723_settings new = { .widescreen = sysfs_streq(buf, "16:9") };

	if (!new.widescreen && !sysfs_streq(buf, "4:3"))
		return -EINVAL;

	return ad723_write(dev, &new, AD723_SET_ASPECT) ?: count;
}
static DEVICE_ATTR_RW(aspect);

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ad723_mode_request request = ad723_read(dev).mode;
	char name[AD723_REQUEST_NAME_LEN];

	return sysfs_emit(buf, "%s\n", request.width ? ad723_request_name(&request, name) : "");
}

/* Takes a size as in video=, without options. An empty line goes back to video=. */
static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	struct ad723_settings new = {};

	if (ad723_request_parse(buf, &new.mode))
		return -EINVAL;

	return ad723_write(dev, &new, AD723_SET_MODE) ?: count;
}
static DEVICE_ATTR_RW(mode);

static struct attribute *ad723_attrs[] = {
	&dev_attr_tv_mode.attr,
	&dev_attr_margins.attr,
	&dev_attr_flicker_reduction.attr,
	&dev_attr_aspect.attr,
	&dev_attr_mode.attr,
	NULL
};

static const struct attribute_group ad723_group = {
	.attrs = ad723_attrs,
};

const struct attribute_group *ad723_sysfs_groups[] = { &ad723_group, NULL };

/* What has been written overrides video=. Needs the connection_mutex. */
void ad723_sysfs_start(struct ad723_output *out)
{
	struct ad723_bridge *ad = out->bridge;

	spin_lock(&ad->sysfs.stored_lock);
	ad723_merge(&ad723_current_state(ad)->settings, &ad->sysfs.stored, ad->sysfs.written);
	WRITE_ONCE(ad->sysfs.output, out);
	spin_unlock(&ad->sysfs.stored_lock);
}

void ad723_sysfs_stop(struct ad723_bridge *ad)
{
	guard(mutex)(&ad->sysfs.lock);

	WRITE_ONCE(ad->sysfs.output, NULL);
}

void ad723_sysfs_init(struct ad723_bridge *ad)
{
	mutex_init(&ad->sysfs.lock);
	spin_lock_init(&ad->sysfs.stored_lock);
	ad->sysfs.stored.tv_mode = ad->board->default_std->tv_mode;
	ad->sysfs.stored.widescreen = ad->board->widescreen;
}
