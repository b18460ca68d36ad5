/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_H
#define AD723_H

#include <linux/atomic.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include <drm/drm_bridge.h>

#include "ad723_standard.h"
#include "ad723_timing.h"

#define AD723_NUM_SUPPLIES	2
#define AD723_MAX_BOARD_MODES	16
#define AD723_CLOCK_START_MS	5	/* for a gated crystal oscillator */
#define AD723_INTERVAL_MS	1000	/* between looks for a TV */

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
	struct drm_bridge *socket;
	struct clk *clk;
	struct ad723_tuning tunings[AD723_NUM_STANDARDS];
	struct gpio_desc *ce, *stnd, *sa, *select, *term, *tvdet;
	struct mux_state *mux;
	struct i2c_adapter *ddc;
	struct pinctrl *pinctrl;	/* only if it has all that sensing takes */
	struct pinctrl_state *pins_default, *pins_gpio;
	enum ad723_sync_wiring wiring;
	u32 bus_format;
	unsigned long offered;		/* the standards that it can make */
	const struct ad723_standard *default_std;
	struct drm_display_mode modes[AD723_MAX_BOARD_MODES];
	unsigned int num_modes;
};

enum ad723_phase {
	AD723_ASLEEP,		/* CE low, clock off */
	AD723_CLOCKED,		/* CE low, clock starting */
	AD723_SETTLING,		/* CE high, TVDET not to be trusted */
	AD723_WATCHING,		/* CE high, TVDET valid */
};

struct ad723_power {
	/*
	 * Guards the power, sense and TERM state against other callers. The
	 * works use that state without it: whoever changes it stops them first.
	 */
	struct mutex lock;
	struct delayed_work work;
	const struct ad723_standard *std;
	enum ad723_phase phase;
	u32 field_millihz;
	unsigned int settle_ms;		/* of sync that TVDET still takes, */
	ktime_t settle_from;		/* counted from here */
	unsigned long clock_hz;
	int irq;
	bool on, halted, holds_rate, holds_mux;
};

struct ad723_sense {
	struct work_struct hpd_work;	/* enabled while DRM listens */
	unsigned int interval_ms;	/* between looks for a TV; 0 for none */
	unsigned int failures;		/* in a row, to read TVDET */
	bool possible, present;
	int last_tvdet;			/* negative while there is none */
};

struct ad723_check {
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
	struct drm_cmdline_mode cmdline;	/* under the connection_mutex */
	struct ad723_power power;
	struct ad723_sense sense;
	struct ad723_check check;
	struct ad723_term term;
};

static inline struct ad723 *bridge_to_ad723(struct drm_bridge *bridge)
{
	return container_of(bridge, struct ad723, bridge);
}

struct ad723 *ad723_bridge_alloc(struct device *dev);

int ad723_board_parse(struct ad723 *ad);
int ad723_board_get_ddc(struct ad723 *ad, struct device_node *np);
int ad723_board_claim(struct ad723 *ad);

bool ad723_cmdline_mode(struct ad723 *ad, struct drm_connector *connector,
			const struct list_head *others, enum ad723_family family,
			struct drm_display_mode *mode);
void ad723_cmdline_drop(struct ad723 *ad);

void ad723_debugfs_init(struct drm_bridge *bridge, struct dentry *root);

void ad723_modes_read(struct ad723 *ad);
void ad723_modes_sift(struct ad723 *ad);
const char *ad723_modes_refusal(struct ad723 *ad, const struct drm_display_mode *mode);
const struct ad723_standard *ad723_modes_standard(struct ad723 *ad,
						  struct drm_connector *connector);
int ad723_modes_list(struct ad723 *ad, struct drm_connector *connector);

int ad723_power_init(struct ad723 *ad);
void ad723_power_stop(struct ad723 *ad);
void ad723_power_start(struct ad723 *ad);
void ad723_power_on(struct ad723 *ad, const struct ad723_standard *std, u32 field_millihz);
void ad723_power_off(struct ad723 *ad);
void ad723_power_expect(struct ad723 *ad, enum ad723_family family);
int ad723_power_peek(struct ad723 *ad);
void ad723_power_halt(struct ad723 *ad);
void ad723_power_resume(struct ad723 *ad);

int ad723_pins_init(struct ad723 *ad);
int ad723_pins_set(struct ad723 *ad);
int ad723_pins_prepare(struct ad723 *ad);
void ad723_pins_report(struct ad723 *ad, int error);
void ad723_pins_sleep(struct ad723 *ad);

int ad723_irq_request(struct ad723 *ad, struct delayed_work *work);

int ad723_sense_init(struct ad723 *ad);
int ad723_sense_first(struct ad723 *ad);
void ad723_sense_update(struct ad723 *ad, int tvdet, bool awake);

void ad723_check_init(struct ad723 *ad);
int ad723_check_load(struct ad723 *ad);
void ad723_check_claim_pins(struct ad723 *ad);
void ad723_check_release_pins(struct ad723 *ad);
void ad723_check_restore_pins(struct ad723 *ad);

void ad723_term_init(struct ad723 *ad);
void ad723_term_start(struct ad723 *ad);
void ad723_term_stop(struct ad723 *ad);

#endif
