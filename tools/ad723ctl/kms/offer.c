// SPDX-License-Identifier: GPL-2.0-only
/* Which standards a connector can send, and which it does: from debugfs, else from "TV mode". */

#include <stdio.h>
#include <string.h>

#include <linux/bits.h>

#include "base/util.h"
#include "kms/kms.h"
#include "kms/local.h"
#include "kms/offer.h"
#include "kms/sysfs.h"
#include "timing/frame.h"

/* The value of "TV mode" that asks for @standard, if the connector has one. PAL-60's is PAL. */
bool offer_tv_mode_value(int fd, const struct connector *connector,
			 const struct ad723_standard *standard, u64 *value)
{
	struct property tv_mode = property_get(fd, connector->id, TV_MODE_PROPERTY);
	const char *name = ad723_standard_find(~0UL, standard->tv_mode)->name;
	bool found = false;

	for (int i = 0; tv_mode.info && i < tv_mode.info->count_enums && !found; i++) {
		found = !strcmp(tv_mode.info->enums[i].name, name);
		*value = tv_mode.info->enums[i].value;
	}
	property_put(&tv_mode);

	return found;
}

/* 0 if there is no telling. */
unsigned long offer_standards(int fd, const struct connector *connector)
{
	unsigned long offered = 0;
	struct driver_state state;
	u64 value;

	if (!driver_state_read(&state, connector))
		return state.offered;

	for (size_t id = 0; id < AD723_NUM_STANDARDS; id++)
		if (offer_tv_mode_value(fd, connector, &ad723_standards[id], &value))
			offered |= BIT(id);

	return offered;
}

/* What a verdict on a timing for @connector depends on, as far as this user may see it. */
struct board offer_board(const struct connector *connector)
{
	struct board board = { .frame_modes = sysfs_has_frame_modes() };
	struct driver_state state;

	driver_state_read(&state, connector);
	board.offered = state.offered;
	board.wiring = state.sync;
	local_controller(&board.controller, connector);

	return board;
}

void offer_describe(char buf[OFFER_TEXT_SIZE], unsigned long offered)
{
	standards_describe(buf, OFFER_TEXT_SIZE, offered);
}

/* To end a message that names @standards. */
const char *offer_footnote(unsigned long standards)
{
	return standards & BIT(AD723_PAL_60) ? " (PAL-60 is " PAL_60_RECIPE ")" : "";
}

/* The standard that "TV mode" names, or NULL. */
const struct ad723_standard *offer_preference(int fd, const struct connector *connector)
{
	struct property tv_mode = property_get(fd, connector->id, TV_MODE_PROPERTY);
	const char *name = property_enum_name(&tv_mode);
	const struct ad723_standard *standard = name ? standard_by_name(name) : NULL;

	property_put(&tv_mode);

	return standard;
}

/* What goes out now that @mode is set; NULL if there is no telling. */
const struct ad723_standard *offer_sent(int fd, const struct connector *connector,
					const struct drm_display_mode *mode)
{
	struct drm_display_mode raster = raster_of(mode);
	const struct ad723_standard *preference;
	struct driver_state state;

	if (!driver_state_read(&state, connector))
		return state.standard;

	/* Another driver's choice does not follow our rules. */
	preference = connector->ours ? offer_preference(fd, connector) : NULL;
	if (!preference)
		return NULL;

	return ad723_standard_pick(offer_standards(fd, connector), preference->tv_mode,
				   ad723_timing_rates(&raster).field_millihz);
}
