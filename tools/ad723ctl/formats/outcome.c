// SPDX-License-Identifier: GPL-2.0-only
/* The mode that video= leads to. The driver's own list decides, for doctor and check alike. */

#include <stdlib.h>

#include "base/util.h"
#include "formats/outcome.h"
#include "timing/rate.h"
#include "timing/size.h"

/* The smallest mode in which the margins must leave a picture. */
static const struct drm_display_mode *tightest_mode(const struct ad723_list *list,
						    const struct ad723_caps *caps)
{
	const struct ad723_candidate *tightest = list->first;

	for (unsigned int i = 0; i < list->count && caps->margins != AD723_MARGINS_BORDERED; i++)
		if (list->candidates[i].preferred &&
		    list->candidates[i].mode.vdisplay < tightest->mode.vdisplay)
			tightest = &list->candidates[i];

	return &tightest->mode;
}

static void describe(struct outcome *outcome, const struct ad723_list *list,
		     const struct ad723_caps *caps)
{
	const struct drm_display_mode *first = &list->first->mode;
	const struct drm_display_mode *tightest = tightest_mode(list, caps);

	outcome->bordered = list->bordered;
	outcome->mode = list->bordered ? list->bordered->mode : *first;
	ad723_timing_complete_sync(&outcome->mode, caps->wiring);

	if (list->first->is_field)
		append(outcome->one_field, sizeof(outcome->one_field),
		       "%s, so the driver sends one field, %ux%u",
		       caps->interlace ? "this kernel garbles interlace on an i.MX6" :
		       "the display controller cannot interlace", first->hdisplay, first->vdisplay);
	if (!list->margins_fit)
		append(outcome->no_picture, sizeof(outcome->no_picture),
		       "the driver ignores the margins, as they leave no picture in %ux%u",
		       tightest->hdisplay, tightest->vdisplay);
}

/* The device tree's timings are not known here, so @size must name a mode. */
struct outcome outcome_of(const struct timing *size, const struct board *board)
{
	struct ad723_list_input input = {
		.caps = board_caps(board),
		.request = {
			.width = size->mode.hdisplay,
			.height = size->mode.vdisplay,
			.refresh = rate_of_fields(size->millihz) / 1000,
			.interlace = size_is_interlaced(size),
		},
		.margins = size->margins,
		.asked = board->standard,
		.usual = &ad723_standards[__builtin_ctzl(board_standards(board))],
	};
	struct ad723_list *list = xcalloc(1, ad723_list_size(&input));
	struct outcome outcome = {};

	ad723_list_fill(list, &input);
	if (list->named && list->first)
		describe(&outcome, list, &input.caps);
	free(list);

	return outcome;
}
