// SPDX-License-Identifier: GPL-2.0-only
/* Where a controller that scales is to put the picture in its raster. */

#include "built_in.h"
#include "convert.h"
#include "view.h"

#define AD723_VISIBLE_PERCENT	90	/* of the raster's width and height, on a CRT */

/* The border that puts the scaled @mode, in its own shape, into the visible part of @raster. */
static void ad723_scaled_border(const struct drm_display_mode *mode,
				const struct drm_display_mode *raster, bool widescreen,
				u32 *across, u32 *down)
{
	u32 mode_shape = mode->hdisplay * (widescreen ? 9 : 3);
	u32 tv_shape = mode->vdisplay * (widescreen ? 16 : 4);
	u32 width = raster->hdisplay * AD723_VISIBLE_PERCENT / 100;
	u32 height = raster->vdisplay * AD723_VISIBLE_PERCENT / 100;

	if (mode_shape > tv_shape)
		height = height * tv_shape / mode_shape;
	else
		width = width * mode_shape / tv_shape;

	*across = (raster->hdisplay - width) / 2;
	*down = (raster->vdisplay - height) / 2;
}

/**
 * ad723_view_place() - place the picture in its raster
 * @caps: the board and its controller
 * @mode: a mode that ad723_convert() accepts
 * @view: the user's settings
 * @raster: the raster of @mode; becomes progressive if the lines are averaged
 * @margins: set to the margins for the controller
 *
 * A controller scales its planes from the size of the mode to that size less
 * the margins. So the right and bottom margins also cover whatever of the mode
 * lies outside the raster.
 *
 * Return: false if the margins leave no picture.
 */
bool ad723_view_place(const struct ad723_caps *caps, const struct drm_display_mode *mode,
		      const struct ad723_view *view, struct drm_display_mode *raster,
		      struct drm_connector_tv_margins *margins)
{
	bool converted = (raster->flags ^ mode->flags) & DRM_MODE_FLAG_INTERLACE;
	struct drm_display_mode field = *raster;
	u32 across = 0, down = 0;
	int width, height;

	if (ad723_built_in_is_scaled(mode))
		ad723_scaled_border(mode, raster, view->widescreen, &across, &down);

	margins->left = across + view->margins.left;
	margins->top = down + view->margins.top;
	width = raster->hdisplay - margins->left - across - view->margins.right;
	height = raster->vdisplay - margins->top - down - view->margins.bottom;
	if (width < 1 || height < 1)
		return false;

	ad723_timing_make_field(&field);
	if (view->average && converted && caps->scales && height > 1 &&
	    ad723_convert_validate(caps, &field) == AD723_TIMING_OK) {
		*raster = field;
		margins->top /= 2;
		height /= 2;
	}

	margins->right = mode->hdisplay - margins->left - width;
	margins->bottom = mode->vdisplay - margins->top - height;

	return true;
}
