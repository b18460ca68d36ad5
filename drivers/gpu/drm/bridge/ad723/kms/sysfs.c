// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files of the encoder's device. They work under any DRM master, and a udev
 * rule can write them before there is a connector. Documentation/ABI describes them.
 */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "kms_priv.h"

static struct ad723_settings ad723_read(struct device *dev)
{
	return ad723_settings_read(dev_get_drvdata(dev));
}

static int ad723_write(struct device *dev, const struct ad723_settings *new, unsigned int which)
{
	return ad723_settings_write(dev_get_drvdata(dev), new, which);
}

static ssize_t tv_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ad723_bridge *ad = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", ad723_tv_name(ad723_chip_tv(ad->chip)));
}
static DEVICE_ATTR_RO(tv);

static ssize_t tv_mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", ad723_standard_tv_name(ad723_read(dev).tv_mode));
}

static ssize_t tv_mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct ad723_bridge *ad = dev_get_drvdata(dev);
	const struct ad723_standard *std = ad723_read_standard(buf);
	struct ad723_settings new = {};

	if (!std)
		return -EINVAL;
	if (!ad723_standard_find(ad->board->standards, std->tv_mode))
		return -EOPNOTSUPP;

	new.tv_mode = std->tv_mode;

	return ad723_write(dev, &new, AD723_SET_TV_MODE) ?: count;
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

	if (!ad723_read_margins(buf, &new.margins))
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

	if (!ad723_read_flicker(buf, &new.flicker))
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
	struct ad723_settings new = { .widescreen = ad723_spells(buf, "16:9") };

	if (!new.widescreen && !ad723_spells(buf, "4:3"))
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

	if (!ad723_read_request(buf, &new.mode))
		return -EINVAL;

	return ad723_write(dev, &new, AD723_SET_MODE) ?: count;
}
static DEVICE_ATTR_RW(mode);

static struct attribute *ad723_attrs[] = {
	&dev_attr_tv.attr,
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
