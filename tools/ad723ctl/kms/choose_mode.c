// SPDX-License-Identifier: GPL-2.0-only
/* Which mode to show. An int result is 0 or, having said why, an exit status. */

#include <stdint.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include <linux/bits.h>

#include "base/util.h"
#include "formats/format.h"
#include "formats/input.h"
#include "kms/choose_mode.h"
#include "kms/offer.h"
#include "kms/scene.h"
#include "kms/sysfs.h"
#include "output/message.h"
#include "timing/frame.h"

#define MAX_LISTED	128

struct mode_list {
	struct drm_display_mode modes[MAX_LISTED];
	size_t count;
};

/* Returns 0 if the kernel would take @mode, else a negative errno. */
static int try_mode(const struct output *output, const struct drm_display_mode *mode)
{
	struct scene scene;
	int err = scene_init(&scene, output->fd, output->info, mode);

	/* Margins have their own check and message. A connector may have none. */
	for (size_t i = 0; i < NUM_MARGINS; i++)
		scene_add_setting(&scene, output->connector->id, margin_properties[i], 0);
	err = err ?: scene_test(&scene);
	scene_release(&scene);

	return err;
}

bool mode_is_name(const char *text)
{
	return !strpbrk(text, " \t\n/") && strcmp(text, "-") && access(text, F_OK);
}

/* Needs no device, so that a bad timing is refused before any is touched. */
int mode_parse_own(struct drm_display_mode *mode, char *text)
{
	struct parsed parsed = {};
	char message[1024];
	int ret = 0;

	input_read(&parsed, &text, 1);
	if (parsed.num_problems) {
		input_describe_problem(message, sizeof(message), parsed.problems);
		ret = fail(EXIT_BAD_INPUT, "--mode: %s", message);
	} else if (parsed.num_timings > 1) {
		ret = fail(EXIT_BAD_INPUT, "--mode takes one timing, not %zu", parsed.num_timings);
	} else {
		*mode = parsed.timings->mode;
		mode->type = DRM_MODE_TYPE_USERDEF;
	}
	parsed_free(&parsed);

	return ret;
}

/*
 * Gives @mode the flags of the board's wiring, and returns whether the kernel takes it.
 * A user who cannot read debugfs has to try each wiring.
 */
static bool find_wiring(const struct output *output, struct drm_display_mode *mode,
			enum ad723_sync_wiring *wiring)
{
	u32 scan = mode->flags & ~AD723_SYNC_FLAGS;
	struct driver_state state;

	if (!driver_state_read(&state, output->connector) && state.has_sync) {
		*wiring = state.sync;
		mode->flags = scan | ad723_timing_sync_flags(*wiring);
		return !try_mode(output, mode);
	}

	for (*wiring = AD723_SYNC_COMPOSITE_POSITIVE; ; --*wiring) {
		mode->flags = scan | ad723_timing_sync_flags(*wiring);
		if (!try_mode(output, mode))
			return true;
		if (*wiring == AD723_SYNC_SEPARATE)
			return false;
	}
}

/* Adds @mode to @list if the kernel takes it. The first such mode shows the wiring. */
static void probe_mode(struct mode_list *list, const struct output *output,
		       struct drm_display_mode mode, struct board *board)
{
	enum ad723_sync_wiring wiring = board->wiring;

	ad723_timing_complete_sync(&mode, wiring);
	if (list->count == MAX_LISTED ||
	    (list->count ? try_mode(output, &mode) : !find_wiring(output, &mode, &wiring)))
		return;
	board->wiring = wiring;
	list->modes[list->count++] = mode;
}

/* Asks the kernel about the built-in modes, until it has taken @enough of them. */
static struct board probe_modes(struct mode_list *list, const struct output *output, size_t enough)
{
	struct board board = offer_board(output->connector);
	struct ad723_caps caps = board_caps(&board);
	const struct drm_display_mode *mode;

