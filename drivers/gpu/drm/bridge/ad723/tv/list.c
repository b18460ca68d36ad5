// SPDX-License-Identifier: GPL-2.0-only
/* The modes of one connector: the user's, the EDID's, the board's, and the built-in ones. */

#include "built_in.h"
#include "convert.h"
#include "list.h"

#define AD723_NUM_NAMED	2	/* the mode that video= names, and one field of it */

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

	return ad723_insert(list, caps, whole, &mode, AD723_FROM_USER) || whole;
}

/* The bytes that the list for @input needs. */
size_t ad723_list_size(const struct ad723_list_input *input)
{
	size_t most = AD723_NUM_NAMED + input->num_edid_modes + input->num_board_modes;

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
}

/* Whether @margins leave a picture in each mode that a program may start in. */
bool ad723_list_margins_fit(const struct ad723_list *list,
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
