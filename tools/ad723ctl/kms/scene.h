/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCENE_H
#define SCENE_H

#include "kms/kms.h"
#include "kms/pattern.h"

/*
 * @setting: it belongs to the TV, not to the picture.
 * @width, @height: of the framebuffer that @before is, if it is one.
 */
struct change {
	u32 object, property;
	u64 before, after;
	u32 width, height;
	bool setting;
};

struct buffer {
	struct canvas canvas;
	u32 handle, fb;
};

/**
 * struct scene - a picture on a connector, as changes that can be undone
 * @fd: the card; we are its master and an atomic client
 * @changes: every property that the picture needs
 * @count: how many
 * @primary: the plane that has the picture
 * @picture: what that shows
 * @black: what it shows afterwards, if its old framebuffer is gone by then
 * @blobs: the new mode, and a copy of the old one
 */
struct scene {
	int fd;
	struct change *changes;
	size_t count;
	u32 primary;
	struct buffer picture, black;
	u32 blobs[2];
};

/* Those that can fail return 0 or a negative errno. */
int scene_init(struct scene *scene, int fd, const drmModeConnector *connector,
	       const struct drm_display_mode *mode);
int scene_add_setting(struct scene *scene, u32 connector_id, const char *name, u64 value);
int scene_test(const struct scene *scene);
int scene_show(const struct scene *scene, const struct pattern *pattern);
int scene_restore(struct scene *scene);
void scene_release(struct scene *scene);
int connector_set_active(int fd, u32 connector_id, bool active);

#endif
