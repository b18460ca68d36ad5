// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the table cannot say about the IPU of an i.MX5 or i.MX6, since it depends
 * on the SoC and on the kernel. This file only reads, so it is in every build.
 */

#include <linux/clk.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "quirks.h"

#define AD723_IMX_MAX_DIVIDER	255

struct ad723_imx {
	u32 ipu_hz;
};

/*
 * As in ipu_di_config_clock(): a whole division of the IPU's own clock is used
 * if it comes within 1 %. Any other rate comes from a fractional PLL.
 */
static u32 ad723_imx_round_hz(const void *clock, u32 hz)
{
	const struct ad723_imx *imx = clock;
	u32 divided_hz, permille;

	if (hz < 1000)
		return hz;

	divided_hz = imx->ipu_hz / clamp_val(DIV_ROUND_CLOSEST(imx->ipu_hz, hz), 1,
					     AD723_IMX_MAX_DIVIDER);
	permille = divided_hz / (hz / 1000);

	return permille >= 990 && permille < 1010 ? divided_hz : hz;
}

/*
 * Linux's driver makes interlaced sync, but reads the picture straight through, so
 * each field gets one half of it. With the two patches that fix this, the first
 * bridge of the chain, which is that driver's own, says that it allows interlace.
 */
static bool ad723_imx_scans_fields(struct drm_encoder *encoder)
{
	return list_first_entry(&encoder->bridge_chain, struct drm_bridge,
				chain_node)->interlace_allowed;
}

static int ad723_imx_attach(struct ad723_controller *ctrl)
{
	struct device_node *ipu = ad723_controller_node(ctrl->encoder);
	struct clk *clk = of_clk_get_by_name(ipu, "bus");
	struct ad723_imx *imx;
	u32 ipu_hz;

	of_node_put(ipu);
	if (IS_ERR(clk))
		return dev_err_probe(ctrl->dev, PTR_ERR(clk), "cannot get the IPU's clock\n");

	ipu_hz = clk_get_rate(clk);
	clk_put(clk);

	imx = kzalloc_obj(*imx);
	if (!imx)
		return -ENOMEM;

	imx->ipu_hz = ipu_hz;
	ctrl->data = imx;
	ctrl->caps.round_hz = ad723_imx_round_hz;
	ctrl->caps.clock = imx;
	ctrl->caps.garbles_interlace = ctrl->caps.interlace &&
				       !ad723_imx_scans_fields(ctrl->encoder);

	return 0;
}

static void ad723_imx_detach(const struct ad723_controller *ctrl)
{
	kfree(ctrl->data);
}

const struct ad723_quirk ad723_imx_quirk = {
	.name = "imx",
	.attach = ad723_imx_attach,
	.detach = ad723_imx_detach,
};
