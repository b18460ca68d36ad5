// SPDX-License-Identifier: GPL-2.0-only
/* Which standards a connector can send, and which it does: from debugfs, else from "TV mode". */

#include <stdio.h>
#include <string.h>

#include <linux/bits.h>

#include "base/util.h"
#include "kms/debugfs.h"
#include "kms/kms.h"
#include "kms/offer.h"
#include "timing/frame.h"
#include "timing/verdict.h"

/* PAL-60 is asked for as PAL. */
const char *offer_tv_mode_name(const struct ad723_standard *standard)
{
	return ad723_standard_find(~0UL, standard->tv_mode)->name;
}

static unsigned long from_list(const char *list)
{
	char copy[OFFER_TEXT_SIZE], *rest = copy;
	unsigned long offered = 0;

	snprintf(copy, sizeof(copy), "%s", list);
	while (rest) {
		const struct ad723_standard *standard = standard_by_name(strsep(&rest, ","));

		if (standard)
			offered |= BIT(standard - ad723_standards);
	}

	return offered;
}

/* 0 if there is no telling. */
unsigned long offer_standards(int fd, const struct connector *connector)
{
	unsigned long offered = 0;
	struct driver_state state;
	struct property tv_mode;

	if (!driver_state_read(&state, connector))
		return from_list(driver_state_get(&state, "offered") ?: "");

	tv_mode = property_get(fd, connector->id, TV_MODE_PROPERTY);
	for (int i = 0; tv_mode.info && i < tv_mode.info->count_enums; i++)
		for (size_t id = 0; id < AD723_NUM_STANDARDS; id++)
			if (!strcmp(tv_mode.info->enums[i].name,
				    offer_tv_mode_name(&ad723_standards[id])))
				offered |= BIT(id);
	property_put(&tv_mode);

	return offered;
}

void offer_describe(char buf[OFFER_TEXT_SIZE], unsigned long offered)
{
	buf[0] = '\0';
	for (size_t id = 0; id < AD723_NUM_STANDARDS; id++)
		if (offered & BIT(id))
			append(buf, OFFER_TEXT_SIZE, "%s%s", buf[0] ? ", " : "",
			       ad723_standards[id].name);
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

/* What goes out now that @mode is lit; NULL if there is no telling. */
const struct ad723_standard *offer_sent(int fd, const struct connector *connector,
					const struct drm_display_mode *mode)
{
	const struct ad723_standard *preference;
	struct driver_state state;

	if (!driver_state_read(&state, connector))
		return standard_by_name(driver_state_get(&state, "standard") ?: "");

	/* Another driver's choice does not follow our rules. */
	preference = connector->ours ? offer_preference(fd, connector) : NULL;
	if (!preference)
		return NULL;

	return ad723_standard_pick(offer_standards(fd, connector), preference->tv_mode,
				   raster_family(mode));
}
