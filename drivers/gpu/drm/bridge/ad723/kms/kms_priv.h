/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_KMS_PRIV_H
#define AD723_KMS_PRIV_H

#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include <drm/drm_bridge.h>

#include "../ad723_compat.h"
#include "../board/board.h"
#include "../chip/chip.h"
#include "../controllers/controllers.h"
#include "../tv/tv.h"
#include "kms.h"

#define AD723_MAX_BOARD_MODES	16
#define AD723_MAX_CUSTOM_MODES	(2 * AD723_MAX_BOARD_MODES)
#define AD723_REQUEST_NAME_LEN	48

/* What the user can set, through the connector's properties, sysfs or video= */
struct ad723_settings {
	unsigned int tv_mode;		/* an enum drm_connector_tv_mode */
	struct drm_connector_tv_margins margins;
	unsigned int underscan;		/* 0 for off; otherwise these two add to the margins */
	unsigned int hborder, vborder;
	unsigned int flicker;
	bool widescreen;
	struct ad723_mode_request mode;	/* takes the place of the one in video= */
};

/*
 * The settings are kept here, and not in the connector's state: that state may
 * be the controller's, and its margins are the derived ones that a scaler needs.
 */
struct ad723_state {
	struct drm_bridge_state base;
	struct ad723_settings settings;
	bool flicker_written;		/* in this very commit */
	/* The rest follows from the settings and the CRTC's state. */
	struct drm_display_mode mode;	/* all zeros while the connector has no CRTC */
	struct drm_display_mode raster;
	const struct ad723_standard *std;
	u32 field_millihz;
	bool average;
	bool claims_sync;
};

struct ad723_hotplug {
	struct work_struct work;
	struct drm_connector *listener;	/* while it is registered */
	bool reported;			/* to DRM; under mode_config.mutex */
	enum ad723_tv notified;		/* to the users of sysfs; belongs to the work */
};

/* The way to the settings from outside DRM */
struct ad723_sysfs {
	struct mutex lock;		/* held while @output is used, and to clear it */
	spinlock_t stored_lock;		/* guards the rest */
	struct ad723_output *output;	/* while its connector can take a commit */
	struct ad723_settings stored;
	unsigned int written;		/* which of @stored the user has set */
};

/**
 * struct ad723_bridge - lives from probe until the DRM core is done with it
 * @base: the bridge
 * @dev: the encoder's device
 * @board: a copy of the board's description
 * @chip: a reference to the chip
 * @output: set from attach to detach
 * @hotplug: passes the chip's news on to DRM
 * @sysfs: the settings that outlast an output
 * @unbound_node: see lifetime.c
 */
struct ad723_bridge {
	struct drm_bridge base;
	struct device *dev;
	const struct ad723_board *board;
	struct ad723_chip *chip;
	struct ad723_output *output;
	struct ad723_hotplug hotplug;
	struct ad723_sysfs sysfs;
	struct list_head unbound_node;
};

enum ad723_cmdline_use {
	AD723_CMDLINE_NONE,
	AD723_CMDLINE_USED,
	AD723_CMDLINE_IGNORED,
};

/* Guarded by the connection_mutex */
struct ad723_mode_store {
	/* The board's modes, then the rasters of other frame modes that have been listed */
	struct drm_display_mode custom[AD723_MAX_CUSTOM_MODES];
	unsigned int num_custom, num_board, num_skipped;
	struct drm_display_mode *edid;		/* as of the last probe */
	unsigned int num_edid;
	struct ad723_mode_request cmdline;
	const struct ad723_standard *asked;	/* with tv_mode=, or NULL */
	enum ad723_cmdline_use mode_use, margins_use;
	bool warned;				/* of the mode that is ignored */
};

enum ad723_property {
	AD723_PROP_TV_MODE,
	AD723_PROP_FLICKER,
	AD723_PROP_LEFT,
	AD723_PROP_RIGHT,
	AD723_PROP_TOP,
	AD723_PROP_BOTTOM,
	/* The rest exist only where the controller scales. */
	AD723_PROP_UNDERSCAN,
	AD723_PROP_HBORDER,
	AD723_PROP_VBORDER,
	AD723_NUM_PROPERTIES
};

/* The parts of struct ad723_settings that sysfs writes */
#define AD723_SET_TV_MODE	BIT(0)
#define AD723_SET_MARGINS	BIT(1)
#define AD723_SET_FLICKER	BIT(2)
#define AD723_SET_ASPECT	BIT(3)
#define AD723_SET_MODE		BIT(4)

/**
 * struct ad723_output - lives from attach to detach
 * @bridge: its owner
 * @ctrl: the display controller, and what the board can send through it
 * @connector: ours or the controller's, once it has been given its first settings
 * @own: our connector, if the controller leaves that to us
 * @adoption: our hooks in the controller's connector, if it does not
 * @properties: the connector's TV properties; NULL for one that it lacks
 * @modes: what the list of modes is made from
 * @raster_error: why the controller runs with no sync, or 0
 * @announce: tells programs of a new list of modes
 * @announced: the settings that they know of; under the connection_mutex
 * @console_stale: the console's framebuffer is of an earlier size; belongs to @announce
 * @console: for the console's renewal; belongs to @announce
 * @asked_pixel_hz: the last rate written to debugfs
 */
