// SPDX-License-Identifier: GPL-2.0-only
/* The modes of one connector: the user's, the EDID's, the board's, and the built-in ones. */

#include <linux/cleanup.h>

#include <drm/drm_edid.h>
#include <drm/drm_print.h>

#include "ad723.h"

#define AD723_NUM_NAMED	2	/* the mode that video= names, and one field of it */

/* Sets @raster to what is sent for @mode. Returns false, and gives the cause, if it is refused. */
bool ad723_modes_convert(struct ad723 *ad, const struct drm_display_mode *mode,
			 struct drm_display_mode *raster)
{
	enum ad723_verdict verdict = ad723_convert(&ad->source, mode, raster);
	struct ad723_rates rates;

	if (verdict == AD723_TIMING_OK)
		return true;

	rates = verdict == AD723_TIMING_PIXEL_CLOCK ? ad723_convert_rates(&ad->source, raster) :
						      ad723_timing_rates(raster);
	drm_dbg_kms(ad->bridge.dev,
		    "refused %s: %s (line %u Hz, field %u mHz, sync %u ns, blank %u ns)\n",
		    mode->name, ad723_timing_cause(verdict), rates.line_hz, rates.field_millihz,
		    rates.sync_ns, rates.blank_ns);

	return false;
}

struct ad723_list {
	bool named;		/* it starts with the mode that was wished for */
	unsigned int count;
	struct ad723_candidate candidates[];
};

/* Puts @mode at @index of @list, if the board can send it. */
static bool ad723_insert(struct ad723 *ad, struct ad723_list *list, unsigned int index,
			 const struct drm_display_mode *mode, enum ad723_origin origin)
{
	struct ad723_candidate *candidate = &list->candidates[index];
	struct drm_display_mode raster;

	if (ad723_convert(&ad->source, mode, &raster) != AD723_TIMING_OK)
		return false;

	memmove(candidate + 1, candidate, (list->count++ - index) * sizeof(*candidate));
	*candidate = (struct ad723_candidate){
		.mode = *mode,
		.origin = origin,
		.converted = ad->source.frames != AD723_FRAMES_NONE &&
			     raster.flags & DRM_MODE_FLAG_INTERLACE,
	};

	return true;
}

/* Puts the mode for @wish first, and one field of it for whatever cannot interlace. */
static bool ad723_insert_named(struct ad723 *ad, struct ad723_list *list,
			       const struct ad723_wish *wish)
{
	enum ad723_family family = ad723_prefer_family(list->candidates, list->count,
						       ad->modes.asked, ad->board.default_std);
	struct drm_display_mode mode;
	bool whole;

	if (!ad723_cmdline_mode(&ad->source, *wish, list->candidates, list->count, family, &mode))
		return false;

	mode.type |= DRM_MODE_TYPE_USERDEF;
	whole = ad723_insert(ad, list, 0, &mode, AD723_FROM_USER);
	if (!(mode.flags & DRM_MODE_FLAG_INTERLACE))
		return whole;

	mode.type = DRM_MODE_TYPE_USERDEF;
	ad723_timing_make_field(&mode);

	return ad723_insert(ad, list, whole, &mode, AD723_FROM_USER) || whole;
}

/* Every mode that the board can send, with the preferred ones chosen. Returns NULL on no memory. */
static struct ad723_list *ad723_collect(struct ad723 *ad, const struct ad723_wish *wish,
					struct list_head *edid)
{
	size_t most = AD723_NUM_NAMED + list_count_nodes(edid) + ad->modes.num_board;
	const struct drm_display_mode *built_in;
	struct drm_display_mode *mode, raster;
	struct ad723_list *list;

	for (unsigned int i = 0; ad723_convert_built_in(&ad->source, i); i++)
		most++;

	list = kzalloc(struct_size(list, candidates, most), GFP_KERNEL);
	if (!list)
		return NULL;

	list_for_each_entry(mode, edid, head) {
		ad723_convert_unfold(&ad->source, mode);
		if (ad723_modes_convert(ad, mode, &raster))
			ad723_insert(ad, list, list->count, mode,
				     mode->type & DRM_MODE_TYPE_PREFERRED ?
				     AD723_FROM_EDID_PREFERRED : AD723_FROM_EDID);
	}

	for (unsigned int i = 0; i < ad->modes.num_board; i++)
		ad723_insert(ad, list, list->count, &ad->modes.own[i], AD723_FROM_BOARD);

	/* Both families, always: Xorg does not probe again after a property has changed. */
	for (unsigned int i = 0; (built_in = ad723_convert_built_in(&ad->source, i)); i++)
		ad723_insert(ad, list, list->count, built_in, AD723_FROM_DRIVER);

