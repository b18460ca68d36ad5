/* SPDX-License-Identifier: GPL-2.0-only */
/* The encoder as DRM sees it: a bridge, a connector and the user's settings. */
#ifndef AD723_KMS_H
#define AD723_KMS_H

struct ad723_board;
struct ad723_bridge;
struct ad723_chip;
struct attribute_group;
struct device;

/* These files expect the bridge as the device's driver data. */
extern const struct attribute_group *ad723_sysfs_groups[];

struct ad723_bridge *devm_ad723_bridge_create(struct device *dev, const struct ad723_board *board);
int devm_ad723_bridge_add(struct ad723_bridge *ad, struct ad723_chip *chip);
struct ad723_chip *ad723_bridge_chip(struct ad723_bridge *ad);
void ad723_bridge_tv_changed(void *bridge);
void ad723_bridge_exit(void);

#endif
