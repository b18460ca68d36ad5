/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_H
#define AD723_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include <drm/drm_bridge.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "ad723_cmdline.h"
#include "ad723_compat.h"
#include "ad723_quirk.h"

#define AD723_NUM_SUPPLIES	2
#define AD723_MAX_BOARD_MODES	16
#define AD723_MAX_OWN_MODES	(2 * AD723_MAX_BOARD_MODES)
#define AD723_NUM_MARGINS	4
#define AD723_WISH_NAME_LEN	48
#define AD723_CLOCK_START_MS	5	/* for a gated crystal oscillator */

struct ad723_chip {
	const char *name;
	const char *supplies[AD723_NUM_SUPPLIES];
	bool has_select;
};

/* How the board's clock makes a standard */
struct ad723_tuning {
	u32 request_hz;
	u32 factor;	/* from the clock to 4FSC: 1, or 4 with SELECT low */
};

/* Fixed once probed. A strapped pin has a NULL descriptor. */
struct ad723_board {
	const struct ad723_chip *chip;
	struct clk *clk;
	struct ad723_tuning tunings[AD723_NUM_STANDARDS];
	struct gpio_desc *ce, *stnd, *sa, *select, *term, *tvdet;
	struct mux_state *mux;
	struct i2c_adapter *ddc;
	const struct ad723_standard *default_std;
	u32 bus_format;
	bool clock_is_fixed;		/* it comes from oscillators that always run */
	bool lends_sync_pins;		/* and has all else that a load check takes */
	bool widescreen;
};

/* What the user can set, through the connector's properties, sysfs or video= */
struct ad723_settings {
	unsigned int tv_mode;		/* an enum drm_connector_tv_mode */
	struct drm_connector_tv_margins margins;
	unsigned int flicker;
	bool widescreen;
	struct ad723_wish mode;		/* takes the place of the one in video= */
};

/*
 * The settings are kept here, and not in the connector's state: that state may
 * be the controller's, and its margins are the derived ones that a scaler needs.
 */
struct ad723_state {
	struct drm_bridge_state base;
	struct ad723_settings settings;
	/* The rest follows from the settings and the CRTC's state. */
	struct drm_display_mode raster;
	const struct ad723_standard *std;
	u32 field_millihz;
	bool average;
	bool claims_pins;
};

enum ad723_cmdline_use {
	AD723_CMDLINE_NONE,
	AD723_CMDLINE_USED,
	AD723_CMDLINE_IGNORED,
};

/* Guarded by the connection_mutex, as is the list of own modes in struct ad723_source. */
struct ad723_modes {
	/* The board's modes, then the rasters of other frame modes that have been listed */
	struct drm_display_mode own[AD723_MAX_OWN_MODES];
	unsigned int num_board, num_skipped;
	struct ad723_wish cmdline;
	const struct ad723_standard *asked;	/* with tv_mode=, or NULL */
	enum ad723_cmdline_use mode_use, margins_use;
	bool warned;				/* of the mode that is ignored */
};

struct ad723_properties {
	struct drm_property *tv_mode, *flicker, *margins[AD723_NUM_MARGINS];
};

struct ad723_connector {
	struct drm_connector own;		/* unused if the controller makes one */
	struct drm_connector_funcs funcs;	/* those of the connector, with ours added */
	struct drm_connector_helper_funcs helper_funcs;
	const struct drm_connector_funcs *base_funcs;
	const struct drm_connector_helper_funcs *base_helper_funcs;
	bool started;				/* under the connection_mutex */
};

struct ad723_hotplug {
	struct work_struct work;		/* enabled while there is a listener */
	struct drm_connector *listener;
	bool reported;				/* under mode_config.mutex */
};

struct ad723_sysfs {
	struct mutex lock;			/* held while @connector is used, and to clear it */
	spinlock_t stored_lock;			/* guards the rest */
	struct drm_connector *connector;	/* once it can take a commit */
	struct ad723_settings stored;
	unsigned int written;			/* which of @stored the user has set */
};

enum ad723_phase {
	AD723_ASLEEP,		/* CE low, clock off */
	AD723_CLOCKED,		/* CE low, clock starting */
	AD723_SETTLING,		/* CE high, TVDET not to be trusted */
	AD723_WATCHING,		/* CE high, TVDET valid */
	AD723_LINGERING,	/* CE high, output off, in case a new mode follows */
};

