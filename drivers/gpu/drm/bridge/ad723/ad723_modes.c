// SPDX-License-Identifier: GPL-2.0-only
/* The modes of one board: the user's, its own, then those of ours that it can send. */

#include <linux/cleanup.h>
#include <linux/of.h>

#include <drm/drm_edid.h>

#include <video/display_timing.h>
#include <video/of_display_timing.h>
#include <video/of_videomode.h>
#include <video/videomode.h>

#include "ad723.h"

/* Reads @node, child number @index of @parent. The mode takes its name, for the log. */
static void ad723_read_timing(struct ad723 *ad, struct device_node *parent,
			      struct device_node *node, int index)
{
	struct drm_display_mode *mode = &ad->board.modes[ad->board.num_modes];
	struct display_timing timing;
	struct videomode vm;
	int ret;

	/* One bad timing fails them all by index, and a unit address fails by name. */
	ret = of_get_display_timing(parent, node->full_name, &timing);
	if (!ret)
		videomode_from_timing(&timing, &vm);
	else if (ret == -ENOENT)
		ret = of_get_videomode(ad->dev->of_node, &vm, index);

	if (ret || ad->board.num_modes == AD723_MAX_BOARD_MODES) {
		dev_warn(ad->dev, "skipping %s: %s\n", node->full_name,
			 ret ? "cannot read it" : "too many timings");
		return;
	}

	drm_display_mode_from_videomode(&vm, mode);
	mode->type = DRM_MODE_TYPE_DRIVER;
	strscpy(mode->name, node->full_name);
	ad->board.num_modes++;
}

void ad723_modes_read(struct ad723 *ad)
{
	struct device_node *np = ad->dev->of_node;
	struct device_node *one __free(device_node) = of_get_child_by_name(np, "panel-timing");
	struct device_node *list __free(device_node) = of_get_child_by_name(np, "display-timings");
	struct device_node *native __free(device_node) = of_parse_phandle(list, "native-mode", 0);
	int index = 0;

	if (one)
		ad723_read_timing(ad, np, one, OF_USE_NATIVE_MODE);
	if (native)
		ad723_read_timing(ad, list, native, OF_USE_NATIVE_MODE);

	for_each_child_of_node_scoped(list, node) {
		if (node != native)
			ad723_read_timing(ad, list, node, index);
		index++;
	}
}

/* Why this board cannot send @mode, or NULL if it can. */
const char *ad723_modes_refusal(struct ad723 *ad, const struct drm_display_mode *mode)
{
	enum ad723_verdict verdict = ad723_timing_check(mode, ad->board.wiring);
	enum ad723_family family = ad723_timing_family(mode);

	if (verdict != AD723_TIMING_OK)
		return ad723_timing_cause(verdict);
	if (mode->flags & DRM_MODE_FLAG_INTERLACE && !ad->bridge.interlace_allowed)
		return "the controller cannot interlace";
	if (!ad723_standard_pick(ad->board.offered, DRM_MODE_TV_MODE_MAX, family))
		return "no standard at this field rate";

	return NULL;
}

/* Drops those of the board's own modes that it cannot send. */
void ad723_modes_sift(struct ad723 *ad)
{
	struct ad723_board *board = &ad->board;
	unsigned int kept = 0;

	for (unsigned int i = 0; i < board->num_modes; i++) {
		const char *cause = ad723_modes_refusal(ad, &board->modes[i]);

		if (cause)
			dev_warn(ad->dev, "skipping %s: %s\n", board->modes[i].name, cause);
		else
			board->modes[kept++] = board->modes[i];
	}

	board->num_modes = kept;
}

/* As tv_mode= says, if that is on offer; else as @edid does; else as the device tree does. */
static enum ad723_family ad723_favourite(struct ad723 *ad, struct drm_connector *connector,
					 const struct list_head *edid)
{
	const struct drm_cmdline_mode *cmdline = &connector->cmdline_mode;
	struct ad723_board *board = &ad->board;
	const struct ad723_standard *std = ad723_standard_find(board->offered, cmdline->tv_mode);
	const struct drm_display_mode *mode;

	if (cmdline->tv_mode_specified && std)
		return std->family;

	list_for_each_entry(mode, edid, head)
		if (mode->type & DRM_MODE_TYPE_PREFERRED && !ad723_modes_refusal(ad, mode))
			return ad723_timing_family(mode);

	return board->num_modes ? ad723_timing_family(board->modes) : board->default_std->family;
}

/* The board's default, or else the standard that is sent for the mode that video= names. */
const struct ad723_standard *ad723_modes_standard(struct ad723 *ad, struct drm_connector *connector)
{
	const struct ad723_standard *std = ad->board.default_std;
	struct drm_display_mode named;
	LIST_HEAD(no_edid);

	if (!ad723_cmdline_mode(ad, connector, &no_edid, ad723_favourite(ad, connector, &no_edid),
				&named))
		return std;

	return ad723_standard_pick(ad->board.offered, std->tv_mode, ad723_timing_family(&named));
}

