/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What has changed in the kernel's interfaces since Linux 6.1. Kbuild defines
 * an AD723_LACKS_ macro for each feature that the kernel's headers do not have.
 */
#ifndef AD723_COMPAT_H
#define AD723_COMPAT_H

#include <linux/cleanup.h>
#include <linux/of.h>
/* In Linux 7.2 this header needs the one above. */
#include <linux/mux/consumer.h>
#include <linux/slab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_bridge.h>

#ifndef kzalloc_obj
#define kzalloc_obj(obj)	kzalloc(sizeof(obj), GFP_KERNEL)
#endif

/* The object that holds one atomic commit */
#ifdef AD723_LACKS_ATOMIC_COMMIT
#define ad723_commit		drm_atomic_state
#define ad723_commit_alloc	drm_atomic_state_alloc
#define ad723_commit_put	drm_atomic_state_put
#else
#define ad723_commit		drm_atomic_commit
#define ad723_commit_alloc	drm_atomic_commit_alloc
#define ad723_commit_put	drm_atomic_commit_put
#endif

/* The last parameter of the enable and disable hooks */
#ifdef AD723_LACKS_ENABLE_COMMIT
#define ad723_enable_arg	drm_bridge_state
#else
#define ad723_enable_arg	ad723_commit
#endif

/* The first parameters of the attach hook */
#ifdef AD723_LACKS_ATTACH_ENCODER
#define AD723_ATTACH_ARGS	struct drm_bridge *bridge
#else
#define AD723_ATTACH_ARGS	struct drm_bridge *bridge, struct drm_encoder *encoder
#endif

/* The parameters of the detect hook */
#ifdef AD723_LACKS_DETECT_CONNECTOR
#define AD723_DETECT_ARGS	struct drm_bridge *bridge
#else
#define AD723_DETECT_ARGS	struct drm_bridge *bridge, struct drm_connector *connector
#endif

/* The hook that makes a bridge's first state */
#ifdef AD723_LACKS_CREATE_STATE
#define AD723_CREATE_STATE	atomic_reset
#else
#define AD723_CREATE_STATE	atomic_create_state
#endif

static inline void ad723_bridge_state_init(struct drm_bridge_state *state,
					   struct drm_bridge *bridge)
{
#ifdef AD723_LACKS_STATE_INIT
	__drm_atomic_helper_bridge_reset(bridge, state);
#else
	__drm_atomic_helper_bridge_state_init(state, bridge);
#endif
}

#ifdef AD723_LACKS_SHORT_ASSIGN_STR
#define ad723_assign_str(field, text)	__assign_str(field, text)
#else
#define ad723_assign_str(field, ...)	__assign_str(field)
#endif

#ifdef AD723_LACKS_TV_MODE
/* The values of "TV mode", which are the same on every kernel */
enum drm_connector_tv_mode {
	DRM_MODE_TV_MODE_NTSC,
	DRM_MODE_TV_MODE_NTSC_443,
	DRM_MODE_TV_MODE_NTSC_J,
	DRM_MODE_TV_MODE_PAL,
	DRM_MODE_TV_MODE_PAL_M,
	DRM_MODE_TV_MODE_PAL_N,
	DRM_MODE_TV_MODE_SECAM,
	DRM_MODE_TV_MODE_MAX,
};
#endif

/* The standard that video= names, or else DRM_MODE_TV_MODE_MAX */
static inline enum drm_connector_tv_mode ad723_cmdline_tv_mode(const struct drm_cmdline_mode *mode)
{
#ifdef AD723_LACKS_TV_MODE
	if (!strcmp(mode->name, "NTSC"))
		return DRM_MODE_TV_MODE_NTSC;

	return strcmp(mode->name, "PAL") ? DRM_MODE_TV_MODE_MAX : DRM_MODE_TV_MODE_PAL;
#else
	return mode->tv_mode_specified ? mode->tv_mode : DRM_MODE_TV_MODE_MAX;
#endif
}

/* Kernels without tv_mode= take the names NTSC and PAL in video=, but give them no size. */
static inline void ad723_cmdline_expand_name(struct drm_cmdline_mode *mode)
{
#ifdef AD723_LACKS_TV_MODE
	enum drm_connector_tv_mode named = ad723_cmdline_tv_mode(mode);

	if (named == DRM_MODE_TV_MODE_MAX)
		return;

	mode->xres = 720;
	mode->yres = named == DRM_MODE_TV_MODE_PAL ? 576 : 480;
	mode->interlace = true;
#endif
}

