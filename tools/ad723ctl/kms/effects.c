// SPDX-License-Identifier: GPL-2.0-only
/* The driver accepts every setting, but it is the display controller that must act on it. */

#include <string.h>

#include "ad723_convert.h"
#include "kms/effects.h"
#include "output/message.h"

/* @effect is the driver's word for what @option needs. Returns whether it is known to work. */
static bool note_unless_known(const struct driver_state *state, const char *effect,
			      const char *option, const char *lack)
{
	const char *controller = driver_state_get(state, "controller");

	if (strstr(driver_state_get(state, "effects") ?: "", effect))
		return true;

	if (!controller || !strcmp(controller, "other"))
		note("%s may have no effect: most display controllers %s", option, lack);
	else
		note("%s has no effect on the picture: %s display controllers %s", option,
		     controller, lack);

	return false;
}

void effects_note_margins(const struct driver_state *state, const u32 margins[NUM_MARGINS])
{
	if (margins[0] || margins[1] || margins[2] || margins[3])
		note_unless_known(state, "margins", "--margins", "ignore the margins");
}

/* vc4's filter is a progressive raster, so an interlaced one shows that it is off. */
void effects_note_flicker(const struct driver_state *state, u32 percent)
{
	struct drm_display_mode raster;

	if (percent && note_unless_known(state, "flicker", "--flicker", "have no flicker filter") &&
	    driver_state_raster(state, &raster) && is_interlaced(&raster))
		note("--flicker has no effect now: the filter needs %u or more, and %s",
		     AD723_FLICKER_AVERAGE, "a scaled mode or a frame mode such as 720x480");
}

void effects_note_aspect(const struct driver_state *state)
{
	if (driver_state_get(state, "controller") &&
	    !strstr(driver_state_get(state, "effects") ?: "", "scaling"))
		note("--aspect changes only the size that programs are told: %s",
		     "this board has no scaled modes");
}
