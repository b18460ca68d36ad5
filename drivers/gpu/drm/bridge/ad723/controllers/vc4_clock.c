// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pixel clocks that vc4's DPI output can make. vc4 accepts any mode and
 * takes the nearest rate, but a Raspberry Pi 0 to 3 has none between 19.2 and
 * 31.26 MHz.
 *
 * While that clock runs, it answers every clk_round_rate() with its present
 * rate. So we ask it for all of its rates at attach, when it is still off.
 */

#include <linux/cleanup.h>
#include <linux/clk.h>

#include "vc4.h"

/* The slowest line of the fewest pixels, and the fastest of the most that vc4 takes */
#define AD723_VC4_MIN_HZ	1900000
#define AD723_VC4_MAX_HZ	170000000

static u32 ad723_vc4_round_hz(const void *clock, u32 hz)
{
	const struct ad723_vc4 *vc4 = clock;
	unsigned int low = 0, high = vc4->num_rates - 1;
	u32 above_hz;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (vc4->rates_hz[middle] < hz)
			low = middle + 1;
		else
			high = middle;
	}

	/* A divider rounds the rate up, by less than 0.5 %. In a gap, the nearer end wins. */
	above_hz = vc4->rates_hz[low];
	if (low && above_hz > hz + hz / 200 && hz - vc4->rates_hz[low - 1] <= above_hz - hz)
		return vc4->rates_hz[low - 1];

	return above_hz;
}

int ad723_vc4_ask_clock(struct ad723_controller *ctrl)
{
	struct device_node *dpi __free(device_node) =
		of_find_compatible_node(NULL, NULL, "brcm,bcm2835-dpi");
	struct clk *clk = of_clk_get_by_name(dpi, "pixel");
	struct ad723_vc4 *vc4 = ctrl->data;
	long hz = AD723_VC4_MIN_HZ, last_hz = 0;

	if (IS_ERR(clk))
		return dev_err_probe(ctrl->dev, PTR_ERR(clk), "cannot get vc4's pixel clock\n");

	vc4->clk = clk;
	while (hz < AD723_VC4_MAX_HZ && vc4->num_rates < AD723_VC4_MAX_RATES) {
		long rate_hz = clk_round_rate(clk, hz);

		if (rate_hz > last_hz) {
			vc4->rates_hz[vc4->num_rates++] = rate_hz;
			last_hz = rate_hz;
		}

		/* A mode gives its clock in kHz. An answer below the request means a gap. */
		hz = rate_hz >= hz ? (rate_hz / 1000 + 1) * 1000 : roundup(hz + hz / 200, 1000);
	}

	if (vc4->num_rates) {
		ctrl->caps.round_hz = ad723_vc4_round_hz;
		ctrl->caps.clock = vc4;
	}

	return 0;
}

/*
 * One parent of the clock is the PLL of the HDMI and composite outputs, which
 * may have changed its rate since we asked. The clock must be off.
 */
bool ad723_vc4_clock_still_fits(const struct ad723_controller *ctrl,
				const struct drm_display_mode *raster)
{
	struct ad723_vc4 *vc4 = ctrl->data;
	long hz = clk_round_rate(vc4->clk, raster->clock * 1000);
	struct drm_display_mode real = *raster;

	real.clock = DIV_ROUND_CLOSEST(hz, 1000);
	if (ad723_timing_check(&real, ctrl->caps.wiring) == AD723_TIMING_OK)
		return true;

	dev_err(ctrl->dev, "sending no sync: the pixel clock now makes %ld Hz, not %d kHz\n", hz,
		raster->clock);

	return false;
}
