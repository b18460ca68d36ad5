// SPDX-License-Identifier: GPL-2.0-only
/* What the DRM core's files in debugfs tell those who may read them. */

#include <stdio.h>
#include <string.h>

#include "kms/debugfs.h"
#include "system/file.h"

/* "on" or "off" if the status is forced, "" if it is not, and NULL if there is no telling. */
const char *debugfs_force(const struct connector *connector)
{
	char text[16];

	if (file_read(text, sizeof(text), DRI_DEBUGFS "/%u/%s/force", connector->minor,
		      connector->name) < 0)
		return NULL;

	return !strcmp(text, "unspecified\n") ? "" : !strcmp(text, "off\n") ? "off" : "on";
}

/* 0 if there is no telling. */
u32 debugfs_connector_id(const struct connector *connector)
{
	char path[64], line[256], name[sizeof(connector->name)];
	u32 id, found = 0;
	FILE *file;

	snprintf(path, sizeof(path), DRI_DEBUGFS "/%u/state", connector->minor);
	file = fopen(path, "re");
	if (!file)
		return 0;

	while (!found && fgets(line, sizeof(line), file))
		if (sscanf(line, "connector[%u]: %31s", &id, name) == 2 &&
		    !strcmp(name, connector->name))
			found = id;
	fclose(file);

	return found;
}

/* The process that opened the card for its master: 0 if it has none, -1 if there is no telling. */
int debugfs_master(const struct connector *connector)
{
	char path[64], line[256], is_master;
	int pid, master = 0;
	FILE *file;

	snprintf(path, sizeof(path), DRI_DEBUGFS "/%u/clients", connector->minor);
	file = fopen(path, "re");
	if (!file)
		return -1;

	/* A command, which may hold spaces, takes the first 20 columns. */
	while (fgets(line, sizeof(line), file))
		if (strlen(line) > 20 && sscanf(line + 20, "%d %*u %c", &pid, &is_master) == 2 &&
		    is_master == 'y')
			master = pid ?: -1;
	fclose(file);

	return master;
}
