// SPDX-License-Identifier: GPL-2.0-only
/* What sysfs tells anyone, with no card opened and no TV plugged in. */

#include <glob.h>
#include <stdio.h>
#include <string.h>

#include "kms/sysfs.h"
#include "system/file.h"

#define FRAME_MODES_FLAG	"/sys/bus/platform/drivers/ad723/*/of_node/adi,frame-modes"

/* Gives the first line of one of the connector's files. Reading those probes nothing. */
bool sysfs_connector_read(char value[SYSFS_VALUE_SIZE], const struct connector *connector,
			  const char *name)
{
	return file_read_line(value, SYSFS_VALUE_SIZE, "/sys/class/drm/card%u-%s/%s",
			      connector->minor, connector->name, name);
}

/* A CRTC feeds it, and is not asleep. */
bool sysfs_connector_is_lit(const struct connector *connector)
{
	char enabled[SYSFS_VALUE_SIZE], dpms[SYSFS_VALUE_SIZE];

	sysfs_connector_read(enabled, connector, "enabled");
	sysfs_connector_read(dpms, connector, "dpms");

	return !strcmp(enabled, "enabled") && !strcmp(dpms, "On");
}

/* The name of the display controller's device. */
void sysfs_card_device(char *buf, size_t size, unsigned int minor)
{
	file_link_name(buf, size, "/sys/class/drm/card%u/device", minor);
}

/* N of the card's /dev/fbN, or -1 if it has none. */
int sysfs_card_framebuffer(unsigned int minor)
{
	int number = -1;
	glob_t paths;

	if (file_glob(&paths, "/sys/class/drm/card%u/device/graphics/fb*", minor) &&
	    sscanf(path_name(paths.gl_pathv[0]), "fb%d", &number) != 1)
		number = -1;
	globfree(&paths);

	return number;
}

/*
 * The last close of a card makes the kernel show its framebuffer console. That
 * changes nothing, unless the card has a screen to show it on and all are off.
 */
bool sysfs_card_would_wake(unsigned int minor)
{
	bool has_screen = false, has_picture = false;
	glob_t folders;

	file_glob(&folders, "/sys/class/drm/card%u-*", minor);
	for (size_t i = 0; i < folders.gl_pathc; i++) {
		char status[SYSFS_VALUE_SIZE], enabled[SYSFS_VALUE_SIZE];
		struct connector other = { .minor = minor };

		append(other.name, sizeof(other.name), "%s", strchr(folders.gl_pathv[i], '-') + 1);
		sysfs_connector_read(status, &other, "status");
		sysfs_connector_read(enabled, &other, "enabled");
		has_screen |= !strcmp(status, "connected") || !strcmp(enabled, "enabled");
		has_picture |= sysfs_connector_is_lit(&other);
	}
	globfree(&folders);

	return has_screen && !has_picture && sysfs_card_framebuffer(minor) >= 0;
}

/* The names of the modes that the last probe found, with spaces between them. */
void sysfs_connector_modes(char buf[SYSFS_MODES_SIZE], const struct connector *connector)
{
	int len = file_read(buf, SYSFS_MODES_SIZE, "/sys/class/drm/card%u-%s/modes",
			    connector->minor, connector->name);

	buf[len > 0 ? len - 1 : 0] = '\0';
	while ((buf = strchr(buf, '\n')))
		*buf = ' ';
}

/* Whether any card has a connector of that name. */
bool sysfs_has_connector(const char *name)
{
	glob_t found = {};
	bool has = file_glob(&found, "/sys/class/drm/card*-%.32s", name);

	globfree(&found);

	return has;
}

/* Whether an encoder of this machine's has frame modes. */
bool sysfs_has_frame_modes(void)
{
	glob_t found = {};
	bool flagged = !glob(FRAME_MODES_FLAG, 0, NULL, &found);

	globfree(&found);

	return flagged;
}
