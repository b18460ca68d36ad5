// SPDX-License-Identifier: GPL-2.0-only
/* The settings in an encoder's sysfs folder. They work whichever program holds the display. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "system/file.h"
#include "system/settings.h"

const char * const setting_files[NUM_SETTINGS] = {
	[SETTING_ASPECT] = "aspect", [SETTING_FLICKER] = "flicker_reduction",
	[SETTING_MARGINS] = "margins", [SETTING_TV_MODE] = "tv_mode", [SETTING_MODE] = "mode",
};

/* Names the encoder, if the driver has exactly one. */
bool settings_only_device(char device[DEVICE_SIZE])
{
	glob_t links;
	bool only = file_glob(&links, ENCODERS_FOLDER "/*/of_node") == 1 &&
		    sscanf(links.gl_pathv[0], ENCODERS_FOLDER "/%95[^/]", device) == 1;

	globfree(&links);

	return only;
}

/* Returns 0 or an errno. */
int settings_read(struct settings *settings, const char *device)
{
	for (size_t id = 0; id < NUM_SETTINGS; id++)
		if (!file_read_line(settings->values[id], SETTING_SIZE, ENCODERS_FOLDER "/%s/%s",
				    device, setting_files[id]))
			return errno;

	return 0;
}

/* Returns 0 or an errno. */
int setting_write(const struct settings *settings, enum setting_id id, const char *device)
{
	char path[256] = "", line[SETTING_SIZE + 1] = "";
	int fd, err;

	append(path, sizeof(path), ENCODERS_FOLDER "/%s/%s", device, setting_files[id]);
	append(line, sizeof(line), "%s\n", settings->values[id]);

	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return errno;
	err = write(fd, line, strlen(line)) < 0 ? errno : 0;
	close(fd);

	return err;
}

/* Left, right, top, bottom. */
void settings_margins(const struct settings *settings, u32 margins[4])
{
	char *at = (char *)settings->values[SETTING_MARGINS];

	for (size_t i = 0; i < 4; i++)
		margins[i] = strtoul(at, &at, 10);
}

u32 settings_flicker(const struct settings *settings)
{
	return strtoul(settings->values[SETTING_FLICKER], NULL, 10);
}