	list->named = wish->width && ad723_insert_named(ad, list, wish);
	ad723_prefer(list->candidates, list->count, ad->modes.asked, ad->board.default_std);

	return list;
}

struct ad723_wish ad723_wish_of(const struct drm_cmdline_mode *cmdline)
{
	if (!cmdline->specified)
		return (struct ad723_wish){};

	/* A rate of 0 is wrong, and not the same as none. */
	return (struct ad723_wish){
		.width = cmdline->xres,
		.height = cmdline->yres,
		.refresh = cmdline->refresh_specified ? cmdline->refresh ?: -1 : 0,
		.interlace = cmdline->interlace,
	};
}

/* Writes @wish to @name as video= spells it, and returns @name. */
const char *ad723_wish_name(const struct ad723_wish *wish, char name[AD723_WISH_NAME_LEN])
{
	char rate[16] = "";

	if (wish->refresh)
		snprintf(rate, sizeof(rate), "@%d", max(wish->refresh, 0));
	snprintf(name, AD723_WISH_NAME_LEN, "%dx%d%s%s", wish->width, wish->height, rate,
		 wish->interlace ? "i" : "");

	return name;
}

/* Whether the board can send the mode that @wish names. */
bool ad723_modes_holds(struct ad723 *ad, const struct ad723_wish *wish)
{
	LIST_HEAD(no_edid);
	struct ad723_list *list __free(kfree) = ad723_collect(ad, wish, &no_edid);

	return list && list->named;
}