enum ad723_fault {
	AD723_FAULT_NONE,
	AD723_FAULT_MULTIPLEXER,
	AD723_FAULT_CLOCK_RATE,
	AD723_FAULT_CLOCK,
	AD723_FAULT_GPIO,
	AD723_FAULT_PINMUX,
	AD723_FAULT_TVDET,
};

/* What the callers of ad723_power.c ask for */
struct ad723_goal {
	const struct ad723_standard *std;
	u32 field_millihz;
	bool on;
	bool halted;			/* overrides @on, in system sleep and at the end */
	unsigned int interval_ms;	/* between load checks; 0 for no sensing */
};

struct ad723_power {
	struct mutex lock;		/* guards this, struct ad723_pins and struct ad723_sense */
	struct delayed_work work;
	int irq;			/* TVDET's, or 0 */
	struct ad723_goal goal;
	enum ad723_phase phase;
	ktime_t due;			/* when the phase ends, or its next attempt is made */
	ktime_t on_since;		/* when the output last went on */
	ktime_t linger_until;
	u32 unsettled_fields;		/* that TVDET still needed when the output went off */
	ktime_t mux_until;		/* how long an output that is off keeps the multiplexer */
	bool had_mux;			/* when the system went to sleep */
	enum ad723_fault fault;
	int error;
	unsigned int retry_ms;
	bool logged;
};

struct ad723_pins {
	const struct ad723_standard *std;	/* that the pins and the clock are set for */
	unsigned long clock_hz;
	struct pinctrl *pinctrl;
	struct pinctrl_state *display, *gpio;
	bool has_pinctrl;
	bool for_picture;			/* and so the clock's rate is held */
	bool holds_mux;
	bool clock_never_off;			/* so far, whenever we did not run it */
	bool clock_ready;			/* it needs no time to start */
	bool in_doubt;				/* the pins may not be as we last set them */
};

struct ad723_sense {
	bool possible, present;
	int last_tvdet;			/* negative while there is none */
	ktime_t read_at;		/* the time of that reading */
	unsigned int failures;		/* attempts in a row that gave no reading */
	int error;			/* of the last attempt */
};

struct ad723_load_check {
	struct mutex lock;		/* held while the sync pins are borrowed */
	atomic_t claims;		/* on those pins; rises only under @lock */
	spinlock_t pulse_lock;		/* guards the timing of the pulses */
	unsigned long count, discards;
};

struct ad723_term {
	struct delayed_work work;
	bool on;
};

struct ad723 {
	struct drm_bridge bridge;
	struct device *dev;
	struct ad723_board board;
	struct ad723_source source;
	const struct ad723_quirk *quirk;
	void *quirk_data;
	struct ad723_modes modes;
	struct ad723_properties properties;
	struct ad723_connector connector;
	struct ad723_hotplug hotplug;
	struct ad723_sysfs sysfs;
	struct ad723_power power;
	struct ad723_pins pins;
	struct ad723_sense sense;
	struct ad723_load_check check;
	struct ad723_term term;
	u32 asked_pixel_hz;		/* through debugfs */
	struct list_head interval_node;
	struct list_head unbound_node;
};

static inline struct ad723 *bridge_to_ad723(struct drm_bridge *bridge)
{
	return container_of(bridge, struct ad723, bridge);
}

/* For the holder of the connection_mutex, and for the hooks of the commit that set it. */
static inline struct ad723_state *ad723_current_state(struct ad723 *ad)
{
	return container_of(ad->bridge.base.state, struct ad723_state, base.base);
}

static inline bool ad723_has(struct ad723 *ad, const char *property)
{
	return of_property_present(ad->dev->of_node, property);
}

int ad723_board_parse(struct ad723 *ad);
int ad723_board_claim(struct ad723 *ad);

void ad723_board_modes_read(struct ad723 *ad);
void ad723_board_modes_sift(struct ad723 *ad);

struct ad723 *ad723_bridge_alloc(struct device *dev);

