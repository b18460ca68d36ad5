// SPDX-License-Identifier: GPL-2.0-only
/* The board's own modes, from panel-timing and display-timings. */

#include <linux/cleanup.h>
#include <linux/of.h>

#include <video/display_timing.h>
#include <video/of_display_timing.h>
#include <video/of_videomode.h>
#include <video/videomode.h>

#include "board_priv.h"

/* Adds @node, child number @index of @parent, to the board's timings. */
static void ad723_read_timing(struct device *dev, struct ad723_board *board,
			      struct device_node *parent, struct device_node *node, int index)
{
	struct ad723_board_timing *new = &board->timings[board->num_timings++];
	struct display_timing timing;
	struct videomode vm;
	int ret;

	/* A module that is built outside the kernel cannot select these helpers. */
	if (!IS_ENABLED(CONFIG_VIDEOMODE_HELPERS)) {
		new->flaw = "the kernel lacks CONFIG_VIDEOMODE_HELPERS";
		goto name;
	}

	/* One bad timing fails them all by index, and a unit address fails by name. */
	ret = of_get_display_timing(parent, node->full_name, &timing);
	if (!ret)
		videomode_from_timing(&timing, &vm);
	else if (ret == -ENOENT)
		ret = of_get_videomode(dev->of_node, &vm, index);

	if (ret)
		new->flaw = "cannot read it";
	else
		drm_display_mode_from_videomode(&vm, &new->mode);
name:
	new->mode.type = DRM_MODE_TYPE_DRIVER;
	strscpy(new->mode.name, node->full_name);
}

/* The most that ad723_board_read_timings() can add: panel-timing, native-mode and the list */
unsigned int ad723_board_count_timings(struct device *dev)
{
	struct device_node *list __free(device_node) =
		of_get_child_by_name(dev->of_node, "display-timings");

	return 2 + of_get_child_count(list);
}

/* Whether a timing can be sent depends on the controller, so that is judged at attach. */
void ad723_board_read_timings(struct device *dev, struct ad723_board *board)
{
	struct device_node *np = dev->of_node;
	struct device_node *one __free(device_node) = of_get_child_by_name(np, "panel-timing");
	struct device_node *list __free(device_node) = of_get_child_by_name(np, "display-timings");
	struct device_node *native __free(device_node) = of_parse_phandle(list, "native-mode", 0);
	int index = 0;

	if (one)
		ad723_read_timing(dev, board, np, one, OF_USE_NATIVE_MODE);
	if (native)
		ad723_read_timing(dev, board, list, native, OF_USE_NATIVE_MODE);

	for_each_child_of_node_scoped(list, node) {
		if (node != native)
			ad723_read_timing(dev, board, list, node, index);
		index++;
	}
}