struct ad723_output {
	struct ad723_bridge *bridge;
	const struct ad723_controller *ctrl;
	struct drm_connector *connector;
	struct drm_connector *own;
	struct ad723_adoption *adoption;
	struct drm_property *properties[AD723_NUM_PROPERTIES];
	struct ad723_mode_store modes;
	int raster_error;
	struct delayed_work announce;
	struct ad723_settings announced;
	bool console_stale;
	struct ad723_console console;
	u32 asked_pixel_hz;
};

static inline struct ad723_bridge *to_ad723_bridge(struct drm_bridge *bridge)
{
	return container_of(bridge, struct ad723_bridge, base);
}

/* For the holder of the connection_mutex, and for the hooks of the commit that set it. */
static inline struct ad723_state *ad723_current_state(struct ad723_bridge *ad)
{
	return container_of(ad->base.base.state, struct ad723_state, base.base);
}

/* The margins with GNOME's and KDE's underscan, which exists only where the controller scales */
static inline struct drm_connector_tv_margins
ad723_total_margins(const struct ad723_settings *settings)
{
	struct drm_connector_tv_margins margins = settings->margins;

	if (settings->underscan) {
		margins.left += settings->hborder;
		margins.right += settings->hborder;
		margins.top += settings->vborder;
		margins.bottom += settings->vborder;
	}

	return margins;
}

/* A resistor ladder needs neither flag; they suit a video DAC in its place. */
#define AD723_BUS_FLAGS (DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE)

int ad723_adopt_prepare(struct ad723_output *out);
void ad723_adopt(struct ad723_output *out, struct drm_connector *connector);
void ad723_adopt_undo(struct ad723_output *out);

void ad723_announce_init(struct ad723_output *out);
void ad723_announce(struct ad723_output *out);
bool ad723_announce_resizes(struct ad723_output *out, const struct ad723_settings *old,
			    const struct ad723_settings *new);

int ad723_connector_create(struct ad723_output *out);
void ad723_connector_destroy(struct ad723_output *out);

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root);

int ad723_hotplug_init(struct ad723_bridge *ad);
void ad723_hotplug_watch(struct ad723_bridge *ad, struct ad723_chip *chip);
const char *ad723_tv_name(enum ad723_tv tv);
void ad723_hotplug_start(struct ad723_bridge *ad, struct drm_connector *connector);
void ad723_hotplug_stop(struct ad723_bridge *ad);
enum drm_connector_status ad723_hotplug_status(struct ad723_bridge *ad);

struct ad723_bridge *ad723_lifetime_alloc(struct device *dev, const struct drm_bridge_funcs *funcs);
void ad723_lifetime_link(struct ad723_bridge *ad);
void ad723_lifetime_reprobe(struct ad723_bridge *ad);

void ad723_modes_init(struct ad723_output *out);
bool ad723_modes_convert(struct ad723_output *out, const struct drm_display_mode *mode,
			 struct drm_display_mode *raster);
struct ad723_list *ad723_modes_collect(struct ad723_output *out,
				       const struct ad723_settings *settings);
bool ad723_modes_margins_fit(struct ad723_output *out, const struct ad723_settings *settings);
bool ad723_modes_can_send(struct ad723_output *out, const struct ad723_settings *settings);
int ad723_modes_list(struct ad723_output *out, struct drm_connector *connector);

struct ad723_output *ad723_output_create(struct ad723_bridge *ad);
void ad723_output_destroy(struct ad723_output *out);
int ad723_output_set_bus_info(struct ad723_output *out, struct drm_connector *connector);
int ad723_output_get_modes(struct ad723_output *out, struct drm_connector *connector);
void ad723_output_register(struct ad723_output *out, struct drm_connector *connector);
void ad723_output_unregister(struct ad723_output *out);

int ad723_properties_create(struct ad723_output *out);
void ad723_properties_attach(struct ad723_output *out, struct drm_connector *connector);
int ad723_properties_set(struct ad723_output *out, struct drm_connector_state *conn_state,
			 struct drm_property *property, u64 val);
int ad723_properties_get(struct ad723_output *out, struct drm_property *property, u64 *val);
void ad723_properties_notify(struct ad723_output *out, struct ad723_settings old,
			     struct ad723_settings new);

struct ad723_mode_request ad723_request_of(const struct drm_cmdline_mode *cmdline);
const char *ad723_request_name(const struct ad723_mode_request *request,
			       char name[AD723_REQUEST_NAME_LEN]);
enum ad723_cmdline_use ad723_cmdline_use(const struct ad723_mode_request *request,
					 const struct ad723_list *list);

void ad723_settings_init(struct ad723_bridge *ad);
void ad723_settings_start(struct ad723_output *out);
void ad723_settings_stop(struct ad723_bridge *ad);
struct ad723_settings ad723_settings_read(struct ad723_bridge *ad);
int ad723_settings_write(struct ad723_bridge *ad, const struct ad723_settings *new,
			 unsigned int which);

struct drm_bridge_state *ad723_state_create(struct drm_bridge *bridge);
struct drm_bridge_state *ad723_state_duplicate(struct drm_bridge *bridge);
void ad723_state_destroy(struct drm_bridge *bridge, struct drm_bridge_state *state);
struct ad723_state *ad723_state_get(struct ad723_bridge *ad, struct ad723_commit *commit);
int ad723_state_check(struct ad723_output *out, struct drm_connector_state *conn_state);

void ad723_video_option_read(struct ad723_output *out, struct ad723_settings *settings);

#endif
