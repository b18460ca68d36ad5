/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_QUIRK_H
#define AD723_QUIRK_H

#include <linux/types.h>

struct ad723;
struct drm_display_mode;
struct drm_encoder;

/**
 * struct ad723_quirk - what one display controller can do, and the help that its driver needs
 * @name: of the controller, for debugfs
 * @driver: the name of its DRM driver
 * @no_interlace: it accepts an interlaced mode, but does not interlace
 * @follows_raster: its pixel clock comes from the adjusted mode, or @pre_enable sees to that
 * @lists_interlaced: the interlaced modes are listed beside their frame modes
 * @scales: it scales its planes into the connector's margins
 * @attach: called as the bridge attaches; may narrow &ad723.source
 * @detach: restores what @attach changed
 * @start: called once the controller has made all of its CRTCs
 * @adjust: edits a new adjusted mode, in the check phase
 * @pre_enable: called before the encoder is enabled
 *
 * Every hook is optional.
 */
struct ad723_quirk {
	const char *name;
	const char *driver;
	bool no_interlace;
	bool follows_raster;
	bool lists_interlaced;
	bool scales;
	int (*attach)(struct ad723 *ad);
	void (*detach)(struct ad723 *ad);
	void (*start)(struct ad723 *ad);
	void (*adjust)(struct ad723 *ad, struct drm_display_mode *adjusted_mode);
	void (*pre_enable)(struct ad723 *ad);
};

/* Never NULL: a controller that is not known gets a quirk that does nothing. */
#ifdef AD723_QUIRKS
const struct ad723_quirk *ad723_quirk_find(struct drm_encoder *encoder);
#else
static inline const struct ad723_quirk *ad723_quirk_find(struct drm_encoder *encoder)
{
	/* The controller drops the interlaced modes if it cannot send them. */
	static const struct ad723_quirk none = { .name = "other", .lists_interlaced = true };

	return &none;
}
#endif

#endif
