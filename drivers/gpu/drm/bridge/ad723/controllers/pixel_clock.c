// SPDX-License-Identifier: GPL-2.0-only
/* Asks the pixel clock that the table names what it would make of a rate. */

#include <linux/clk.h>
#include <linux/math.h>
#include <linux/of.h>

#include "quirks.h"

/*
 * A clock that is running may be barred from changing some of its parents, and then
 * answers with a rate that it will not use once it has stopped for the modeset. So
 * believe only an answer within 2 %. Not even the worst of those refuses a listed mode.
 */
static u32 ad723_pixel_clock_round_hz(const void *clock, u32 hz)
{
	const struct ad723_controller *ctrl = clock;
	unsigned int divider = ctrl->info->clock_divider ?: 1;
	long answer_hz;

	if (!hz || hz > LONG_MAX / divider)
		return hz;

	answer_hz = clk_round_rate(ctrl->clk, hz * divider) / (long)divider;

	return answer_hz > 0 && abs(answer_hz - (long)hz) <= hz / 50 ? answer_hz : hz;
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
	ctrl->caps.round_hz = ad723_pixel_clock_round_hz;
	ctrl->caps.clock = ctrl;
}
