// SPDX-License-Identifier: GPL-2.0-only
/* The modes of one board: its own, then those of ours that it can send. */

#include <linux/cleanup.h>
#include <linux/of.h>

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

/* As the command line says, if that is on offer; else as the device tree does. */
static enum ad723_family ad723_favourite(struct ad723_board *board,
					 const struct drm_cmdline_mode *cmdline)
{
	const struct ad723_standard *std = ad723_standard_find(board->offered, cmdline->tv_mode);

	if (cmdline->tv_mode_specified && std)
		return std->family;

	return board->num_modes ? ad723_timing_family(board->modes) : board->default_std->family;
}

/*
 * Both families are listed at all times, as Xorg does not probe again after a
 * property change. The first mode of the favourite family is preferred. So are
 * the board's others, and a progressive one for a controller or a client that
 * cannot interlace, unless their size would sort them before that first.
 */
int ad723_modes_list(struct ad723 *ad, struct drm_connector *connector)
{
	struct ad723_board *board = &ad->board;
	enum ad723_family favourite = ad723_favourite(board, &connector->cmdline_mode);
	bool have_progressive = false;
	int first_area = 0, count = 0;

	for (unsigned int i = 0; i < board->num_modes + AD723_NUM_MODES; i++) {
		bool own = i < board->num_modes;
		const struct drm_display_mode *timing =
			own ? &board->modes[i] : &ad723_modes[i - board->num_modes];
		bool progressive = !(timing->flags & DRM_MODE_FLAG_INTERLACE);
		int area = timing->hdisplay * timing->vdisplay;
		struct drm_display_mode *mode;

		if (ad723_modes_refusal(ad, timing))
			continue;

		/* It would head the progressive modes, where none of them is preferred. */
		if (!own && progressive && !have_progressive && timing->hdisplay > AD723_FULL_WIDTH)
			continue;

		mode = drm_mode_duplicate(connector->dev, timing);
		if (!mode)
			break;

		ad723_timing_complete_sync(mode, board->wiring);
		drm_mode_set_name(mode);

		if (ad723_timing_family(mode) == favourite &&
		    (own || mode->hdisplay == AD723_FULL_WIDTH) &&
		    (!first_area ||
		     (area < first_area && (own || (progressive && !have_progressive))))) {
			mode->type |= DRM_MODE_TYPE_PREFERRED;
			first_area = first_area ?: area;
			have_progressive |= progressive;
		}

		drm_mode_probed_add(connector, mode);
		count++;
	}

	return count;
}