#ifdef AD723_LACKS_EDID_OVERRIDE_UPDATE
#define drm_edid_override_connector_update	drm_add_override_edid_modes
#endif

#ifdef AD723_LACKS_VBLANK_CRTC
#define drm_crtc_vblank_crtc(crtc)	(&(crtc)->dev->vblank[drm_crtc_index(crtc)])
#endif

#ifdef AD723_LACKS_DEV_PINCTRL
#define dev_pinctrl(dev)		((dev)->pins ? (dev)->pins->p : NULL)
#endif

#ifdef AD723_LACKS_ABS_DIFF
#define abs_diff(a, b)			((a) > (b) ? (a) - (b) : (b) - (a))
#endif

/* min() used to warn of any two types that differ. Newer kernels check the driver's signs. */
#ifdef AD723_LACKS_MIXED_MIN
#undef __typecheck
#define __typecheck(...)		1
#endif

#ifdef AD723_LACKS_IN_RANGE
#define in_range(value, start, length)	((u64)(value) - (start) < (length))
#endif

#ifdef AD723_LACKS_COUNT_NODES
static inline size_t list_count_nodes(struct list_head *head)
{
	struct list_head *node;
	size_t count = 0;

	list_for_each(node, head)
		count++;

	return count;
}
#endif

#ifdef AD723_LACKS_DECLARE_SEQ_BUF
#define DECLARE_SEQ_BUF(name, n) \
	struct seq_buf name = { .buffer = (char[n]) {}, .size = (n) }
#define seq_buf_str(buf)		(seq_buf_terminate(buf), (buf)->buffer)
#endif

#ifdef AD723_LACKS_PARAM_DESC
#define KUNIT_ARRAY_PARAM_DESC(name, array, member)				\
	static void name##_describe(typeof(&(array)[0]) row, char *text)	\
	{									\
		strscpy(text, row->member, KUNIT_PARAM_DESC_SIZE);		\
	}									\
	KUNIT_ARRAY_PARAM(name, array, name##_describe)
#endif

#ifdef AD723_LACKS_KFREE_MIGHTSLEEP
#define kfree_rcu_mightsleep(pointer)	kfree_rcu(pointer)
#endif

#ifdef AD723_LACKS_SHORT_STRSCPY
#define ad723_strscpy(to, from, size, ...)	strscpy(to, from, size)
#define strscpy(to, ...)	ad723_strscpy(to, __VA_ARGS__, ARRAY_SIZE(to))
#endif

#ifdef AD723_LACKS_FREE_NODE
static inline void __free_device_node(struct device_node **np)
{
	of_node_put(*np);
}
#endif

#ifdef AD723_LACKS_SCOPED_CHILD
#define for_each_child_of_node_scoped(parent, child)					\
	for (struct device_node *child __free(device_node) = of_get_next_child(parent, NULL);	\
	     child; child = of_get_next_child(parent, child))
#endif

#ifdef AD723_LACKS_PROPERTY_PRESENT
#define of_property_present		of_property_read_bool
#endif

#ifdef AD723_LACKS_PROPERTY_EVENT
#define drm_sysfs_connector_property_event	drm_sysfs_connector_status_event
#endif

/* The member of struct drm_fb_helper that points to its framebuffer device */
#ifdef AD723_LACKS_HELPER_INFO
#define ad723_fb_info	fbdev
#else
#define ad723_fb_info	info
#endif

/* Older kernels prepare the console's helper in its first hotplug event. */
#ifdef AD723_LACKS_HELPER_BPP
#include <drm/drm_fb_helper.h>

static inline void ad723_fb_helper_prepare(struct drm_device *drm, struct drm_fb_helper *helper,
					   unsigned int bpp,
					   const struct drm_fb_helper_funcs *funcs)
{
	helper->preferred_bpp = bpp;
}
#else
#define ad723_fb_helper_prepare	drm_fb_helper_prepare
#endif

/* Older kernels have no optional multiplexer, and no stubs for a kernel without any. */
#ifdef AD723_LACKS_OPTIONAL_MUX
static inline struct mux_state *devm_mux_state_get_optional(struct device *dev, const char *name)
{
	if (!IS_ENABLED(CONFIG_MULTIPLEXER) || !of_property_present(dev->of_node, "mux-states"))
		return NULL;

	return devm_mux_state_get(dev, name);
}
#endif

#endif
