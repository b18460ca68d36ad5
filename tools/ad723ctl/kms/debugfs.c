// SPDX-License-Identifier: GPL-2.0-only
/* What debugfs tells those who may read it. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/util.h"
#include "kms/debugfs.h"
#include "system/file.h"
#include "timing/verdict.h"

#define DRI_DEBUGFS "/sys/kernel/debug/dri"

/* Returns 0 or an errno. */
int driver_state_read(struct driver_state *state, const struct connector *connector)
{
	char path[128], line[256];
	FILE *file;

	state->count = 0;
	snprintf(path, sizeof(path), DRI_DEBUGFS "/%u/%s/ad723", connector->minor, connector->name);
	file = fopen(path, "re");
	if (!file)
		return errno;

	while (state->count < ARRAY_SIZE(state->lines) && fgets(line, sizeof(line), file))
		if (sscanf(line, "%31[^=]=%95[^\n]", state->lines[state->count].key,
			   state->lines[state->count].value) == 2)
			state->count++;
	fclose(file);

	return 0;
}

const char *driver_state_get(const struct driver_state *state, const char *key)
{
	for (size_t i = 0; i < state->count; i++)
		if (!strcmp(state->lines[i].key, key))
			return state->lines[i].value;

	return NULL;
}

bool driver_state_is(const struct driver_state *state, const char *key, const char *value)
{
	return !strcmp(driver_state_get(state, key) ?: "", value);
}

/* Whether the driver threw away its last reading because TVDET did not hold still. */
bool driver_state_is_noisy(const struct driver_state *state)
{
	return driver_state_number(state, "check_error") == -EIO &&
	       driver_state_is(state, "fault", "none");
}

long driver_state_number(const struct driver_state *state, const char *key)
{
	return strtol(driver_state_get(state, key) ?: "", NULL, 10);
}

/* What the chip sends, or NULL. */
const struct ad723_standard *driver_state_standard(const struct driver_state *state)
{
	return standard_by_name(driver_state_get(state, "standard") ?: "");
}

/* What goes to the chip, at the pixel clock that the controller makes. False if nothing does. */
bool driver_state_raster(const struct driver_state *state, struct drm_display_mode *raster)
{
	*raster = (struct drm_display_mode){
		.clock = div_nearest(driver_state_number(state, "pixel_hz"), 1000),
	};

	return sscanf(driver_state_get(state, "raster") ?: "",
		      "%*u %hu %hu %hu %hu %hu %hu %hu %hu %x", &raster->hdisplay,
		      &raster->hsync_start, &raster->hsync_end, &raster->htotal, &raster->vdisplay,
		      &raster->vsync_start, &raster->vsync_end, &raster->vtotal,
		      &raster->flags) == 9;
}

/* "on" or "off" if the status is forced, "" if it is not, and NULL if there is no telling. */
const char *debugfs_force(const struct connector *connector)
{
	char text[16];

	if (file_read(text, sizeof(text), DRI_DEBUGFS "/%u/%s/force", connector->minor,
		      connector->name) < 0)
		return NULL;

	return !strcmp(text, "unspecified\n") ? "" : !strcmp(text, "off\n") ? "off" : "on";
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