	list->count = 0;
	for (unsigned int i = 0; (mode = ad723_built_in(&caps, i)); i++) {
		struct drm_display_mode frame = *mode;
		size_t before = list->count;

		if (board.frame_modes && is_interlaced(mode)) {
			ad723_convert_make_frame(caps.frames, &frame);
			probe_mode(list, output, frame, &board);
			if (list->count == before)
				probe_mode(list, output, slow_frame_of(mode), &board);
		}
		if (list->count == before || board.controller.interlaces)
			probe_mode(list, output, *mode, &board);
		if (list->count >= enough)
			break;
	}

	return board;
}

static void list_modes(struct mode_list *list, const struct output *output)
{
	const drmModeConnector *info = output->info;

	for (list->count = 0; list->count < MAX_LISTED && (int)list->count < info->count_modes;
	     list->count++)
		list->modes[list->count] = mode_from_kms(&info->modes[list->count]);
	/* A connector with no TV lists nothing. */
	if (!list->count)
		probe_modes(list, output, MAX_LISTED);
}

static const char *family_rate(enum ad723_family family)
{
	return family == AD723_525_60 ? "60 Hz" : "50 Hz";
}

static u32 field_millihz(const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = raster_of(mode);

	return ad723_timing_rates(&raster).field_millihz;
}

static bool suits(const struct drm_display_mode *mode, const struct ad723_standard *standard)
{
	return !standard || ad723_family_allows(standard->family, field_millihz(mode));
}

/*
 * The kernel answers only yes or no, so the cause is worked out here. An interlaced
 * @mode becomes a frame mode if the board takes only those.
 */
int mode_check_own(const struct output *output, struct drm_display_mode *mode)
{
	unsigned long offered = offer_standards(output->fd, output->connector);
	char size[TIMING_NAME_SIZE], text[TIMING_TEXT_SIZE];
	struct drm_display_mode trial = *mode;
	bool interlaces = false;
	struct mode_list list;
	struct board board;
	int err;

	format_size(size, mode);
	board = probe_modes(&list, output, 1);
	if (board.frame_modes && !board.controller.interlaces)
		trial = slow_frame_of(mode);
	/* A board whose clock suits no built-in mode shows its wiring only by this one. */
	if (!list.count) {
		struct drm_display_mode any_sync = trial;

		find_wiring(output, &any_sync, &board.wiring);
	}

	board.offered = 0;
	if (!verdict_of(mode, &board).standard) {
		verdict_explain(text, mode, &board);
		return fail(EXIT_REFUSED, "%s is refused: %s; try ad723ctl fit", size, text);
	}

	*mode = trial;
	err = try_mode(output, mode);
	if (!err)
		return 0;

	if (offered && !ad723_standard_pick(offered, DRM_MODE_TV_MODE_MAX, field_millihz(mode))) {
		offer_describe(text, offered);
		return fail(EXIT_REFUSED, "%s is refused: %s has no %s standard, only %s%s", size,
			    output->connector->name,
			    family_rate(ad723_family_nearest(field_millihz(mode))), text,
			    offer_footnote(offered));
	}
	probe_modes(&list, output, MAX_LISTED);
	for (size_t i = 0; i < list.count; i++)
		interlaces |= is_interlaced(&list.modes[i]);
	if (is_interlaced(mode) && list.count && !interlaces)
		return fail(EXIT_REFUSED, "%s is refused: the display controller cannot interlace",
			    size);

	return fail(EXIT_REFUSED, "%s suits the chip, but the display controller refuses it: %s%s",
		    size, strerror(-err),
		    board.controller.round_hz ? "" : "; as root, its pixel clock is checked too");
}

/* "720x240p" is the kernel's "720x240". With @loosely, a frame mode answers to "720x480i" too. */
static bool has_name(const struct drm_display_mode *mode, const char *name, bool loosely)
{
	const char *suffix = is_interlaced(mode) ? "" : !is_frame_mode(mode) ? "p" :
			     loosely ? "i" : "";
	char size[TIMING_NAME_SIZE];
	size_t len;

	format_size(size, mode);
	len = strlen(size);

	return !strncasecmp(name, size, len) && (!name[len] || !strcasecmp(name + len, suffix));
}

/* Where the driver lists @mode: 0 for any of the board's own. One from video= comes last. */
static size_t rank(const struct drm_display_mode *mode)
{
	int index = built_in_index(mode);

	if (index >= 0)
		return 1 + index;

	return mode->type & DRM_MODE_TYPE_DRIVER ? 0 : SIZE_MAX;
}

