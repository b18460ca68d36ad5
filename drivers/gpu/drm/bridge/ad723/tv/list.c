// SPDX-License-Identifier: GPL-2.0-only
/* The modes of one connector: the user's, the EDID's, the board's, and the built-in ones. */

#include "border.h"
#include "built_in.h"
#include "convert.h"
#include "list.h"

#define AD723_NUM_NAMED		2	/* the mode that video= names, and one field of it */
#define AD723_NUM_BORDERED	2	/* the mode to start in, and its progressive fallback */

/* Puts @mode at @index of @list, if the board can send it. */
static bool ad723_insert(struct ad723_list *list, const struct ad723_caps *caps, unsigned int index,
			 const struct drm_display_mode *mode, enum ad723_origin origin)
{
	struct drm_display_mode raster;

	if (ad723_convert(caps, mode, &raster) != AD723_TIMING_OK)
		return false;

	for (unsigned int i = list->count++; i > index; i--)
		list->candidates[i] = list->candidates[i - 1];

	list->candidates[index] = (struct ad723_candidate){
		.mode = *mode,
		.origin = origin,
		.converted = caps->frames != AD723_FRAMES_NONE &&
			     raster.flags & DRM_MODE_FLAG_INTERLACE,
		.garbled = caps->garbles_interlace && raster.flags & DRM_MODE_FLAG_INTERLACE,
	};

	return true;
}

/* Puts the requested mode first, and one field of it for whatever cannot interlace. */
static bool ad723_insert_named(struct ad723_list *list, const struct ad723_list_input *input)
{
	enum ad723_family family = ad723_prefer_family(list->candidates, list->count,
						       input->asked, input->usual);
	const struct ad723_caps *caps = &input->caps;
	struct drm_display_mode mode;
	bool whole;

	if (!ad723_cmdline_mode(caps, input->request, list->candidates, list->count, family, &mode))
		return false;

	mode.type |= DRM_MODE_TYPE_USERDEF;
	whole = ad723_insert(list, caps, 0, &mode, AD723_FROM_USER);
	if (!(mode.flags & DRM_MODE_FLAG_INTERLACE))
		return whole;

	mode.type = DRM_MODE_TYPE_USERDEF;
	ad723_timing_make_field(&mode);
	if (!ad723_insert(list, caps, whole, &mode, AD723_FROM_USER))
		return whole;

	list->candidates[whole].is_field = true;

	return true;
}

static int ad723_area(const struct ad723_candidate *candidate)
{
	return candidate->mode.hdisplay * candidate->mode.vdisplay;
}

static bool ad723_is_interlaced(const struct ad723_candidate *candidate)
{
	return candidate->mode.flags & DRM_MODE_FLAG_INTERLACE;
}

static struct ad723_candidate *ad723_first_preferred(struct ad723_list *list)
{
	for (unsigned int i = 0; i < list->count; i++)
		if (list->candidates[i].preferred)
			return &list->candidates[i];

	return NULL;
}

/*
 * When Xorg mirrors, it takes the last mode of the monitor's size, which need not be
 * that of the scaled @first. So list every scaled size only at the rate of @first.
 */
static void ad723_hide_other_rate(struct ad723_list *list, const struct ad723_candidate *first)
{
	for (struct ad723_candidate *c = list->candidates; c < list->candidates + list->count; c++)
		if (ad723_built_in_is_scaled(&c->mode) &&
		    ad723_timing_family(&c->mode) != ad723_timing_family(&first->mode))
			c->hidden = true;
}

/*
 * A frame mode at the field rate is labelled 31 kHz, so an Xorg that is kept to
 * 15 kHz drops it and takes the largest mode, in whatever standard. Returns the
 * mode that is to be preferred next, as its true raster, or NULL.
 */
static struct ad723_candidate *ad723_15_khz_fallback(struct ad723_list *list,
						     const struct ad723_caps *caps,
						     struct ad723_candidate *first)
{
	if (!first->converted || caps->frames != AD723_FRAMES_FIELD_RATE)
		return NULL;
	if (caps->lists_interlaced && ad723_is_interlaced(first))
		return first;

	for (struct ad723_candidate *c = first + 1; c < list->candidates + list->count; c++)
		if (ad723_is_interlaced(c) == caps->lists_interlaced &&
		    (c->is_field || c->mode.hdisplay == AD723_FULL_WIDTH) &&
		    ad723_timing_family(&c->mode) == ad723_timing_family(&first->mode) &&
		    ad723_area(c) < ad723_area(first))
			return c;

	return NULL;
}

