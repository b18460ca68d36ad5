// SPDX-License-Identifier: GPL-2.0-only
/* The settings in an encoder's sysfs folder. They work whichever program holds the display. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include <linux/bits.h>

#include "system/file.h"
#include "system/settings.h"
#include "tv/tv.h"

const char * const setting_files[NUM_SETTINGS] = {
	[SETTING_ASPECT] = "aspect", [SETTING_FLICKER] = "flicker_reduction",
	[SETTING_MARGINS] = "margins", [SETTING_TV_MODE] = "tv_mode", [SETTING_MODE] = "mode",
};

/*
 * Waits for any other ad723ctl that changes settings, and keeps the next one waiting
 * until this process ends. The lock is on a file that only root can open, and that
 * exists on a read-only root too. Without the driver there is nothing to guard.
 */
void settings_lock(void)
{
	int fd = open(ENCODERS_FOLDER "/uevent", O_WRONLY | O_CLOEXEC);

	if (fd >= 0)
		flock(fd, LOCK_EX);
}

bool settings_any_device(void)
{
	glob_t links;
	bool any = file_glob(&links, ENCODERS_FOLDER "/*/of_node");

	globfree(&links);

	return any;
}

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
static int write_value(struct settings *now, enum setting_id id, const char *value,
		       const char *device)
{
	char path[256] = "", line[SETTING_SIZE + 1] = "";
	int fd, err;

	append(path, sizeof(path), ENCODERS_FOLDER "/%s/%s", device, setting_files[id]);
	append(line, sizeof(line), "%s\n", value);

	fd = open(path, O_WRONLY | O_CLOEXEC);
	if (fd < 0)
		return errno;
	err = write(fd, line, strlen(line)) < 0 ? errno : 0;
	close(fd);
	if (!err)
		snprintf(now->values[id], SETTING_SIZE, "%s", value);

	return err;
}

/* The driver refuses the value only together with the other settings as they are now. */
static bool is_conflict(int err)
{
	return err == ENOSPC || err == ERANGE;
}

/* Takes each setting out of @pending once it is written. Those in conflict wait for the rest. */
static int write_pending(struct settings *now, const struct settings *wanted,
			 unsigned long *pending, const char *device, enum setting_id *refused)
{
	unsigned long at_start;
	int conflict;

	do {
		at_start = *pending;
		conflict = 0;
		for (enum setting_id id = 0; id < NUM_SETTINGS; id++) {
			int err;

			if (!(*pending & BIT(id)))
				continue;
			err = write_value(now, id, wanted->values[id], device);
			if (!err) {
				*pending &= ~BIT(id);
				continue;
			}

			*refused = id;
			if (!is_conflict(err))
				return err;
			conflict = err;
		}
	} while (conflict && *pending != at_start);

	return conflict;
}

/*
 * Writes the settings in the mask @which. The driver judges each write alone, so this
 * looks for an order in which every step is valid. Keeps @now up to date, also when
 * it fails. Returns 0, or an errno and the setting that was @refused.
 */
int settings_change(struct settings *now, const struct settings *wanted, unsigned long which,
		    const char *device, enum setting_id *refused)
{
	int err = write_pending(now, wanted, &which, device, refused);

	if (!is_conflict(err) || !(which & (which - 1)))
		return err;

	/* Several settings wait for each other. Without margins, anything goes. */
	if (write_value(now, SETTING_MARGINS, "0 0 0 0", device))
		return err;
	which &= ~BIT(SETTING_MARGINS);
	err = write_pending(now, wanted, &which, device, refused);
	if (err)
		return err;

	*refused = SETTING_MARGINS;

	return write_value(now, SETTING_MARGINS, wanted->values[SETTING_MARGINS], device);
}

/* Left, right, top, bottom. These two give zeros for a value that the driver would refuse. */
void settings_margins(const struct settings *settings, u32 margins[4])
{
	struct drm_connector_tv_margins read;

	if (!ad723_read_margins(settings->values[SETTING_MARGINS], &read))
		read = (struct drm_connector_tv_margins){};
	margins[0] = read.left;
	margins[1] = read.right;
	margins[2] = read.top;
	margins[3] = read.bottom;
}

u32 settings_flicker(const struct settings *settings)
{
	unsigned int flicker;

	return ad723_read_flicker(settings->values[SETTING_FLICKER], &flicker) ? flicker : 0;
}
