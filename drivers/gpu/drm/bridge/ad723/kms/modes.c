// SPDX-License-Identifier: GPL-2.0-only
/* Gives the connector the list that tv/list.c makes, and knows the rasters behind it. */

#include <linux/cleanup.h>

#include <drm/drm_edid.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "kms_priv.h"

/* The controller's capabilities, with the custom rasters that are known now */
static struct ad723_caps ad723_modes_caps(struct ad723_output *out)
{
	struct ad723_caps caps = out->ctrl->caps;

	caps.custom = out->modes.custom;
	caps.num_custom = out->modes.num_custom;

	return caps;
}

/* Keeps @mode as the board's next one. Returns NULL, or why it cannot be kept. */
static const char *ad723_keep(struct ad723_output *out, struct drm_display_mode mode)
{
	const struct ad723_caps *caps = &out->ctrl->caps;
	struct ad723_mode_store *modes = &out->modes;
	enum ad723_timing_status status;
	struct drm_display_mode raster;

	ad723_convert_make_interlaced(caps, &mode);
	status = ad723_convert(caps, &mode, &raster);
	if (status != AD723_TIMING_OK)
		return ad723_timing_cause(status);
	if (modes->num_board == AD723_MAX_BOARD_MODES)
		return "too many timings";

	modes->custom[modes->num_board++] = mode;

	return NULL;
}

/* Takes those of the board's timings that the controller can send. */
void ad723_modes_init(struct ad723_output *out)
{
	const struct ad723_board *board = out->bridge->board;

	for (unsigned int i = 0; i < board->num_timings; i++) {
		const struct ad723_board_timing *timing = &board->timings[i];
		const char *flaw = timing->flaw ?: ad723_keep(out, timing->mode);

		if (flaw) {
			dev_warn(out->bridge->dev, "skipping %s: %s\n", timing->mode.name, flaw);
			out->modes.num_skipped++;
		}
	}

	out->modes.num_custom = out->modes.num_board;
}

/* Sets @raster to what is sent for @mode. Returns false, and logs the cause, if it is refused. */
bool ad723_modes_convert(struct ad723_output *out, const struct drm_display_mode *mode,
			 struct drm_display_mode *raster)
{
	struct ad723_caps caps = ad723_modes_caps(out);
	enum ad723_timing_status status = ad723_convert(&caps, mode, raster);
	struct ad723_rates rates;

	if (status == AD723_TIMING_OK)
		return true;

	rates = status == AD723_TIMING_PIXEL_CLOCK ? ad723_convert_rates(&caps, raster) :
						     ad723_timing_rates(raster);
	drm_dbg_kms(out->bridge->base.dev,
		    "refused %s: %s (line %u Hz, field %u mHz, sync %u ns, blank %u ns)\n",
		    mode->name, ad723_timing_cause(status), rates.line_hz, rates.field_millihz,
		    rates.sync_ns, rates.blank_ns);

	return false;
}

static struct ad723_list_input ad723_list_input(struct ad723_output *out,
						const struct ad723_settings *settings)
{
	return (struct ad723_list_input){
		.caps = ad723_modes_caps(out),
		.request = settings->mode.width ? settings->mode : out->modes.cmdline,
		.margins = ad723_total_margins(settings),
		.asked = out->modes.asked,
		.usual = out->bridge->board->default_std,
		.edid_modes = out->modes.edid,
		.num_edid_modes = out->modes.num_edid,
		.board_modes = out->modes.custom,
		.num_board_modes = out->modes.num_board,
	};
}

/* The list that @settings give, or NULL. Free it with kfree(). */
struct ad723_list *ad723_modes_collect(struct ad723_output *out,
				       const struct ad723_settings *settings)
{
	struct ad723_list_input input = ad723_list_input(out, settings);
	struct ad723_list *list = kmalloc(ad723_list_size(&input), GFP_KERNEL);

	if (list)
		ad723_list_fill(list, &input);

	return list;
}

/* Whether the controller's driver has a framebuffer of the size of @mode, and a CRTC for it. */
static bool ad723_controller_takes(struct ad723_output *out, const struct drm_display_mode *mode)
{
	struct drm_encoder *encoder = out->ctrl->encoder;
	const struct drm_mode_config *config = &encoder->dev->mode_config;
	struct drm_crtc *crtc;

	if (mode->hdisplay < config->min_width || mode->hdisplay > config->max_width ||
	    mode->vdisplay < config->min_height || mode->vdisplay > config->max_height)
		return false;

	drm_for_each_crtc(crtc, encoder->dev) {
		const struct drm_crtc_helper_funcs *funcs = crtc->helper_private;

		if (drm_encoder_crtc_ok(encoder, crtc) &&
		    (!funcs || !funcs->mode_valid || funcs->mode_valid(crtc, mode) == MODE_OK))
			return true;
	}

	return false;
}

/* Whether there is a timing for the mode that @settings name. */
bool ad723_modes_can_send(struct ad723_output *out, const struct ad723_settings *settings)
{
	struct ad723_list *list __free(kfree) = ad723_modes_collect(out, settings);

	/* The second mode may be one field of the first. */
	return !list ||
	       (list->named && (ad723_controller_takes(out, &list->candidates[0].mode) ||
				(list->count > 1 && list->candidates[1].is_field &&
				 ad723_controller_takes(out, &list->candidates[1].mode))));
}

/* Whether the margins in @settings leave a mode to start in. */
bool ad723_modes_margins_fit(struct ad723_output *out, const struct ad723_settings *settings)
{
	struct ad723_list *list __free(kfree) = ad723_modes_collect(out, settings);

	return !list || (list->margins_fit &&
			 (!list->bordered || ad723_controller_takes(out, &list->bordered->mode)));
}