/* The driver names its best modes first, whereas the kernel sorts them by size. */
static bool is_better(const struct drm_display_mode *a, const struct drm_display_mode *b)
{
	if ((a->type ^ b->type) & DRM_MODE_TYPE_PREFERRED)
		return a->type & DRM_MODE_TYPE_PREFERRED;

	return rank(a) != rank(b) ? rank(a) < rank(b) : is_frame_mode(a) && is_interlaced(b);
}

/* The best that has @name and suits @standard, either of which may be NULL; or NULL. */
static const struct drm_display_mode *best_mode(const struct mode_list *list, const char *name,
						const struct ad723_standard *standard)
{
	const struct drm_display_mode *best = NULL;

	for (int loosely = 0; loosely <= 1 && !best; loosely++) {
		for (size_t i = 0; i < list->count; i++) {
			const struct drm_display_mode *mode = &list->modes[i];

			if ((!name || has_name(mode, name, loosely)) && suits(mode, standard) &&
			    (!best || is_better(mode, best)))
				best = mode;
		}
	}

	return best;
}

/* The best mode that has @name, which may be NULL, and suits @standard. Says nothing. */
bool mode_find(struct drm_display_mode *mode, const struct output *output, const char *name,
	       const struct ad723_standard *standard)
{
	const struct drm_display_mode *best;
	struct mode_list list;

	list_modes(&list, output);
	best = best_mode(&list, name, standard);
	if (best)
		*mode = *best;

	return best;
}

/* The field rate of "TV mode", unless the driver prefers a mode of the board's at the other. */
static const struct ad723_standard *default_standard(const struct output *output,
						     const struct mode_list *list)
{
	const struct ad723_standard *preference = offer_preference(output->fd, output->connector);
	const struct drm_display_mode *suited = best_mode(list, NULL, preference);
	const struct drm_display_mode *best = best_mode(list, NULL, NULL);

	if (output->connector->ours && best->type & DRM_MODE_TYPE_PREFERRED && !rank(best) &&
	    suited && rank(suited))
		return NULL;

	return preference;
}

static int not_listed(const struct output *output, const struct mode_list *list, const char *name)
{
	char names[MAX_LISTED * 16] = "", size[TIMING_NAME_SIZE];

	for (size_t i = 0; i < list->count; i++) {
		format_size(size, &list->modes[i]);
		append(names, sizeof(names), " %s", size);
	}

	return fail(EXIT_REFUSED, "mode %s is not listed; %s has:%s", name,
		    output->connector->name, names);
}

static bool current_mode(struct drm_display_mode *mode, const struct output *output)
{
	u32 id = connector_crtc(output->fd, output->connector->id);
	drmModeCrtc *crtc = id ? drmModeGetCrtc(output->fd, id) : NULL;
	bool valid = crtc && crtc->mode_valid;

	if (valid)
		*mode = mode_from_kms(&crtc->mode);
	drmModeFreeCrtc(crtc);

	return valid;
}

/* Without @name: the mode that is set, if it suits @standard, else the best one that does. */
int mode_choose_listed(struct drm_display_mode *mode, const struct output *output,
		       const char *name, const struct ad723_standard *standard)
{
	const struct drm_display_mode *best;
	struct mode_list list;

	if (!name && current_mode(mode, output) && suits(mode, standard))
		return 0;

	list_modes(&list, output);
	if (!list.count)
		return fail(EXIT_REFUSED, "%s takes none of the driver's modes; see dmesg",
			    output->connector->name);

	best = best_mode(&list, name, standard ?: default_standard(output, &list));
	if (!best && standard && !name)
		return fail(EXIT_REFUSED, "%s is not supported: %s has no %s mode%s",
			    standard->name, output->connector->name,
			    family_rate(standard->family),
			    offer_footnote(BIT(standard - ad723_standards)));
	best = best ?: best_mode(&list, name, NULL);
	if (!best)
		return not_listed(output, &list, name);
	*mode = *best;

	return 0;
}
