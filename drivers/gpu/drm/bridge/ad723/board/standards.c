// SPDX-License-Identifier: GPL-2.0-only
/* Which standards the board's straps, clock and sockets leave. */

#include <linux/clk.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/string.h>

#include "board_priv.h"

/*
 * Notes how to ask the clock for standard @id, if it can make that. It may have
 * other users, so it is not set. A clock multiplexer rounds down, and would miss
 * an oscillator that is one hertz fast: hence the second request.
 */
static bool ad723_find_tuning(struct ad723_board *board, struct clk *clk, unsigned int id,
			      u32 factor)
{
	const struct ad723_standard *std = &ad723_standards[id];
	u32 exact_hz = DIV_ROUND_CLOSEST(std->fsc4_hz, factor);
	u32 top_hz = (std->fsc4_hz + ad723_standard_slack_hz(std)) / factor;
	struct ad723_tuning *tuning = &board->tunings[id];

	*tuning = (struct ad723_tuning){ exact_hz, factor };
	if (ad723_standard_clock_fits(std, clk_round_rate(clk, exact_hz) * factor))
		return true;

	tuning->request_hz = top_hz;

	return ad723_standard_clock_fits(std, clk_round_rate(clk, top_hz) * factor) ||
	       ad723_standard_clock_fits(std, clk_get_rate(clk) * factor);
}

static int ad723_find_standards(struct device *dev, struct ad723_board *board, struct clk *clk,
				u32 sdtv)
{
	unsigned long hz = board->clock_hz;
	bool fsc_clock = board->variant->has_select && in_range(hz, 3000000, 2000000);
	bool pal_clock = ad723_standard_clock_fits(&ad723_standards[AD723_PAL],
						   fsc_clock ? 4 * hz : hz);
	bool any_stnd = ad723_has(dev, "stnd-gpios") || ad723_has(dev, "adi,stnd-selects-clock");
	u32 factor = ad723_strap(dev, "adi,select-level", !fsc_clock) ? 1 : 4;
	bool stnd = ad723_strap(dev, "adi,stnd-level", !pal_clock);
	bool sa = ad723_strap(dev, "adi,sa-level", 0);
	const struct ad723_standard *wired = NULL;

	for (unsigned int i = 0; i < AD723_NUM_STANDARDS; i++) {
		const struct ad723_standard *std = &ad723_standards[i];

		if (!(sdtv & std->sdtv) || (std->stnd != stnd && !any_stnd) ||
		    (std->sa != sa && !ad723_has(dev, "sa-gpios")))
			continue;

		wired = wired ?: std;
		if (ad723_has(dev, "select-gpios") ?
		    ad723_find_tuning(board, clk, i, 1) || ad723_find_tuning(board, clk, i, 4) :
		    ad723_find_tuning(board, clk, i, factor))
			board->standards |= BIT(i);
	}

	if (!wired)
		return dev_err_probe(dev, -EINVAL,
				     "STND, SA and sdtv-standards leave no standard\n");
	if (!board->standards)
		return dev_err_probe(dev, -EINVAL,
				     "the %s clock fits no standard: it gives %lu Hz, %s needs %u Hz\n",
				     factor == 1 ? "4FSC" : "FSC", hz, wired->name,
				     DIV_ROUND_CLOSEST(wired->fsc4_hz, factor));

	return 0;
}

static int ad723_find_default(struct device *dev, struct ad723_board *board)
{
	const char *name = NULL;
	unsigned int i;

	of_property_read_string(dev->of_node, "adi,default-standard", &name);

	for_each_set_bit(i, &board->standards, AD723_NUM_STANDARDS) {
		if (!name || !strcasecmp(name, ad723_standards[i].name)) {
			board->default_std = &ad723_standards[i];
			return 0;
		}
	}

	return dev_err_probe(dev, -EINVAL,
			     "adi,default-standard \"%s\" is not a standard of this board\n", name);
}

/* Whether the clock of @np comes only from oscillators that nothing can stop. */
static bool ad723_clock_is_fixed(struct device_node *np)
{
	struct of_phandle_iterator it;
	bool fixed = true;
	int ret;

	of_for_each_phandle(&it, ret, np, "clocks", "#clock-cells", 0) {
		if (of_device_is_compatible(it.node, "gpio-mux-clock") ||
		    of_device_is_compatible(it.node, "fixed-factor-clock"))
			fixed &= ad723_clock_is_fixed(it.node);
		else
			fixed &= !!of_device_is_compatible(it.node, "fixed-clock");
	}

	return fixed;
}

/* @sdtv is what the sockets allow. The clock is only asked: the chip gets its own handle. */
int ad723_board_read_standards(struct device *dev, struct ad723_board *board, u32 sdtv)
{
	struct clk *clk = clk_get(dev, NULL);
	int ret;

	if (IS_ERR(clk))
		return dev_err_probe(dev, PTR_ERR(clk), "no 4FSC clock\n");

	board->clock_hz = clk_get_rate(clk);
	board->clock_is_fixed = ad723_clock_is_fixed(dev->of_node);
	ret = ad723_find_standards(dev, board, clk, sdtv);
	clk_put(clk);
	if (ret)
		return ret;

	return ad723_find_default(dev, board);
}

/* Logs the board's standards, unless it has them all. */
void ad723_board_log_standards(struct device *dev, const struct ad723_board *board)
{
	char names[64];
	unsigned int i;
	int length = 0;

	if (board->standards == GENMASK(AD723_NUM_STANDARDS - 1, 0))
		return;

	for_each_set_bit(i, &board->standards, AD723_NUM_STANDARDS)
		length += scnprintf(names + length, sizeof(names) - length, " %s",
				    ad723_standards[i].name);

	dev_info(dev, "offers%s (the clock is at %lu Hz)\n", names, board->clock_hz);
}
