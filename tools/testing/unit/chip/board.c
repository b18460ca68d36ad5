// SPDX-License-Identifier: GPL-2.0-only
/*
 * Just enough hardware for the driver's chip/. A call in an order that the chip
 * does not allow fails the test. The virtual board's model judges the pulses.
 */

#include <kunit/test.h>

#include "chip/chip.h"
#include "board.h"

#define CLOCK_START_MS	5
#define TVDET_WRONG_MS	(100 + 64 * 1001 / 60)	/* after waking, at 59.94 Hz */
#define TVDET_IRQ	1

#define RULE(holds)	KUNIT_ASSERT_TRUE(NULL, holds)

struct gpio_desc {
	const char *name;
	bool *level;
};

struct board board = { .clock_hz = 14318180 };

static bool sync_is_gpio, other_pin;
static ktime_t clock_ready_at, tvdet_right_at;

static struct gpio_desc gpios[] = {
	{ "enable", &board.ce }, { "stnd", &board.stnd }, { "sa", &board.sa },
	{ "tvdet", &board.tv }, { "hsync", &other_pin }, { "vsync", &other_pin },
};

static struct {
	irqreturn_t (*thread)(int irq, void *data);
	void *data;
	int disables;
} tvdet_irq;

/* The one function of the driver's board/ that chip/ calls */
void ad723_board_log_standards(struct device *dev, const struct ad723_board *description)
{
}

/* An awake chip is taken to notice at once. */
void board_set_tv(bool tv)
{
	bool edge = tv != board.tv && board.ce;

	board.tv = tv;
	if (edge && tvdet_irq.thread && !tvdet_irq.disables)
		tvdet_irq.thread(TVDET_IRQ, tvdet_irq.data);
}

struct gpio_desc *gpiod_get(struct device *dev, const char *name, enum gpiod_flags flags)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(gpios); i++)
		if (!strcmp(name, gpios[i].name))
			return &gpios[i];

	return NULL;
}

static void raise_ce(void)
{
	RULE(board.clock_on && ktime_get() >= clock_ready_at);

	if (sync_is_gpio) {
		board.checks++;
		tvdet_right_at = 0;
	} else {
		RULE(board.mux_held && board.rate_held);
		board.wakes++;
		tvdet_right_at = ktime_add_ms(ktime_get(), TVDET_WRONG_MS);
	}
}

int gpiod_direction_output(struct gpio_desc *gpio, int level)
{
	if (!gpio)
		return 0;

	board.accesses++;
	if (gpio->level == &other_pin)
		RULE(sync_is_gpio);
	else if (gpio->level != &board.ce)
		RULE(!board.ce || *gpio->level == level);
	else if (level && !board.ce)
		raise_ce();
	*gpio->level = level;

	return 0;
}

int gpiod_get_value(const struct gpio_desc *gpio)
{
	board.accesses++;

	return ktime_get() >= tvdet_right_at ? *gpio->level : !*gpio->level;
}

int gpiod_to_irq(const struct gpio_desc *gpio)
{
	return board.has_irq ? TVDET_IRQ : -ENXIO;
}

int devm_request_threaded_irq(struct device *dev, int irq, void *handler,
			      irqreturn_t (*thread)(int irq, void *data), unsigned long flags,
			      const char *name, void *data)
{
	tvdet_irq.thread = thread;
	tvdet_irq.data = data;
	tvdet_irq.disables = !!(flags & IRQF_NO_AUTOEN);

	return 0;
}

void enable_irq(int irq)
{
	RULE(tvdet_irq.disables-- > 0);
}

void disable_irq(int irq)
{
	tvdet_irq.disables++;
}

struct clk *devm_clk_get(struct device *dev, const char *name)
{
	return (struct clk *)&board;
}

unsigned long clk_get_rate(struct clk *clk)
{
	return board.clock_hz;
}

int clk_set_rate(struct clk *clk, unsigned long hz)
{
	RULE(!board.ce);
	board.accesses++;
	board.clock_hz = hz;

	return 0;
}

int clk_rate_exclusive_get(struct clk *clk)
{
	RULE(!board.rate_held);
	board.rate_held = true;

	return 0;
}

void clk_rate_exclusive_put(struct clk *clk)
{
	RULE(board.rate_held);
	board.rate_held = false;
}

int clk_prepare_enable(struct clk *clk)
{
	RULE(!board.clock_on);
	board.accesses++;
	board.clock_starts++;
	board.clock_on = !board.clock_error;
	clock_ready_at = ktime_add_ms(ktime_get(), CLOCK_START_MS);

	return board.clock_error;
}

void clk_disable_unprepare(struct clk *clk)
{
	RULE(board.clock_on && !board.ce);
	board.accesses++;
	board.clock_on = false;
}

bool __clk_is_enabled(struct clk *clk)
{
	return board.clock_on;
}

struct mux_state *devm_mux_state_get_optional(struct device *dev, const char *name)
{
	return (struct mux_state *)&board;
}

int mux_state_try_select(struct mux_state *mux)
{
	RULE(!board.mux_held);
	board.accesses++;
	board.mux_held = !board.mux_error;

	return board.mux_error;
}

void mux_state_deselect(struct mux_state *mux)
{
	RULE(board.mux_held && !board.ce);
	board.accesses++;
	board.mux_held = false;
}

struct pinctrl *pinctrl_get(struct device *dev)
{
	return (struct pinctrl *)&board;
}

/* A state is its name. */
struct pinctrl_state *pinctrl_lookup_state(struct pinctrl *pinctrl, const char *name)
{
	return (struct pinctrl_state *)name;
}

int pinctrl_select_state(struct pinctrl *pinctrl, struct pinctrl_state *state)
{
	RULE(!board.ce);
	board.accesses++;
	sync_is_gpio = !strcmp((const char *)state, "gpio");

	return 0;
}