int ad723_connector_create(struct ad723 *ad);
void ad723_connector_adopt(struct ad723 *ad, struct drm_connector *connector);
void ad723_connector_start(struct ad723 *ad, struct drm_connector *connector);
void ad723_connector_detach(struct ad723 *ad);

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root);

int ad723_dt_check(struct ad723 *ad);

void ad723_hotplug_init(struct ad723 *ad);
void ad723_hotplug_start(struct ad723 *ad, struct drm_connector *connector);
void ad723_hotplug_stop(struct ad723 *ad);
enum drm_connector_status ad723_hotplug_status(struct ad723 *ad);

int ad723_interval_add(struct ad723 *ad);

struct ad723 *ad723_lifetime_alloc(struct device *dev, const struct drm_bridge_funcs *funcs);
void ad723_lifetime_link(struct ad723 *ad);
void ad723_lifetime_recall(struct ad723 *ad);
void ad723_lifetime_exit(void);

void ad723_load_check_init(struct ad723 *ad);
int ad723_load_check(struct ad723 *ad, enum ad723_fault *fault);
void ad723_load_check_claim_pins(struct ad723 *ad);
void ad723_load_check_release_pins(struct ad723 *ad);

bool ad723_modes_convert(struct ad723 *ad, const struct drm_display_mode *mode,
			 struct drm_display_mode *raster);
struct ad723_wish ad723_wish_of(const struct drm_cmdline_mode *cmdline);
const char *ad723_wish_name(const struct ad723_wish *wish, char name[AD723_WISH_NAME_LEN]);
bool ad723_modes_holds(struct ad723 *ad, const struct ad723_wish *wish);
bool ad723_modes_margins_fit(struct ad723 *ad, const struct ad723_settings *settings);
void ad723_modes_take_cmdline(struct ad723 *ad, struct drm_cmdline_mode *cmdline,
			      struct ad723_settings *settings);
int ad723_modes_list(struct ad723 *ad, struct drm_connector *connector);

int ad723_pins_init(struct ad723 *ad);
int ad723_pins_set(struct ad723 *ad, enum ad723_fault *fault);
int ad723_pins_hold_mux(struct ad723 *ad, bool hold);
int ad723_pins_prepare(struct ad723 *ad, const struct ad723_standard *std, enum ad723_fault *fault);
void ad723_pins_lower_ce(struct ad723 *ad);
void ad723_pins_release(struct ad723 *ad, bool awake);
void ad723_pins_forget(struct ad723 *ad);

int ad723_power_init(struct ad723 *ad);
void ad723_power_set(struct ad723 *ad, bool on, const struct ad723_state *state);
void ad723_power_set_interval(struct ad723 *ad, unsigned int ms);
bool ad723_power_settled(struct ad723 *ad);
void ad723_power_halt(struct ad723 *ad);
void ad723_power_resume(struct ad723 *ad);
void ad723_power_resume_done(struct ad723 *ad);
const char *ad723_fault_name(enum ad723_fault fault);

int ad723_properties_attach(struct ad723 *ad, struct drm_connector *connector);
unsigned int *ad723_properties_find(struct ad723 *ad, const struct drm_property *property,
				    struct ad723_settings *settings);

int ad723_sense_first(struct ad723 *ad);
int ad723_sense_request_irq(struct ad723 *ad, struct delayed_work *work);
int ad723_sense_update(struct ad723 *ad, int tvdet, bool awake);
void ad723_sense_forget(struct ad723 *ad);

struct drm_bridge_state *ad723_state_create(struct drm_bridge *bridge);
struct drm_bridge_state *ad723_state_duplicate(struct drm_bridge *bridge);
void ad723_state_destroy(struct drm_bridge *bridge, struct drm_bridge_state *state);
struct ad723_state *ad723_state_get(struct ad723 *ad, struct ad723_commit *commit);
int ad723_state_check(struct ad723 *ad, struct drm_connector_state *conn_state);

extern const struct attribute_group *ad723_sysfs_groups[];
void ad723_sysfs_init(struct ad723 *ad);
void ad723_sysfs_start(struct ad723 *ad, struct drm_connector *connector);
void ad723_sysfs_stop(struct ad723 *ad);

void ad723_term_init(struct ad723 *ad);
void ad723_term_follow(struct ad723 *ad, bool on);

#endif
