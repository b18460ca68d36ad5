// SPDX-License-Identifier: GPL-2.0-only
/*
 * On a Raspberry Pi 0 to 3, vc4 refuses a commit whose planes would read memory too fast.
 * A setting is tested only against what is on the screen, which may be a 16-bit console or
 * nothing. This works out, as vc4 does, whether a 32-bit desktop could still start.
 */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "formats/parse.h"
#include "kms/debugfs.h"
#include "kms/offer.h"
#include "kms/scaler.h"
#include "kms/sysfs.h"
#include "system/file.h"
#include "timing/frame.h"
#include "timing/size.h"

#define LIMIT_BYTES_A_SECOND	(1536ULL << 20)
#define BYTES_A_PIXEL		4

/* vc4 has this file only where it has the limit. */
static bool has_limit(const struct connector *connector)
{
	char enabled[4];

	file_read_line(enabled, sizeof(enabled), DRI_DEBUGFS "/%u/hvs_load_tracker",
		       connector->minor);

	return !strcmp(enabled, "Y");
}

static u64 frame_bytes(u32 width, u32 height)
{
	return (u64)width * height * BYTES_A_PIXEL;
}

/* The mode that a desktop would start in with @settings. */
static bool desktop_mode(struct drm_display_mode *mode, const struct board *board,
			 const struct driver_state *state, const struct settings *settings)
{
	const char *name = settings->values[SETTING_MODE];
	struct parsed parsed = {};
	bool made;

	*mode = state->preferred;
	if (!name[0])
		return mode->hdisplay;

	parse(&parsed, NULL, name, strlen(name));
	made = parsed.num_timings == 1 && !size_make_mode(mode, parsed.timings, board);
	parsed_free(&parsed);
	if (made)
		*mode = board_listed_mode(board, mode);

	return made;
}

/* Bytes a second for the TV alone, in @mode. Gives the @lines that it is shrunk to. */
static u64 tv_load(struct drm_display_mode *mode, u32 *lines, const struct connector *connector,
		   const struct driver_state *state, const struct settings *settings)
{
	struct ad723_view view = {
		.widescreen = ad723_spells(settings->values[SETTING_ASPECT], "16:9"),
		.average = settings_flicker(settings) >= AD723_FLICKER_AVERAGE,
	};
	struct drm_connector_tv_margins placed;
	struct drm_display_mode raster;
	u32 margins[NUM_MARGINS];
	struct ad723_caps caps;
	struct board board;

	if (!has_limit(connector))
		return 0;

	board = offer_board(connector);
	board.standard = ad723_read_standard(settings->values[SETTING_TV_MODE]);
	caps = board_caps(&board);
	if (!desktop_mode(mode, &board, state, settings))
		return 0;

	settings_margins(settings, margins);
	view.margins = margins_of(margins);
	raster = raster_of(mode);
	if (!ad723_view_place(&caps, mode, &view, &raster, &placed))
		return 0;

	/* For each line that it sends, the scaler reads all the lines that go into it. */
	*lines = mode->vdisplay - placed.top - placed.bottom;

	return frame_bytes(mode->hdisplay, mode->vdisplay) *
	       ((mode->vdisplay + *lines - 1) / *lines) *
	       div_nearest(ad723_timing_rates(&raster).field_millihz, 1000);
}

/* Bytes a second for another screen, in its preferred mode, which the kernel lists first. */
static u64 other_load(const struct connector *other)
{
	drmModeModeInfo mode = { .vrefresh = 60 };
	char name[SYSFS_VALUE_SIZE];
	drmModeConnector *info;
	int fd = sysfs_card_would_wake(other->minor) ? -1 : connector_open_to_read(other, &info);

	if (fd < 0) {
		sysfs_connector_read(name, other, "modes");
		if (sscanf(name, "%hux%hu", &mode.hdisplay, &mode.vdisplay) != 2)
			return 0;
	} else {
		if (info->connection == DRM_MODE_CONNECTED && info->count_modes)
			mode = info->modes[0];
		drmModeFreeConnector(info);
		close(fd);
	}

	return frame_bytes(mode.hdisplay, mode.vdisplay) * mode.vrefresh;
}

/* The TV's share of the load with @settings. It is 0 where there is no limit, or no telling. */
u64 scaler_load(const struct connector *connector, const struct driver_state *state,
		const struct settings *settings)
{
	struct drm_display_mode mode;
	u32 lines;

	return tv_load(&mode, &lines, connector, state, settings);
}

bool scaler_is_overloaded(char why[SCALER_TEXT_SIZE], const struct connector *connector,
			  const struct driver_state *state, const struct settings *settings)
{
	struct drm_display_mode mode;
	struct connectors others;
	char beside[128] = "";
	u32 lines;
	u64 load = tv_load(&mode, &lines, connector, state, settings);

	if (!load)
		return false;

	connectors_beside(&others, connector);
	for (size_t i = 0; i < others.count; i++) {
		u64 more = other_load(&others.list[i]);

		load += more;
		if (more)
			append(beside, sizeof(beside), "%s %s", beside[0] ? " and" : " beside",
			       others.list[i].name);
	}
	snprintf(why, SCALER_TEXT_SIZE,
		 "the scaler could not carry a desktop: to shrink %ux%u to %u lines at 32 bits a pixel%s, it would read %llu MB/s, and its limit is %llu",
		 mode.hdisplay, mode.vdisplay, lines, beside, div_nearest(load, 1000000),
		 div_nearest(LIMIT_BYTES_A_SECOND, 1000000));

	return load > LIMIT_BYTES_A_SECOND;
}
