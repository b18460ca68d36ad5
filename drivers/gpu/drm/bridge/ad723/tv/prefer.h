/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AD723_TV_PREFER_H
#define AD723_TV_PREFER_H

#include <linux/types.h>

#include "timing.h"

/* Where a mode comes from. A list of candidates is in this order. */
enum ad723_origin {
	AD723_FROM_USER,		/* named by video=, or one field of that */
	AD723_FROM_EDID,		/* of an override EDID, */
	AD723_FROM_EDID_PREFERRED,	/* and the one that it prefers */
	AD723_FROM_BOARD,		/* in the device tree */
	AD723_FROM_DRIVER,		/* built in */
};

/**
 * struct ad723_candidate - a mode that the board can send
 * @mode: a raster, or a scaled mode
 * @origin: where it comes from
 * @converted: it is listed as a frame mode or a scaled mode, which every program can use
 * @garbled: the controller would garble it, so nothing is to start in it
 * @is_field: it stands in for an interlaced mode that the user has named
 * @preferred: set by ad723_prefer()
 * @raster_preferred: preferred as the raster that it is, and not as a frame mode
 * @hidden: it is not to be listed
 */
struct ad723_candidate {
	struct drm_display_mode mode;
	enum ad723_origin origin;
	bool converted;
	bool garbled;
	bool is_field;
	bool preferred;
	bool raster_preferred;
	bool hidden;
};

enum ad723_family ad723_prefer_family(const struct ad723_candidate *list, unsigned int count,
				      const struct ad723_standard *asked,
				      const struct ad723_standard *usual);
void ad723_prefer(struct ad723_candidate *list, unsigned int count,
		  const struct ad723_standard *asked, const struct ad723_standard *usual);

#endif
