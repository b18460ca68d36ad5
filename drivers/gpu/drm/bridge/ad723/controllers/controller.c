// SPDX-License-Identifier: GPL-2.0-only
/* Works out what a board can send through its controller, and calls that controller's quirk. */

#include <linux/clk.h>
#include <linux/slab.h>

#include "quirks.h"

static const struct ad723_quirk *ad723_quirk_find(const char *name)
{
	static const struct ad723_quirk none;
	static const struct ad723_quirk * const quirks[] = {
		&ad723_imx_quirk,
#ifdef AD723_QUIRKS
		&ad723_rp1_quirk,
		&ad723_tilcdc_quirk,
		&ad723_vc4_quirk,
#endif
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(quirks); i++)
		if (!strcmp(name, quirks[i]->name))
			return quirks[i];

	return &none;
}

static enum ad723_margins ad723_margins(const struct ad723_controller_info *info)
{
	if (!info->driver)
		return AD723_MARGINS_HINT;

	return info->scales ? AD723_MARGINS_SCALED : AD723_MARGINS_BORDERED;
}

static struct ad723_caps ad723_combine(const struct ad723_controller *ctrl,
				       const struct ad723_caps *board)
{
	const struct ad723_controller_info *info = ctrl->info;
	enum ad723_frames frames = info->no_frame_modes ? AD723_FRAMES_NONE : board->frames;
	bool converts = frames != AD723_FRAMES_NONE &&
			(info->follows_raster || ctrl->quirk->follows_raster);

	return (struct ad723_caps){
		.wiring = board->wiring,
		.standards = board->standards,
		.interlace = board->interlace && !info->no_interlace,
		.odd_lines = info->odd_lines,
		.frames = converts ? AD723_FRAMES_FIELD_RATE : frames,
#ifdef AD723_QUIRKS
		.lists_interlaced = info->lists_interlaced,
#else
		/* A controller drops the interlaced modes if it cannot send them. */
		.lists_interlaced = true,
#endif
		.scales = converts && info->scales,
		.margins = ad723_margins(info),
		.width_align = info->width_align,
		.max_porch = info->max_porch,
		.min_khz = info->min_khz,
		.clock_permille = info->clock_permille,
	};
}

/* Call this early in probe. Returns -EPROBE_DEFER while the controller could not make the sync. */
int ad723_controller_wait(struct device *dev, bool interlace, enum ad723_sync_wiring wiring)
{
#ifdef AD723_QUIRKS
	return ad723_rp1_wait_for_pio(dev, interlace, wiring);
#else
	return 0;
#endif
}

/**
 * ad723_controller_attach() - recognise the controller, and apply its workarounds
 * @dev: the TV encoder's device
 * @encoder: the controller's output, which the bridge is attaching to
 * @board: what the device tree allows, whatever the controller
 *
 * Return: the controller, which does not change from now on, or an error.
 */
const struct ad723_controller *ad723_controller_attach(struct device *dev,
						       struct drm_encoder *encoder,
						       const struct ad723_caps *board)
{
	struct ad723_controller *ctrl = kzalloc_obj(*ctrl);
	int ret;

	if (!ctrl)
		return ERR_PTR(-ENOMEM);

	ctrl->dev = dev;
	ctrl->encoder = encoder;
	ctrl->info = ad723_controller_find(encoder);
	ctrl->quirk = ad723_quirk_find(ctrl->info->name);
	ctrl->caps = ad723_combine(ctrl, board);
	ad723_pixel_clock_attach(ctrl);

	ret = ctrl->quirk->attach ? ctrl->quirk->attach(ctrl) : 0;
	if (ret) {
		clk_put(ctrl->clk);
		kfree(ctrl);
		return ERR_PTR(ret);
	}

	return ctrl;
}

/* Frees @ctrl. */
void ad723_controller_detach(const struct ad723_controller *ctrl)
{
	if (ctrl->quirk->detach)
		ctrl->quirk->detach(ctrl);

	clk_put(ctrl->clk);
	kfree(ctrl);
}

/* Call this once the controller has made all of its CRTCs. */
void ad723_controller_start(const struct ad723_controller *ctrl)
{
	if (ctrl->quirk->start)
		ctrl->quirk->start(ctrl);
}

/* Call this in the check phase, if the connector's new state has no CRTC. */
int ad723_controller_leave(const struct ad723_controller *ctrl,
			   struct drm_connector_state *conn_state)
{
	return ctrl->quirk->leave ? ctrl->quirk->leave(conn_state) : 0;
}

/* Call this in the check phase, with a new adjusted mode. */
void ad723_controller_adjust(const struct ad723_controller *ctrl,
			     struct drm_display_mode *adjusted_mode)
{
	if (ctrl->quirk->adjust)
		ctrl->quirk->adjust(ctrl, adjusted_mode);
}

/*
 * Call this just before the controller's encoder is enabled. It is too late to refuse
 * the commit, so after an error the controller runs, but sends no sync.
 */
int ad723_controller_pre_enable(const struct ad723_controller *ctrl,
				const struct drm_display_mode *raster)
{
	return ctrl->quirk->pre_enable ? ctrl->quirk->pre_enable(ctrl, raster) : 0;
}

/* The name of the clock that the pixel clock comes from, or NULL if that is not known. */
const char *ad723_controller_clock_parent(const struct ad723_controller *ctrl)
{
	return ctrl->quirk->clock_parent ? ctrl->quirk->clock_parent(ctrl) : NULL;
}