/* A connector's list as it grows. The last two describe its preferred modes. */
struct ad723_list {
	struct ad723 *ad;
	struct drm_connector *connector;
	enum ad723_family favourite;
	int count;
	int first_area;
	bool have_fallback;
};

/*
 * Clients take the first preferred mode that they can use, and the core sorts
 * those by size. So once there is one, @prefer holds only for a smaller mode.
 */
static void ad723_list_add(struct ad723_list *list, const struct drm_display_mode *timing,
			   bool prefer)
{
	struct drm_display_mode *mode = drm_mode_duplicate(list->connector->dev, timing);
	int area = timing->hdisplay * timing->vdisplay;

	if (!mode)
		return;

	ad723_timing_complete_sync(mode, list->ad->board.wiring);
	drm_mode_set_name(mode);
	mode->type &= ~DRM_MODE_TYPE_PREFERRED;

	if (prefer && ad723_timing_family(mode) == list->favourite &&
	    (!list->first_area || area < list->first_area)) {
		mode->type |= DRM_MODE_TYPE_PREFERRED;
		list->first_area = list->first_area ?: area;
		list->have_fallback |= !(mode->flags & DRM_MODE_FLAG_INTERLACE) &&
				       mode->hdisplay <= AD723_FULL_WIDTH;
	}

	drm_mode_probed_add(list->connector, mode);
	list->count++;
}

/* The mode that video= names, and one field of it for whatever cannot interlace. */
static void ad723_list_named(struct ad723_list *list, const struct list_head *edid)
{
	struct drm_display_mode mode;

	if (!ad723_cmdline_mode(list->ad, list->connector, edid, list->favourite, &mode)) {
		ad723_cmdline_drop(list->ad);
		return;
	}

	list->favourite = ad723_timing_family(&mode);
	mode.type |= DRM_MODE_TYPE_USERDEF;
	if (!ad723_modes_refusal(list->ad, &mode))
		ad723_list_add(list, &mode, true);

	if (!(mode.flags & DRM_MODE_FLAG_INTERLACE))
		return;

	mode.type = DRM_MODE_TYPE_USERDEF;
	mode.flags &= ~DRM_MODE_FLAG_INTERLACE;
	mode.vdisplay /= 2;
	mode.vsync_start /= 2;
	mode.vsync_end /= 2;
	mode.vtotal /= 2;
	if (!ad723_modes_refusal(list->ad, &mode))
		ad723_list_add(list, &mode, true);
}

/*
 * Both families are listed at all times, as Xorg does not probe again after a
 * property change. A full-width mode is preferred if there is no other, or no
 * other for a controller or a client that cannot interlace or be so wide.
 */
static void ad723_list_ours(struct ad723_list *list)
{
	for (unsigned int i = 0; i < AD723_NUM_MODES; i++) {
		const struct drm_display_mode *mode = &ad723_modes[i];
		bool needed = mode->flags & DRM_MODE_FLAG_INTERLACE ? !list->first_area :
								      !list->have_fallback;

		/* With none preferred, such a client takes the widest: let that be 720. */
		if (ad723_modes_refusal(list->ad, mode) ||
		    (needed && mode->hdisplay > AD723_FULL_WIDTH))
			continue;

		ad723_list_add(list, mode, needed && mode->hdisplay == AD723_FULL_WIDTH);
	}
}

int ad723_modes_list(struct ad723 *ad, struct drm_connector *connector)
{
	struct ad723_list list = { .ad = ad, .connector = connector };
	struct drm_display_mode *mode, *next;
	LIST_HEAD(edid);

	/* The core looks for an override EDID only on a connector that has no modes. */
	if (!drm_edid_override_connector_update(connector))
		drm_edid_connector_update(connector, NULL);
	list_splice_init(&connector->probed_modes, &edid);

	list.favourite = ad723_favourite(ad, connector, &edid);
	ad723_list_named(&list, &edid);

	/* Those that we refuse are left to mode_valid, which gives the cause. */
	list_for_each_entry_safe(mode, next, &edid, head) {
		bool prefer = mode->type & DRM_MODE_TYPE_PREFERRED;

		ad723_list_add(&list, mode, prefer && !ad723_modes_refusal(ad, mode));
		drm_mode_destroy(connector->dev, mode);
	}

	for (unsigned int i = 0; i < ad->board.num_modes; i++)
		ad723_list_add(&list, &ad->board.modes[i], true);

	ad723_list_ours(&list);

	return list.count;
}
