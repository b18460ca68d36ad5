/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_H
#define AD723_H

#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/workqueue.h>

#include <drm/drm_bridge.h>
#include <drm/drm_connector.h>

#include "ad723_standard.h"
#include "ad723_timing.h"

struct clk;
struct dentry;
struct gpio_desc;
struct i2c_adapter;
struct pinctrl;
struct pinctrl_state;

#define AD723_NUM_SUPPLIES 2

struct ad723_chip {
	const char *name;
	const char *supplies[AD723_NUM_SUPPLIES];
	bool has_sa_term_tvdet;
};

enum ad723_phase {
	AD723_ASLEEP,		/* CE low, clock off */
	AD723_CLOCKED,		/* CE low, clock starting */
	AD723_SETTLING,		/* CE high, TVDET not to be trusted */
	AD723_WATCHING,		/* CE high, TVDET valid */
};

struct ad723 {
	struct drm_bridge bridge;
	struct device *dev;

	/* The board. Fixed once probed; a strapped pin has a NULL descriptor. */
	const struct ad723_chip *chip;
	struct clk *clk;
	struct gpio_desc *ce, *stnd, *sa, *term, *tvdet;
	struct i2c_adapter *ddc;
	struct pinctrl *pinctrl;
	struct pinctrl_state *pins_default, *pins_gpio;
	enum ad723_sync_wiring wiring;
	u32 bus_format;
	unsigned long offered;
	const struct ad723_standard *default_std;
	bool can_sense;
	int irq;

	/*
	 * Guards the power state below against other callers. The two works
	 * use that state without it: whoever changes it stops them first.
	 */
	struct mutex lock;
	struct delayed_work power_work;
	struct delayed_work term_work;
	struct notifier_block interval_nb;
	const struct ad723_standard *std;
	enum ad723_phase phase;
	unsigned int settle_ms;
	unsigned int failures;	/* in a row, to read TVDET */
	unsigned long clock_hz;
	unsigned long checks, discards;
	bool on, halted, terminate, last_tvdet;

	/* What power_work has sensed, and what hotplug_work has told DRM. */
	struct work_struct hotplug_work;
	struct drm_connector *listener;
	bool sensed, reported;
};

static inline struct ad723 *bridge_to_ad723(struct drm_bridge *bridge)
{
	return container_of(bridge, struct ad723, bridge);
}

/* ad723_board.c */
int ad723_board_init(struct ad723 *ad);

/* ad723_bridge.c */
extern const struct drm_bridge_funcs ad723_bridge_funcs;
const struct ad723_standard *ad723_initial_standard(struct ad723 *ad,
						    const struct drm_connector *connector);
int ad723_set_bus_info(struct ad723 *ad, struct drm_display_info *info);
int ad723_get_modes(struct drm_bridge *bridge, struct drm_connector *connector);

/* ad723_check.c */
int ad723_load_check(struct ad723 *ad);

/* ad723_connector.c */
int ad723_connector_create(struct ad723 *ad);
bool ad723_connector_is_ours(const struct drm_connector *connector);

/* ad723_debugfs.c */
void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root);

/* ad723_hotplug.c */
void ad723_hotplug_init(struct ad723 *ad);
void ad723_hotplug_start(struct ad723 *ad, struct drm_connector *connector);
void ad723_hotplug_stop(struct ad723 *ad);
void ad723_hotplug_sensed(struct ad723 *ad, bool present);
enum drm_connector_status ad723_hotplug_status(struct ad723 *ad,
					       const struct drm_connector *connector);

/* ad723_power.c */
int ad723_power_init(struct ad723 *ad);
void ad723_power_on(struct ad723 *ad, const struct ad723_standard *std, u32 field_millihz);
void ad723_power_off(struct ad723 *ad);
void ad723_power_halt(struct ad723 *ad);
void ad723_power_resume(struct ad723 *ad);

#endif
