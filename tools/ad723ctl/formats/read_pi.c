// SPDX-License-Identifier: GPL-2.0-only
/* The 17 numbers of Raspberry Pi's dpi_timings. The field names are those of its manual. */

#include <stdlib.h>

#include "formats/reader.h"

/* How far frame_rate may be from the true rate: as rounded, and as people write it. */
#define ROUNDED_MILLIHZ	500
#define LOOSE_MILLIHZ	1500

static bool read_axis(struct reader *r, const char * const names[], u32 figures[], u32 *inverted)
{
	return read_whole(r, names[0], U16_MAX, &figures[0]) &&
	       read_whole(r, names[1], 1, inverted) &&
	       read_whole(r, names[2], U16_MAX, &figures[1]) &&
	       read_whole(r, names[3], U16_MAX, &figures[2]) &&
	       read_whole(r, names[4], U16_MAX, &figures[3]);
}

/* From frame_rate or twice it, whichever is nearer, to the field rate. */
static u64 rate_error(const struct drm_display_mode *mode, u64 label_millihz)
{
	long long millihz = ad723_timing_rates(mode).field_millihz;
	long long once = llabs(millihz - (long long)label_millihz);
	long long twice = llabs(millihz - 2 * (long long)label_millihz);

	return once < twice ? once : twice;
}

/*
 * The firmware counts an interlaced timing's porches and sync for one field,
 * without its half line. The KMS drivers of RGB hats count them for a frame,
 * as the reader has so far. Only frame_rate tells which is meant.
 */
static bool choose_counting(struct reader *r, u32 figures[NUM_FIGURES], u64 label_millihz)
{
	struct drm_display_mode by_frame = r->timing.mode, *mode = &r->timing.mode;
	u64 frame_error = rate_error(&by_frame, label_millihz), field_error;

	figures[V_FRONT] *= 2;
	figures[V_SYNC] *= 2;
	figures[V_BACK] = 2 * figures[V_BACK] + !(figures[V_ACTIVE] & 1);
	if (!set_porches(r, figures))
		return false;
	field_error = rate_error(mode, label_millihz);

	if (field_error > ROUNDED_MILLIHZ && frame_error < field_error &&
	    frame_error <= LOOSE_MILLIHZ) {
		*mode = by_frame;
		r->timing.format = FORMAT_HAT;
	} else if (field_error > LOOSE_MILLIHZ) {
		reader_warn(r, "frame_rate %g suits porches neither of a field, as read, %s%.2f Hz)",
			    label_millihz / 1e3, "nor of a frame (",
			    ad723_timing_rates(&by_frame).field_millihz / 1e3);
	}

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
	u32 figures[NUM_FIGURES], h_inverted, v_inverted, pixel_rep, interlaced;
	u64 ignored, label_microhz, microhz;

	r->timing.format = FORMAT_PI;
	if (!read_axis(r, h_names, &figures[H_ACTIVE], &h_inverted) ||
	    !read_axis(r, v_names, &figures[V_ACTIVE], &v_inverted) ||
	    !read_decimal(r, "v_sync_offset_a", &ignored) ||
	    !read_decimal(r, "v_sync_offset_b", &ignored) ||
	    !read_whole(r, "pixel_rep", U16_MAX, &pixel_rep) ||
	    !read_decimal(r, "frame_rate", &label_microhz) ||
	    !read_whole(r, "interlaced", 1, &interlaced) ||
	    !read_decimal(r, "pixel_freq", &microhz) ||
	    !read_decimal(r, "aspect_ratio", &ignored))
		return false;

	/* The firmware takes the field order as one more number. */
	if (interlaced && word_is_number(r->at))
		r->at++;
	if (r->at->text && !word_is(r->at, ","))
		return reader_fail(r, "\"%.40s\" follows the last of the %d numbers",
				   r->at->text, PI_NUMBERS);
	if (pixel_rep)
		return reader_fail(r, "pixel_rep is %u, and Raspberry Pi defines only 0",
				   pixel_rep);

	r->timing.mode.flags = (h_inverted ? DRM_MODE_FLAG_NHSYNC : DRM_MODE_FLAG_PHSYNC) |
			       (v_inverted ? DRM_MODE_FLAG_NVSYNC : DRM_MODE_FLAG_PVSYNC) |
			       (interlaced ? DRM_MODE_FLAG_INTERLACE : 0);

	return set_clock(r, microhz / 1000000) && set_porches(r, figures) &&
	       (!interlaced || choose_counting(r, figures, label_microhz / 1000));
}

/* Scripts and prose mention the keywords too, and RetroArch's is mostly empty. */
bool starts_pi_timings(const struct reader *r)
{
	static const char * const keywords[] = {
		"dpi_timings", "hdmi_timings", "hdmi_timings:0", "hdmi_timings:1",
		"crt_switch_timings", "crt_switch_timings_ntsc", "crt_switch_timings_pal", NULL
	};
	const struct word *value = r->at + 1 + word_is(r->at + 1, "=");

	if (!word_is_any(r->at, keywords) || (value->quoted && !value->text[0]))
		return false;

	return (r->at == r->statement && !r->at->opens) || word_is_number(value) ||
	       word_starts(value, "$");
}

bool read_keyword_pi_timings(struct reader *r)
{
	r->at++;
	reader_skip(r, "=");

	return read_pi_timings(r);
}
