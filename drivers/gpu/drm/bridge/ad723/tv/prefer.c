// SPDX-License-Identifier: GPL-2.0-only
/* Which of a connector's modes are preferred. */

#include "built_in.h"
#include "prefer.h"

static bool ad723_is_wanted(const struct ad723_candidate *candidate)
{
	return candidate->origin != AD723_FROM_EDID && candidate->origin != AD723_FROM_DRIVER;
}

/*
 * The family to start in. The first of these decides: the mode that video=
 * names, the standard @asked for with tv_mode= (or NULL), the EDID, the board's
 * own modes, and the board's @usual standard.
 */
enum ad723_family ad723_prefer_family(const struct ad723_candidate *list, unsigned int count,
				      const struct ad723_standard *asked,
				      const struct ad723_standard *usual)
{
	for (unsigned int i = 0; i < count; i++)
		if (asked ? list[i].origin == AD723_FROM_USER : ad723_is_wanted(&list[i]))
			return ad723_timing_family(&list[i].mode);

	return asked ? asked->family : usual->family;
}

/*
 * Programs take the first preferred mode that they can use, and the core sorts
 * the preferred modes by size. So once one mode is preferred, only smaller ones
 * can follow it. One of those should be a fallback: a progressive mode of at
 * most 720 pixels, for a program or a controller that drops the first.
 */
void ad723_prefer(struct ad723_candidate *list, unsigned int count,
		  const struct ad723_standard *asked, const struct ad723_standard *usual)
{
	enum ad723_family family = ad723_prefer_family(list, count, asked, usual);
	bool have_converted = false, have_fallback = false;
	int first_area = 0;

	for (struct ad723_candidate *candidate = list; candidate < list + count; candidate++) {
		const struct drm_display_mode *mode = &candidate->mode;
		bool progressive = !(mode->flags & DRM_MODE_FLAG_INTERLACE);
		int area = mode->hdisplay * mode->vdisplay;
		bool wanted = ad723_is_wanted(candidate);

		if (candidate->garbled)
			continue;

		if (candidate->origin == AD723_FROM_DRIVER) {
			bool needed = progressive ? !have_fallback : !first_area;
			int width = mode->hdisplay / (ad723_built_in_is_doubled(mode) ? 2 : 1);

			wanted = needed && width == AD723_FULL_WIDTH;
			/* Without a preferred mode, a program takes the largest. Make that 720. */
			candidate->hidden = needed && width > AD723_FULL_WIDTH;
		} else if (candidate->origin != AD723_FROM_BOARD && progressive && have_converted) {
			wanted = false;
		}

		if (!wanted || (first_area && area >= first_area) ||
		    !ad723_family_allows(family, ad723_timing_rates(mode).field_millihz))
			continue;

		candidate->preferred = true;
		first_area = first_area ?: area;
		have_converted |= candidate->converted;
		have_fallback |= have_converted ||
				 (progressive && mode->hdisplay <= AD723_FULL_WIDTH);
	}
}
