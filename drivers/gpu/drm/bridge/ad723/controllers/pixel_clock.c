// SPDX-License-Identifier: GPL-2.0-only
/* Asks the pixel clock that the table names what it would make of a rate. */

#include <linux/clk.h>
#include <linux/math.h>
#include <linux/of.h>

#include "quirks.h"

/* From a game console's 256 pixels a line to the fastest built-in mode, in uneven steps */
#define AD723_SAMPLE_MIN_HZ	4800000
#define AD723_SAMPLE_MAX_HZ	27000000
#define AD723_SAMPLE_STEP_HZ	2773000

/* The pixel rate that comes of a request for @hz. A clock that gives no answer counts as exact. */
static u32 ad723_pixel_clock_ask(const void *clock, u32 hz)
{
	const struct ad723_controller *ctrl = clock;
	unsigned int divider = ctrl->info->clock_divider ?: 1;
	long answer_hz;

	if (!hz || hz > INT_MAX / divider)
		return hz;

	answer_hz = clk_round_rate(ctrl->clk, hz * divider);
	if (answer_hz <= 0)
		return hz;

	/* A controller that has a divider sets it to suit the rate that it gets. */
	if (ctrl->info->clock_divider)
		divider = DIV_ROUND_CLOSEST((unsigned long)answer_hz, hz) ?: 1;

	return answer_hz / divider;
}

static bool ad723_is_near(u32 answer_hz, u32 hz)
{
	return abs_diff(answer_hz, hz) <= hz / 50;
}

/*
 * A clock that is running may be barred from changing some of its parents, and then
 * answers with a rate that it will not use once it has stopped for the modeset. So
 * ignore a far answer from a clock that came near every sample before it started.
 */
static u32 ad723_pixel_clock_ask_agile(const void *clock, u32 hz)
{
	u32 answer_hz = ad723_pixel_clock_ask(clock, hz);
	bool sampled = hz >= AD723_SAMPLE_MIN_HZ && hz <= AD723_SAMPLE_MAX_HZ;

	return sampled && !ad723_is_near(answer_hz, hz) ? hz : answer_hz;
}

static bool ad723_pixel_clock_is_agile(const struct ad723_controller *ctrl)
{
	for (u32 hz = AD723_SAMPLE_MIN_HZ; hz <= AD723_SAMPLE_MAX_HZ; hz += AD723_SAMPLE_STEP_HZ)
		if (!ad723_is_near(ad723_pixel_clock_ask(ctrl, hz), hz))
			return false;

	return true;
}

/* Without that clock, rasters are judged at the rate that they ask for. */
void ad723_pixel_clock_attach(struct ad723_controller *ctrl)
{
	const char *name = ctrl->info->clock;
	struct device_node *node;
	struct clk *clk;

	if (!name)
		return;

	/* A node with only one clock need not name it. */
	node = ad723_controller_node(ctrl->encoder);
	clk = of_clk_get_by_name(node, of_property_present(node, "clock-names") ? name : NULL);
	of_node_put(node);
	if (IS_ERR(clk))
		return;

	ctrl->clk = clk;
	ctrl->caps.clock = ctrl;
	ctrl->caps.round_hz = ad723_pixel_clock_is_agile(ctrl) ? ad723_pixel_clock_ask_agile :
								 ad723_pixel_clock_ask;
}
