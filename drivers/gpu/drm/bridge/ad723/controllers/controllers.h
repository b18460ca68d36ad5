/* SPDX-License-Identifier: GPL-2.0-only */
/* What is known of display controllers, and the help that some of their drivers need. */
#ifndef AD723_CONTROLLERS_H
#define AD723_CONTROLLERS_H

#include <linux/types.h>

#include "../tv/tv.h"

struct ad723_quirk;
struct clk;
struct device;
struct drm_client_funcs;
struct drm_connector_state;
struct drm_encoder;
struct drm_fb_helper_funcs;

/**
 * struct ad723_controller_info - the facts about one display controller
 * @name: of the controller, for debugfs
 * @driver: the name of its DRM driver, or NULL for a controller that is not in the table
 * @compatible: the only SoCs that this is about, ending with NULL; or NULL for any
 * @encoder_type: the only kind of its encoders that this is about, or 0 for any
 * @no_interlace: it does not interlace, even if it accepts an interlaced mode
 * @no_frame_modes: it cannot send a progressive mode as an interlaced raster
 * @no_tv_type: for a connector of the type TV, it does not send parallel RGB
 * @odd_lines: it adds a line to an interlaced raster that has an even number
 * @follows_raster: it takes its pixel clock and its timing from the adjusted mode
 * @lists_interlaced: the interlaced modes are listed beside their frame modes
 * @own_console: its driver has a console of its own, in place of the core's
 * @scales: it scales its planes into the connector's margins
 * @width_align: the width of a picture is a multiple of this, unless it is 0
 * @max_porch: its driver garbles a horizontal porch of 0 or above this, unless this is 0
 * @min_khz: its lowest pixel clock, or 0
 * @clock: the clock in its node that its driver sets to the pixel rate, or NULL
 * @clock_divider: the usual setting of its own divider after that clock, or 0 if it has none
 * @clock_permille: without @clock, how far the real rate may be from the mode's
 */
struct ad723_controller_info {
	const char *name;
	const char *driver;
	const char * const *compatible;
	int encoder_type;
	bool no_interlace;
	bool no_frame_modes;
	bool no_tv_type;
	bool odd_lines;
	bool follows_raster;
	bool lists_interlaced;
	bool own_console;
	bool scales;
	unsigned int width_align;
	unsigned int max_porch;
	unsigned int min_khz;
	const char *clock;
	unsigned int clock_divider;
	unsigned int clock_permille;
};

/**
 * struct ad723_controller - the controller that feeds one encoder, from attach to detach
 * @dev: the TV encoder's device, for its node and for messages
 * @encoder: the controller's output
 * @info: the facts; never NULL
 * @caps: what the board can send through this controller
 * @clk: the clock that @info names, or NULL; private to this folder
 * @quirk: the workaround for this controller; private to this folder
 * @data: belongs to @quirk
 */
struct ad723_controller {
	struct device *dev;
	struct drm_encoder *encoder;
	const struct ad723_controller_info *info;
	struct ad723_caps caps;
	struct clk *clk;
	const struct ad723_quirk *quirk;
	void *data;
};

int ad723_controller_wait(struct device *dev, bool interlace, enum ad723_sync_wiring wiring);
const struct ad723_controller *ad723_controller_attach(struct device *dev,
						       struct drm_encoder *encoder,
						       const struct ad723_caps *board);
void ad723_controller_detach(const struct ad723_controller *ctrl);
int ad723_controller_leave(const struct ad723_controller *ctrl,
			   struct drm_connector_state *conn_state);
void ad723_controller_start(const struct ad723_controller *ctrl);
void ad723_controller_adjust(const struct ad723_controller *ctrl,
			     struct drm_display_mode *adjusted_mode);
int ad723_controller_pre_enable(const struct ad723_controller *ctrl,
				const struct drm_display_mode *raster);
const char *ad723_controller_clock_parent(const struct ad723_controller *ctrl);

/* What it takes to make the console's client again. @client_funcs is NULL while it exists. */
struct ad723_console {
	const struct drm_client_funcs *client_funcs;
	const struct drm_fb_helper_funcs *helper_funcs;
	unsigned int bpp;
};

#if defined(AD723_QUIRKS) && defined(CONFIG_DRM_FBDEV_EMULATION)
bool ad723_console_is_open(const struct ad723_controller *ctrl);
bool ad723_console_renew(const struct ad723_controller *ctrl, struct ad723_console *console);
#else
static inline bool ad723_console_is_open(const struct ad723_controller *ctrl)
{
	return false;
}

static inline bool ad723_console_renew(const struct ad723_controller *ctrl,
				       struct ad723_console *console)
{
	return true;
}
#endif

#endif
