// SPDX-License-Identifier: GPL-2.0-only
/* Which mode to show. Each function returns 0 or, having said why, an exit status. */

#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/util.h"
#include "commands/choose_mode.h"
#include "formats/format.h"
#include "formats/input.h"
#include "kms/offer.h"
#include "kms/scene.h"
#include "output/message.h"

#define MAX_LISTED	32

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

/* Nothing tells how sync is wired, but the driver takes a listed mode only with the right flags. */
static bool find_wiring(const struct output *output, struct drm_display_mode *mode,
			enum ad723_sync_wiring *wiring)
{
	u32 scan = mode->flags;

	for (*wiring = AD723_SYNC_COMPOSITE_POSITIVE; ; --*wiring) {
		mode->flags = scan | ad723_timing_sync_flags(*wiring);
		if (!try_mode(output, mode))
			return true;
		if (*wiring == AD723_SYNC_SEPARATE)
			return false;
	}
}

/* A connector with no TV lists nothing: then ask the kernel about each mode of the driver's. */
static enum ad723_sync_wiring probe_modes(struct mode_list *list, const struct output *output)
{
	enum ad723_sync_wiring wiring, found = AD723_SYNC_SEPARATE;

	list->count = 0;
	for (size_t i = 0; i < AD723_NUM_MODES; i++) {
		list->modes[list->count] = ad723_modes[i];
		if (find_wiring(output, &list->modes[list->count], &wiring)) {
			found = wiring;
			list->count++;
		}
	}

	return found;
}

static void list_modes(struct mode_list *list, const struct output *output)
{
	const drmModeConnector *info = output->info;

	for (list->count = 0; list->count < MAX_LISTED && (int)list->count < info->count_modes;
	     list->count++)
		list->modes[list->count] = mode_from_kms(&info->modes[list->count]);
	if (!list->count)
		probe_modes(list, output);
}

static const char *family_rate(enum ad723_family family)
{
	return family == AD723_525_60 ? "60 Hz" : "50 Hz";
}

/* The kernel answers only yes or no, so the cause is worked out here. */
int mode_check_own(const struct output *output, const struct drm_display_mode *mode)
{
	enum ad723_family family = ad723_timing_family(mode);
	unsigned long offered = offer_standards(output->fd, output->connector);
	char size[TIMING_NAME_SIZE], text[TIMING_TEXT_SIZE];
	enum ad723_sync_wiring wiring;
	enum ad723_verdict code;
	bool interlaces = false;
	struct mode_list list;
	int err;

	format_size(size, mode);
	wiring = probe_modes(&list, output);
	code = ad723_timing_check(mode, wiring);
	if (code != AD723_TIMING_OK) {
		verdict_explain(text, code, mode, wiring);
		return fail(EXIT_REFUSED, "%s is refused: %s; try ad723ctl fit", size, text);
	}

	err = try_mode(output, mode);
	if (!err)
		return 0;

	if (offered && !ad723_standard_pick(offered, DRM_MODE_TV_MODE_MAX, family)) {
		offer_describe(text, offered);
		return fail(EXIT_REFUSED, "%s is refused: %s has no %s standard, only %s", size,
			    output->connector->name, family_rate(family), text);
	}
	for (size_t i = 0; i < list.count; i++)
		interlaces |= is_interlaced(&list.modes[i]);
	if (is_interlaced(mode) && list.count && !interlaces)
		return fail(EXIT_REFUSED, "%s is refused: the display controller cannot interlace",
			    size);

	return fail(EXIT_REFUSED, "%s suits the chip, but the display controller refuses it: %s",
		    size, strerror(-err));
}

/* "720x240p" is the kernel's "720x240". */
static bool has_name(const struct drm_display_mode *mode, const char *name)
{
	char size[TIMING_NAME_SIZE];
	size_t len;

	format_size(size, mode);
	len = strlen(size);

	return !strncasecmp(name, size, len) &&
	       (!name[len] || (!is_interlaced(mode) && !strcasecmp(name + len, "p")));
}

static int choose_by_name(struct drm_display_mode *mode, const struct output *output,
			  const struct mode_list *list, const char *name)
{
	char names[MAX_LISTED * 16] = "", size[TIMING_NAME_SIZE];

	for (size_t i = 0; i < list->count; i++) {
		*mode = list->modes[i];
		if (has_name(mode, name))
			return 0;
		format_size(size, mode);
		append(names, sizeof(names), " %s", size);
	}

	return fail(EXIT_REFUSED, "mode %s is not on offer; %s has:%s", name,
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

/* The driver names its best modes first, whereas the kernel sorts them by size. */
static size_t rank(const struct drm_display_mode *mode)
{
	size_t i = 0;

	while (i < AD723_NUM_MODES && (ad723_modes[i].hdisplay != mode->hdisplay ||
				       ad723_modes[i].vdisplay != mode->vdisplay))
		i++;

	return i;
}

static const struct drm_display_mode *best_of_family(const struct mode_list *list,
						     const struct ad723_standard *standard)
{
	const struct drm_display_mode *best = NULL;

	for (size_t i = 0; standard && i < list->count; i++) {
		const struct drm_display_mode *mode = &list->modes[i];

		if (ad723_timing_family(mode) == standard->family &&
		    (!best || rank(mode) < rank(best)))
			best = mode;
	}

	return best;
}

/* Without @name: the mode that is set, if it suits @standard, else the best one that does. */
int mode_choose_listed(struct drm_display_mode *mode, const struct output *output,
		       const char *name, const struct ad723_standard *standard)
{
	const struct drm_display_mode *best;
	struct mode_list list;

	if (!name && current_mode(mode, output) &&
	    (!standard || ad723_timing_family(mode) == standard->family))
		return 0;

	list_modes(&list, output);
	if (!list.count)
		return fail(EXIT_REFUSED, "%s takes none of the driver's modes; see dmesg",
			    output->connector->name);
	if (name)
		return choose_by_name(mode, output, &list, name);

	best = best_of_family(&list, standard ?: offer_preference(output->fd, output->connector));
	if (!best && standard)
		return fail(EXIT_REFUSED, "%s is not on offer: %s has no %s mode", standard->name,
			    output->connector->name, family_rate(standard->family));
	*mode = best ? *best : list.modes[0];

	return 0;
}
