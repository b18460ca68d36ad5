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
#include "system/file.h"
#include "timing/frame.h"

#define DRIVER_FOLDER	"/sys/bus/platform/drivers/ad723"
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

/* The modes of the last probe. Reading them probes nothing. */
static void read_own_rasters(struct controller *controller, const struct connector *connector)
{
	int fd = sysfs_card_would_wake(connector->minor) ? -1 :
							   connector_open_to_read(connector, NULL);
	drmModeConnector *info = fd < 0 ? NULL : drmModeGetConnectorCurrent(fd, connector->id);

	controller->own = own_rasters;
	for (int i = 0; info && i < info->count_modes; i++) {
		struct drm_display_mode mode = mode_from_kms(&info->modes[i]);

		if (is_frame_mode(&mode) && built_in_index(&mode) < 0 &&
		    controller->num_own < MAX_OWN_RASTERS)
			own_rasters[controller->num_own++] = raster_of(&mode);
	}
	drmModeFreeConnector(info);
	if (fd >= 0)
		close(fd);
}

/* Returns 0, or the errno of why the pixel clock cannot be asked. The rest is then a best guess. */
int local_controller(struct controller *controller, const struct connector *connector)
{
	u32 hz = ad723_modes[0].clock * 1000;
	struct driver_state state;
	char driver[32] = "";
	bool vc4;
	int err;

	file_link_name(driver, sizeof(driver), "/sys/class/drm/card%u/device/driver",
		       connector->minor);
	vc4 = !strcmp(driver, "vc4-drm");
	*controller = (struct controller){ .interlaces = vc4, .odd_lines = vc4 };

	if (!driver_state_read(&state, connector)) {
		controller->known = true;
		controller->field_rate = state.frame_modes == AD723_FRAMES_FIELD_RATE;
		controller->progressive = !state.interlace;
		controller->scales = state.effects.scaling;
	}
	if (sysfs_has_frame_modes())
		read_own_rasters(controller, connector);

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

	if (access(DRIVER_FOLDER, F_OK) || board->frame_modes != sysfs_has_frame_modes() ||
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
