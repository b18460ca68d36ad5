/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_VC4_H
#define AD723_VC4_H

#include <drm/drm_modeset_helper_vtables.h>

#include "quirks.h"

/* Room for every rate of two parents, through a divider of 12 bits */
#define AD723_VC4_MAX_RATES	8192

/**
 * struct ad723_vc4 - the &ad723_controller.data behind vc4
 * @funcs: a copy of the encoder's helpers, or unused if those accept interlace
 * @base_funcs: the encoder's own helpers
 * @halved_twice: the core gets the length of a field wrong, and the CRTC has our hook
 * @clk: the pixel clock
 * @num_rates: the length of @rates_hz
 * @rates_hz: every rate that the pixel clock can make, in rising order
 */
struct ad723_vc4 {
	struct drm_encoder_helper_funcs funcs;
	const struct drm_encoder_helper_funcs *base_funcs;
	bool halved_twice;
	struct clk *clk;
	unsigned int num_rates;
	u32 rates_hz[AD723_VC4_MAX_RATES];
};

int ad723_vc4_ask_clock(struct ad723_controller *ctrl);
bool ad723_vc4_clock_still_fits(const struct ad723_controller *ctrl,
				const struct drm_display_mode *raster);
void ad723_vc4_vblank_start(const struct ad723_controller *ctrl);
void ad723_vc4_vblank_adjust(const struct ad723_controller *ctrl,
			     struct drm_display_mode *adjusted_mode);

#endif
