/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_VC4_H
#define AD723_VC4_H

#include <drm/drm_modeset_helper_vtables.h>

#include "quirks.h"

#define AD723_VC4_PARENTS	8U

/**
 * struct ad723_vc4_rates - what the pixel clock can be made from
 * @parent_hz: the rate of each parent, or 0 for one that must not be used
 * @held_hz: the clock's only rate if it cannot be set, or else 0
 */
struct ad723_vc4_rates {
	u32 parent_hz[AD723_VC4_PARENTS];
	u32 held_hz;
};

/**
 * struct ad723_vc4 - the &ad723_controller.data behind vc4
 * @funcs: a copy of the encoder's helpers, with our hooks
 * @base_funcs: the encoder's own helpers
 * @dpi_control: the DPI block's control register
 * @muted: the raster that is being enabled must not reach the pins
 * @halved_twice: the core gets the length of a field wrong, and the CRTC has our hook
 * @clk: the pixel clock
 * @rates: as they were at the attach
 */
struct ad723_vc4 {
	struct drm_encoder_helper_funcs funcs;
	const struct drm_encoder_helper_funcs *base_funcs;
	void __iomem *dpi_control;
	bool muted;
	bool halved_twice;
	struct clk *clk;
	struct ad723_vc4_rates rates;
};

int ad723_vc4_clock_attach(struct ad723_controller *ctrl, struct device_node *dpi);
int ad723_vc4_clock_pin(const struct ad723_controller *ctrl, const struct drm_display_mode *raster);
const char *ad723_vc4_clock_parent(const struct ad723_controller *ctrl);
void ad723_vc4_vblank_start(const struct ad723_controller *ctrl);
void ad723_vc4_vblank_adjust(const struct ad723_controller *ctrl,
			     struct drm_display_mode *adjusted_mode);

#endif
