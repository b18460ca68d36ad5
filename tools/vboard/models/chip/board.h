/* SPDX-License-Identifier: GPL-2.0-only */
/* What surrounds the chip on a board, behind the kernel's real interfaces. */
#ifndef VBOARD_BOARD_H
#define VBOARD_BOARD_H

#include <linux/clk-provider.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/notifier.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/regulator/driver.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "chip.h"

#define EXPANDER_ACCESS_US	200

enum { BANK_FAST, BANK_EXPANDER, BANKS };

enum resource_kind {
	FAIL_GPIO, FAIL_GPIO_OUTPUT, FAIL_IRQ, FAIL_CLOCK, FAIL_CLOCK_ENABLE,
	FAIL_CLOCK_RATE, FAIL_SUPPLY, FAIL_PINCTRL, FAIL_GPIO_VALUE, FAIL_TVDET, FAILS
};

enum failure { FAILURE_OFF = 0, FAILURE_DEFER = 1, FAILURE_ERROR = 2, FAILURE_ANY = 3 };

/* A GPIO controller. */
struct bank {
	struct board *board;
	struct gpio_chip gpio;
	u32 output, value;		/* a bit for each line */

	struct irq_domain *domain;
	unsigned int irq;
	struct work_struct irq_work;	/* the expander's interrupt thread */
	u32 irq_edges;			/* those that interrupt */
	bool irq_unmasked, irq_latched;
};

struct supply {
	struct board *board;
	struct regulator_desc desc;
	struct regulator_dev *regulator;
	struct device_node *node;
};

struct stall {
	struct hrtimer timer;
	u32 at_ns, gap_ns, busy_ns;
	u64 late_ns;			/* the longest that one had to wait */
	struct rnd_state random;
};

struct board {
	struct device *dev;
	const char *label;
	struct list_head link;

	/* Guards the chip and all else that changes after probe. See board_lock(). */
	raw_spinlock_t lock;
	unsigned long irq_flags;
	struct chip chip;
	struct hrtimer timer;
	u64 timer_ns;

	struct bank banks[BANKS];
	u32 irqs;

	struct pinctrl_desc mux;
	bool mux_used;

	struct clk_hw clock;
	struct notifier_block clock_notifier;
	u32 clock_reset_hz;
	u32 other_oscillator_hz, oscillator_line;	/* which chooses it while high */

	struct supply supplies[SUPPLIES];

	struct i2c_adapter ddc;
	u8 edid_offset;			/* guarded by the I2C bus lock */
	u32 ddc_transfers;

	struct {
		enum failure how;
		u32 skip;
		bool once;
	} fails[FAILS];
	u32 failed_calls;
	struct stall stall;
	u32 slow_ns, clock_lie_hz;
	bool forget;
};

extern const char *const load_names[LOADS];

/* board.c */
void board_refresh_sync(void);
struct chip *board_lock(struct board *board) __acquires(&board->lock);
void board_unlock(struct board *board) __releases(&board->lock);
bool board_pulse(struct board *board, enum pin pin, bool level);
enum hrtimer_restart board_timer(struct hrtimer *timer);
int board_fails(struct board *board, enum resource_kind kind, enum failure how);
struct device_node *board_child(struct board *board, const char *name);

int board_add_clock(struct board *board);
void board_forget_clock(struct board *board);
void clock_gate(struct board *board, bool on);
void clock_tune(struct board *board, u32 hz);
void clock_follow_lines(struct board *board);

int board_add_si5351(struct board *board);

int board_add_gpios(struct board *board);
void board_forget_gpios(struct board *board);

int bank_add_irq(struct bank *bank);
int bank_to_irq(struct gpio_chip *gpio, unsigned int line);

int board_add_mux(struct board *board);
void board_forget_mux(struct board *board);

int board_add_supplies(struct board *board);
void board_hide_supplies(struct board *board, u32 first);

int board_add_ddc(struct board *board);

int board_add_stall(struct board *board);
void stall_at(struct stall *stall, u32 at_ns, u32 busy_ns);
void stall_often(struct stall *stall, u32 gap_ns, u32 busy_ns);
void stall_ce_rose(struct stall *stall);

extern const struct file_operations board_control_fops;
extern const struct file_operations board_state_fops;

#endif
