// SPDX-License-Identifier: GPL-2.0-only
/* The board's own modes, from panel-timing and display-timings. */

#include <linux/cleanup.h>
#include <linux/of.h>

#include <video/display_timing.h>
#include <video/of_display_timing.h>
#include <video/of_videomode.h>
#include <video/videomode.h>

#include "ad723.h"

static void ad723_skip(struct ad723 *ad, const char *name, const char *cause)
{
	dev_warn(ad->dev, "skipping %s: %s\n", name, cause);
	ad->modes.num_skipped++;
}

/* Keeps @mode as the board's next one, if the board can send it. */
static void ad723_keep(struct ad723 *ad, const struct drm_display_mode *mode, const char *name)
{
	struct ad723_modes *modes = &ad->modes;
	struct drm_display_mode raster;
	enum ad723_verdict verdict = ad723_convert(&ad->source, mode, &raster);

	if (verdict != AD723_TIMING_OK)
		ad723_skip(ad, name, ad723_timing_cause(verdict));
	else if (modes->num_board == AD723_MAX_BOARD_MODES)
		ad723_skip(ad, name, "too many timings");
	else
		modes->own[modes->num_board++] = *mode;
}

/* Reads @node, child number @index of @parent. The mode takes its name, for the log. */
static void ad723_read_timing(struct ad723 *ad, struct device_node *parent,
			      struct device_node *node, int index)
{
	struct drm_display_mode mode = { .type = DRM_MODE_TYPE_DRIVER };
	struct display_timing timing;
	struct videomode vm;
	int ret;

	/* A module that is built outside the kernel cannot select these helpers. */
	if (!IS_ENABLED(CONFIG_VIDEOMODE_HELPERS)) {
		ad723_skip(ad, node->full_name, "the kernel lacks CONFIG_VIDEOMODE_HELPERS");
		return;
	}

	/* One bad timing fails them all by index, and a unit address fails by name. */
	ret = of_get_display_timing(parent, node->full_name, &timing);
	if (!ret)
		videomode_from_timing(&timing, &vm);
	else if (ret == -ENOENT)
		ret = of_get_videomode(ad->dev->of_node, &vm, index);
	if (ret) {
		ad723_skip(ad, node->full_name, "cannot read it");
		return;
	}

	drm_display_mode_from_videomode(&vm, &mode);
	strscpy(mode.name, node->full_name);
	ad723_convert_unfold(&ad->source, &mode);
	ad723_keep(ad, &mode, node->full_name);
}

void ad723_board_modes_read(struct ad723 *ad)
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

/* Once the controller is known: drops those of the board's modes that it cannot send. */
void ad723_board_modes_sift(struct ad723 *ad)
{
	struct ad723_modes *modes = &ad->modes;
	unsigned int count = modes->num_board;

	ad->source.own = modes->own;
	ad->source.num_own = 0;
	modes->num_board = 0;
	for (unsigned int i = 0; i < count; i++)
		ad723_keep(ad, &modes->own[i], modes->own[i].name);

	ad->source.num_own = modes->num_board;
}
