/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the driver uses of the newest Linux with our patches, for kernels that
 * lack it. Kbuild sets the AD723_HAS_ macros from the kernel's headers.
 */
#ifndef AD723_COMPAT_CORE_H
#define AD723_COMPAT_CORE_H

#include <linux/platform_device.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge.h>

#ifndef kzalloc_obj
#define kzalloc_obj(obj) kzalloc(sizeof(obj), GFP_KERNEL)
#endif

#ifndef AD723_HAS_ATOMIC_COMMIT
#define drm_atomic_commit drm_atomic_state
#endif

#ifdef AD723_HAS_TV
#define AD723_OP_TV DRM_BRIDGE_OP_TV
#else
#define AD723_OP_TV 0
#endif

/* Those members of the patched struct drm_bridge_funcs that the driver fills in */
struct ad723_hooks {
	int (*attach)(struct drm_bridge *bridge, struct drm_encoder *encoder,
		      enum drm_bridge_attach_flags flags);
	void (*detach)(struct drm_bridge *bridge);
	enum drm_connector_status (*detect)(struct drm_bridge *bridge,
					    struct drm_connector *connector);
	void (*hpd_enable)(struct drm_bridge *bridge);
	void (*hpd_disable)(struct drm_bridge *bridge);
	int (*get_modes)(struct drm_bridge *bridge, struct drm_connector *connector);
	enum drm_mode_status (*mode_valid)(struct drm_bridge *bridge,
					   const struct drm_display_info *info,
					   const struct drm_display_mode *mode);
	unsigned int (*tv_supported_modes)(struct drm_bridge *bridge);
	enum drm_connector_tv_mode (*tv_default_mode)(struct drm_bridge *bridge,
						      struct drm_connector *connector);
	enum drm_connector_tv_mode (*tv_resolve_mode)(struct drm_bridge *bridge,
						      enum drm_connector_tv_mode tv_mode,
						      const struct drm_display_mode *mode);
	u32 *(*atomic_get_input_bus_fmts)(struct drm_bridge *bridge,
					  struct drm_bridge_state *bridge_state,
					  struct drm_crtc_state *crtc_state,
					  struct drm_connector_state *conn_state,
					  u32 output_fmt, unsigned int *num_input_fmts);
	int (*atomic_check)(struct drm_bridge *bridge, struct drm_bridge_state *bridge_state,
			    struct drm_crtc_state *crtc_state,
			    struct drm_connector_state *conn_state);
	void (*mode_set)(struct drm_bridge *bridge, const struct drm_display_mode *mode,
			 const struct drm_display_mode *adjusted_mode);
	void (*atomic_enable)(struct drm_bridge *bridge, struct drm_atomic_commit *state);
	void (*atomic_disable)(struct drm_bridge *bridge, struct drm_atomic_commit *state);
	struct drm_bridge_state *(*atomic_create_state)(struct drm_bridge *bridge);
	struct drm_bridge_state *(*atomic_duplicate_state)(struct drm_bridge *bridge);
	void (*atomic_destroy_state)(struct drm_bridge *bridge, struct drm_bridge_state *state);
	void (*debugfs_init)(struct drm_bridge *bridge, struct dentry *root);
};

/* redirect.h says what each of these stands for. */
struct drm_bridge *ad723_hooks_alloc(struct device *dev, const struct ad723_hooks *hooks);
int ad723_hooks_add(struct device *dev, struct drm_bridge *bridge);
struct drm_connector *ad723_connector_create(struct drm_device *drm, struct drm_encoder *encoder);
void ad723_hotplug_notify(struct drm_bridge *bridge, enum drm_connector_status status);
int ad723_lifetime_link(struct drm_bridge *bridge, struct device *dev);
void ad723_lifetime_unregister(struct platform_driver *driver);
struct drm_bridge *ad723_socket_get(const struct device_node *np, int port, int endpoint);
void ad723_socket_put(struct drm_bridge *socket);
int ad723_socket_attach(struct drm_encoder *encoder, struct drm_bridge *socket,
			struct drm_bridge *previous, enum drm_bridge_attach_flags flags);

#endif
