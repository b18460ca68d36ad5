// SPDX-License-Identifier: GPL-2.0-only
/* The driver accepts every setting, but it is the display controller that must act on it. */

#include "tv/tv.h"
#include "kms/effects.h"
#include "output/message.h"

/* Returns @works. @lack says what a controller does instead of obeying @option. */
static bool note_unless(bool works, const struct driver_state *state, const char *option,
			const char *lack)
{
	if (works)
		return true;

	if (state->controller[0])
		note("%s has no effect on the picture: %s display controllers %s", option,
		     state->controller, lack);
	else
		note("%s may have no effect: most display controllers %s", option, lack);

	return false;
}

void effects_note_margins(const struct driver_state *state, const u32 margins[NUM_MARGINS])
{
	if (margins[0] || margins[1] || margins[2] || margins[3])
		note_unless(state->effects.margins, state, "--margins", "ignore the margins");
}

/* vc4's filter is a progressive raster, so an interlaced one shows that it is off. */
void effects_note_flicker(const struct driver_state *state, u32 percent)
{
	if (percent &&
	    note_unless(state->effects.flicker, state, "--flicker", "have no flicker filter") &&
	    is_interlaced(&state->raster))
		note("--flicker has no effect now: the filter needs %u or more, and %s",
		     AD723_FLICKER_AVERAGE, "a scaled mode or a frame mode such as 720x480");
}

void effects_note_aspect(const struct driver_state *state)
{
	if (state->known && !state->effects.scaling)
		note("--aspect changes only the size that programs are told: %s",
		     "this board has no scaled modes");
}
