// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pixel clock of vc4's DPI output. vc4 accepts any mode, and the clock takes
 * the nearest rate that any of its parents can make. That has two dangers:
 *
 * - A Raspberry Pi 0 to 3 has no steady rate between 19.2 and 31.26 MHz.
 * - One parent is HDMI's PLL. The firmware retunes it when a monitor is plugged
 *   in, and does not tell Linux.
 *
 * So we work out the rate from the steady parents, and allow the clock only that
 * rate, to the hertz. No other parent can then come nearer, whatever vc4 asks for.
 */

#include <linux/clk-provider.h>
#include <linux/clk.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "vc4.h"

/* The divider has four whole bits and eight of fraction. */
#define AD723_VC4_DIVIDER_ONE	0x100
#define AD723_VC4_DIVIDER_MAX	0xfff

/* The firmware changes PLLH for HDMI, and PLLC with the temperature and the supply. */
static bool ad723_vc4_is_steady(const char *parent)
{
	return !strstarts(parent, "pllh") && !strstarts(parent, "pllc");
}

static void ad723_vc4_read_rates(struct clk *clk, struct ad723_vc4_rates *rates)
{
	struct clk_hw *hw = __clk_get_hw(clk);

	*rates = (struct ad723_vc4_rates){};

	/* A clock that another driver holds, or that vc4 left running, has only one answer. */
	if (clk_round_rate(clk, 1000000) == clk_round_rate(clk, 100000000)) {
		rates->held_hz = clk_get_rate(clk);
		return;
	}

	for (unsigned int i = 0; i < min(clk_hw_get_num_parents(hw), AD723_VC4_PARENTS); i++) {
		struct clk_hw *parent = clk_hw_get_parent_by_index(hw, i);

		if (parent && ad723_vc4_is_steady(clk_hw_get_name(parent)))
			rates->parent_hz[i] = clk_hw_get_rate(parent);
	}
}

/* As in clk-bcm2835.c, the divider is rounded down. */
static u32 ad723_vc4_divide(u32 parent_hz, u32 hz)
{
	u64 scaled_hz = mul_u32_u32(parent_hz, AD723_VC4_DIVIDER_ONE);
	u64 divider = div_u64(scaled_hz, hz ?: 1);

	return div_u64(scaled_hz, clamp_val(divider, AD723_VC4_DIVIDER_ONE, AD723_VC4_DIVIDER_MAX));
}

static u32 ad723_vc4_round_hz(const void *clock, u32 hz)
{
	const struct ad723_vc4_rates *rates = clock;
	u32 best_hz = rates->held_hz;

	for (unsigned int i = 0; i < AD723_VC4_PARENTS; i++) {
		u32 made_hz = ad723_vc4_divide(rates->parent_hz[i], hz);

		if (made_hz && (!best_hz || abs_diff(made_hz, hz) < abs_diff(best_hz, hz)))
			best_hz = made_hz;
	}

	return best_hz;
}

int ad723_vc4_clock_attach(struct ad723_controller *ctrl, struct device_node *dpi)
{
	struct clk *clk = of_clk_get_by_name(dpi, "pixel");
	struct ad723_vc4 *vc4 = ctrl->data;

	if (IS_ERR(clk))
		return dev_err_probe(ctrl->dev, PTR_ERR(clk), "cannot get vc4's pixel clock\n");

	vc4->clk = clk;
	ad723_vc4_read_rates(clk, &vc4->rates);
	ctrl->caps.round_hz = ad723_vc4_round_hz;
	ctrl->caps.clock = &vc4->rates;

	return 0;
}

const char *ad723_vc4_clock_parent(const struct ad723_controller *ctrl)
{
	const struct ad723_vc4 *vc4 = ctrl->data;

	return __clk_get_name(clk_get_parent(vc4->clk));
}

/*
 * Ties the clock, which is off, to the rate for @raster until the next call. The
 * rates are read again, since another driver may have changed them after the attach.
 */
int ad723_vc4_clock_pin(const struct ad723_controller *ctrl, const struct drm_display_mode *raster)
{
	const struct ad723_vc4 *vc4 = ctrl->data;
	struct drm_display_mode real = *raster;
	struct ad723_vc4_rates rates;
	const char *parent;
	u32 hz;

	clk_drop_range(vc4->clk);
	ad723_vc4_read_rates(vc4->clk, &rates);
	hz = ad723_vc4_round_hz(&rates, raster->clock * 1000);

	real.clock = DIV_ROUND_CLOSEST(hz, 1000);
	if (ad723_timing_check(&real, ctrl->caps.wiring) != AD723_TIMING_OK) {
		dev_err(ctrl->dev, "sending no sync: the pixel clock now makes %u Hz, not %d kHz\n",
			hz, raster->clock);
		return -ERANGE;
	}

	if (clk_set_rate_range(vc4->clk, hz, hz) || clk_get_rate(vc4->clk) != hz) {
		dev_err(ctrl->dev, "sending no sync: the pixel clock does not take %u Hz\n", hz);
		return -EBUSY;
	}

	parent = ad723_vc4_clock_parent(ctrl);
	if (!parent || !ad723_vc4_is_steady(parent)) {
		dev_err(ctrl->dev, "sending no sync: the pixel clock comes from %s\n",
			parent ?: "nowhere");
		return -EBUSY;
	}

	return 0;
}
