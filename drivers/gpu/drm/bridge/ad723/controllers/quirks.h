/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_CONTROLLERS_QUIRKS_H
#define AD723_CONTROLLERS_QUIRKS_H

#include <linux/device.h>

#include <drm/drm_encoder.h>

#include "../ad723_compat.h"
#include "controllers.h"

/**
 * struct ad723_quirk - the workarounds for one controller's driver
 * @name: that of the controller in the table
 * @follows_raster: @pre_enable makes the controller follow the adjusted mode
 * @attach: called as the bridge attaches; completes &ad723_controller.caps
 * @detach: restores what @attach changed
 * @start: called once the controller has made all of its CRTCs
 * @leave: checks a commit that leaves the connector without a CRTC
 * @adjust: edits a new adjusted mode, in the check phase
 * @pre_enable: called before the controller's encoder is enabled for @raster. It
 *	returns an error if @raster cannot be sent, and then keeps the sync pins quiet.
 * @clock_parent: the name of the clock that the pixel clock comes from
 *
 * Every hook is optional.
 */
struct ad723_quirk {
	const char *name;
	bool follows_raster;
	int (*attach)(struct ad723_controller *ctrl);
	void (*detach)(const struct ad723_controller *ctrl);
	void (*start)(const struct ad723_controller *ctrl);
	int (*leave)(struct drm_connector_state *conn_state);
	void (*adjust)(const struct ad723_controller *ctrl, struct drm_display_mode *adjusted_mode);
	int (*pre_enable)(const struct ad723_controller *ctrl,
			  const struct drm_display_mode *raster);
	const char *(*clock_parent)(const struct ad723_controller *ctrl);
};

const struct ad723_controller_info *ad723_controller_find(struct drm_encoder *encoder);
struct device_node *ad723_controller_node(struct drm_encoder *encoder);
void ad723_pixel_clock_attach(struct ad723_controller *ctrl);

extern const struct ad723_quirk ad723_imx_quirk;
#ifdef AD723_QUIRKS
extern const struct ad723_quirk ad723_rp1_quirk;
extern const struct ad723_quirk ad723_tilcdc_quirk;
extern const struct ad723_quirk ad723_vc4_quirk;

int ad723_rp1_wait_for_pio(struct device *dev, bool interlace, enum ad723_sync_wiring wiring);
#endif

#endif
