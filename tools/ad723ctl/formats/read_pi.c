// SPDX-License-Identifier: GPL-2.0-only
/* Raspberry Pi's dpi_timings and hdmi_timings. The field names are those of its manual. */

#include "formats/reader.h"

struct axis {
	u32 active, inverted, front, sync, back;
};

static bool read_axis(struct reader *r, const char * const names[], struct axis *axis)
{
	return read_whole(r, names[0], U16_MAX, &axis->active) &&
	       read_whole(r, names[1], 1, &axis->inverted) &&
	       read_whole(r, names[2], U16_MAX, &axis->front) &&
	       read_whole(r, names[3], U16_MAX, &axis->sync) &&
	       read_whole(r, names[4], U16_MAX, &axis->back);
}

static bool set_mode(struct reader *r, struct axis h, struct axis v, bool interlaced)
{
	struct drm_display_mode *mode = &r->timing.mode;
	u32 htotal = h.active + h.front + h.sync + h.back;
	u32 vtotal = v.active + v.front + v.sync + v.back;
	u32 fields = interlaced ? 2 : 1;

	/*
	 * When interlaced, the active lines are a frame's, but the porches and
	 * sync are one field's, and the half line of each field is left out.
	 */
	if (interlaced)
		vtotal = 2 * (v.active / 2 + v.front + v.sync + v.back) + 1;
	if (htotal > U16_MAX || vtotal > U16_MAX)
		return reader_fail(r, "a raster of %ux%u is over the %u that a mode can hold",
				   htotal, vtotal, U16_MAX);

	mode->hdisplay = h.active;
	mode->hsync_start = mode->hdisplay + h.front;
	mode->hsync_end = mode->hsync_start + h.sync;
	mode->htotal = htotal;
	mode->vdisplay = v.active;
	mode->vsync_start = mode->vdisplay + fields * v.front;
	mode->vsync_end = mode->vsync_start + fields * v.sync;
	mode->vtotal = vtotal;
	mode->flags = (h.inverted ? DRM_MODE_FLAG_NHSYNC : DRM_MODE_FLAG_PHSYNC) |
		      (v.inverted ? DRM_MODE_FLAG_NVSYNC : DRM_MODE_FLAG_PVSYNC) |
		      (interlaced ? DRM_MODE_FLAG_INTERLACE : 0);

	return true;
}

bool read_pi_timings(struct reader *r)
{
	static const char * const h_names[] = {
		"h_active_pixels", "h_sync_polarity", "h_front_porch", "h_sync_pulse",
		"h_back_porch",
	};
	static const char * const v_names[] = {
		"v_active_lines", "v_sync_polarity", "v_front_porch", "v_sync_pulse",
		"v_back_porch",
	};
	u32 pixel_rep, interlaced;
	u64 ignored, microhz;
	struct axis h, v;

	if (word_is(r->at, "="))
		r->at++;

	/* frame_rate is only a label: the clock and the totals make the rate. */
	if (!read_axis(r, h_names, &h) || !read_axis(r, v_names, &v) ||
	    !read_decimal(r, "v_sync_offset_a", &ignored) ||
	    !read_decimal(r, "v_sync_offset_b", &ignored) ||
	    !read_whole(r, "pixel_rep", U16_MAX, &pixel_rep) ||
	    !read_decimal(r, "frame_rate", &ignored) ||
	    !read_whole(r, "interlaced", 1, &interlaced) ||
	    !read_decimal(r, "pixel_freq", &microhz) ||
	    !read_decimal(r, "aspect_ratio", &ignored))
		return false;

	/* The firmware takes the field order as one more number. */
	if (interlaced && word_is_number(r->at))
		r->at++;
	if (r->at->text)
		return reader_fail(r, "\"%.40s\" follows the last of the %d numbers",
				   r->at->text, PI_NUMBERS);
	if (pixel_rep)
		return reader_fail(r, "pixel_rep is %u, and Raspberry Pi defines only 0",
				   pixel_rep);

	return set_clock(r, microhz / 1000000) && set_mode(r, h, v, interlaced);
}