/* Adds the bordered mode of @plain, which takes over as preferred. Returns NULL if it has none. */
static struct ad723_candidate *ad723_add_bordered(struct ad723_list *list,
						  const struct ad723_list_input *input,
						  struct ad723_candidate *plain, bool is_field)
{
	struct drm_connector_tv_margins margins =
		is_field ? ad723_margins_of_field(input->margins) : input->margins;
	struct ad723_candidate *bordered = &list->candidates[list->count];
	struct drm_display_mode mode = plain->mode;

	mode.type = DRM_MODE_TYPE_DRIVER;
	if (!ad723_border(&input->caps, &margins, &mode) ||
	    !ad723_insert(list, &input->caps, list->count, &mode, plain->origin))
		return NULL;

	bordered->preferred = plain->preferred;
	bordered->raster_preferred = plain->raster_preferred;
	plain->preferred = false;
	plain->raster_preferred = false;

	return bordered;
}

/* Borders @first and its progressive fallback. The core sorts the preferred modes by size. */
static void ad723_border_list(struct ad723_list *list, const struct ad723_list_input *input,
			      struct ad723_candidate *first)
{
	struct ad723_candidate *end = list->candidates + list->count;
	bool needs_fallback = ad723_is_interlaced(first);

	list->bordered = ad723_add_bordered(list, input, first, first->is_field);
	if (!list->bordered)
		return;

	for (struct ad723_candidate *c = first + 1; c < end; c++) {
		if (needs_fallback && (c->preferred || c->raster_preferred) &&
		    !ad723_is_interlaced(c)) {
			ad723_add_bordered(list, input, c, true);
			needs_fallback = false;
		}
		if (ad723_area(c) >= ad723_area(list->bordered))
			c->preferred = false;
	}
}

/* Whether a controller that scales, or may, has a picture left in each preferred mode. */
static bool ad723_leaves_picture(const struct ad723_list *list,
				 const struct drm_connector_tv_margins *margins)
{
	for (unsigned int i = 0; i < list->count; i++) {
		const struct drm_display_mode *mode = &list->candidates[i].mode;

		if (list->candidates[i].preferred &&
		    (margins->left + margins->right >= mode->hdisplay ||
		     margins->top + margins->bottom >= mode->vdisplay))
			return false;
	}

	return true;
}

/* Finishes a list whose preferred modes have been chosen. */
static void ad723_finish(struct ad723_list *list, const struct ad723_list_input *input)
{
	struct ad723_candidate *first = ad723_first_preferred(list), *fallback;

	list->first = first;
	list->margins_fit = ad723_leaves_picture(list, &input->margins);
	if (!first)
		return;

	if (ad723_built_in_is_scaled(&first->mode))
		ad723_hide_other_rate(list, first);

	fallback = ad723_15_khz_fallback(list, &input->caps, first);
	if (fallback)
		fallback->raster_preferred = true;

	if (input->caps.margins == AD723_MARGINS_BORDERED && ad723_margins_any(&input->margins)) {
		ad723_border_list(list, input, first);
		list->margins_fit = list->bordered;
	}
}

/* The bytes that the list for @input needs. */
size_t ad723_list_size(const struct ad723_list_input *input)
{
	size_t most = AD723_NUM_NAMED + AD723_NUM_BORDERED + input->num_edid_modes +
		      input->num_board_modes;

	for (unsigned int i = 0; ad723_built_in(&input->caps, i); i++)
		most++;

	return sizeof(struct ad723_list) + most * sizeof(struct ad723_candidate);
}

/* Collects the modes that the board can send, and chooses the preferred ones. */
void ad723_list_fill(struct ad723_list *list, const struct ad723_list_input *input)
{
	const struct ad723_caps *caps = &input->caps;
	const struct drm_display_mode *mode;

	*list = (struct ad723_list){};

	for (unsigned int i = 0; i < input->num_edid_modes; i++) {
		mode = &input->edid_modes[i];
		ad723_insert(list, caps, list->count, mode,
			     mode->type & DRM_MODE_TYPE_PREFERRED ? AD723_FROM_EDID_PREFERRED :
								    AD723_FROM_EDID);
	}

	for (unsigned int i = 0; i < input->num_board_modes; i++)
		ad723_insert(list, caps, list->count, &input->board_modes[i], AD723_FROM_BOARD);

	/* Both families, always: Xorg does not probe again after a property has changed. */
	for (unsigned int i = 0; (mode = ad723_built_in(caps, i)); i++)
		ad723_insert(list, caps, list->count, mode, AD723_FROM_DRIVER);

	list->named = input->request.width && ad723_insert_named(list, input);
	ad723_prefer(list->candidates, list->count, input->asked, input->usual);
	ad723_finish(list, input);
}
