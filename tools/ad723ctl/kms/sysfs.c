// SPDX-License-Identifier: GPL-2.0-only
/* What sysfs tells anyone, with no card opened and no TV plugged in. */

#include <glob.h>
#include <string.h>
#include <unistd.h>

#include "kms/sysfs.h"
#include "system/file.h"

#define FRAME_MODES_FLAG	"/sys/bus/platform/drivers/ad723/*/of_node/adi,frame-modes"

/* A driver built without its compat/ folder ignores the flag, and lacks this parameter. */
#define COMPAT_PARAMETER	"/sys/module/ad723/parameters/check_interval_ms"

/* Gives the first line of one of the connector's files. Reading those probes nothing. */
bool sysfs_connector_read(char value[SYSFS_VALUE_SIZE], const struct connector *connector,
			  const char *name)
{
	int len = file_read(value, SYSFS_VALUE_SIZE, "/sys/class/drm/card%u-%s/%s",
			    connector->minor, connector->name, name);

	value[strcspn(value, "\n")] = '\0';

	return len >= 0;
}

/* A CRTC feeds it, and is not asleep. */
bool sysfs_connector_is_lit(const struct connector *connector)
{
	char enabled[SYSFS_VALUE_SIZE], dpms[SYSFS_VALUE_SIZE];

	sysfs_connector_read(enabled, connector, "enabled");
	sysfs_connector_read(dpms, connector, "dpms");

	return !strcmp(enabled, "enabled") && !strcmp(dpms, "On");
}

/* The names of the modes that the last probe found, each after a space. */
void sysfs_connector_modes(char *buf, size_t size, const struct connector *connector)
{
	int len = file_read(buf + 1, size - 1, "/sys/class/drm/card%u-%s/modes", connector->minor,
			    connector->name);

	buf[0] = ' ';
	buf[len > 0 ? len : 0] = '\0';
	while ((buf = strchr(buf, '\n')))
		*buf = ' ';
}

/* Whether an encoder of this machine's has frame modes. */
bool sysfs_has_frame_modes(void)
{
	glob_t found = {};
	bool flagged = !glob(FRAME_MODES_FLAG, 0, NULL, &found);

	globfree(&found);

	return flagged && !access(COMPAT_PARAMETER, F_OK);
}
