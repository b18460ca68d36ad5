// SPDX-License-Identifier: GPL-2.0-only
/* The video= to boot with, for a mode that cannot be had in any other way. */

#include <stdio.h>
#include <unistd.h>

#include "formats/cmdline.h"
#include "kms/offer.h"
#include "kms/sysfs.h"
#include "kms/video_advice.h"
#include "output/message.h"

/* As video= and the driver's file "mode" spell it. */
void video_mode_name(char name[VIDEO_NAME_SIZE], const struct timing *size)
{
	snprintf(name, VIDEO_NAME_SIZE, "%ux%u", size->mode.hdisplay, size->mode.vdisplay);
	if (size->millihz)
		append(name, VIDEO_NAME_SIZE, "@%u", (u32)div_nearest(size->millihz, 1000));
	if (is_interlaced(&size->mode))
		append(name, VIDEO_NAME_SIZE, "i");
}

static bool is_listed(const struct connector *connector, const struct timing *size)
{
	drmModeConnector *info;
	bool listed;
	int fd;

	if (sysfs_card_would_wake(connector->minor))
		return false;
	fd = connector_open_to_read(connector, &info);
	if (fd < 0)
		return false;

	listed = mode_of_size(info, size, false);
	drmModeFreeConnector(info);
	close(fd);

	return listed;
}

/* Says @why and names the video=, unless the driver would ignore that. Returns an exit status. */
int video_advise(const struct connector *connector, const struct timing *size, const char *why)
{
	struct board board = offer_board(connector);
	char name[VIDEO_NAME_SIZE], video[96];
	struct cmdline judged;

	video_mode_name(name, size);
	snprintf(video, sizeof(video), "video=%s:%s", connector->name, name);
	cmdline_judge(&judged, video, connector->name, sysfs_has_connector, &board);
	if (judged.problems[CMDLINE_MODE].what[0] && !is_listed(connector, size))
		return fail(EXIT_REFUSED, "this board has no mode %s: %s", name,
			    judged.problems[CMDLINE_MODE].what);

	return fail(EXIT_REFUSED, "%s; put this on the kernel's command line, and reboot: %s", why,
		    video);
}
