// SPDX-License-Identifier: GPL-2.0-only
/* What this machine's display controller can do. One controller is described at a time. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "kms/debugfs.h"
#include "kms/kms.h"
#include "kms/local.h"
#include "kms/state.h"
#include "kms/sysfs.h"
#include "output/message.h"
#include "timing/frame.h"

#define CLOCK_FILE	DRI_DEBUGFS "/%u/%s/ad723_pixel_clock"

static struct drm_display_mode own_rasters[MAX_OWN_RASTERS];
static char clock_path[128];

/* Returns 0 or an errno. */
static int ask_clock(u32 *hz)
{
	char text[32] = "";
	int fd = open(clock_path, O_RDWR | O_CLOEXEC), err = 0;

	if (fd < 0)
		return errno;
	if (dprintf(fd, "%u\n", *hz) < 0 || lseek(fd, 0, SEEK_SET) > 0 ||
	    read(fd, text, sizeof(text) - 1) < 0)
		err = errno;
	close(fd);
	*hz = strtoul(text, NULL, 10);

	return err;
}

/* A clock that stops answering makes nothing, so that no timing passes unjudged. */
static u32 round_hz(const void *clock, u32 hz)
{
	(void)clock;

	return ask_clock(&hz) ? 0 : hz;
}

/* What the modes of the last probe show, also to a user who cannot read debugfs. */
static void read_listed_modes(struct controller *controller, const struct connector *connector)
{
	int fd = sysfs_card_would_wake(connector->minor) ? -1 :
							   connector_open_to_read(connector, NULL);
	drmModeConnector *info = fd < 0 ? NULL : drmModeGetConnectorCurrent(fd, connector->id);

	controller->own = own_rasters;
	for (int i = 0; info && i < info->count_modes; i++) {
		struct drm_display_mode mode = mode_from_kms(&info->modes[i]);

		controller->interlaces |= is_interlaced(&mode);
		if (is_frame_mode(&mode) && built_in_index(&mode) < 0 &&
		    controller->num_own < MAX_OWN_RASTERS)
			own_rasters[controller->num_own++] = raster_of(&mode);
	}
	drmModeFreeConnector(info);
	if (fd >= 0)
		close(fd);
}

/* Returns 0, or the errno of why the pixel clock cannot be asked. */
int local_controller(struct controller *controller, const struct connector *connector)
{
	u32 hz = ad723_modes[0].clock * 1000;
	struct driver_state state;
	int err;

	driver_state_read(&state, connector);
	*controller = (struct controller){
		.known = state.known,
		.field_rate = state.frame_modes == AD723_FRAMES_FIELD_RATE,
		.scales = state.effects.scaling,
		.interlaces = state.lists_interlaced,
		.progressive = state.known && !state.interlace,
		.odd_lines = state.odd_lines,
		.garbles_interlace = state.garbles_interlace,
		.margins = state.margins,
		.width_align = state.width_step,
		.max_porch = state.max_porch,
		.min_khz = state.min_khz,
		.clock_permille = state.clock_permille,
		.counts_porches = state.counts_porches,
	};
	if (sysfs_has_frame_modes())
		read_listed_modes(controller, connector);

	snprintf(clock_path, sizeof(clock_path), CLOCK_FILE, connector->minor, connector->name);
	err = ask_clock(&hz);
	if (!err)
		controller->round_hz = round_hz;

	return err;
}

/*
 * For check and fit, on a machine where the driver runs. @name may choose among its
 * connectors. A @board that differs from this machine's in its frame modes is another board.
 */
void local_board(struct board *board, const char *name)
{
	const struct connector *connector;
	struct connectors found;
	int err;

	if (access(ENCODERS_FOLDER, F_OK) || board->frame_modes != sysfs_has_frame_modes() ||
	    connectors_peek(&found, NULL, NULL) || !found.count)
		return;

	connector = found.list;
	for (size_t i = 0; name && i < found.count; i++)
		if (!strcasecmp(name, found.list[i].name))
			connector = &found.list[i];

	err = local_controller(&board->controller, connector);
	if (err)
		note("the display controller's pixel clock is not checked: that needs %s",
		     err == EACCES ? "root" : "debugfs");
}
