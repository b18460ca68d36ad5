/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CRTC_H
#define CRTC_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_encoder.h>
#include <drm/drm_plane.h>
#include <drm/drm_rect.h>

#include "crtc_compat.h"

struct vboard_commit;
struct vboard_frame;

/* What a commit takes over from the connector and the bridges. */
struct vboard_settings {
	struct drm_connector_tv_margins margins;
	u32 flicker_percent;
	u32 bus_format;		/* negotiated with the first bridge */
	u32 info_bus_format;	/* named by the connector's display_info */
};

/* What real hardware would hold in its registers, and some statistics. */
struct vboard_scanout {
	bool active;
	u32 width, height;
	struct drm_framebuffer *fb;	/* kept alive by the plane's state */
	struct drm_rect src;		/* 16.16 */
	struct vboard_settings settings;
	u32 modesets;
	u32 commits;
	s64 bridge_enable_ns;
	s64 bridge_disable_ns;
};

/* The raster's clock. Its phase and period change only while vblanks are off. */
struct vboard_raster {
	struct hrtimer timer;
	ktime_t start;
	u32 field_ns;
	bool wanted;
};

/* One parallel port: a plane, a CRTC and an encoder in front of one chip. */
struct vboard_output {
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_bridge *bridge;
	struct device_node *chip;
	bool no_interlace;

	const struct drm_bridge_funcs *own_funcs;	/* the bridge's, under lazy_check */
	struct drm_bridge_funcs lazy_funcs;

	struct drm_connector *polled;			/* under poll */
	const struct drm_connector_funcs *polled_funcs;	/* its own */

	struct vboard_raster raster;
	ktime_t bridges_called;		/* when the running commit turned to them */

	struct mutex lock;		/* guards @scanout against debugfs */
	struct vboard_scanout scanout;
};

static inline struct vboard_output *crtc_to_output(struct drm_crtc *crtc)
{
	return container_of(crtc, struct vboard_output, crtc);
}

/* crtc_debugfs.c */
void vboard_debugfs_add(struct vboard_output *out, struct dentry *root);

/* crtc_lazy_check.c */
int vboard_lazy_check_init(struct drm_device *drm, struct vboard_output *out);

/* crtc_other_tv.c */
int vboard_other_tv_init(struct drm_device *drm);

/* crtc_output.c */
int vboard_output_init(struct drm_device *drm, struct vboard_output *out);
void vboard_commit_tail(struct vboard_commit *commit);

/* crtc_poll.c */
int vboard_poll_attach(struct drm_device *drm, struct vboard_output *out);

/* crtc_render.c */
struct vboard_frame *vboard_render(const struct vboard_scanout *scanout);

/* crtc_vblank.c */
void vboard_raster_init(struct vboard_output *out);
void vboard_raster_start(struct vboard_output *out);
void vboard_raster_stop(struct vboard_output *out);
int vboard_enable_vblank(struct drm_crtc *crtc);
void vboard_disable_vblank(struct drm_crtc *crtc);
bool vboard_get_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				 bool in_vblank_irq);

#endif