/* Whether @margins leave a picture in each mode that a program may start in. */
static bool ad723_margins_fit(const struct ad723_list *list,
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

static const struct ad723_wish *ad723_wish_in(struct ad723 *ad,
					      const struct ad723_settings *settings)
{
	return settings->mode.width ? &settings->mode : &ad->modes.cmdline;
}

bool ad723_modes_margins_fit(struct ad723 *ad, const struct ad723_settings *settings)
{
	LIST_HEAD(no_edid);
	struct ad723_list *list __free(kfree) =
		ad723_collect(ad, ad723_wish_in(ad, settings), &no_edid);

	return !list || ad723_margins_fit(list, &settings->margins);
}

/* The core takes any margin from the command line, even one that no commit can have. */
static void ad723_take_margins(struct ad723 *ad, const struct ad723_list *list,
			       const struct drm_connector_tv_margins *margins,
			       struct ad723_settings *settings)
{
	u32 most = max(max(margins->left, margins->right), max(margins->top, margins->bottom));

	ad->modes.margins_use = AD723_CMDLINE_IGNORED;
	if (most > AD723_MARGIN_MAX) {
		dev_warn(ad->dev, "ignoring the margins in video=: the most is %u\n",
			 AD723_MARGIN_MAX);
	} else if (!ad723_margins_fit(list, margins)) {
		dev_warn(ad->dev, "ignoring the margins in video=: they leave no picture\n");
	} else {
		settings->margins = *margins;
		ad->modes.margins_use = most ? AD723_CMDLINE_USED : AD723_CMDLINE_NONE;
	}
}

static void ad723_note_use(struct ad723 *ad, const struct ad723_wish *wish,
			   const struct ad723_list *list)
{
	if (!wish->width)
		ad->modes.mode_use = AD723_CMDLINE_NONE;
	else
		ad->modes.mode_use = list->named ? AD723_CMDLINE_USED : AD723_CMDLINE_IGNORED;
}

/* Reads video=, once for each connector, into the first @settings. */
void ad723_modes_take_cmdline(struct ad723 *ad, struct drm_cmdline_mode *cmdline,
			      struct ad723_settings *settings)
{
	struct ad723_list *list __free(kfree) = NULL;
	struct ad723_modes *modes = &ad->modes;
	LIST_HEAD(no_edid);

	modes->cmdline = ad723_wish_of(cmdline);
	modes->asked = cmdline->tv_mode_specified ?
		       ad723_standard_find(ad->source.offered, cmdline->tv_mode) : NULL;

	/*
	 * For a size that is not listed as it was written, the core would make a
	 * monitor's timing, and complain at each probe that we refuse it. It makes
	 * none without a width. The other options stay, for the console.
	 */
	cmdline->xres = 0;

	list = ad723_collect(ad, &modes->cmdline, &no_edid);
	if (!list)
		return;

	ad723_note_use(ad, &modes->cmdline, list);
	ad723_take_margins(ad, list, &cmdline->tv_margins, settings);

	if (modes->asked) {
		settings->tv_mode = modes->asked->tv_mode;
	} else if (list->named) {
		u32 millihz = ad723_timing_rates(&list->candidates[0].mode).field_millihz;
		const struct ad723_standard *std =
			ad723_standard_pick(ad->source.offered, settings->tv_mode, millihz);

		settings->tv_mode = std ? std->tv_mode : settings->tv_mode;
	}
}

/*
 * A frame mode at the field rate is converted only if its raster is known. The
 * latest rasters stay known after they have left the list: one may still be in use.
 */
static void ad723_remember(struct ad723 *ad, const struct drm_display_mode *raster)
{
	struct drm_display_mode *oldest = &ad->modes.own[ad->modes.num_board];
	struct ad723_source *source = &ad->source;

	if (ad723_convert_is_listed(source, raster))
		return;

	if (source->num_own == AD723_MAX_OWN_MODES)
		memmove(oldest, oldest + 1,
			(--source->num_own - ad->modes.num_board) * sizeof(*oldest));
	ad->modes.own[source->num_own++] = *raster;
}

static int ad723_add(struct ad723 *ad, struct drm_connector *connector,
		     const struct drm_display_mode *timing, u8 type)
{
	struct drm_display_mode *mode = drm_mode_duplicate(connector->dev, timing);
	bool wide = ad723_current_state(ad)->settings.widescreen;

	if (!mode)
		return 0;

	/* A scaled mode keeps its own shape. Any other mode fills the TV's. */
	if (ad723_convert_is_scaled(mode))
		wide = 3 * mode->hdisplay > 4 * mode->vdisplay;

	mode->picture_aspect_ratio = wide ? HDMI_PICTURE_ASPECT_16_9 : HDMI_PICTURE_ASPECT_4_3;
	mode->type = type;
	ad723_timing_complete_sync(mode, ad->source.wiring);
	drm_mode_set_name(mode);
	drm_mode_probed_add(connector, mode);

	return 1;
}

static int ad723_add_candidate(struct ad723 *ad, struct drm_connector *connector,
			       const struct ad723_candidate *candidate)
{
	struct drm_display_mode mode = candidate->mode;
	u8 type = mode.type & ~DRM_MODE_TYPE_PREFERRED;
	int count = 0;

	if (candidate->converted && mode.flags & DRM_MODE_FLAG_INTERLACE) {
		/* The console and most programs are to start in the frame mode. */
		if (ad->quirk->lists_interlaced)
			count = ad723_add(ad, connector, &mode, DRM_MODE_TYPE_DRIVER);

		ad723_remember(ad, &mode);
		ad723_convert_make_frame(&ad->source, &mode);
	}

	if (candidate->preferred)
		type |= DRM_MODE_TYPE_PREFERRED;

	return count + ad723_add(ad, connector, &mode, type);
}

static void ad723_warn_ignored(struct ad723 *ad, const struct ad723_wish *wish)
{
	char name[AD723_WISH_NAME_LEN];

	if (!ad->modes.warned)
		dev_warn(ad->dev, "ignoring %s in video=: it fits no TV timing of this board\n",
			 ad723_wish_name(wish, name));
	ad->modes.warned = true;
}

int ad723_modes_list(struct ad723 *ad, struct drm_connector *connector)
{
	const struct ad723_settings *settings = &ad723_current_state(ad)->settings;
	const struct ad723_wish *wish = ad723_wish_in(ad, settings);
	struct drm_display_info *info = &connector->display_info;
	struct ad723_list *list __free(kfree) = NULL;
	struct drm_display_mode *mode, *next;
	LIST_HEAD(edid);
	int count = 0;

	/* The core looks for an override EDID only on a connector that has no modes. */
	if (!drm_edid_override_connector_update(connector))
		drm_edid_connector_update(connector, NULL);

	/* Programs take the shape of a pixel from the size of the screen. */
	if (!info->width_mm || !info->height_mm) {
		info->width_mm = settings->widescreen ? 480 : 400;
		info->height_mm = settings->widescreen ? 270 : 300;
	}

	list_splice_init(&connector->probed_modes, &edid);
	list = ad723_collect(ad, wish, &edid);
	list_for_each_entry_safe(mode, next, &edid, head)
		drm_mode_destroy(connector->dev, mode);
	if (!list)
		return 0;

	ad723_note_use(ad, wish, list);
	if (ad->modes.mode_use == AD723_CMDLINE_IGNORED)
		ad723_warn_ignored(ad, wish);

	for (unsigned int i = 0; i < list->count; i++)
		if (!list->candidates[i].hidden)
			count += ad723_add_candidate(ad, connector, &list->candidates[i]);

	return count;
}