/*
 * A frame mode at the field rate is converted only if its raster is known. So we keep
 * the latest rasters after they have left the list, and always the one in use.
 */
static void ad723_remember(struct ad723_output *out, const struct drm_display_mode *raster)
{
	struct drm_display_mode in_use =
		ad723_convert_raster_of_frame(&ad723_current_state(out->bridge)->mode);
	struct ad723_caps caps = ad723_modes_caps(out);
	struct ad723_mode_store *modes = &out->modes;
	unsigned int oldest = modes->num_board;

	if (ad723_convert_is_listed(&caps, raster))
		return;

	if (modes->num_custom == AD723_MAX_CUSTOM_MODES) {
		oldest += ad723_timing_equal(&modes->custom[oldest], &in_use);
		memmove(&modes->custom[oldest], &modes->custom[oldest + 1],
			(--modes->num_custom - oldest) * sizeof(*raster));
	}
	modes->custom[modes->num_custom++] = *raster;
}

static int ad723_add(struct ad723_output *out, struct drm_connector *connector,
		     const struct drm_display_mode *timing, u8 type)
{
	struct drm_display_mode *mode = drm_mode_duplicate(connector->dev, timing);
	bool wide = ad723_current_state(out->bridge)->settings.widescreen;

	if (!mode)
		return 0;

	/* A scaled mode keeps its own shape. Any other mode fills the TV's. */
	if (ad723_built_in_is_scaled(mode))
		wide = 3 * mode->hdisplay > 4 * mode->vdisplay;

	mode->picture_aspect_ratio = wide ? HDMI_PICTURE_ASPECT_16_9 : HDMI_PICTURE_ASPECT_4_3;
	mode->type = type;
	ad723_timing_complete_sync(mode, out->ctrl->caps.wiring);
	drm_mode_set_name(mode);
	drm_mode_probed_add(connector, mode);

	return 1;
}

static int ad723_add_candidate(struct ad723_output *out, struct drm_connector *connector,
			       const struct ad723_candidate *candidate)
{
	const struct ad723_caps *caps = &out->ctrl->caps;
	struct drm_display_mode mode = candidate->mode;
	u8 type = DRM_MODE_TYPE_DRIVER;
	u8 raster_type = candidate->raster_preferred ? DRM_MODE_TYPE_PREFERRED : 0;
	int count = 0;

	if (candidate->converted && mode.flags & DRM_MODE_FLAG_INTERLACE) {
		/* The console and most programs are to start in the frame mode. */
		if (caps->lists_interlaced)
			count = ad723_add(out, connector, &mode,
					  DRM_MODE_TYPE_DRIVER | raster_type);

		ad723_remember(out, &mode);
		ad723_convert_make_frame(caps->frames, &mode);
	} else {
		type |= raster_type;
	}

	/* The console takes a user-defined mode before the preferred one, so no other is that. */
	if (candidate->preferred)
		type = candidate->mode.type | DRM_MODE_TYPE_PREFERRED;

	return count + ad723_add(out, connector, &mode, type);
}

/* Moves the valid modes of an override EDID, if there is one, from @connector to the store. */
static void ad723_read_edid(struct ad723_output *out, struct drm_connector *connector)
{
	struct ad723_mode_store *modes = &out->modes;
	struct drm_display_mode *mode, *next, raster;

	/* The core looks for an override EDID only on a connector that has no modes. */
	if (!drm_edid_override_connector_update(connector))
		drm_edid_connector_update(connector, NULL);

	kfree(modes->edid);
	modes->edid = kcalloc(list_count_nodes(&connector->probed_modes), sizeof(*mode),
			      GFP_KERNEL);
	modes->num_edid = 0;

	list_for_each_entry_safe(mode, next, &connector->probed_modes, head) {
		ad723_convert_make_interlaced(&out->ctrl->caps, mode);
		if (modes->edid && ad723_modes_convert(out, mode, &raster))
			modes->edid[modes->num_edid++] = *mode;

		list_del(&mode->head);
		drm_mode_destroy(connector->dev, mode);
	}
}

static void ad723_note_use(struct ad723_output *out, const struct ad723_mode_request *request,
			   const struct ad723_list *list)
{
	struct ad723_mode_store *modes = &out->modes;
	char name[AD723_REQUEST_NAME_LEN];

	modes->mode_use = ad723_cmdline_use(request, list);
	if (modes->mode_use != AD723_CMDLINE_IGNORED || modes->warned)
		return;

	dev_warn(out->bridge->dev, "ignoring %s in video=: it fits no TV timing of this board\n",
		 ad723_request_name(request, name));
	modes->warned = true;
}

int ad723_modes_list(struct ad723_output *out, struct drm_connector *connector)
{
	const struct ad723_settings *settings = &ad723_current_state(out->bridge)->settings;
	struct ad723_mode_request request = ad723_list_input(out, settings).request;
	struct drm_display_info *info = &connector->display_info;
	struct ad723_list *list __free(kfree) = NULL;
	int count = 0;

	ad723_read_edid(out, connector);

	/* Programs take the shape of a pixel from the size of the screen. */
	if (!info->width_mm || !info->height_mm) {
		info->width_mm = settings->widescreen ? 480 : 400;
		info->height_mm = settings->widescreen ? 270 : 300;
	}

	list = ad723_modes_collect(out, settings);
	if (!list)
		return 0;

	ad723_note_use(out, &request, list);

	for (unsigned int i = 0; i < list->count; i++)
		if (!list->candidates[i].hidden)
			count += ad723_add_candidate(out, connector, &list->candidates[i]);

	return count;
}
